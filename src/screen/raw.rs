//! Works out the effect of raw bytes on the screen, so that later commands know what it shows.

use std::ops::Range;
use std::time::Duration;

use super::{Screen, Slot};
use crate::hd44780::{Byte, Controller, Instruction};

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Send(Byte),
    /// An instruction from a second table, which does not affect the screen.
    Extended(u8),
    /// Many data bytes. As separate steps they would need sixteen times as much memory.
    Stream(Vec<u8>),
    Wait(Duration),
}

#[derive(Clone, Debug, Default)]
pub struct Script {
    pub steps: Vec<Step>,
    /// The controllers that receive each byte.
    pub controllers: Range<usize>,
}

impl Step {
    pub fn bytes(&self) -> impl Iterator<Item = Byte> {
        let (single, stream) = match self {
            Self::Send(byte) => (Some(*byte), &[][..]),
            Self::Extended(code) => (Some(Byte::Command(*code)), &[][..]),
            Self::Stream(data) => (None, &data[..]),
            Self::Wait(_) => (None, &[][..]),
        };
        single.into_iter().chain(stream.iter().copied().map(Byte::Data))
    }
}

impl Script {
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// Whether the script ends so quickly that nobody would need to interrupt it.
    pub fn is_brief(&self) -> bool {
        self.instructions().nth(256).is_none()
            && !self.steps.iter().any(|step| matches!(step, Step::Wait(_)))
    }

    fn instructions(&self) -> impl Iterator<Item = Instruction> {
        self.steps
            .iter()
            .filter(|step| !matches!(step, Step::Extended(_)))
            .flat_map(Step::bytes)
            .map(Into::into)
    }
}

impl Screen {
    /// Frees the slots that a script uses. This screen is written before the script is sent.
    /// Returns the screen that the script then produces.
    pub fn prepare_for(&mut self, script: &Script) -> Self {
        use Instruction::*;
        self.controllers.iter_mut().for_each(Controller::shorten_shift);
        let first_move = script.instructions().find(|instruction| {
            matches!(instruction, CursorShift(_) | DisplayShift(_) | WriteData(_))
        });
        if matches!(first_move, Some(CursorShift(_) | DisplayShift(_))) {
            self.cancel_row_wrap();
        }
        let named = self.clone().run(script);
        if named.contains(&true) {
            self.compose(|draft| {
                (0..named.len()).filter(|&slot| named[slot]).for_each(|slot| draft.reserve(slot));
            });
        }
        let mut after = self.clone();
        after.run(script);
        after.free_unused_slots();
        after
    }

    /// Applies the script. Returns, for each slot, whether the script filled it or wrote its code.
    fn run(&mut self, script: &Script) -> Vec<bool> {
        use Instruction::*;
        let mut named = vec![false; self.slots.len()];
        for instruction in script.instructions() {
            for controller in script.controllers.clone().rev() {
                let cgram_address = self.controllers[controller].cgram_address;
                match (instruction, cgram_address) {
                    (WriteData(_), Some(address)) => {
                        let slot = self.font.slot_holding(address);
                        (self.slots[slot], named[slot]) = (Slot::User, true);
                    }
                    (WriteData(code), None) => {
                        self.font.slot_shown_by(code).inspect(|&slot| named[slot] = true);
                        let model = &self.controllers[controller];
                        let index = model.index(model.ddram_address);
                        self.mark_bytes(controller, index.map_or(0, |index| 1 << index));
                        self.follow(script, controller);
                    }
                    (CursorShift(_), None) => self.follow(script, controller),
                    (Clear | ReturnHome | SetDdramAddress(_), _) => {
                        (self.active, self.full_row) = (controller, None);
                        if instruction == Clear {
                            self.mark_bytes(controller, u128::MAX);
                        }
                    }
                    _ => {}
                }
                self.controllers[controller].apply(instruction);
            }
        }
        named
    }

    /// Lets text continue where the script has moved the address. If the script goes to both
    /// controllers, the cursor stays in the same one.
    fn follow(&mut self, script: &Script, controller: usize) {
        if !script.controllers.contains(&self.active) {
            self.active = controller;
        }
        self.full_row = None;
    }
}
