//! Splits an endless stream into lines, using a bounded amount of memory.
//!
//! A line that contains carriage returns or backspaces is passed through [`Text`], so that a stream
//! and a complete input give the same result. A caller can instead make each CR end a line.

use super::Text;
use super::decode::Utf16;

const DEFAULT_LINE_LIMIT: usize = 4096;
/// How many lines that end in CR are kept. No display has this many rows.
const MAX_CR_LINES: usize = 8;
const BACKSPACE: u8 = 0x08;

enum Encoding {
    /// Too few bytes have arrived to recognise a byte order mark.
    Unknown,
    Bytes,
    Utf16(Utf16),
}

pub struct LineSplitter {
    /// Text beyond this many bytes is dropped, up to the next CR, backspace or LF.
    limit: usize,
    encoding: Encoding,
    /// Input that cannot be decoded until more bytes arrive.
    undecoded: Vec<u8>,
    /// The current line, including its carriage returns and backspaces.
    line: Vec<u8>,
    /// The number of bytes received since the last CR, backspace or LF.
    run_length: usize,
    /// The length of `line` after it was last shortened.
    shortened_length: usize,
    has_seen_lf: bool,
    /// Whether each reading of a progress meter is a line of its own.
    ends_lines_at_cr: bool,
    /// Whether a CR has ended a line since the last LF.
    has_ended_at_cr: bool,
    /// Whether any CR has arrived since the last LF. This is set only with `ends_lines_at_cr`.
    follows_cr: bool,
    keeps_backspaces: bool,
}

impl Default for LineSplitter {
    fn default() -> Self {
        Self::with_limit(DEFAULT_LINE_LIMIT)
    }
}

impl LineSplitter {
    pub fn with_limit(limit: usize) -> Self {
        Self {
            limit,
            encoding: Encoding::Unknown,
            undecoded: Vec::new(),
            line: Vec::new(),
            run_length: 0,
            shortened_length: 0,
            has_seen_lf: false,
            ends_lines_at_cr: false,
            has_ended_at_cr: false,
            follows_cr: false,
            keeps_backspaces: false,
        }
    }

    /// Makes every CR end a line, unless that line is blank. CR and LF together end only one line,
    /// even if they arrive separately.
    pub fn ending_lines_at_cr(self) -> Self {
        Self { ends_lines_at_cr: true, ..self }
    }

    /// Passes backspaces on like any other byte.
    pub fn keeping_backspaces(self) -> Self {
        Self { keeps_backspaces: true, ..self }
    }

    /// Calls `each` with every line that `bytes` completes.
    pub fn feed(&mut self, bytes: &[u8], each: &mut impl FnMut(&[u8])) {
        match self.encoding {
            Encoding::Bytes => self.split(bytes, each),
            Encoding::Utf16(utf16) => {
                self.undecoded.extend(bytes);
                let length = utf16.complete_length(&self.undecoded);
                let text: String = utf16.characters(&self.undecoded[..length]).collect();
                self.undecoded.drain(..length);
                self.split(text.as_bytes(), each);
            }
            Encoding::Unknown => {
                self.undecoded.extend(bytes);
                if matches!(self.undecoded[..], [] | [0xFE | 0xFF]) {
                    return;
                }
                let start = std::mem::take(&mut self.undecoded);
                let (encoding, rest) = match Utf16::detect(&start) {
                    Some((utf16, rest)) => (Encoding::Utf16(utf16), rest),
                    None => (Encoding::Bytes, &start[..]),
                };
                self.encoding = encoding;
                self.feed(rest, each);
            }
        }
    }

    /// Returns what a progress meter has written so far on a line that has not ended.
    pub fn unfinished(&self) -> Vec<Vec<u8>> {
        if !self.follows_cr && !self.line.iter().any(|byte| self.moves_back(byte)) {
            return Vec::new();
        }
        // Some meters erase their text right after they write it, so a final run of backspaces
        // takes effect only when more text arrives.
        let end = self.line.iter().rposition(|&byte| byte != BACKSPACE).map_or(0, |last| last + 1);
        self.visible_lines(&self.text(without_partial_character(&self.line[..end])))
    }

    /// Ends the stream, and passes a last line that has no LF to `each`.
    pub fn finish(&mut self, each: &mut impl FnMut(&[u8])) {
        let rest = std::mem::take(&mut self.undecoded);
        self.split(&rest, each);
        if !self.line.is_empty() {
            self.end_line(each);
        }
    }

