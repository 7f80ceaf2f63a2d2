//! The transport for a module on pins: one call for each edge.
//!
//! Waits are deadlines, so the next nibble is set up while the controller works. Each starts when
//! the call that made its edge has returned, so a slow call or a lost time slice only lengthens it.

use std::time::Duration;

use anyhow::Result;

use super::{Pins, Wire};
use crate::hd44780::{Clock, Register, Timing, Transport};

/// From a change of RS or R/W to E's rise.
const ADDRESS_SETUP: Duration = Duration::from_nanos(60);
/// From E's fall to a change of any other pin.
const HOLD: Duration = Duration::from_nanos(20);
/// An ST7066U's busy flag is not to be read sooner after a write.
const WRITE_TO_READ: Duration = Duration::from_micros(80);

#[derive(Clone, Copy, Default)]
struct Enable {
    /// No pulse may start before this.
    ready_at: Duration,
    rose_at: Duration,
    written_at: Duration,
}

pub struct Parallel<'a, P: Pins> {
    pins: &'a mut P,
    timing: Timing,
    is_lit: bool,
    enables: [Enable; 2],
    listening: bool,
    /// The levels that are known to be on each wire.
    levels: [Option<u8>; Wire::COUNT],
    changed_at: Duration,
}

impl<'a, P: Pins> Parallel<'a, P> {
    pub fn new(pins: &'a mut P, timing: Timing, is_lit: bool) -> Self {
        Self {
            pins,
            timing,
            is_lit,
            enables: Default::default(),
            listening: false,
            levels: [None; Wire::COUNT],
            changed_at: Duration::ZERO,
        }
    }

    /// R/W falls before the data lines are next driven, so the two sides never drive them at once.
    fn talk(&mut self, register: Register, bits: u8) -> Result<()> {
        self.drive(Wire::ReadWrite, 0)?;
        self.listening = false;
        self.drive(Wire::RegisterSelect, register as u8)?;
        self.drive(Wire::Data, bits)
    }

    /// The data lines become inputs before R/W rises, for the same reason.
    fn listen(&mut self, register: Register) -> Result<()> {
        if !self.listening {
            self.levels[Wire::Data as usize] = None;
            self.listening = true;
            self.pins.listen()?;
        }
        self.drive(Wire::ReadWrite, 1)?;
        self.drive(Wire::RegisterSelect, register as u8)
    }

    fn raise_enable(&mut self, controller: usize) -> Result<()> {
        let Enable { ready_at, rose_at, .. } = self.enables[controller];
        let earliest = (rose_at + self.timing.cycle()).max(self.changed_at + ADDRESS_SETUP);
        self.pins.wait_until(ready_at.max(earliest));
        self.drive(Wire::Enable, 1 << controller)?;
        self.enables[controller].rose_at = self.changed_at;
        self.pins.wait_until(self.changed_at + self.timing.pulse);
        Ok(())
    }

    fn lower_enable(&mut self, controller: usize, wait: Duration) -> Result<()> {
        self.drive(Wire::Enable, 0)?;
        self.enables[controller].ready_at = self.changed_at + wait;
        self.pins.wait_until(self.changed_at + HOLD);
        Ok(())
    }

    fn drive(&mut self, wire: Wire, levels: u8) -> Result<()> {
        if self.levels[wire as usize] != Some(levels) {
            self.pins.drive(wire, levels)?;
            self.levels[wire as usize] = Some(levels);
            self.changed_at = self.pins.now();
        }
        Ok(())
    }
}

impl<P: Pins> Transport for Parallel<'_, P> {
    /// If E rests high, claiming it is a falling edge. So it comes after R/W and the data lines.
    fn claim(&mut self, bits: u8, wait: Duration) -> Result<()> {
        self.talk(Register::Instruction, bits)?;
        self.pins.pause(self.timing.pulse);
        self.drive(Wire::Enable, 0)?;
        let ready_at = self.pins.now() + wait;
        self.enables.iter_mut().for_each(|enable| enable.ready_at = ready_at);
        self.drive(Wire::Backlight, self.is_lit.into())
    }

    fn write(&mut self, controller: usize, to: Register, bits: u8, wait: Duration) -> Result<()> {
        self.talk(to, bits)?;
        self.raise_enable(controller)?;
        self.lower_enable(controller, wait)?;
        self.enables[controller].written_at = self.changed_at;
        Ok(())
    }

    fn read(&mut self, controller: usize, from: Register, wait: Duration) -> Result<u8> {
        self.listen(from)?;
        self.pins.wait_until(self.enables[controller].written_at + WRITE_TO_READ);
        self.raise_enable(controller)?;
        let levels = self.pins.sample()?;
        self.lower_enable(controller, wait)?;
        Ok(levels)
    }

    /// Also turns the bus back to writing.
    fn settle(&mut self) -> Result<()> {
        self.enables.iter().for_each(|enable| self.pins.wait_until(enable.ready_at));
        if self.listening { self.talk(Register::Instruction, 0) } else { Ok(()) }
    }

    fn clock(&mut self) -> &mut dyn Clock {
        self.pins
    }
}

impl<P: Pins> Drop for Parallel<'_, P> {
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
