//! An edit whose drawn cells get their slots last, when it is known what the edit has freed.

use super::{Screen, Slot};
use crate::hd44780::{BLANK, Field};
use crate::text::{Align, Cell, Drawing, substitute};

/// What an edit could not show as it was given.
#[derive(Clone, Copy, Debug, Default)]
pub struct Losses {
    pub cut: bool,
    /// The first character for which there was no free slot.
    pub crowded_out: Option<char>,
    /// One bit for each line of the text that is left to a marquee.
    pub overlong: u8,
}

pub(super) struct Draft<'a> {
    pub screen: Screen,
    /// The drawings that an earlier try found no slot for.
    pub refused: &'a [Drawing],
    pub cut: bool,
    pub overlong: u8,
    /// In the order in which they have a claim to a slot.
    waiting: Vec<Waiting>,
    reserved: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Waiting {
    /// A controller, and an index in its DDRAM.
    at: (usize, usize),
    drawing: Drawing,
    /// Older text whose slot was taken. It cannot be laid out again, so it keeps to its one cell.
    displaced: bool,
}

impl Screen {
    /// Runs `write` again for as long as slots run out, since a transliteration can be wider than
    /// its character and so change the layout.
    pub(super) fn compose(&mut self, write: impl Fn(&mut Draft)) -> Losses {
        let mut refused = Vec::new();
        loop {
            let mut draft = Draft {
                screen: self.clone(),
                refused: &refused,
                cut: false,
                overlong: 0,
                waiting: Vec::new(),
                reserved: Vec::new(),
            };
            write(&mut draft);
            let left_out = draft.give_out_slots();
            if left_out.is_empty() {
                *self = draft.screen;
                self.free_unused_slots();
                let crowded_out = refused.first().map(|drawing| drawing.appearance());
                return Losses { cut: draft.cut, crowded_out, overlong: draft.overlong };
            }
            refused.extend(left_out);
        }
    }
}

impl Draft<'_> {
    /// Replaces a field; what `cells` leaves of it is blank.
    pub fn fill(&mut self, field: Field, cells: impl IntoIterator<Item = Cell>) {
        let padded = cells.into_iter().chain(std::iter::repeat(Cell::Space));
        for (column, cell) in field.columns().zip(padded) {
            self.put(self.screen.locate(field.row, column), cell);
        }
    }

    pub fn fill_aligned(&mut self, field: Field, cells: &[Cell], align: Align) {
        let indent = std::iter::repeat_n(Cell::Space, align.indent(cells.len(), field.width));
        self.fill(field, indent.chain(cells.iter().copied()));
    }

    pub fn put(&mut self, at: (usize, usize), cell: Cell) {
        let (code, needs) = match cell {
            Cell::Code(code) => (code, None),
            Cell::Space => (BLANK, None),
            Cell::Drawn(drawing) if self.refused.contains(&drawing) => {
                (self.stand_in(drawing), None)
            }
            Cell::Drawn(drawing) => (BLANK, Some(drawing)),
        };
        if let Some(slot) = self.screen.font.slot_shown_by(code) {
            self.reserve(slot);
        }
        self.waiting.retain(|waiting| waiting.at != at);
        self.set(at, code);
        self.screen.written[at.0] |= 1 << at.1;
        self.waiting.extend(needs.map(|drawing| Waiting { at, drawing, displaced: false }));
    }

    /// The user has named this slot, so automatic glyphs leave it and stay out.
    pub fn reserve(&mut self, slot: usize) {
        if !self.reserved.contains(&slot) {
            self.reserved.push(slot);
        }
        let Slot::Auto(drawing) = self.screen.slots[slot] else { return };
        self.screen.fill_slot(slot, Slot::Free, &[]);
        for (controller, model) in self.screen.controllers.iter_mut().enumerate() {
            for (index, code) in model.ddram.iter_mut().enumerate() {
                if self.screen.font.slot_shown_by(*code) == Some(slot) {
                    *code = BLANK;
                    let at = (controller, index);
                    self.waiting.insert(0, Waiting { at, drawing, displaced: true });
                }
            }
        }
    }

    /// Returns the new drawings that got none.
    fn give_out_slots(&mut self) -> Vec<Drawing> {
        let waiting = std::mem::take(&mut self.waiting);
        let is_wanted = |owner| waiting.iter().any(|cell| owner == Slot::Auto(cell.drawing));
        // Users count their slots from 0, so automatic glyphs are popped from the other end.
        let mut spare: Vec<_> = (0..self.screen.slots.len())
            .filter(|&slot| self.screen.is_available(slot) && !self.reserved.contains(&slot))
            .filter(|&slot| !is_wanted(self.screen.slots[slot]))
            .collect();
        let mut left_out = Vec::new();
        for Waiting { at, drawing, displaced } in waiting {
            let owner = Slot::Auto(drawing);
            let slot = self.screen.slots.iter().position(|&held| held == owner).or_else(|| {
                let rows = drawing.rows(self.screen.font.height());
                spare.pop().inspect(|&slot| self.screen.fill_slot(slot, owner, &rows))
            });
            match slot {
                Some(slot) => self.set(at, self.screen.font.code(slot)),
                None if displaced => self.set(at, self.stand_in(drawing)),
                None => left_out.push(drawing),
            }
        }
        left_out
    }

    fn stand_in(&self, drawing: Drawing) -> u8 {
        substitute(drawing, self.screen.rom)[0]
    }

    fn set(&mut self, (controller, index): (usize, usize), code: u8) {
        self.screen.controllers[controller].ddram[index] = code;
    }
}
