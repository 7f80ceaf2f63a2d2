//! Text with everything removed that is not text.

use std::cell::LazyCell;
use std::iter;

use anstyle_parse::{DefaultCharAccumulator, Parser, Perform};
use anyhow::Result;
use unicode_normalization::UnicodeNormalization;

use super::decode::characters;
use super::encode::is_ideograph;
use super::overtype::{BACKSPACE, overtyped};
use crate::error::{bad_input, quote};
use crate::hd44780::Font;

/// Input as it came. It is cleaned a line at a time, while it is read.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    bytes: Vec<u8>,
    /// As in files from an old Mac. Elsewhere a CR is a progress meter's.
    cr_ends_lines: bool,
    /// It has an ideograph, and is a line of a text that has kana.
    pub is_from_japanese: bool,
    escapes: Option<Font>,
    trims_before_escapes: bool,
    trims_after_escapes: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Character(char),
    /// Only an escape makes one.
    Code(u8),
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Self {
        let cr_ends_lines = bytes.contains(&b'\r')
            && !characters(&bytes).any(|c| c == '\n')
            && printable(characters(&bytes)).next() != Some('\r');
        Self { bytes, cr_ends_lines, ..Self::default() }
    }

    /// One of [`Text::lines`].
    pub fn from_line(line: &str, is_from_japanese: bool) -> Self {
        Self { is_from_japanese, escapes: Some(Font::Normal), ..Self::new(line.into()) }
    }

    /// For [`Text::from_line`], if that is where it came from.
    pub fn as_line(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into()
    }

    /// Each line in the one spelling that can be stored and compared: clean, with codes as `\xNN`.
    pub fn lines(&self) -> impl Iterator<Item = Self> {
        let (mut units, is_japanese) =
            (self.units().peekable(), LazyCell::new(|| self.is_japanese()));
        iter::from_fn(move || {
            units.peek()?;
            let mut line = String::new();
            for unit in units.by_ref().take_while(|&unit| unit != Unit::Character('\n')) {
                match unit {
                    Unit::Character('\\') => line.push_str(r"\\"),
                    Unit::Character(c) => line.push(c),
                    Unit::Code(code) => line.push_str(&format!(r"\x{code:02X}")),
                }
            }
            Some(Self::from_line(line.trim_end(), line.contains(is_ideograph) && *is_japanese))
        })
    }

    /// In characters, of which a code is one.
    pub fn length(&self) -> usize {
        self.units().count()
    }

    pub fn without_final_newline(self) -> Self {
        match self.escapes {
            Some(_) => Self { trims_after_escapes: true, ..self },
            None => Self { trims_before_escapes: true, ..self },
        }
    }

    pub fn with_escapes(self, font: Font) -> Result<Self> {
        let text = Self { escapes: Some(font), ..self };
        text.unescaped().try_for_each(|unit| unit.map(drop))?;
        Ok(text)
    }

    /// Printable NFC characters, tabs and newlines, with escapes still as they were typed.
    pub fn chars(&self) -> impl Iterator<Item = char> {
        let line_end = |c| if c == '\r' && self.cr_ends_lines { '\n' } else { c };
        // Without `stream_safe`, endless accents on one letter would all be held in memory.
        let composed =
            overtyped(printable(characters(&self.bytes)).map(line_end)).stream_safe().nfc();
        without_last(
            composed.filter(|&c| !is_invisible(c)),
            self.trims_before_escapes.then_some('\n'),
        )
    }

    pub fn is_blank(&self) -> bool {
        self.chars().all(char::is_whitespace)
    }

    /// For an error message.
    pub fn quoted(&self) -> String {
        quote(&self.chars().take(100).collect::<String>().replace('\n', "\\n"))
    }

    pub(super) fn units(&self) -> impl Iterator<Item = Unit> {
        // `with_escapes` has seen to it that there is no error.
        let units = self.unescaped().map_while(Result::ok);
        without_last(units, self.trims_after_escapes.then_some(Unit::Character('\n')))
    }

    fn unescaped(&self) -> impl Iterator<Item = Result<Unit>> {
        let mut chars = self.chars();
        iter::from_fn(move || match (chars.next()?, self.escapes) {
            ('\\', Some(font)) => Some(escape(&mut chars, font)),
            (c, _) => Some(Ok(Unit::Character(c))),
        })
    }
}

