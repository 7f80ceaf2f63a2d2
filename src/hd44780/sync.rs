//! Getting in step with a controller that may be in 8-bit mode, in 4-bit mode, or half-way
//! through a byte.

use std::time::Duration;

use anyhow::Result;

use super::{Bus, Byte, Function, Instruction, Register};

const POWER_ON: Duration = Duration::from_millis(40);
const FIRST_WAKE: Duration = Duration::from_micros(4100);
const SECOND_WAKE: Duration = Duration::from_micros(100);

/// Completes any pending half as a short instruction, and otherwise only changes the address.
const HARMLESS: u8 = 0x6;
const EIGHT_BIT: u8 = 0x3;
const FOUR_BIT: u8 = 0x2;

/// In order of caution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Start {
    /// The controller is known to be idle and awake. Loses the address.
    Quick,
    /// The datasheet's waits, which outlast whatever a killed command left running.
    Sure,
    /// As `Sure`, for a module that may only just have got power.
    Cold,
}

impl Bus<'_> {
    /// Claims the module and brings every controller to the link's function set, without clearing.
    pub fn get_in_step(&mut self, start: Start) -> Result<()> {
        let timing = self.blind_timing();
        let short = timing.any_short();
        let (before, mut steps) = match start {
            Start::Quick => {
                (Duration::ZERO, vec![(HARMLESS, short), (EIGHT_BIT, short), (EIGHT_BIT, short)])
            }
            // A pending 0 makes the first 3 a Return home.
            Start::Sure | Start::Cold => (
                if start == Start::Cold { POWER_ON.max(timing.any()) } else { timing.any() },
                vec![
                    (EIGHT_BIT, FIRST_WAKE.max(timing.any())),
                    (EIGHT_BIT, SECOND_WAKE.max(short)),
                ],
            ),
        };
        steps.push((EIGHT_BIT, short));
        if !self.link.function.eight_bit {
            steps.push((FOUR_BIT, short));
        }

        self.transport.clock().pause(before);
        self.transport.claim(self.on_the_bus(steps[0].0), steps[0].1)?;
        for (nibble, wait) in steps {
            for controller in 0..self.link.controllers {
                self.note(controller, || format!("nibble 0x{nibble:X}  get in step"));
                let bits = self.on_the_bus(nibble);
                self.transport.write(controller, Register::Instruction, bits, wait)?;
            }
        }
        let function_set = vec![Instruction::FunctionSet(self.link.function)];
        self.send_interleaved(&vec![function_set; self.link.controllers])
    }

    /// An 8-bit bus can keep the line count and font right throughout, in the low nibble.
    fn on_the_bus(&self, nibble: u8) -> u8 {
        let function @ Function { eight_bit, .. } = self.link.function;
        match Instruction::FunctionSet(function).into() {
            Byte::Command(code) if eight_bit => nibble << 4 | code & 0x0F,
            _ => nibble << 4,
        }
    }
}
