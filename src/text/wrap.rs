//! Breaks a stream of cells into rows, and keeps only the rows that can be seen.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::{Cell, Symbol};

pub(super) const TAB_STOP: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wrap {
    Char,
    Word,
    None,
    // Like `None`, but a line that is too long is recorded, so that a marquee can show it.
    Scroll,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Align {
    #[default]
    Left,
    Center,
    Right,
}

impl Align {
    /// Returns the number of spaces before text of this length. When centring, an odd space goes on
    /// the right.
    pub fn indent(self, length: usize, width: usize) -> usize {
        let spare = width.saturating_sub(length);
        match self {
            Self::Left => 0,
            Self::Center => spare / 2,
            Self::Right => spare,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keep {
    First,
    /// Keep the last rows, not counting blank ones at the end.
    Last,
}

/// The space that is available for the text.
#[derive(Clone, Copy, Debug)]
pub struct TextArea {
    pub width: usize,
    /// The first row is narrower if it begins at the cursor.
    pub first_width: usize,
    pub rows: usize,
    pub keep: Keep,
    pub wrap: Wrap,
}

#[derive(Debug, Default)]
pub struct WrappedText {
    pub rows: VecDeque<Vec<Cell>>,
    /// Whether anything other than spaces was left out.
    pub cut: bool,
    /// Whether the text continued below the last row.
    pub overflowed: bool,
    /// One bit for each row that must scroll.
    pub overlong: u8,
}

impl TextArea {
    pub fn new(width: usize, rows: usize, wrap: Wrap) -> Self {
        Self { width, first_width: width, rows, keep: Keep::First, wrap }
    }

    pub fn wrap_text(self, symbols: impl Iterator<Item = Symbol>) -> WrappedText {
        let mut breaker = LineBreaker {
            area: self,
            wrapped: WrappedText::default(),
            row: Vec::new(),
            room: self.first_width,
            ended_word: false,
            blank_rows: 0,
        };
        for symbol in symbols {
            breaker.take(symbol);
            if breaker.wrapped.overflowed && breaker.wrapped.cut {
                break;
            }
        }
        breaker.keep_row();
        breaker.wrapped
    }
}

struct LineBreaker {
    area: TextArea,
    wrapped: WrappedText,
    row: Vec<Cell>,
    /// The number of cells that fit in the current row.
    room: usize,
    /// Whether a space was dropped at the end of the row.
    ended_word: bool,
    /// The number of blank rows that are kept only if more text follows them.
    blank_rows: usize,
}

impl LineBreaker {
    fn take(&mut self, symbol: Symbol) {
        match symbol {
            Symbol::Newline => self.next_row(),
            Symbol::Cell(cell) => self.push(cell),
            Symbol::Tab => {
                self.push(Cell::Space);
                let start = self.area.width.saturating_sub(self.room);
                while (start + self.row.len()) % TAB_STOP != 0 && self.row.len() < self.room {
                    self.row.push(Cell::Space);
                }
            }
        }
    }

    fn push(&mut self, cell: Cell) {
        if self.row.len() >= self.room {
            match (self.area.wrap, cell) {
                (Wrap::None | Wrap::Scroll | Wrap::Word, Cell::Space) => {
                    self.ended_word = true;
                    return;
                }
                (Wrap::Scroll, _) if !self.wrapped.overflowed => {
                    self.wrapped.overlong |= 1 << self.wrapped.rows.len();
                    return;
                }
                (Wrap::None | Wrap::Scroll, _) => {
                    self.wrapped.cut = true;
                    return;
                }
                (Wrap::Char, _) => self.next_row(),
                (Wrap::Word, _) => self.carry_word_down(),
            }
        }
        self.row.push(cell);
        self.wrapped.cut |= self.wrapped.overflowed && cell != Cell::Space;
    }

    fn carry_word_down(&mut self) {
        let after_space =
            self.row.iter().rposition(|&cell| cell == Cell::Space).map(|space| space + 1);
        // A word that begins at the cursor moves to the next row. A word as long as a whole row is
        // broken.
        let start = after_space.or((self.room < self.area.width).then_some(0));
        let start =
            start.filter(|&start| !self.ended_word && self.row.len() - start < self.area.width);
        let word = self.row.split_off(start.unwrap_or(self.row.len()));
        while self.row.last() == Some(&Cell::Space) {
            self.row.pop();
        }
        self.next_row();
        self.row = word;
    }

    fn next_row(&mut self) {
        self.keep_row();
        (self.room, self.ended_word) = (self.area.width, false);
        self.wrapped.overflowed =
            self.area.keep == Keep::First && self.wrapped.rows.len() == self.area.rows;
    }

    fn keep_row(&mut self) {
        let (row, rows) = (std::mem::take(&mut self.row), &mut self.wrapped.rows);
        match self.area.keep {
            Keep::First if self.wrapped.overflowed => {}
            Keep::First => rows.push_back(row),
            Keep::Last if is_blank(&row) => self.blank_rows += 1,
            Keep::Last => {
                let blanks = std::mem::take(&mut self.blank_rows).min(self.area.rows);
                rows.extend(std::iter::repeat_n(Vec::new(), blanks).chain([row]));
                let extra = rows.len().saturating_sub(self.area.rows);
                self.wrapped.cut |= rows.drain(..extra).any(|row| !is_blank(&row));
            }
        }
    }
}

fn is_blank(row: &[Cell]) -> bool {
    row.iter().all(|&cell| cell == Cell::Space)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Rom, Text};

    /// Returns the rows joined by `|`, followed by `!` if anything was cut.
    fn laid_out(area: TextArea, text: &str) -> String {
        let wrapped = area.wrap_text(Text::new(text.into()).symbols(Rom::A00, &[]));
        let letter =
            |cell: &Cell| if let Cell::Code(code) = cell { char::from(*code) } else { ' ' };
        let rows: Vec<String> =
            wrapped.rows.iter().map(|row| row.iter().map(letter).collect()).collect();
        rows.join("|") + if wrapped.cut { "!" } else { "" }
    }

    #[test]
    fn the_three_ways_to_wrap() {
        for (wrap, text, rows) in [
            (Wrap::Char, "abcdefgh", "abcdef|gh"),
            (Wrap::Char, "abcdef\ngh", "abcdef|gh"),
            (Wrap::Char, "a\n\nb\n\n  ", "a||b"),
            (Wrap::Char, "a\n\n\nb", "a||!"),
            (Wrap::Char, "a\tb\tc", "a   b |c"),
            (Wrap::None, "abcdefgh\ni", "abcdef|i!"),
            (Wrap::None, "abcdef   ", "abcdef"),
            (Wrap::Word, "abc defg hi", "abc|defg|hi"),
            (Wrap::Word, "ab cde   fg", "ab cde|fg"),
            (Wrap::Word, "a bcdefghij", "a|bcdefg|hij"),
            (Wrap::Word, "abc 5\u{A0}ms", "abc|5 ms"),
        ] {
            assert_eq!(laid_out(TextArea::new(6, 3, wrap), text), rows, "{text:?}");
        }
    }

    #[test]
    fn a_first_row_that_starts_at_the_cursor() {
        let from = |first_width, wrap| TextArea { first_width, ..TextArea::new(6, 2, wrap) };
        assert_eq!(laid_out(from(2, Wrap::Word), "abcd"), "|abcd");
        assert_eq!(laid_out(from(0, Wrap::Char), "\nab"), "|ab");
        assert_eq!(laid_out(from(5, Wrap::Char), "\ta"), "   a");
    }

    #[test]
    fn a_log_keeps_its_last_text() {
        let log = TextArea { keep: Keep::Last, ..TextArea::new(6, 2, Wrap::Word) };
        assert_eq!(laid_out(log, "one two three\n\n\n"), "two|three!");
        assert_eq!(laid_out(log, " \n"), "");
    }
}