    fn split(&mut self, bytes: &[u8], each: &mut impl FnMut(&[u8])) {
        for byte in bytes {
            if *byte == b'\n' {
                self.has_seen_lf = true;
                if self.line.last() == Some(&b'\r') {
                    self.line.pop();
                }
                self.end_line(each);
                self.has_ended_at_cr = false;
                self.follows_cr = false;
            } else if *byte == b'\r' && self.ends_lines_at_cr {
                self.end_line_at_cr(each);
            } else if self.moves_back(byte) {
                self.shorten_if_long();
                self.run_length = 0;
                self.line.push(*byte);
            } else if self.run_length < self.limit {
                self.run_length += 1;
                self.line.push(*byte);
                if self.run_length == self.limit {
                    self.line.truncate(without_partial_character(&self.line).len());
                }
            }
        }
    }

    /// Replaces the history of a progress meter with its result, so that the line stays short.
    fn shorten_if_long(&mut self) {
        if self.line.len() < self.shortened_length + self.limit {
            return;
        }
        let text = self.text(&self.line);
        let mut shortened = self.visible_lines(&text).join(&b'\r');
        if self.line.contains(&b'\r') && !text.cr_ends_lines {
            // A leading CR tells `Text` that later ones overwrite the line.
            shortened.insert(0, b'\r');
        }
        shortened.extend(self.line.last().filter(|&&last| last == b'\r'));
        self.shortened_length = shortened.len();
        self.line = shortened;
    }

    fn end_line_at_cr(&mut self, each: &mut impl FnMut(&[u8])) {
        self.follows_cr = true;
        if self.text(&self.line).is_blank() {
            self.line.clear();
            self.run_length = 0;
        } else {
            self.end_line(each);
            self.has_ended_at_cr = true;
        }
    }

    fn end_line(&mut self, each: &mut impl FnMut(&[u8])) {
        if self.has_ended_at_cr && self.text(&self.line).is_blank() {
            // The CR has already ended this line.
        } else if self.line.iter().any(|byte| self.moves_back(byte)) {
            self.visible_lines(&self.text(&self.line)).iter().for_each(|line| each(line));
        } else {
            each(&self.line);
        }
        self.line.clear();
        self.run_length = 0;
        self.shortened_length = 0;
    }

    fn text(&self, line: &[u8]) -> Text {
        // `Text` needs to know whether the input has an LF, because that decides what CR means.
        let end: &[u8] = if self.has_seen_lf { b"\n" } else { b"" };
        Text::new([line, end].concat())
    }

    /// Returns at least one line. There are several only if CR is the stream's line end.
    fn visible_lines(&self, text: &Text) -> Vec<Vec<u8>> {
        let cleaned: String = text.chars().collect();
        let lines: Vec<_> = cleaned.split('\n').filter(|line| !line.is_empty()).collect();
        if lines.is_empty() {
            return vec![Vec::new()];
        }
        let cut = |line: &&str| {
            without_partial_character(&line.as_bytes()[..line.len().min(self.limit)]).to_vec()
        };
        lines[lines.len().saturating_sub(MAX_CR_LINES)..].iter().map(cut).collect()
    }

    fn moves_back(&self, byte: &u8) -> bool {
        *byte == b'\r' || *byte == BACKSPACE && !self.keeps_backspaces
    }
}

/// Drops an incomplete UTF-8 character at the end, which would be decoded as Windows-1252.
fn without_partial_character(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len() - bytes.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len())]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(stream: &[u8], chunk: usize) -> Vec<String> {
        split_with(LineSplitter::default(), stream, chunk)
    }

    fn split_with(mut splitter: LineSplitter, stream: &[u8], chunk: usize) -> Vec<String> {
        let mut lines = Vec::new();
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
        assert_eq!(lines(("\r10%".repeat(9000) + "\rdone").as_bytes(), 999), ["done"]);
        assert_eq!(lines(("|\x08/\x08".repeat(9000) + "done").as_bytes(), 999), ["done"]);
    }

    #[test]
    fn each_reading_of_a_meter_can_be_a_line() {
        for (stream, wanted) in [
            ("25\r\n50\r\n\r\n100\r\n", "25|50||100"),
            ("25\r50\r100\r", "25|50|100"),
            ("\r25\r\x1b[K\r50\r   \r100\n\n", "25|50|100|"),
            ("25\r\x1b[K\n50", "25|50"),
        ] {
            for chunk in 1..6 {
                let splitter = LineSplitter::default().ending_lines_at_cr();
                assert_eq!(split_with(splitter, stream.as_bytes(), chunk).join("|"), wanted);
            }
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
