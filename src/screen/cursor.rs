//! Where the cursor is on the glass, which after a shift is not what its address says.

use super::Screen;
use crate::hd44780::{Direction, Instruction};

impl Screen {
    /// Row and column. Off the glass, the column counts on along the controller's line.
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

    /// The hardware's cursor shift.
    pub fn shift_cursor(&mut self, direction: Direction, steps: usize) {
        self.unpark();
        self.leave_cgram();
        let controller = &mut self.controllers[self.active];
        for _ in 0..steps % controller.ddram.len() {
            controller.apply(Instruction::CursorShift(direction));
        }
    }

    pub(super) fn direction(&self) -> Direction {
        self.controllers[self.active].entry.direction
    }

    /// Converts between a column and its distance from where the entry mode begins a row.
    pub(super) fn along_row(&self, column: usize) -> usize {
        match self.direction() {
            Direction::Right => column,
            Direction::Left => self.geometry.columns - 1 - column,
        }
    }

    /// Puts the cursor where text would go on after a full row: the controller would not.
    pub(super) fn park_after(&mut self, row: usize) {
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

    /// Puts a parked cursor back beside its text, which a shift is about to move.
    pub(super) fn unpark(&mut self) {
        if let Some(row) = self.full_row {
            self.step_past(row);
        }
    }

    pub(super) fn leave_cgram(&mut self) {
        self.controllers[self.active].cgram_address = None;
    }

    /// Hands the cursor to one controller, so that only one shows.
    pub(super) fn activate(&mut self, active: usize) {
        let underline = self.controllers.iter().any(|each| each.visibility.underline);
        let blink = self.controllers.iter().any(|each| each.visibility.blink);
        for (index, controller) in self.controllers.iter_mut().enumerate() {
            controller.visibility.underline = underline && index == active;
            controller.visibility.blink = blink && index == active;
        }
        self.active = active;
    }

    /// The cell of the glass that a controller's DDRAM address is under, if any.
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
            let site = |&(row, column): &(usize, usize)| self.geometry.site(row, column);
            let on_line = |cell: &_| (site(cell).controller, site(cell).line) == (controller, line);
            let last = self
                .geometry
                .cells()
                .filter(on_line)
                .last()
                .unwrap_or((0, self.geometry.columns - 1));
            (last.0, last.1 + place.saturating_sub(site(&last).place).max(1))
        })
    }

    fn step_past(&mut self, row: usize) {
        self.go_to(row, self.along_row(self.geometry.columns - 1));
        let direction = self.direction();
        self.controllers[self.active].apply(Instruction::CursorShift(direction));
    }
}
