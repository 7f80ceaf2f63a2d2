//! Sends bytes through a transport, each with the wait that the controller needs after it.

use std::time::Duration;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::family::Family;
use super::{Byte, Function, Instruction, Register, Timing, Transport};

/// The time that a controller needs after it gets power.
const POWER_ON: Duration = Duration::from_millis(40);

/// The settings for communicating with one module.
#[derive(Clone, Copy, Debug)]
pub struct BusConfig {
    pub family: Family,
    pub function: Function,
    pub controllers: usize,
    pub timing: Timing,
    pub busy_flag: bool,
}

impl BusConfig {
    /// Returns the waits to use while the busy flag cannot be read. If the flag is normally polled,
    /// the module's speed is not known, so the slowest is assumed.
    pub(super) fn fixed_timing(&self) -> Timing {
        if self.busy_flag { self.timing.at_least(Timing::SLOW) } else { self.timing }
    }
}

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

#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    /// Whether the busy flag must be read before the next byte.
    pub must_poll: bool,
    /// Whether a forced function set has changed the bus width. Each nibble may then be a whole
    /// instruction.
    is_out_of_sync: bool,
}

pub struct Bus<'a> {
    pub(super) transport: &'a mut dyn Transport,
    pub(super) bus_config: BusConfig,
    pub(super) progress: [Progress; 2],
    log: Option<&'a mut dyn FnMut(String)>,
}

impl<'a> Bus<'a> {
    /// Nothing is sent before [`Bus::resync`] is called.
    pub fn new(
        transport: &'a mut dyn Transport,
        bus_config: BusConfig,
        log: Option<&'a mut dyn FnMut(String)>,
    ) -> Self {
        Self { transport, bus_config, progress: Default::default(), log }
    }

    /// Claims the module, and brings every controller from any state to a known one, with the right
    /// function set. Every write starts with this. It does not clear the module.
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

    pub fn send(&mut self, controller: usize, byte: impl Into<Byte>) -> Result<()> {
        let byte = byte.into();
        let instruction = Instruction::from(byte);
        let (register, value) = match byte {
            Byte::Command(code) => (Register::Instruction, code),
            Byte::Data(value) => (Register::Data, value),
        };
        let BusConfig { function, timing, busy_flag, .. } = self.bus_config;
        let mut is_out_of_sync = self.progress[controller].is_out_of_sync;

        self.poll(controller)?;
        self.note(controller, || byte.to_string());
        if !function.eight_bit {
            let wait =
                if is_out_of_sync { self.bus_config.fixed_timing().any() } else { Duration::ZERO };
            self.transport.write(controller, register, value & 0xF0, wait)?;
        }
        is_out_of_sync |= matches!(instruction, Instruction::FunctionSet(set) if set.eight_bit != function.eight_bit);
        let wait = match (is_out_of_sync, busy_flag) {
            (true, _) => self.bus_config.fixed_timing().any(),
            (false, true) => Duration::ZERO,
            (false, false) => timing.of(instruction),
        };
        let bits = if function.eight_bit { value } else { value << 4 };
        self.transport.write(controller, register, bits, wait)?;
        self.progress[controller] =
            Progress { must_poll: busy_flag && !is_out_of_sync, is_out_of_sync };
        Ok(())
    }

    /// Sends each controller its own list. They take turns, so one can work while the other is
    /// written to.
    pub fn send_interleaved(&mut self, lists: &[Vec<Instruction>]) -> Result<()> {
        for turn in 0..lists.iter().map(Vec::len).max().unwrap_or(0) {
            for (controller, list) in lists.iter().enumerate() {
                if let Some(&instruction) = list.get(turn) {
                    self.send(controller, instruction)?;
                }
            }
        }
        Ok(())
    }

    /// Waits until every controller has finished.
    pub fn settle(&mut self) -> Result<()> {
        (0..self.bus_config.controllers).try_for_each(|controller| self.poll(controller))?;
        self.transport.settle()
    }

    pub(super) fn note(&mut self, controller: usize, what: impl FnOnce() -> String) {
        if let Some(log) = &mut self.log {
            log(match self.bus_config.controllers {
                1 => what(),
                _ => format!("E{} {}", controller + 1, what()),
            });
        }
    }
}
