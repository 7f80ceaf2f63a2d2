//! Brings a controller from any state to a known one, at the start of every write.

use std::time::Duration;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Bus, Instruction, Register};

/// The time that a controller needs after it gets power.
const POWER_ON: Duration = Duration::from_millis(40);

/// How careful the start is, the fastest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Start {
    /// The controller is known to be idle. This start loses its address.
    Quick,
    /// Like `Quick`, but with the three function sets and the waits that wake a controller whose
    /// power-on reset has failed. A healthy display does not flicker.
    Wake,
    /// Uses the datasheet's waits, which outlast any instruction that a killed command left running.
    Full,
    /// Like `Full`, for a module that may have only just got power.
    Cold,
}

impl Bus<'_> {
    /// Claims the module, and gives every controller the right function set. This does not clear it.
    pub fn resync(&mut self, start: Start) -> Result<()> {
        let config = self.bus_config;
        self.transport.clock().pause(match start {
            Start::Quick | Start::Wake => Duration::ZERO,
            Start::Full => config.fixed_timing().any(),
            Start::Cold => POWER_ON.max(config.fixed_timing().any()),
        });
        let steps = config.family.start_sequence(start, &config);
        self.transport.claim(steps[0].bits, steps[0].wait)?;
        for step in steps {
            for controller in 0..config.controllers {
                self.note(controller, || {
                    if config.function.eight_bit {
                        format!("cmd  0x{:02X}  resync", step.bits)
                    } else {
                        format!("nibble 0x{:X}  resync", step.bits >> 4)
                    }
                });
                self.transport.write(controller, Register::Instruction, step.bits, step.wait)?;
            }
        }
        let function_set = vec![Instruction::FunctionSet(config.function)];
        self.send_interleaved(&vec![function_set; config.controllers])
    }
}
