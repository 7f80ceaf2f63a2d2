//! Counts the glyph slots that are left while several widgets are planned for one screen.

use super::{AutoGlyph, Cell};

#[derive(Clone)]
pub struct SlotBudget {
    pub free_slots: usize,
    /// The glyphs that already have a slot, and can be used again at no cost.
    pub shared: Vec<AutoGlyph>,
}

impl SlotBudget {
    /// Gives the glyph a slot if it has none. Returns false if no slot is free.
    pub fn take(&mut self, glyph: AutoGlyph) -> bool {
        if self.shared.contains(&glyph) {
            return true;
        }
        if self.free_slots == 0 {
            return false;
        }
        self.free_slots -= 1;
        self.shared.push(glyph);
        true
    }

    /// Calls `encode` with a growing list of refused glyphs, until every glyph in its result has a
    /// slot. Earlier cells get slots first. Returns the result and the refused glyphs.
    pub fn fit<T>(
        &mut self,
        mut encode: impl FnMut(&[AutoGlyph]) -> T,
        cells: impl Fn(&T) -> Vec<Cell>,
    ) -> (T, Vec<AutoGlyph>) {
        let mut refused = Vec::new();
        loop {
            let encoded = encode(&refused);
            let mut trial = self.clone();
            let known = refused.len();
            for cell in cells(&encoded) {
                match cell {
                    Cell::Auto(glyph) if !refused.contains(&glyph) && !trial.take(glyph) => {
                        refused.push(glyph);
                    }
                    _ => {}
                }
            }
            if refused.len() == known {
                *self = trial;
                return (encoded, refused);
            }
        }
    }
}
