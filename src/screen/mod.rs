//! The glass as rows and columns, on top of the model of its controllers. Knows nothing of pins.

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

use crate::backlight::Lamp;
use crate::hd44780::{Controller, Field, Font, Function, Geometry, Image, Site};
use crate::text::Rom;
pub use appearance::Dot;
pub use big::{BigArea, BigOutcome, BigText};
pub use draft::Losses;
pub use print::{Placement, Target};
pub use raw::{Script, Step};
pub use slots::Slot;

/// What kind of module it is.
#[derive(Clone, Copy, Debug)]
pub struct Panel {
    pub geometry: Geometry,
    pub rom: Rom,
    pub font: Font,
    pub eight_bit: bool,
    /// `None` if nothing switches the light.
    pub lamp: Option<Lamp>,
}

impl Panel {
    pub fn function(self) -> Function {
        Function {
            eight_bit: self.eight_bit,
            two_lines: self.geometry.two_lines(),
            tall_font: self.font == Font::Tall,
        }
    }
}

/// One screenful, with its cursor and its glyphs.
#[derive(Clone, Debug, PartialEq)]
pub struct Screen {
    pub geometry: Geometry,
    pub font: Font,
    pub rom: Rom,
    pub controllers: Vec<Controller>,
    /// The controller that has the cursor.
    pub active: usize,
    /// Text has just filled this row, so that a newline has nothing left to do.
    pub full_row: Option<usize>,
    pub slots: Vec<Slot>,
    /// One bit for each byte of each DDRAM that this edit has written, even if it is unchanged.
    pub written: [u128; 2],
}

impl Screen {
    /// As `init` leaves it.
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
            written: [0; 2],
        }
    }

    /// A blank one with what belongs to the display: the user's glyphs, and whether it is on.
    pub fn blank_sibling(&self) -> Self {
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

    /// Of the cells that the field has once any raw function set has ended.
    pub fn is_written(&self, field: Field) -> bool {
        let mut restored = self.clone();
        restored.restore_lines();
        let mut cells = field.columns().map(|column| restored.locate(field.row, column));
        cells.any(|(controller, index)| self.written[controller] >> index & 1 == 1)
    }

    /// Whether a screen that came from a file is safe to index.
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

    /// A blank screen of another shape, with the user's glyphs.
    pub fn glyphs_on(&self, panel: Panel) -> Self {
        let mut screen = Self::new(panel);
        screen.adopt_glyphs(self);
        screen
    }

    /// Ends what `raw` may do only until the next command: a function set, and a second cursor.
    pub fn tidy(&mut self, panel: Panel) {
        self.restore_function(panel);
        self.activate(self.active);
    }

    pub fn restore_function(&mut self, panel: Panel) {
        self.controllers.iter_mut().for_each(|controller| controller.function = panel.function());
    }

    /// Gives every row its cells again, which a raw function set may have turned off.
    pub fn restore_lines(&mut self) {
        let two_lines = self.geometry.two_lines();
        self.controllers
            .iter_mut()
            .for_each(|controller| controller.function.two_lines = two_lines);
    }

    /// One controller's part, to paint from or to.
    pub fn image(&self, controller: usize) -> Image<'_> {
        let shown = self.geometry.cells().map(|(row, column)| self.locate(row, column));
        let shown = shown.filter(|&at| at.0 == controller && self.code(at).is_some());
        let users = (0..self.slots.len()).filter(|&slot| self.slots[slot] == Slot::User);
        Image {
            controller: &self.controllers[controller],
            font: self.font,
            live_cgram: self.live_cgram(),
            user_slots: users.fold(0, |bits, slot| bits | 1 << slot),
            on_glass: shown.fold(0, |bits, (_, index)| bits | 1 << index),
        }
    }

    /// The controller of a cell, and the index in its DDRAM that the shift brings there.
    fn locate(&self, row: usize, column: usize) -> (usize, usize) {
        let Site { controller, line, place } = self.geometry.site(row, column);
        (controller, self.controllers[controller].index_shown_at(line, place))
    }

    /// `None` on a second line that a raw function set has turned off.
    fn code_at(&self, row: usize, column: usize) -> Option<u8> {
        self.code(self.locate(row, column))
    }

    fn code(&self, (controller, index): (usize, usize)) -> Option<u8> {
        self.controllers[controller].ddram.get(index).copied()
    }
}
