//! Tracks what each glyph slot is used for. On a 40x4, both controllers have the same glyphs.

use serde::{Deserialize, Serialize};

use super::Screen;
use crate::glyph_import::Glyph;
use crate::hd44780::Field;
use crate::text::{AutoGlyph, SlotBudget};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Slot {
    /// The slot has no owner. It still cannot be reused while a cell shows it.
    Free,
    /// The slot holds a custom character from `cgram-load` or `raw`.
    User,
    Auto(AutoGlyph),
}

impl Screen {
    /// Fills consecutive slots, and moves automatic glyphs out of them.
    pub fn load_glyphs(&mut self, first_slot: usize, glyphs: &[Glyph]) {
        self.compose(|draft| {
            for (slot, glyph) in (first_slot..).zip(glyphs) {
                draft.reserve(slot);
                draft.screen.fill_slot(slot, Slot::User, glyph);
            }
        });
    }

    /// Whether the slot holds this custom character.
    pub fn has_glyph(&self, slot: usize, glyph: &Glyph) -> bool {
        let rows = || glyph.iter().chain(std::iter::repeat(&0));
        let mut held =
            self.controllers.iter().map(|controller| &controller.cgram[self.font.bytes(slot)]);
        self.slots[slot] == Slot::User
            && held.all(|bytes| bytes.iter().eq(rows().take(bytes.len())))
    }

    pub fn free_slot(&mut self, slot: usize) {
        if self.slots[slot] == Slot::User {
            self.slots[slot] = Slot::Free;
            self.free_unused_slots();
        }
    }

    /// Copies the custom characters from another screen of the same display.
    pub fn share_glyphs(&mut self, from: &Self) {
        let (users, others): (Vec<_>, _) =
            (0..self.slots.len()).partition(|&slot| from.slots[slot] == Slot::User);
        others.into_iter().for_each(|slot| self.free_slot(slot));
        self.compose(|draft| {
            for &slot in &users {
                draft.reserve(slot);
                draft.screen.slots[slot] = Slot::User;
                let bytes = from.font.bytes(slot);
                for (own, theirs) in draft.screen.controllers.iter_mut().zip(&from.controllers) {
                    own.cgram[bytes.clone()].copy_from_slice(&theirs.cgram[bytes.clone()]);
                }
            }
        });
    }

    /// Returns the slots that would be available if these fields were erased.
    pub fn slot_budget(&self, fields: &[Field]) -> SlotBudget {
        let mut rest = self.clone();
        rest.compose(|draft| fields.iter().for_each(|&field| draft.fill(field, [])));
        let auto_glyph =
            |slot: &Slot| if let Slot::Auto(auto_glyph) = *slot { Some(auto_glyph) } else { None };
        SlotBudget {
            free_slots: (0..rest.slots.len()).filter(|&slot| rest.is_available(slot)).count(),
            shared: rest.slots.iter().filter_map(auto_glyph).collect(),
        }
    }

    /// Returns one bit for each byte of CGRAM that a refresh must restore.
    pub fn live_cgram(&self) -> u64 {
        let live = (0..self.slots.len()).filter(|&slot| !self.is_available(slot));
        live.flat_map(|slot| self.font.bytes(slot)).fold(0, |bits, address| bits | 1 << address)
    }

    /// A slot is also in use if a cell outside the visible area shows it, because a shift can
    /// reveal that cell.
    pub(super) fn is_available(&self, slot: usize) -> bool {
        let mut codes = self.controllers.iter().flat_map(|controller| controller.ddram);
        self.slots[slot] != Slot::User
            && !codes.any(|code| self.font.slot_shown_by(code) == Some(slot))
    }

    pub(super) fn fill_slot(&mut self, slot: usize, owner: Slot, rows: &[u8]) {
        self.slots[slot] = owner;
        for controller in &mut self.controllers {
            for (row, byte) in controller.cgram[self.font.bytes(slot)].iter_mut().enumerate() {
                *byte = rows.get(row).copied().unwrap_or(0);
            }
        }
    }

    pub(super) fn free_unused_slots(&mut self) {
        for slot in 0..self.slots.len() {
            if self.is_available(slot) {
                self.fill_slot(slot, Slot::Free, &[]);
            }
        }
    }

    pub(super) fn adopt_glyphs(&mut self, old: &Self) {
        for slot in 0..self.slots.len().min(old.slots.len()) {
            if old.slots[slot] == Slot::User {
                self.fill_slot(slot, Slot::User, &old.controllers[0].cgram[old.font.bytes(slot)]);
            }
        }
    }
}
