//! The display as rows and columns, built on the model of its controllers. This layer knows nothing
//! about pins.

mod appearance;
mod bar;
mod big;
mod cursor;
mod draft;
mod modes;
mod print;
mod raw;
mod slots;
mod typing;

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::backlight::BacklightKind;
use crate::hd44780::{CellAddress, Contents, Controller, Field, Font, Function, Geometry};
use crate::text::Rom;
pub use appearance::Dot;
pub use bar::{bar_cells, graph_cells};
pub use big::{BigArea, BigOutcome, BigText};
pub use draft::Losses;
pub use print::{Placement, Target};
pub use raw::{Script, Step};
pub use slots::Slot;

/// The properties of a module that affect what it can show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Panel {
    pub geometry: Geometry,
    pub rom: Rom,
    pub font: Font,
    pub eight_bit: bool,
    /// This is `None` if the backlight cannot be switched.
    pub backlight_kind: Option<BacklightKind>,
    /// The backlight goes off after this time without a key or an alert.
    pub backlight_timeout: Option<Duration>,
}

/// A stored scene has this panel until it is adapted to the config file.
impl Default for Panel {
    fn default() -> Self {
        Self::of_size(Geometry { columns: 16, rows: 2, split: false })
    }
}

impl Panel {
    /// Makes a panel with the usual ROM and font, and a backlight that can be switched.
    pub fn of_size(geometry: Geometry) -> Self {
        Self {
            geometry,
            rom: Rom::default(),
            font: Font::default(),
            eight_bit: false,
            backlight_kind: Some(BacklightKind::Switched),
            backlight_timeout: None,
        }
    }

    pub fn function(self) -> Function {
        Function {
            eight_bit: self.eight_bit,
            two_lines: self.geometry.two_lines(),
            tall_font: self.font == Font::Tall,
        }
    }
}

/// The contents of the whole display, including its cursor and its glyphs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Screen {
    pub geometry: Geometry,
    pub font: Font,
    /// This comes from the config file, and is not stored.
    #[serde(skip)]
    pub rom: Rom,
    pub controllers: Vec<Controller>,
    /// The index of the controller that has the cursor.
    pub active: usize,
    /// The row that text has just filled. A newline that follows must not move down a second time.
    pub full_row: Option<usize>,
    pub slots: Vec<Slot>,
    /// This exists only during [`Screen::record_writes`].
    #[serde(skip)]
    written: Option<Written>,
}

/// One bit for each byte of DDRAM that an edit has written, even with the same value as before.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Written([u128; 2]);

impl Screen {
    /// Makes the screen that `init` leaves.
    pub fn new(panel: Panel) -> Self {
        let mut controller = Controller { function: panel.function(), ..Controller::RESET };
        controller.visibility.display = true;
        Self {
            geometry: panel.geometry,
            font: panel.font,
            rom: panel.rom,
            controllers: vec![controller; panel.geometry.controllers()],
            active: 0,
            full_row: None,
            slots: vec![Slot::Free; panel.font.slots()],
            written: None,
        }
    }

    /// Makes a blank screen that has the same custom characters and the same on/off setting.
    pub fn blank_copy(&self) -> Self {
        let controller = Controller { function: self.controllers[0].function, ..Controller::RESET };
        let mut sibling = Self {
            controllers: vec![controller; self.controllers.len()],
            active: 0,
            full_row: None,
            slots: vec![Slot::Free; self.slots.len()],
            ..*self
        };
        sibling.share_glyphs(self);
        sibling.share_switch(self);
        sibling
    }

    /// Applies an edit, and also returns which cells it has written.
    pub fn record_writes<T>(&mut self, edit: impl FnOnce(&mut Self) -> T) -> (T, Written) {
        self.written = Some(Written::default());
        let result = edit(self);
        (result, self.written.take().unwrap_or_default())
    }

    /// Whether an edit has written to the field. A function set from `raw` is ignored here.
    pub fn is_written(&self, written: Written, field: Field) -> bool {
        if written == Written::default() {
            return false;
        }
        let mut restored = self.clone();
        restored.restore_lines();
        let mut cells = field.columns().map(|column| restored.locate(field.row, column));
        cells.any(|(controller, index)| written.0[controller] >> index & 1 == 1)
    }

    /// Counts the field as written by the current edit, without changing it.
    pub fn mark_written(&mut self, field: Field) {
        for column in field.columns() {
            let (controller, index) = self.locate(field.row, column);
            self.mark_bytes(controller, 1 << index);
        }
    }

    fn mark_bytes(&mut self, controller: usize, bits: u128) {
        if let Some(Written(written)) = &mut self.written {
            written[controller] |= bits;
        }
    }

    /// Checks that a screen that was read from a file can be indexed without a panic.
    pub fn is_valid(&self) -> bool {
        self.geometry.is_valid()
            && self.controllers.len() == self.geometry.controllers()
            && self.controllers.iter().all(Controller::is_valid)
            && self.active < self.controllers.len()
            && self.full_row.is_none_or(|row| row < self.geometry.rows)
            && self.slots.len() == self.font.slots()
    }

    pub fn fits(&self, panel: Panel) -> bool {
        (self.geometry, self.font) == (panel.geometry, panel.font)
    }

    /// Makes a blank screen for another panel, with this screen's custom characters.
    pub fn glyphs_on(&self, panel: Panel) -> Self {
        let mut screen = Self::new(panel);
        screen.adopt_glyphs(self);
        screen
    }

    /// Undoes the effects of `raw` that last only until the next command: a function set and a
    /// second cursor.
    pub fn end_raw_modes(&mut self, panel: Panel) {
        self.restore_function(panel);
        self.activate(self.active);
    }

    pub fn restore_function(&mut self, panel: Panel) {
        self.controllers.iter_mut().for_each(|controller| controller.function = panel.function());
    }

    /// Restores the number of lines, which a function set from `raw` may have changed.
    pub fn restore_lines(&mut self) {
        let two_lines = self.geometry.two_lines();
        self.controllers
            .iter_mut()
            .for_each(|controller| controller.function.two_lines = two_lines);
    }

    /// Returns one controller's part of the screen, for planning a write.
    pub fn contents(&self, controller: usize) -> Contents<'_> {
        let shown = self.geometry.cells().map(|(row, column)| self.locate(row, column));
        let shown = shown.filter(|&at| at.0 == controller && self.code(at).is_some());
        let users = (0..self.slots.len()).filter(|&slot| self.slots[slot] == Slot::User);
        Contents {
            controller: &self.controllers[controller],
            font: self.font,
            live_cgram: self.live_cgram(),
            user_slots: users.fold(0, |bits, slot| bits | 1 << slot),
            visible_cells: shown.fold(0, |bits, (_, index)| bits | 1 << index),
        }
    }

    /// Returns a cell's controller, and the index in its DDRAM that is shown there after the shift.
    fn locate(&self, row: usize, column: usize) -> (usize, usize) {
        let CellAddress { controller, line, place } = self.geometry.cell_address(row, column);
        (controller, self.controllers[controller].index_shown_at(line, place))
    }

    /// Returns a cell's code, or `None` if a function set from `raw` has turned its line off.
    fn code_at(&self, row: usize, column: usize) -> Option<u8> {
        self.code(self.locate(row, column))
    }

    fn code(&self, (controller, index): (usize, usize)) -> Option<u8> {
        self.controllers[controller].ddram.get(index).copied()
    }
}
