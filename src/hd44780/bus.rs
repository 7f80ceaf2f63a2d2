//! Bytes over the pins, within the datasheet's timing.
//!
//! Waits are deadlines, so the next nibble is set up while the controller works. Each starts when
//! the call that made its edge has returned, so a slow call or a lost time slice only lengthens it.

use std::time::Duration;

use anyhow::Result;

use super::timing::{ADDRESS_SETUP, HOLD};
use super::{Byte, Function, Instruction, Pins, Timing, Wire};

/// How to talk to one module.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub function: Function,
    pub controllers: usize,
    pub timing: Timing,
    pub busy_flag: bool,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    /// No pulse may start before this.
    pub ready_at: Duration,
    /// The busy flag has yet to be seen clear.
    pub must_poll: bool,
    /// A forced function set changed the bus width, so each nibble may be a whole instruction.
    pub astray: bool,
    rose_at: Duration,
}

pub struct Bus<'a> {
    pub(super) pins: &'a mut dyn Pins,
    pub(super) link: Link,
    pub(super) progress: [Progress; 2],
    pub(super) listening: bool,
    /// The levels that are known to be on each wire.
    levels: [Option<u8>; Wire::COUNT],
    changed_at: Duration,
    log: Option<&'a mut Vec<String>>,
}

impl<'a> Bus<'a> {
    /// No pin moves before [`Bus::get_in_step`].
    pub fn new(pins: &'a mut dyn Pins, link: Link, log: Option<&'a mut Vec<String>>) -> Self {
        Self {
            pins,
            link,
            progress: Default::default(),
            listening: false,
            levels: [None; Wire::COUNT],
            changed_at: Duration::ZERO,
            log,
        }
    }

    pub fn send(&mut self, controller: usize, byte: impl Into<Byte>) -> Result<()> {
        let byte = byte.into();
        let instruction = Instruction::from(byte);
        let (Byte::Command(value) | Byte::Data(value)) = byte;
        let Link { function, timing, busy_flag, .. } = self.link;
        let astray = self.progress[controller].astray;

        self.poll(controller)?;
        self.note(controller, || byte.to_string());
        self.talk(matches!(byte, Byte::Data(_)))?;
        if !function.eight_bit {
            let wait = if astray { self.blind_timing().any() } else { Duration::ZERO };
            self.latch(controller, value & 0xF0, wait)?;
        }
        let strays = astray
            || matches!(instruction, Instruction::FunctionSet(set) if set.eight_bit != function.eight_bit);
        let wait = match (strays, busy_flag) {
            (true, _) => self.blind_timing().any(),
            (false, true) => Duration::ZERO,
            (false, false) => timing.of(instruction),
        };
        self.latch(controller, if function.eight_bit { value } else { value << 4 }, wait)?;
        self.progress[controller].astray = strays;
        self.progress[controller].must_poll = busy_flag && !strays;
        Ok(())
    }

    /// Sends each controller its own list, in turns: one works while the other is written.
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

    /// Waits until every controller has finished, with the bus turned back to writing.
    pub fn settle(&mut self) -> Result<()> {
        for controller in 0..self.link.controllers {
            self.poll(controller)?;
            self.pins.wait_until(self.progress[controller].ready_at);
        }
        if self.listening {
            self.talk(false)?;
            self.drive(Wire::Data, 0)?;
        }
        Ok(())
    }

    /// The waits for when the busy flag cannot be read. Whoever polls it has not told us the speed.
    pub(super) fn blind_timing(&self) -> Timing {
        let Link { timing, busy_flag, .. } = self.link;
        if busy_flag { timing.at_least(Timing::SLOW) } else { timing }
    }

    /// R/W falls before the data lines are next driven, so the two sides never drive them at once.
    pub(super) fn talk(&mut self, data_register: bool) -> Result<()> {
        self.drive(Wire::ReadWrite, 0)?;
        self.listening = false;
        self.drive(Wire::RegisterSelect, data_register.into())
    }

    /// The data lines become inputs before R/W rises, for the same reason.
    pub(super) fn listen(&mut self, data_register: bool) -> Result<()> {
        if !self.listening {
            self.levels[Wire::Data as usize] = None;
            self.listening = true;
            self.pins.listen()?;
        }
        self.drive(Wire::ReadWrite, 1)?;
        self.drive(Wire::RegisterSelect, data_register.into())
    }

    /// One write pulse, after which the controller is left alone for `wait`.
    pub(super) fn latch(&mut self, controller: usize, data: u8, wait: Duration) -> Result<()> {
        self.drive(Wire::Data, data)?;
        self.raise_enable(controller)?;
        self.lower_enable(controller, wait)
    }

    pub(super) fn raise_enable(&mut self, controller: usize) -> Result<()> {
        let Progress { ready_at, rose_at, .. } = self.progress[controller];
        let earliest = (rose_at + self.link.timing.cycle()).max(self.changed_at + ADDRESS_SETUP);
        self.pins.wait_until(ready_at.max(earliest));
        self.drive(Wire::Enable, 1 << controller)?;
        self.progress[controller].rose_at = self.changed_at;
        self.pins.wait_until(self.changed_at + self.link.timing.pulse);
        Ok(())
    }

    pub(super) fn lower_enable(&mut self, controller: usize, wait: Duration) -> Result<()> {
        self.drive(Wire::Enable, 0)?;
        self.progress[controller].ready_at = self.changed_at + wait;
        self.pins.wait_until(self.changed_at + HOLD);
        Ok(())
    }

    pub(super) fn drive(&mut self, wire: Wire, levels: u8) -> Result<()> {
        if self.levels[wire as usize] != Some(levels) {
            self.pins.drive(wire, levels)?;
            self.levels[wire as usize] = Some(levels);
            self.changed_at = self.pins.now();
        }
        Ok(())
    }

    pub(super) fn pause(&mut self, time: Duration) {
        self.pins.wait_until(self.pins.now() + time);
    }

    pub(super) fn note(&mut self, controller: usize, what: impl FnOnce() -> String) {
        if let Some(log) = &mut self.log {
            log.push(match self.link.controllers {
                1 => what(),
                _ => format!("E{} {}", controller + 1, what()),
            });
        }
    }
}

impl Drop for Bus<'_> {
    fn drop(&mut self) {
        if self.listening {
            // A read failed half-way. Its error is on its way to the user; this is a last courtesy.
            let _ = self.drive(Wire::Enable, 0);
            let _ = self.drive(Wire::ReadWrite, 0);
        }
        // Data first: once released, E and R/W may float high, and then the module drives the bus.
        use Wire::*;
        for wire in [Data, RegisterSelect, Enable, ReadWrite, Backlight] {
            self.pins.release(wire);
        }
    }
}
