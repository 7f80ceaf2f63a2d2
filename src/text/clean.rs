//! Cleans input: removes terminal escapes, control characters and invisible characters.

use std::cell::LazyCell;
use std::iter;

use anstyle_parse::{DefaultCharAccumulator, Parser, Perform};
use anyhow::Result;
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::decode::characters;
use super::emoji::simplify_sequences;
use super::overtype::{BACKSPACE, overtyped};
use super::script::{is_ideograph, is_kana};
use crate::error::{bad_input, quote};
use crate::hd44780::Font;

/// The input in its original bytes. It is cleaned one line at a time, whenever it is read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "(String, bool)", into = "(String, bool)")]
pub struct Text {
    bytes: Vec<u8>,
    /// Whether CR ends a line, as in files from an old Mac. Otherwise CR comes from a progress
    /// meter.
    pub(super) cr_ends_lines: bool,
    /// Whether this line has an ideograph and comes from a longer text that contains kana.
    pub is_from_japanese: bool,
    escapes: Option<Font>,
    trims_before_escapes: bool,
    trims_after_escapes: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Character(char),
    /// A character code for the controller. Only an escape such as `\x7E` produces one.
    Code(u8),
}

/// A text is stored as one line, together with `is_from_japanese`.
impl From<Text> for (String, bool) {
    fn from(text: Text) -> Self {
        (text.as_line(), text.is_from_japanese)
    }
}

impl From<(String, bool)> for Text {
    fn from((line, is_from_japanese): (String, bool)) -> Self {
        Self::from_line(&line, is_from_japanese)
    }
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Self {
        let cr_ends_lines = bytes.contains(&b'\r')
            && !characters(&bytes).any(|c| c == '\n')
            && printable(characters(&bytes)).next() != Some('\r');
        Self { bytes, cr_ends_lines, ..Self::default() }
    }

    /// Reads text in the stored form that [`Text::lines`] produces.
    pub fn from_line(line: &str, is_from_japanese: bool) -> Self {
        Self { is_from_japanese, escapes: Some(Font::Normal), ..Self::new(line.into()) }
    }

    /// Returns the stored form of a text that was made by [`Text::from_line`].
    pub fn as_line(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into()
    }

    /// Returns each line in a form that can be stored and compared: cleaned, and with codes written
    /// as `\xNN`.
    pub fn lines(&self) -> impl Iterator<Item = Self> {
        let (mut units, is_japanese) =
            (self.units().peekable(), LazyCell::new(|| self.is_japanese()));
        iter::from_fn(move || {
            units.peek()?;
            let line = escaped(units.by_ref().take_while(|&unit| unit != Unit::Character('\n')));
            Some(Self::from_line(line.trim_end(), line.contains(is_ideograph) && *is_japanese))
        })
    }

    /// Returns the beginning of the text, in the form that [`Text::lines`] uses.
    pub fn first_characters(&self, count: usize) -> Self {
        let text = escaped(self.units().take(count));
        Self::from_line(text.trim_end(), text.contains(is_ideograph) && self.is_japanese())
    }

    /// Returns the cleaned text in the form that [`Text::from_line`] reads.
    pub fn to_escaped(&self) -> String {
        escaped(self.units())
    }

    pub fn without_final_blank_lines(&self) -> Self {
        let text: String = self.chars().collect();
        let last_line_end =
            text[text.trim_end().len()..].find('\n').map(|at| text.trim_end().len() + at);
        Self::new(text[..last_line_end.unwrap_or(text.len())].into())
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    /// A character code from an escape counts as one character.
    pub fn is_longer_than(&self, characters: usize) -> bool {
        self.units().nth(characters).is_some()
    }

    /// Whether the two texts are equal if all numbers count as the same, such as `9:59` and `10:00`.
    pub fn differs_only_in_digits(&self, other: &Self) -> bool {
        let pattern = |text: &Self| {
            let as_zero = |unit| match unit {
                Unit::Character('0'..='9') => Unit::Character('0'),
                other => other,
            };
            let mut units: Vec<_> = text.units().map(as_zero).collect();
            units.dedup_by(|a, b| *a == Unit::Character('0') && a == b);
            units
        };
        pattern(self) == pattern(other)
    }

    /// Returns the text for a listing. Newlines and tabs become spaces.
    pub fn on_one_line(&self) -> String {
        let spell = |unit| match unit {
            Unit::Character('\n' | '\t') => " ".into(),
            Unit::Character(c) => c.to_string(),
            Unit::Code(code @ 0..8) => format!(r"\{code}"),
            Unit::Code(code) => format!(r"\x{code:02X}"),
        };
        self.units().map(spell).collect()
    }

    /// Returns the characters, with escapes interpreted. Character codes are left out.
    pub fn without_codes(&self) -> String {
        let character = |unit| if let Unit::Character(c) = unit { Some(c) } else { None };
        self.units().filter_map(character).collect()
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

    /// Returns the printable characters in NFC, with tabs and newlines. Escapes are not
    /// interpreted.
    pub fn chars(&self) -> impl Iterator<Item = char> {
        let line_end = |c| if c == '\r' && self.cr_ends_lines { '\n' } else { c };
        // Without `stream_safe`, an endless run of accents on one letter would be kept in memory.
        let composed =
            overtyped(printable(simplify_sequences(characters(&self.bytes))).map(line_end))
                .stream_safe()
                .nfc();
        without_last(
            composed.filter(|&c| !is_invisible(c)),
            self.trims_before_escapes.then_some('\n'),
        )
    }

    pub(super) fn is_japanese(&self) -> bool {
        self.is_from_japanese || self.chars().any(is_kana)
    }

    pub fn is_blank(&self) -> bool {
        self.chars().all(char::is_whitespace)
    }

    /// Returns the beginning of the text in quotes, for an error message.
    pub fn quoted(&self) -> String {
        quote(&self.chars().take(100).collect::<String>().replace('\n', "\\n"))
    }

    pub(super) fn units(&self) -> impl Iterator<Item = Unit> {
        // `with_escapes` has already checked that there is no error.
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

/// Writes units as text that reads back the same when escapes are enabled.
fn escaped(units: impl Iterator<Item = Unit>) -> String {
    let mut text = String::new();
    for unit in units {
        match unit {
            Unit::Character('\\') => text.push_str(r"\\"),
            Unit::Character(c) => text.push(c),
            Unit::Code(code) => text.push_str(&format!(r"\x{code:02X}")),
        }
    }
    text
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
            r"the escapes are \n, \t, \\, \0 to \7 and \xNN; write a backslash as \\",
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

/// Records what a terminal would print for one character.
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
            // An unfinished terminal escape ends with its line, so that it cannot swallow the
            // following text.
            parser = Parser::default();
            return Some(c);
        }
        let mut printed = Printed(None);
        c.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| parser.advance(&mut printed, byte));
        printed.0
    })
}

/// Matches soft hyphens, joiners, direction marks, variation selectors, byte order marks, skin
/// tones and tags.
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
