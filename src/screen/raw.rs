//! What raw bytes do to the screen, so that later commands know.

use std::ops::Range;
use std::time::Duration;

use super::{Screen, Slot};
use crate::hd44780::{Byte, Controller, Instruction};

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Send(Byte),
    /// Data in bulk, which as steps would take sixteen times the memory.
    Stream(Vec<u8>),
    Wait(Duration),
}

#[derive(Clone, Debug, Default)]
pub struct Script {
    pub steps: Vec<Step>,
    /// The controllers that get each byte.
    pub controllers: Range<usize>,
}

impl Step {
    pub fn bytes(&self) -> impl Iterator<Item = Byte> {
        let (single, stream) = match self {
            Self::Send(byte) => (Some(*byte), &[][..]),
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

    /// Whether it is over before anyone would want to interrupt it.
    pub fn is_brief(&self) -> bool {
        self.instructions().nth(256).is_none()
            && !self.steps.iter().any(|step| matches!(step, Step::Wait(_)))
    }

    fn instructions(&self) -> impl Iterator<Item = Instruction> {
        self.steps.iter().flat_map(Step::bytes).map(Into::into)
    }
}

impl Screen {
    /// Makes way for a script, which is sent after this screen is painted. Returns what it leaves.
    pub fn make_way_for(&mut self, script: &Script) -> Self {
        use Instruction::*;
        self.controllers.iter_mut().for_each(Controller::shorten_shift);
        let first_move = script.instructions().find(|instruction| {
            matches!(instruction, CursorShift(_) | DisplayShift(_) | WriteData(_))
        });
        if matches!(first_move, Some(CursorShift(_) | DisplayShift(_))) {
            self.unpark();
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

    /// Returns, for each slot, whether the script filled it or wrote its code.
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
                        self.written[controller] |= index.map_or(0, |index| 1 << index);
                        self.follow(script, controller);
                    }
                    (CursorShift(_), None) => self.follow(script, controller),
                    (Clear | ReturnHome | SetDdramAddress(_), _) => {
                        (self.active, self.full_row) = (controller, None);
                        self.written[controller] |=
                            if instruction == Clear { u128::MAX } else { 0 };
                    }
                    _ => {}
                }
                self.controllers[controller].apply(instruction);
            }
        }
        named
    }

    /// Text goes on where the script moved the address, in the same half if it moved both.
    fn follow(&mut self, script: &Script, controller: usize) {
        if !script.controllers.contains(&self.active) {
            self.active = controller;
        }
        self.full_row = None;
    }
}
