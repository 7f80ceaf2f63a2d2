//! A list of values that may be the rows of glyphs, and tests of how likely that is.

use anyhow::{Context, Result};

use super::number::{self, Radix};
use super::syntax::{SyntaxNode, Token};
use super::{Glyph, MIN_ROWS, art, check_count};
use crate::error::bad_input;
use crate::hd44780::Font;

/// No font has more rows than this.
const MAX_ROWS: usize = 11;

#[derive(Clone, Copy)]
pub struct TableItem<'a> {
    pub text: &'a str,
    pub line: usize,
    /// Whether an empty field comes before the item, as in `1,,3`.
    pub follows_gap: bool,
}

/// The line of an `#if`, and the line on which one of its branches begins.
pub type Branch = (usize, usize);

#[derive(Clone, Default)]
pub struct Table<'a> {
    /// The names of the tables around this one, and then its own name.
    pub names: Vec<&'a str>,
    pub line: usize,
    pub items: Vec<TableItem<'a>>,
    /// The number of comma-separated fields. An expression is one field, but several items.
    pub fields: usize,
    /// Whether the table is written in a call such as `createChar`, or is passed to one by name.
    pub is_passed: bool,
    /// The branch of each `#if` that the table is in, the innermost one last.
    pub branches: Vec<Branch>,
    /// Whether the declaration says that each glyph has eight rows, as in `byte roof[8]`.
    pub declares_eight_rows: bool,
    /// Whether values above 31 are accepted, and only their five lowest bits are used.
    pub allows_high_bits: bool,
    /// Whether there is an `#if` inside the table.
    pub has_branches: bool,
}

pub fn items<'a>(nodes: &[SyntaxNode<'a>]) -> Vec<TableItem<'a>> {
    let is_comma = |at: Option<usize>| at.is_none_or(|at| nodes[at].kind == Token::Comma);
    // A cast, as in Java's `(byte) 0x0A`, is not an item.
    let is_cast = |node: &SyntaxNode| {
        node.text == "(" && !node.inside.iter().any(|child| is_value(child.text))
    };
    let is_item =
        |node: &SyntaxNode| !matches!(node.kind, Token::Comma | Token::Hash) && !is_cast(node);
    let item = |(at, node): (usize, &SyntaxNode<'a>)| TableItem {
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

/// Whether a word is meant as a row, even a mistyped one.
pub fn is_value(word: &str) -> bool {
    number::is_numeric(unquoted(word).unwrap_or(word)) || dots(word).is_some()
}

impl<'a> Table<'a> {
    pub fn words(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.items.iter().map(|item| unquoted(item.text).unwrap_or(item.text))
    }

    /// Returns the table's glyphs, each with its line. A flat array can hold several.
    pub fn glyphs(&self, font: Font, radix: Radix) -> Vec<(usize, Result<Glyph>)> {
        if self.has_branches {
            let hint = "remove the branch that you do not want";
            return vec![(self.line, Err(bad_input("it has an #if inside", hint)))];
        }
        let length = self.items.len();
        let each = [font.height(), 8].into_iter().find(|rows| length % rows == 0).unwrap_or(length);
        let glyph = |items: &[TableItem]| {
            let row = |(row, item): (usize, &TableItem)| {
                // If the glyph is one row short, an empty field is probably a missing value.
                let value = if item.follows_gap && items.len() < font.height() {
                    Err(bad_input("it is empty", "write a blank row as 0"))
                } else {
                    self.value(item.text, radix)
                };
                value.with_context(|| format!("row {row} (line {})", item.line))
            };
            let mut rows: Glyph = (1..).zip(items).map(row).collect::<Result<_>>()?;
            if self.is_padded() {
                rows.resize(8, 0);
            }
            check_count(rows.len(), font).map(|()| rows)
        };
        let line = |items: &[TableItem]| if each == length { self.line } else { items[0].line };
        self.items.chunks(each.max(1)).map(|items| (line(items), glyph(items))).collect()
    }

    /// This is also true for a glyph with a mistake in it, so that the mistake is reported.
    pub fn looks_like_glyphs(&self, radix: Radix) -> bool {
        let length = self.items.len();
        let rows = self.rows(radix).len();
        let is_shaped = self.is_one_glyph_long() || length % 8 == 0 || length % MAX_ROWS == 0;
        let is_drawn =
            self.words().all(|word| number::is_five_bits(word) || art::row(word).is_some());
        2 * rows > length && (is_shaped || self.is_padded() && length >= 4)
            || rows == length && (is_drawn && length > 1 || length >= 5 && !self.is_decimal())
    }

    /// C fills the rest of an array with zeros. A table of only zeros is more likely a buffer.
    pub fn is_padded(&self) -> bool {
        self.declares_eight_rows && self.items.len() < MIN_ROWS && !self.is_blank()
    }

    /// Whether every row has the same three highest bits, as in `0x80 | row`. The controller ignores
    /// those bits.
    pub fn has_high_bits(&self) -> bool {
        let is_at_most = |word, limit| number::row(word, Radix::Decimal, limit).is_ok();
        let all_have = |bits: u8| {
            self.words().all(|word| {
                is_at_most(word, bits | number::FULL_ROW) && !is_at_most(word, bits - 1)
            })
        };
        [0x80, 0xA0, 0xC0, 0xE0].into_iter().any(all_have)
    }

    pub fn is_one_glyph_long(&self) -> bool {
        [self.fields, self.items.len()].iter().any(|count| (MIN_ROWS..=MAX_ROWS).contains(count))
    }

    /// A list of pins never has the same number twice, but nearly every glyph does.
    pub fn has_no_repeats(&self) -> bool {
        let mut words: Vec<_> = self.words().collect();
        words.sort_unstable();
        words.windows(2).all(|pair| pair[0] != pair[1])
    }

    pub fn is_decimal(&self) -> bool {
        self.words().all(|word| word.len() <= 2 && word.bytes().all(|byte| byte.is_ascii_digit()))
    }

    /// Recognises a string that prints glyphs, such as `"\x00\x01\x02"`.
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
        // A table that a program loads is taken as correct. The controller ignores the three
        // highest bits.
        let largest =
            if self.is_passed || self.allows_high_bits { u8::MAX } else { number::FULL_ROW };
        dots(word).map_or_else(|| number::row(unquoted(word).unwrap_or(word), radix, largest), Ok)
    }
}
