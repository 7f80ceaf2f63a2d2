//! Text with everything removed that is not text.

use std::str::Chars;

use anstyle_parse::{DefaultCharAccumulator, Parser, Perform};
use anyhow::Result;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::decode;
use crate::error::{bad_input, quote};
use crate::hd44780::Font;

/// Precedes a character code that an escape asked for. Input cannot forge it: controls are gone.
pub(super) const CODE_MARK: char = '\u{1}';

/// Printable NFC characters, tabs and newlines.
#[derive(Clone, Debug, Default)]
pub struct Text(pub(super) String);

impl Text {
    pub fn new(bytes: Vec<u8>) -> Self {
        let printable = strip_controls(decode(bytes));
        match is_nfc_quick(printable.chars()) {
            IsNormalized::Yes => Self(printable),
            _ => Self(printable.nfc().collect()),
        }
    }

    pub fn without_final_newline(mut self) -> Self {
        let mut from_the_end = self.0.chars().rev();
        if from_the_end.next() == Some('\n') && from_the_end.next() != Some(CODE_MARK) {
            self.0.pop();
        }
        self
    }

    pub fn is_blank(&self) -> bool {
        self.0.trim().is_empty()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// For an error message.
    pub fn quoted(&self) -> String {
        quote(&self.0.replace('\n', "\\n"))
    }

    pub fn with_escapes(self, font: Font) -> Result<Self> {
        let mut text = String::with_capacity(self.0.len());
        let mut chars = self.0.chars();
        while let Some(c) = chars.next() {
            if c == '\\' {
                push_escape(&mut text, &mut chars, font)?;
            } else {
                text.push(c);
            }
        }
        Ok(Self(text))
    }
}

fn push_escape(text: &mut String, rest: &mut Chars, font: Font) -> Result<()> {
    let start = rest.as_str();
    let unknown = |length| {
        let escape: String = std::iter::once('\\').chain(start.chars().take(length)).collect();
        bad_input(
            format!("{} is not an escape", quote(&escape)),
            r"-e knows \n, \t, \\, \0 to \7 and \xNN; write a backslash as \\",
        )
    };
    let mut push_code = |code: u8| text.extend([CODE_MARK, char::from(code)]);
    match rest.next() {
        Some(digit @ '0'..='9') => {
            push_code(font.code(font.check_slot(digit as usize - '0' as usize)?))
        }
        Some('x') => {
            let mut digit = || rest.next().and_then(|c| c.to_digit(16)).ok_or_else(|| unknown(3));
            push_code((digit()? * 16 + digit()?) as u8);
        }
        Some('n') => text.push('\n'),
        Some('t') => text.push('\t'),
        Some('\\') => text.push('\\'),
        _ => return Err(unknown(1)),
    }
    Ok(())
}

/// Collects what a terminal would print.
struct Printed(String);

impl Perform for Printed {
    fn print(&mut self, c: char) {
        match c {
            '\u{2028}' | '\u{2029}' => self.0.push('\n'),
            _ if c.is_control() || is_invisible(c) => {}
            _ => self.0.push(c),
        }
    }

    fn execute(&mut self, control: u8) {
        if control == b'\t' {
            self.0.push('\t');
        }
    }
}

fn strip_controls(text: String) -> String {
    let mut printed = Printed(String::with_capacity(text.len()));
    for line in text.split_inclusive('\n') {
        // A parser for each line, so that an unfinished escape costs no more than that line.
        let mut parser = Parser::<DefaultCharAccumulator>::new();
        for byte in line.bytes() {
            parser.advance(&mut printed, byte);
        }
        if line.ends_with('\n') {
            printed.0.push('\n');
        }
    }
    printed.0
}

/// Soft hyphens, joiners, direction marks, variation selectors, stray BOMs, skin tones and tags.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{206F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{1F3FB}'..='\u{1F3FF}'
        | '\u{E0000}'..='\u{E01EF}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_not_text_vanishes() {
        for input in [
            "\x1b[1;32mok é\x1b(B\x1b[m",
            "\x1b]0;Übersicht “x”\x07ok é",
            "\x1b]8;;https://example.org\x1b\\ok\x1b]8;;\x1b\\ é",
            "\0o\x01k\x08\x0c\x7f\u{85} \u{200B}e\u{301}\u{FE0F}",
        ] {
            assert_eq!(Text::new(input.into()).0, "ok é", "{input:?}");
        }
    }

    #[test]
    fn an_unfinished_escape_ends_with_its_line() {
        assert_eq!(Text::new(b"a\x1b]0;title\nb\x1b\nc".into()).0, "a\nb\nc");
    }

    #[test]
    fn code_0a_is_not_a_final_newline() {
        let text = Text::new(br"\x0A".into()).with_escapes(Font::Normal).unwrap();
        assert_eq!(text.without_final_newline().0, "\u{1}\n");
    }
}
