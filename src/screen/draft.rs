//! An edit in progress. Automatic glyphs get their slots at the end, when it is known which slots
//! the edit has freed.

use super::{Screen, Slot};
use crate::hd44780::{BLANK, Field};
use crate::text::{Align, AutoGlyph, Cell, substitute};

/// What an edit could not show exactly as it was given.
#[derive(Clone, Copy, Debug, Default)]
pub struct Losses {
    pub cut: bool,
    /// The first character for which there was no free slot.
    pub missing_glyph: Option<char>,
    /// One bit for each line that is too long for its field and must scroll.
    pub overlong: u8,
    /// How many rows of a field or of the screen the text has replaced.
    pub rows_filled: usize,
}

impl Losses {
    pub fn is_overlong(self, line: usize) -> bool {
        self.overlong >> line & 1 == 1
    }
}

pub(super) struct Draft<'a> {
    pub screen: Screen,
    /// The glyphs for which an earlier attempt found no slot.
    pub refused: &'a [AutoGlyph],
    pub cut: bool,
    pub overlong: u8,
    pub rows_filled: usize,
    /// The cells that need a slot. Earlier cells get one first.
    waiting: Vec<Waiting>,
    reserved: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Waiting {
    /// The cell's controller, and its index in that controller's DDRAM.
    at: (usize, usize),
    auto_glyph: AutoGlyph,
    /// Whether this is older text that has lost its slot. It cannot be wrapped again, so its
    /// replacement must fit in one cell.
    displaced: bool,
}

impl Screen {
    /// Applies an edit. If slots run out, `write` is called again with more glyphs refused, because
    /// a transliteration can be wider than its character and so change the line breaks.
    pub(super) fn compose(&mut self, write: impl Fn(&mut Draft)) -> Losses {
        let mut refused = Vec::new();
        loop {
            let mut draft = Draft {
                screen: self.clone(),
                refused: &refused,
                cut: false,
                overlong: 0,
                rows_filled: 0,
                waiting: Vec::new(),
                reserved: Vec::new(),
            };
            write(&mut draft);
            let left_out = draft.allocate_slots();
            if left_out.is_empty() {
                *self = draft.screen;
                self.free_unused_slots();
                let missing_glyph = refused.first().map(|auto_glyph| auto_glyph.appearance());
                let Draft { cut, overlong, rows_filled, .. } = draft;
                return Losses { cut, missing_glyph, overlong, rows_filled };
            }
            refused.extend(left_out);
        }
    }
}

impl Draft<'_> {
    /// Replaces a field. If there are too few cells, the rest of the field is blank.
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
            Cell::Auto(auto_glyph) if self.refused.contains(&auto_glyph) => {
                (self.fallback_code(auto_glyph), None)
            }
            Cell::Auto(auto_glyph) => (BLANK, Some(auto_glyph)),
        };
        if let Some(slot) = self.screen.font.slot_shown_by(code) {
            self.reserve(slot);
        }
        self.waiting.retain(|waiting| waiting.at != at);
        self.set(at, code);
        self.screen.mark_bytes(at.0, 1 << at.1);
        self.waiting.extend(needs.map(|auto_glyph| Waiting { at, auto_glyph, displaced: false }));
    }

    /// Moves any automatic glyph out of a slot and keeps others out, because the user refers to
    /// that slot.
    pub fn reserve(&mut self, slot: usize) {
        if !self.reserved.contains(&slot) {
            self.reserved.push(slot);
        }
        let Slot::Auto(auto_glyph) = self.screen.slots[slot] else { return };
        self.screen.fill_slot(slot, Slot::Free, &[]);
        for (controller, model) in self.screen.controllers.iter_mut().enumerate() {
            for (index, code) in model.ddram.iter_mut().enumerate() {
                if self.screen.font.slot_shown_by(*code) == Some(slot) {
                    *code = BLANK;
                    let at = (controller, index);
                    self.waiting.insert(0, Waiting { at, auto_glyph, displaced: true });
                }
            }
        }
    }

    /// Assigns slots to the waiting cells, and returns the new glyphs that did not get one.
    fn allocate_slots(&mut self) -> Vec<AutoGlyph> {
        let waiting = std::mem::take(&mut self.waiting);
        let is_wanted = |owner| waiting.iter().any(|cell| owner == Slot::Auto(cell.auto_glyph));
        // Users usually fill their slots from 0 upwards, so automatic glyphs start at the other
        // end.
        let mut spare: Vec<_> = (0..self.screen.slots.len())
            .filter(|&slot| self.screen.is_available(slot) && !self.reserved.contains(&slot))
            .filter(|&slot| !is_wanted(self.screen.slots[slot]))
            .collect();
        let mut left_out = Vec::new();
        for Waiting { at, auto_glyph, displaced } in waiting {
            let owner = Slot::Auto(auto_glyph);
            let slot = self.screen.slots.iter().position(|&held| held == owner).or_else(|| {
                let rows = auto_glyph.rows(self.screen.font.height());
                spare.pop().inspect(|&slot| self.screen.fill_slot(slot, owner, &rows))
            });
            match slot {
                Some(slot) => self.set(at, self.screen.font.code(slot)),
                None if displaced => self.set(at, self.fallback_code(auto_glyph)),
                None => left_out.push(auto_glyph),
            }
        }
        left_out
    }

    fn fallback_code(&self, auto_glyph: AutoGlyph) -> u8 {
        substitute(auto_glyph, self.screen.rom)[0]
    }

    fn set(&mut self, (controller, index): (usize, usize), code: u8) {
        self.screen.controllers[controller].ddram[index] = code;
    }
}
