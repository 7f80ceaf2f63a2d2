//! Describes what the cells look like, as characters and as dots.

use super::{Screen, Slot};
use crate::hd44780::Visibility;

const USER_GLYPHS: [char; 8] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dot {
    Off,
    /// The dot belongs to a blinking cursor.
    Blinking,
    On,
}

impl Screen {
    /// Returns the display and cursor settings of the controller that has the cursor.
    pub fn visibility(&self) -> Visibility {
        self.controllers[self.active].visibility
    }

    pub fn is_row_on(&self, row: usize) -> bool {
        self.controllers[self.locate(row, 0).0].visibility.display
    }

    /// Returns the number of rows up to and including the last one that has text.
    pub fn rows_used(&self) -> usize {
        let has_text = |&row: &usize| self.row_text(row).chars().any(|c| c != ' ');
        (0..self.geometry.rows).rfind(has_text).map_or(0, |row| row + 1)
    }

    /// Returns the text of a row, even if the display is switched off.
    pub fn row_text(&self, row: usize) -> String {
        let character = |code| match self.font.slot_shown_by(code) {
            Some(slot) => match self.slots[slot] {
                Slot::Auto(auto_glyph) => auto_glyph.appearance(),
                Slot::User | Slot::Free => USER_GLYPHS[slot],
            },
            None => self.rom.character(code),
        };
        let columns = 0..self.geometry.columns;
        columns.map(|column| self.code_at(row, column).map_or(' ', character)).collect()
    }

    /// Returns the dots of one cell, row by row.
    pub fn dots(&self, row: usize, column: usize) -> Vec<[Dot; 5]> {
        let height = self.font.height();
        let controller = self.locate(row, column).0;
        let model = &self.controllers[controller];
        let code = match self.code_at(row, column) {
            Some(code) if model.visibility.display => code,
            _ => return vec![[Dot::Off; 5]; height],
        };
        let mut rows = match self.font.slot_shown_by(code) {
            Some(slot) => model.cgram[self.font.bytes(slot)][..height].to_vec(),
            None => self.rom.rows(code, height),
        };
        let has_cursor = self.shown_at(controller) == Some((row, column));
        if has_cursor && model.visibility.underline {
            rows[height - 1] = 0x1F;
        }
        let off = if has_cursor && model.visibility.blink { Dot::Blinking } else { Dot::Off };
        let dots =
            |row: u8| [4, 3, 2, 1, 0].map(|bit| if row >> bit & 1 == 1 { Dot::On } else { off });
        rows.into_iter().map(dots).collect()
    }
}