fn without_last<T: PartialEq>(
    items: impl Iterator<Item = T>,
    unwanted: Option<T>,
) -> impl Iterator<Item = T> {
    let mut items = items.peekable();
    iter::from_fn(move || {
        items.next().filter(|item| Some(item) != unwanted.as_ref() || items.peek().is_some())
    })
}

fn escape(rest: &mut impl Iterator<Item = char>, font: Font) -> Result<Unit> {
    let unknown = |typed: String| {
        bad_input(
            format!("{} is not an escape", quote(&format!("\\{typed}"))),
            r"-e knows \n, \t, \\, \0 to \7 and \xNN; write a backslash as \\",
        )
    };
    match rest.next() {
        Some(digit @ '0'..='9') => {
            Ok(Unit::Code(font.code(font.check_slot(digit as usize - '0' as usize)?)))
        }
        Some('x') => {
            let digits: String = rest.take(2).collect();
            let mut code = [0];
            hex::decode_to_slice(&digits, &mut code).map_err(|_| unknown(format!("x{digits}")))?;
            Ok(Unit::Code(code[0]))
        }
        Some('n') => Ok(Unit::Character('\n')),
        Some('t') => Ok(Unit::Character('\t')),
        Some('\\') => Ok(Unit::Character('\\')),
        other => Err(unknown(other.into_iter().collect())),
    }
}

/// What a terminal would print for one character.
struct Printed(Option<char>);

impl Perform for Printed {
    fn print(&mut self, c: char) {
        self.0 = match c {
            '\u{2028}' | '\u{2029}' => Some('\n'),
            _ => Some(c).filter(|&c| !c.is_control() && !is_invisible(c)),
        };
    }

    fn execute(&mut self, control: u8) {
        self.0 = Some(char::from(control)).filter(|&c| c == '\t' || c == BACKSPACE);
    }
}

fn printable(chars: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    let mut parser = Parser::<DefaultCharAccumulator>::new();
    chars.filter_map(move |c| {
        if c == '\n' || c == '\r' {
            // An unfinished escape costs no more than its line.
            parser = Parser::default();
            return Some(c);
        }
        let mut printed = Printed(None);
        c.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| parser.advance(&mut printed, byte));
        printed.0
    })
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
            "\0o\x01k\x0c\x7f\u{85} \u{200B}e\u{301}\u{FE0F}",
        ] {
            assert_eq!(String::from_iter(Text::new(input.into()).chars()), "ok é", "{input:?}");
        }
    }

    #[test]
    fn a_meter_leaves_its_last_reading() {
        for (input, left) in [
            ("\r10%\r50%\r100%", "100%"),
            ("copying 10%\rdone\nnext\r\n", "done\nnext\n"),
            ("\x1b[2K\r10%\r50%\r\x1b[K", "50%"),
            ("old\rMac\r", "old\nMac\n"),
            ("at 10%\x08\x08\x0899% e\u{301}\x08ok\n\x08x", "at 99% ok\nx"),
        ] {
            assert_eq!(String::from_iter(Text::new(input.into()).chars()), left, "{input:?}");
        }
    }

    #[test]
    fn a_stored_line_reads_as_it_was_written() {
        let text = Text::new(br"C:\\x \2\x0A \n".into()).with_escapes(Font::Tall).unwrap();
        let line = Text::from_line(&text.lines().next().unwrap().as_line(), false);
        assert_eq!(Vec::from_iter(line.units()), Vec::from_iter(text.units().take(7)));
    }

    #[test]
    fn an_unfinished_escape_ends_with_its_line() {
        assert_eq!(
            String::from_iter(Text::new(b"a\x1b]0;title\nb\x1b\nc".into()).chars()),
            "a\nb\nc"
        );
    }

    #[test]
    fn code_0a_is_not_a_final_newline() {
        let text = Text::new(br"\x0A".into()).with_escapes(Font::Normal).unwrap();
        assert_eq!(Vec::from_iter(text.without_final_newline().units()), [Unit::Code(0x0A)]);
    }
}
