//! Tracks the cursor's place on the display. After a shift, that differs from its address.

use super::Screen;
use crate::hd44780::{Direction, Instruction};

impl Screen {
    /// Returns the cursor's row and column. If it is not visible, the column is beyond the last
    /// one.
    pub fn cursor(&self) -> (usize, usize) {
        match self.full_row {
            Some(row) if row + 1 == self.geometry.rows && self.direction() == Direction::Right => {
                (row, self.geometry.columns)
            }
            Some(row) if row + 1 == self.geometry.rows => (row, 0),
            _ => self.addressed_cell(self.active),
        }
    }

    pub fn go_to(&mut self, row: usize, column: usize) {
        let (controller, index) = self.locate(row, column);
        self.activate(controller);
        let address = self.controllers[controller].address_of(index);
        self.controllers[controller].apply(Instruction::SetDdramAddress(address));
        self.full_row = None;
    }

    /// Moves the cursor with the controller's own shift instruction.
    pub fn shift_cursor(&mut self, direction: Direction, steps: usize) {
        self.cancel_row_wrap();
        self.leave_cgram();
        let controller = &mut self.controllers[self.active];
        for _ in 0..steps % controller.ddram.len() {
            controller.apply(Instruction::CursorShift(direction));
        }
    }

    pub(super) fn direction(&self) -> Direction {
        self.controllers[self.active].entry.direction
    }

    /// Converts a column to its distance from the side on which the entry mode starts a row, and
    /// back.
    pub(super) fn along_row(&self, column: usize) -> usize {
        match self.direction() {
            Direction::Right => column,
            Direction::Left => self.geometry.columns - 1 - column,
        }
    }

    /// Moves the cursor to where text continues after a full row. The controller does not do this
    /// itself.
    pub(super) fn move_past_row(&mut self, row: usize) {
        if row + 1 < self.geometry.rows {
            self.go_to(row + 1, self.along_row(0));
        } else {
            self.step_past(row);
            if self.shown_at(self.active).is_some() {
                self.go_to(row, self.along_row(self.geometry.columns - 1));
            }
        }
        self.full_row = Some(row);
    }

    /// If the cursor has wrapped to the next row, moves it back next to its text. Call this before
    /// a shift.
    pub(super) fn cancel_row_wrap(&mut self) {
        if let Some(row) = self.full_row {
            self.step_past(row);
        }
    }

    pub(super) fn leave_cgram(&mut self) {
        self.controllers[self.active].cgram_address = None;
    }

    /// Gives the cursor to one controller, so that a 40x4 shows only one cursor.
    pub(super) fn activate(&mut self, active: usize) {
        let underline = self.controllers.iter().any(|each| each.visibility.underline);
        let blink = self.controllers.iter().any(|each| each.visibility.blink);
        for (index, controller) in self.controllers.iter_mut().enumerate() {
            controller.visibility.underline = underline && index == active;
            controller.visibility.blink = blink && index == active;
        }
        self.active = active;
    }

    /// Returns the visible cell that a controller's DDRAM address points to, if there is one.
    pub(super) fn shown_at(&self, controller: usize) -> Option<(usize, usize)> {
        let model = &self.controllers[controller];
        let addressed = (controller, model.index(model.ddram_address)?);
        self.geometry.cells().find(|&(row, column)| self.locate(row, column) == addressed)
    }

    fn addressed_cell(&self, controller: usize) -> (usize, usize) {
        self.shown_at(controller).unwrap_or_else(|| {
            let model = &self.controllers[controller];
            let (line, offset) = model.split(model.ddram_address);
            let length = model.line_length();
            let shifted = (offset + length - usize::from(model.shift) % length) % length;
            let place = if offset < length { shifted } else { offset };
            let cell_address =
                |&(row, column): &(usize, usize)| self.geometry.cell_address(row, column);
            let on_line = |cell: &_| {
                (cell_address(cell).controller, cell_address(cell).line) == (controller, line)
            };
            let last = self
                .geometry
                .cells()
                .filter(on_line)
                .last()
                .unwrap_or((0, self.geometry.columns - 1));
            (last.0, last.1 + place.saturating_sub(cell_address(&last).place).max(1))
        })
    }

    fn step_past(&mut self, row: usize) {
        self.go_to(row, self.along_row(self.geometry.columns - 1));
        let direction = self.direction();
        self.controllers[self.active].apply(Instruction::CursorShift(direction));
    }
}
