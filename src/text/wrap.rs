//! Breaking a stream of cells into rows, keeping only those that can be seen.

use std::collections::VecDeque;

use clap::ValueEnum;

use super::{Cell, Symbol};

pub(super) const TAB_STOP: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Wrap {
    Char,
    Word,
    None,
    // Laid out as `None` is, but what is left out is noted for a marquee to show.
    Scroll,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum)]
pub enum Align {
    #[default]
    Left,
    Center,
    Right,
}

impl Align {
    /// The spaces before text of this length. An odd space goes right.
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
    /// Up to the last row that has text.
    Last,
}

/// The room that there is.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub width: usize,
    /// The first row may begin at a cursor.
    pub first_width: usize,
    pub rows: usize,
    pub keep: Keep,
    pub wrap: Wrap,
}

#[derive(Debug, Default)]
pub struct Layout {
    pub rows: VecDeque<Vec<Cell>>,
    /// Something other than spaces was left out.
    pub cut: bool,
    /// The text went on below the last row.
    pub overflowed: bool,
    /// One bit for each row that is to scroll.
    pub overlong: u8,
}

impl Frame {
    pub fn new(width: usize, rows: usize, wrap: Wrap) -> Self {
        Self { width, first_width: width, rows, keep: Keep::First, wrap }
    }

    pub fn lay_out(self, symbols: impl Iterator<Item = Symbol>) -> Layout {
        let mut breaker = Breaker {
            frame: self,
            layout: Layout::default(),
            row: Vec::new(),
            room: self.first_width,
            ended_word: false,
            blank_rows: 0,
        };
        for symbol in symbols {
            breaker.take(symbol);
            if breaker.layout.overflowed && breaker.layout.cut {
                break;
            }
        }
        breaker.keep_row();
        breaker.layout
    }
}

struct Breaker {
    frame: Frame,
    layout: Layout,
    row: Vec<Cell>,
    /// How many cells the current row holds.
    room: usize,
    /// A space fell off the end of the row.
    ended_word: bool,
    /// Blank rows that are kept only if text follows them.
    blank_rows: usize,
}

impl Breaker {
    fn take(&mut self, symbol: Symbol) {
        match symbol {
            Symbol::Newline => self.next_row(),
            Symbol::Cell(cell) => self.push(cell),
            Symbol::Tab => {
                self.push(Cell::Space);
                let start = self.frame.width.saturating_sub(self.room);
                while (start + self.row.len()) % TAB_STOP != 0 && self.row.len() < self.room {
                    self.row.push(Cell::Space);
                }
            }
        }
    }

    fn push(&mut self, cell: Cell) {
        if self.row.len() >= self.room {
            match (self.frame.wrap, cell) {
                (Wrap::None | Wrap::Scroll | Wrap::Word, Cell::Space) => {
                    return self.ended_word = true;
                }
                (Wrap::Scroll, _) if !self.layout.overflowed => {
                    return self.layout.overlong |= 1 << self.layout.rows.len();
                }
                (Wrap::None | Wrap::Scroll, _) => return self.layout.cut = true,
                (Wrap::Char, _) => self.next_row(),
                (Wrap::Word, _) => self.carry_word_down(),
            }
        }
        self.row.push(cell);
        self.layout.cut |= self.layout.overflowed && cell != Cell::Space;
    }

    fn carry_word_down(&mut self) {
        let after_space =
            self.row.iter().rposition(|&cell| cell == Cell::Space).map(|space| space + 1);
        // A word that begins at the cursor gains from a fresh row; one that fills a row is broken.
        let start = after_space.or((self.room < self.frame.width).then_some(0));
        let start =
            start.filter(|&start| !self.ended_word && self.row.len() - start < self.frame.width);
        let word = self.row.split_off(start.unwrap_or(self.row.len()));
        while self.row.last() == Some(&Cell::Space) {
            self.row.pop();
        }
        self.next_row();
        self.row = word;
    }

    fn next_row(&mut self) {
        self.keep_row();
        (self.room, self.ended_word) = (self.frame.width, false);
        self.layout.overflowed =
            self.frame.keep == Keep::First && self.layout.rows.len() == self.frame.rows;
    }

    fn keep_row(&mut self) {
        let (row, rows) = (std::mem::take(&mut self.row), &mut self.layout.rows);
        match self.frame.keep {
            Keep::First if self.layout.overflowed => {}
            Keep::First => rows.push_back(row),
            Keep::Last if is_blank(&row) => self.blank_rows += 1,
            Keep::Last => {
                let blanks = std::mem::take(&mut self.blank_rows).min(self.frame.rows);
                rows.extend(std::iter::repeat_n(Vec::new(), blanks).chain([row]));
                let extra = rows.len().saturating_sub(self.frame.rows);
                self.layout.cut |= rows.drain(..extra).any(|row| !is_blank(&row));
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

    /// The rows between bars, and `!` if anything was cut.
    fn laid_out(frame: Frame, text: &str) -> String {
        let layout = frame.lay_out(Text::new(text.into()).symbols(Rom::A00, &[]));
        let letter =
            |cell: &Cell| if let Cell::Code(code) = cell { char::from(*code) } else { ' ' };
        let rows: Vec<String> =
            layout.rows.iter().map(|row| row.iter().map(letter).collect()).collect();
        rows.join("|") + if layout.cut { "!" } else { "" }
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
            assert_eq!(laid_out(Frame::new(6, 3, wrap), text), rows, "{text:?}");
        }
    }

    #[test]
    fn a_first_row_that_starts_at_the_cursor() {
        let from = |first_width, wrap| Frame { first_width, ..Frame::new(6, 2, wrap) };
        assert_eq!(laid_out(from(2, Wrap::Word), "abcd"), "|abcd");
        assert_eq!(laid_out(from(0, Wrap::Char), "\nab"), "|ab");
        assert_eq!(laid_out(from(5, Wrap::Char), "\ta"), "   a");
    }

    #[test]
    fn a_log_keeps_its_last_text() {
        let log = Frame { keep: Keep::Last, ..Frame::new(6, 2, Wrap::Word) };
        assert_eq!(laid_out(log, "one two three\n\n\n"), "two|three!");
        assert_eq!(laid_out(log, " \n"), "");
    }
}
