//! Cutting an endless stream into lines, in constant memory.

use std::collections::VecDeque;

use encoding_rs::{Decoder, Encoding, UTF_8};

const LONGEST_LINE: usize = 4096;
/// More than any glass has rows.
const MOST_PIECES: usize = 8;
const BACKSPACE: u8 = 0x08;
const ESCAPE: u8 = 0x1B;

#[derive(Default)]
pub struct LineSplitter {
    /// The first byte of the stream, while it could still be half of a UTF-16 mark.
    opening: Vec<u8>,
    started: bool,
    utf16: Option<Decoder>,
    /// The last pieces of this line that a CR has ended.
    earlier: VecDeque<Vec<u8>>,
    piece: Vec<u8>,
    overlong: bool,
    /// Held back until more text comes, as some meters step back at once over what they wrote.
    backspaces: usize,
    /// This line has had a CR or a backspace, so it may be long before it ends.
    is_meter: bool,
    /// There has been an LF, or the stream began with a CR: see `Text::new`.
    cr_overtypes: bool,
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

    /// What a meter has written of a line that has yet to end.
    pub fn unfinished(&self) -> Vec<Vec<u8>> {
        if self.is_meter { self.lines_with(without_torn_end(&self.piece)) } else { Vec::new() }
    }

    /// The stream has ended, perhaps in the middle of a line.
    pub fn finish(&mut self, each: &mut impl FnMut(&[u8])) {
        self.piece.append(&mut self.opening);
        if !self.piece.is_empty() || !self.earlier.is_empty() {
            self.end_line(each);
        }
    }

    fn split(&mut self, bytes: &[u8], each: &mut impl FnMut(&[u8])) {
        for &byte in bytes {
            self.is_meter |= matches!(byte, b'\r' | BACKSPACE);
            match byte {
                b'\n' => {
                    self.cr_overtypes = true;
                    self.end_line(each);
                }
                b'\r' => self.return_carriage(),
                BACKSPACE => self.backspaces += 1,
                _ => {
                    self.step_back();
                    self.push(byte);
                }
            }
        }
    }

    fn return_carriage(&mut self) {
        let piece = self.take_piece();
        if has_text(&piece) {
            self.earlier.drain(..(self.earlier.len() + 1).saturating_sub(MOST_PIECES));
            self.earlier.push_back(piece);
        }
        self.cr_overtypes |= self.earlier.is_empty();
    }

    fn push(&mut self, byte: u8) {
        self.overlong |= self.piece.len() == LONGEST_LINE;
        self.piece.extend((!self.overlong).then_some(byte));
    }

    /// Plain text is taken back here, so that a spinner never fills its line. `Text` does the rest.
    fn step_back(&mut self) {
        for _ in 0..std::mem::take(&mut self.backspaces).min(LONGEST_LINE) {
            let is_plain = |byte: &u8| (b' '..=b'~').contains(byte);
            if self.piece.last().is_some_and(is_plain) && !self.piece.contains(&ESCAPE) {
                self.piece.pop();
            } else if !self.piece.is_empty() {
                self.push(BACKSPACE);
            }
        }
    }

    fn take_piece(&mut self) -> Vec<u8> {
        self.step_back();
        if std::mem::take(&mut self.overlong) {
            self.piece.truncate(without_torn_end(&self.piece).len());
        }
        std::mem::take(&mut self.piece)
    }

    fn lines_with(&self, last: &[u8]) -> Vec<Vec<u8>> {
        match self.earlier.back() {
            Some(before) if !has_text(last) && self.cr_overtypes => vec![before.clone()],
            Some(_) if !self.cr_overtypes => {
                self.earlier.iter().cloned().chain(has_text(last).then(|| last.into())).collect()
            }
            _ => vec![last.into()],
        }
    }

    fn end_line(&mut self, each: &mut impl FnMut(&[u8])) {
        let last = self.take_piece();
        self.lines_with(&last).iter().for_each(|line| each(line));
        self.earlier.clear();
        self.is_meter = false;
    }
}

/// Whether there is more than escapes and controls.
fn has_text(piece: &[u8]) -> bool {
    piece.first().is_some_and(u8::is_ascii_graphic) && !piece.contains(&BACKSPACE)
        || super::Text::new(piece.into()).chars().next().is_some()
}

/// Half a character would be taken for Windows-1252.
fn without_torn_end(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len() - bytes.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len())]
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
            assert_eq!(lines(text.as_bytes(), chunk), ["é", "", "c"]);
            assert_eq!(lines(&utf16, chunk), ["é", "", "c"]);
        }
    }

    #[test]
    fn a_meter_is_seen_as_it_arrives_and_leaves_one_line() {
        for (stream, so_far, in_the_end) in [
            ("no end", "", "no end"),
            ("\r10%\r50", "50", "50"),
            ("head\n10%\r50%\r\x1b[K", "50%", "head|50%"),
            ("old\rMac\rfile", "old|Mac|file", "old|Mac|file"),
            ("10%\r100%\n", "", "100%"),
            ("at 1/3\x08\x08\x082/3\x08\x08\x08", "at 2/3", "at "),
        ] {
            let mut splitter = LineSplitter::default();
            splitter.feed(stream.as_bytes(), &mut |_| {});
            assert_eq!(splitter.unfinished().join(&b'|'), so_far.as_bytes(), "{stream:?}");
            assert_eq!(lines(stream.as_bytes(), 2).join("|"), in_the_end, "{stream:?}");
        }
        assert_eq!(lines(("|\x08/\x08".repeat(9000) + "done").as_bytes(), 999), ["done"]);
    }

    #[test]
    fn a_long_line_is_cut_between_characters() {
        assert_eq!(
            lines(("€".repeat(5000) + "\nnext").as_bytes(), 999),
            ["€".repeat(1365), "next".into()]
        );
    }
}
