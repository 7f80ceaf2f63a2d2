//! Applies instructions such as Clear and Return home to the whole screen.

use super::Screen;
use crate::hd44780::{BLANK, Direction, EntrySettings, Instruction};

impl Screen {
    /// Erases the screen and moves the cursor home. Unlike the controller's Clear, this keeps the
    /// entry mode.
    pub fn clear(&mut self) {
        self.blank();
        self.home();
    }

    pub fn clear_row(&mut self, row: usize) {
        let field = self.geometry.whole_row(row);
        self.compose(|draft| draft.fill(field, []));
    }

    pub fn home(&mut self) {
        self.apply_to_all(Instruction::ReturnHome);
        self.go_to(0, 0);
    }

    pub fn is_switched_on(&self) -> bool {
        self.controllers.iter().any(|controller| controller.visibility.display)
    }

    pub fn switch_display(&mut self, on: bool) {
        self.controllers.iter_mut().for_each(|controller| controller.visibility.display = on);
    }

    pub fn share_switch(&mut self, other: &Self) {
        for (own, theirs) in self.controllers.iter_mut().zip(&other.controllers) {
            own.visibility.display = theirs.visibility.display;
        }
    }

    pub fn style_cursor(&mut self, underline: bool, blink: bool) {
        let visibility = &mut self.controllers[self.active].visibility;
        (visibility.underline, visibility.blink) = (underline, blink);
    }

    pub fn shift_display(&mut self, direction: Direction, steps: usize) {
        self.cancel_row_wrap();
        for _ in 0..steps % self.controllers[0].ddram.len() {
            self.apply_to_all(Instruction::DisplayShift(direction));
        }
    }

    pub fn set_entry(&mut self, entry: EntrySettings) {
        if entry != self.controllers[self.active].entry {
            self.cancel_row_wrap();
        }
        self.apply_to_all(Instruction::EntryMode(entry));
    }

    /// Erases all cells, including those that are not visible, because a later shift could show
    /// them.
    pub(super) fn blank(&mut self) {
        self.controllers.iter_mut().for_each(|controller| controller.ddram.fill(BLANK));
        (0..self.controllers.len()).for_each(|controller| self.mark_bytes(controller, u128::MAX));
        self.free_unused_slots();
    }

    fn apply_to_all(&mut self, instruction: Instruction) {
        self.controllers.iter_mut().for_each(|controller| controller.apply(instruction));
    }
}
