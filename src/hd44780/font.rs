//! The two fonts, which divide CGRAM into glyph slots in different ways.

use std::ops::Range;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::controller::CGRAM_SIZE;
use crate::error::bad_input;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Font {
    #[default]
    #[serde(rename = "5x8")]
    Normal,
    #[serde(rename = "5x10")]
    Tall,
}

impl Font {
    pub fn slots(self) -> usize {
        if self == Self::Tall { 4 } else { 8 }
    }

    /// Returns the number of rows of dots in a cell, including the cursor's row.
    pub fn height(self) -> usize {
        if self == Self::Tall { 11 } else { 8 }
    }

    /// Returns the CGRAM addresses of a slot.
    pub fn bytes(self, slot: usize) -> Range<usize> {
        let stride = usize::from(CGRAM_SIZE) / self.slots();
        slot * stride..(slot + 1) * stride
    }

    pub fn slot_holding(self, address: u8) -> usize {
        usize::from(address) * self.slots() / usize::from(CGRAM_SIZE)
    }

    /// Returns the character code that shows a slot.
    pub fn code(self, slot: usize) -> u8 {
        (slot * 8 / self.slots()) as u8
    }

    /// Returns the slot that a character code shows, or `None` for a code from the ROM.
    pub fn slot_shown_by(self, code: u8) -> Option<usize> {
        (code < 16).then(|| usize::from(code % 8) * self.slots() / 8)
    }

    pub fn check_slot(self, slot: usize) -> Result<usize> {
        if slot < self.slots() {
            return Ok(slot);
        }
        let hint = format!("with this font the slots are 0 to {}", self.slots() - 1);
        Err(bad_input(format!("there is no glyph slot {slot}"), hint))
    }
}
