//! Writes text at the cursor, following the entry mode. This is `print` without a field.

use super::draft::Draft;
use crate::hd44780::{Direction, Instruction};
use crate::text::{Cell, Symbol, TextArea, Wrap};

impl Draft<'_> {
    pub fn type_in(&mut self, symbols: impl Iterator<Item = Symbol>, wrap: Wrap) {
        let mut symbols = symbols.peekable();
        while symbols.peek().is_some() {
            self.screen.leave_cgram();
            if self.shifts() && self.screen.full_row.is_some_and(|row| row < self.screen.cursor().0)
            {
                // The cursor has already wrapped to the next row, so a newline has nothing left to
                // do.
                symbols.next_if_eq(&Symbol::Newline);
                self.screen.full_row = None;
            }
            match self.visible_position() {
                Some(place) => return self.flow(place, symbols, wrap),
                None => {
                    if let Some(symbol) = symbols.next() {
                        self.type_by_address(symbol);
                    }
                }
            }
        }
    }

    fn shifts(&self) -> bool {
        self.screen.controllers[self.screen.active].entry.shift
    }

    /// Returns the cursor's row and the number of cells before the cursor. Returns `None` if text
    /// must follow the address counter instead, because the cursor is not visible or each character
    /// shifts the display.
    fn visible_position(&self) -> Option<(usize, usize)> {
        let screen = &self.screen;
        let columns = screen.geometry.columns;
        if let Some(row) = screen.full_row {
            return Some((row, columns));
        }
        if self.shifts() {
            return None;
        }
        match screen.cursor() {
            (row, column) if column < columns => Some((row, screen.along_row(column))),
            (row, column) if column == columns && screen.direction() == Direction::Right => {
                Some((row, columns))
            }
            _ => None,
        }
    }

    fn flow(&mut self, start: (usize, usize), symbols: impl Iterator<Item = Symbol>, wrap: Wrap) {
        let geometry = self.screen.geometry;
        let area = TextArea::new(geometry.columns, geometry.rows - start.0, wrap);
        let wrapped =
            TextArea { first_width: geometry.columns - start.1, ..area }.wrap_text(symbols);
        let mut end = start;
        for (row, cells) in (start.0..).zip(&wrapped.rows) {
            end = if row == start.0 { start } else { (row, 0) };
            for &cell in cells {
                self.put(self.screen.locate(row, self.screen.along_row(end.1)), cell);
                end.1 += 1;
            }
        }
        self.cut |= wrapped.cut;
        if wrapped.overflowed || end.1 == geometry.columns {
            self.screen.move_past_row(end.0);
        } else {
            self.screen.go_to(end.0, self.screen.along_row(end.1));
        }
    }

    /// Writes one symbol exactly as the controller itself would.
    fn type_by_address(&mut self, symbol: Symbol) {
        let active = self.screen.active;
        let model = &self.screen.controllers[active];
        let entry = model.entry;
        let length = model.line_length();
        let (cell, index) = match (symbol, model.index(model.ddram_address)) {
            (Symbol::Newline, _) => return self.begin_next_row(),
            (Symbol::Cell(cell), index) => (cell, index),
            (Symbol::Tab, index) => (Cell::Space, index),
        };
        self.cut |= cell != Cell::Space && !(entry.shift && index.is_some());
        if let Some(index) = index {
            self.put((active, index), cell);
        }
        let last_of_line = if entry.direction == Direction::Right { length - 1 } else { 0 };
        if !entry.shift && index.is_none_or(|index| index % length == last_of_line) {
            return self.screen.move_past_row(self.screen.cursor().0);
        }
        self.screen.controllers[active].apply(Instruction::CursorShift(entry.direction));
        if entry.shift {
            self.screen.shift_display(entry.direction.opposite(), 1);
        }
    }

    fn begin_next_row(&mut self) {
        match self.screen.cursor().0 {
            row if row + 1 < self.screen.geometry.rows => {
                self.screen.go_to(row + 1, self.screen.along_row(0));
            }
            row => self.screen.move_past_row(row),
        }
    }
}
