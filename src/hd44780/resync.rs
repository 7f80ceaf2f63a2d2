//! Getting in step with a controller that may be in 8-bit mode, in 4-bit mode, or half-way
//! through a byte.

use std::time::Duration;

use anyhow::Result;

use super::{Bus, Byte, Function, Instruction, Register};

const POWER_ON: Duration = Duration::from_millis(40);
const FIRST_WAKE: Duration = Duration::from_micros(4100);
const SECOND_WAKE: Duration = Duration::from_micros(100);

const EIGHT_BIT: u8 = 0x3;
const FOUR_BIT: u8 = 0x2;

// Each quick start opens with 6, which completes any pending half as a short instruction. None
// changes the line count of a controller that is in step: it only loses its address.
const QUICK_ON_EIGHT_BITS: &[u8] = &[6, EIGHT_BIT, EIGHT_BIT, EIGHT_BIT];
/// In either phase a 3 pairs with an 8, which is the function set for two lines.
const QUICK_FOR_TWO_LINES: &[u8] = &[6, EIGHT_BIT, 8, 8, EIGHT_BIT, 8, FOUR_BIT];
/// The open DB3 makes any 8-bit function set one for two lines. In step, this is two addresses.
const QUICK_FOR_ONE_LINE: &[u8] = &[6, EIGHT_BIT, 8, FOUR_BIT];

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
        let (before, steps) = match start {
            Start::Quick => (Duration::ZERO, self.quick_steps()),
            Start::Sure => (timing.any(), self.datasheet_steps()),
            Start::Cold => (POWER_ON.max(timing.any()), self.datasheet_steps()),
        };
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

    fn quick_steps(&self) -> Vec<(u8, Duration)> {
        let nibbles = match self.link.function {
            Function { eight_bit: true, .. } => QUICK_ON_EIGHT_BITS,
            Function { two_lines: true, .. } => QUICK_FOR_TWO_LINES,
            Function { two_lines: false, .. } => QUICK_FOR_ONE_LINE,
        };
        nibbles.iter().map(|&nibble| (nibble, self.blind_timing().any_short())).collect()
    }

    fn datasheet_steps(&self) -> Vec<(u8, Duration)> {
        let timing = self.blind_timing();
        let mut steps = vec![
            // A pending 0 makes this one a Return home.
            (EIGHT_BIT, FIRST_WAKE.max(timing.any())),
            (EIGHT_BIT, SECOND_WAKE.max(timing.any_short())),
            (EIGHT_BIT, timing.any_short()),
        ];
        if !self.link.function.eight_bit {
            steps.push((FOUR_BIT, timing.any_short()));
        }
        steps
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
