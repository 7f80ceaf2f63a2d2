//! The transport for a module on GPIO pins. Each edge of a signal takes one system call.
//!
//! A wait is a deadline, so the next nibble can be prepared while the controller is busy. The wait
//! starts after the call that made the edge has returned, so a slow call can only make it longer.

use std::time::Duration;

use anyhow::Result;

use super::{Pins, Wire};
use crate::hd44780::{Clock, Register, Timing, Transport};

/// The time from a change of RS or R/W to the rising edge of E.
const ADDRESS_SETUP: Duration = Duration::from_nanos(60);
/// The time from the falling edge of E to a change of any other pin.
const HOLD: Duration = Duration::from_nanos(20);
/// The busy flag of an ST7066U must not be read sooner than this after a write.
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

    /// R/W falls before we drive the data lines, so that we and the module never drive them at the
    /// same time.
    fn start_writing(&mut self, register: Register, bits: u8) -> Result<()> {
        self.drive(Wire::ReadWrite, 0)?;
        self.listening = false;
        self.drive(Wire::RegisterSelect, register as u8)?;
        self.drive(Wire::Data, bits)
    }

    /// The data lines become inputs before R/W rises, so that we and the module never drive them at
    /// the same time.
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
    /// If E is floating high, claiming it makes a falling edge. So E is claimed after R/W and the
    /// data lines.
    fn claim(&mut self, bits: u8, wait: Duration) -> Result<()> {
        self.start_writing(Register::Instruction, bits)?;
        self.pins.pause(self.timing.pulse);
        self.drive(Wire::Enable, 0)?;
        let ready_at = self.pins.now() + wait;
        self.enables.iter_mut().for_each(|enable| enable.ready_at = ready_at);
        self.drive(Wire::Backlight, self.is_lit.into())
    }

    fn write(&mut self, controller: usize, to: Register, bits: u8, wait: Duration) -> Result<()> {
        self.start_writing(to, bits)?;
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

    /// After a read, this also switches the bus back to writing.
    fn settle(&mut self) -> Result<()> {
        self.enables.iter().for_each(|enable| self.pins.wait_until(enable.ready_at));
        if self.listening { self.start_writing(Register::Instruction, 0) } else { Ok(()) }
    }

    fn clock(&mut self) -> &mut dyn Clock {
        self.pins
    }
}

impl<P: Pins> Drop for Parallel<'_, P> {
    fn drop(&mut self) {
        if self.listening {
            // A read has failed in the middle, and its error is being reported. Try to stop the
            // module from driving the bus.
            let _ = self.drive(Wire::Enable, 0);
            let _ = self.drive(Wire::ReadWrite, 0);
        }
        // Release the data lines first. Once E and R/W are released they may float high, and the
        // module then drives the bus.
        use Wire::*;
        for wire in [Data, RegisterSelect, Enable, ReadWrite, Backlight] {
            self.pins.release(wire);
        }
    }
}
