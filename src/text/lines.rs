//! Cutting an endless stream into lines, in constant memory.

use encoding_rs::{Decoder, Encoding, UTF_8};

const LONGEST_LINE: usize = 4096;

#[derive(Default)]
pub struct LineSplitter {
    /// The first byte of the stream, while it could still be half of a UTF-16 mark.
    opening: Vec<u8>,
    started: bool,
    utf16: Option<Decoder>,
    line: Vec<u8>,
    overlong: bool,
    after_cr: bool,
}

impl LineSplitter {
    /// Calls `each` with every line that `bytes` completes.
    pub fn feed(&mut self, bytes: &[u8], each: &mut impl FnMut(&[u8])) {
        if !self.started {
            self.opening.extend(bytes);
            if matches!(self.opening[..], [] | [0xFE | 0xFF]) {
                return;
            }
            let opening = std::mem::take(&mut self.opening);
            let encoding = Encoding::for_bom(&opening).map(|(encoding, _)| encoding);
            self.utf16 = encoding.filter(|&encoding| encoding != UTF_8).map(Encoding::new_decoder);
            self.started = true;
            return self.feed(&opening, each);
        }
        let Some(decoder) = &mut self.utf16 else { return self.split(bytes, each) };
        let mut text =
            String::with_capacity(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
        // The capacity is the decoder's own worst case, so it takes all of the input.
        let _ = decoder.decode_to_string(bytes, &mut text, false);
        self.split(text.as_bytes(), each);
    }

    /// The stream has ended, perhaps in the middle of a line.
    pub fn finish(&mut self, each: &mut impl FnMut(&[u8])) {
        self.line.append(&mut self.opening);
        if !self.line.is_empty() {
            self.end_line(each);
        }
    }

    fn split(&mut self, bytes: &[u8], each: &mut impl FnMut(&[u8])) {
        for &byte in bytes {
            match byte {
                b'\n' if self.after_cr => {}
                b'\n' | b'\r' => self.end_line(each),
                _ if self.line.len() < LONGEST_LINE => self.line.push(byte),
                _ => self.overlong = true,
            }
            self.after_cr = byte == b'\r';
        }
    }

    fn end_line(&mut self, each: &mut impl FnMut(&[u8])) {
        if std::mem::take(&mut self.overlong) {
            // Half a character would be taken for Windows-1252.
            let torn = self.line.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len());
            self.line.truncate(self.line.len() - torn);
        }
        each(&self.line);
        self.line.clear();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(stream: &[u8], chunk: usize) -> Vec<String> {
        let (mut splitter, mut lines) = (LineSplitter::default(), Vec::new());
        let mut keep = |line: &[u8]| lines.push(String::from_utf8(line.into()).unwrap());
        stream.chunks(chunk).for_each(|bytes| splitter.feed(bytes, &mut keep));
        splitter.finish(&mut keep);
        lines
    }

    #[test]
    fn lines_do_not_depend_on_how_the_bytes_arrive() {
        let text = "é\r\n\nb\rc";
        let utf16: Vec<u8> =
            format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for chunk in 1..6 {
            assert_eq!(lines(text.as_bytes(), chunk), ["é", "", "b", "c"]);
            assert_eq!(lines(&utf16, chunk), ["é", "", "b", "c"]);
        }
    }

    #[test]
    fn a_long_line_is_cut_between_characters() {
        assert_eq!(
            lines(("€".repeat(5000) + "\nnext").as_bytes(), 999),
            ["€".repeat(1365), "next".into()]
        );
    }
}
