//! A list of values that may be the rows of glyphs, and how much it looks like them.

use anyhow::{Context, Result};

use super::number::{self, Radix};
use super::syntax::{Kind, Node};
use super::{FEWEST_ROWS, Glyph, art, check_count};
use crate::error::bad_input;
use crate::hd44780::Font;

/// No font has more.
const MOST_ROWS: usize = 11;

#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub text: &'a str,
    pub line: usize,
    /// An empty field comes before it, as in `1,,3`.
    pub follows_gap: bool,
}

#[derive(Clone, Default)]
pub struct Table<'a> {
    /// Its own last, after those of the tables that it is in.
    pub names: Vec<&'a str>,
    pub line: usize,
    pub items: Vec<Item<'a>>,
    /// How many fields its commas make. An expression is one field, but several items.
    pub fields: usize,
    /// It is written inside a call such as `createChar`, or is named in one.
    pub is_passed: bool,
    /// It is under an `#if`.
    pub is_conditional: bool,
    /// It has an `#if` inside.
    pub has_branches: bool,
}

pub fn items<'a>(nodes: &[Node<'a>]) -> Vec<Item<'a>> {
    let is_comma = |at: Option<usize>| at.is_none_or(|at| nodes[at].kind == Kind::Comma);
    // Java's `(byte) 0x0A`.
    let is_cast = |node: &Node| node.text == "(" && !node.inside.iter().any(|it| is_value(it.text));
    let is_item = |node: &Node| !matches!(node.kind, Kind::Comma | Kind::Hash) && !is_cast(node);
    let item = |(at, node): (usize, &Node<'a>)| Item {
        text: node.text,
        line: node.line,
        follows_gap: at > 0 && is_comma(Some(at - 1)) && is_comma(at.checked_sub(2)),
    };
    nodes.iter().enumerate().filter(|(_, node)| is_item(node)).map(item).collect()
}

fn unquoted(word: &str) -> Option<&str> {
    word.strip_prefix(['"', '\''])?.strip_suffix(['"', '\''])
}

fn dots(word: &str) -> Option<u8> {
    unquoted(word).or((!number::is_numeric(word)).then_some(word)).and_then(art::row)
}

/// Whether it is meant as a row, even a mistyped one.
pub fn is_value(word: &str) -> bool {
    number::is_numeric(unquoted(word).unwrap_or(word)) || dots(word).is_some()
}

impl<'a> Table<'a> {
    pub fn words(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.items.iter().map(|item| unquoted(item.text).unwrap_or(item.text))
    }

    /// One glyph, or those of a flat array, each with its line.
    pub fn glyphs(&self, font: Font, radix: Radix) -> Vec<(usize, Result<Glyph>)> {
        if self.has_branches {
            let hint = "remove the branch that you do not want";
            return vec![(self.line, Err(bad_input("it has an #if inside", hint)))];
        }
        let length = self.items.len();
        let each = [font.height(), 8].into_iter().find(|rows| length % rows == 0).unwrap_or(length);
        let glyph = |items: &[Item]| {
            let row = |(row, item): (usize, &Item)| {
                // With room for another row, a gap is more likely a lost value than an empty column.
                let value = match item.follows_gap && items.len() < font.height() {
                    true => Err(bad_input("it is empty", "write a blank row as 0")),
                    false => self.value(item.text, radix),
                };
                value.with_context(|| format!("row {row} (line {})", item.line))
            };
            let rows: Glyph = (1..).zip(items).map(row).collect::<Result<_>>()?;
            check_count(rows.len(), font).map(|()| rows)
        };
        let line = |items: &[Item]| if each == length { self.line } else { items[0].line };
        self.items.chunks(each.max(1)).map(|items| (line(items), glyph(items))).collect()
    }

    /// Even with a mistake in it, so that it must not be passed over in silence.
    pub fn looks_like_glyphs(&self, radix: Radix) -> bool {
        let (length, rows) = (self.items.len(), self.rows(radix).len());
        let is_shaped = self.is_one_glyph_long() || length % 8 == 0 || length % MOST_ROWS == 0;
        let is_drawn =
            self.words().all(|word| number::is_five_bits(word) || art::row(word).is_some());
        2 * rows > length && is_shaped
            || rows == length && (is_drawn && length > 1 || length >= 5 && !self.is_decimal())
    }

    pub fn is_one_glyph_long(&self) -> bool {
        [self.fields, self.items.len()]
            .iter()
            .any(|count| (FEWEST_ROWS..=MOST_ROWS).contains(count))
    }

    /// Pins never repeat, while the rows of nearly every glyph do.
    pub fn has_no_repeats(&self) -> bool {
        let mut words: Vec<_> = self.words().collect();
        words.sort_unstable();
        words.windows(2).all(|pair| pair[0] != pair[1])
    }

    pub fn is_decimal(&self) -> bool {
        self.words().all(|word| word.len() <= 2 && word.bytes().all(|byte| byte.is_ascii_digit()))
    }

    /// A string that shows glyphs, such as `"\x00\x01\x02"`.
    pub fn is_glyph_codes(&self) -> bool {
        self.words().all(|word| word.starts_with('\\'))
            && self.rows(Radix::Decimal).iter().all(|&row| row < 8)
    }

    pub fn is_blank(&self) -> bool {
        self.rows(Radix::Decimal) == vec![0; self.items.len()]
    }

    fn rows(&self, radix: Radix) -> Vec<u8> {
        self.items.iter().filter_map(|item| self.value(item.text, radix).ok()).collect()
    }

    fn value(&self, word: &str, radix: Radix) -> Result<u8> {
        // A program's table is right as it is, and the controller ignores the upper three bits.
        let largest = if self.is_passed { u8::MAX } else { number::FULL_ROW };
        dots(word).map_or_else(|| number::row(unquoted(word).unwrap_or(word), radix, largest), Ok)
    }
}
