//! What goes wrong with real modules and hosts, for tests to inflict on the simulator.

use std::time::Duration;

use anyhow::{Result, bail};

use super::{Decoder, Simulator};
use crate::hd44780::Byte;
use crate::transport::Wire;

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    PowerCycle,
    /// Only initialisation by instruction wakes the module.
    BadReset,
    StrayNibble(u8),
    /// The write pulse that many from now never arrives.
    LostPulse(usize),
    /// The pin write, or the byte on I2C, that many from now fails.
    IoError(usize),
    /// That write never happens, nor any after it.
    Kill(usize),
}

#[derive(Default)]
pub struct Bench {
    /// Every byte that a controller ran.
    pub received: Vec<Byte>,
    pub writes: usize,
    /// Released E and R/W lines go high, as GPIO 0-8 do on mainline kernels.
    pub floats_high: bool,
    pulses: usize,
    armed: Option<Fault>,
}

impl Bench {
    pub(super) fn count_write(&mut self) -> Result<()> {
        self.writes += 1;
        match self.armed {
            Some(Fault::IoError(at)) if self.writes == at => bail!("injected I/O error"),
            Some(Fault::Kill(at)) if self.writes >= at => bail!("injected kill"),
            _ => Ok(()),
        }
    }

    pub(super) fn loses_pulse(&mut self) -> bool {
        self.pulses += 1;
        matches!(self.armed, Some(Fault::LostPulse(at)) if self.pulses == at)
    }

    pub(super) fn record<E>(
        &mut self,
        latched: Result<Option<Byte>, E>,
    ) -> Result<Option<Byte>, E> {
        match latched {
            // Out of step, the bus cannot know what is running. The write is lost, and nobody is told.
            Err(_) if matches!(self.armed, Some(Fault::LostPulse(_))) => Ok(None),
            Ok(byte) => {
                self.received.extend(byte);
                Ok(byte)
            }
            error => error,
        }
    }
}

impl Simulator {
    pub fn inflict(&mut self, fault: Fault) {
        self.disarm();
        match fault {
            Fault::PowerCycle => {
                self.decoders.fill(Decoder::powered_on());
                self.power_board_on();
            }
            Fault::BadReset => {
                let mut asleep = Decoder::powered_on();
                asleep.model.ddram.fill(0xB1);
                asleep.wake_pauses = [0, 100, 4100].map(Duration::from_micros).into();
                self.decoders.fill(asleep);
                self.power_board_on();
            }
            Fault::StrayNibble(nibble) => {
                for decoder in &mut self.decoders {
                    self.now = self.now.max(decoder.busy_until);
                    decoder
                        .latch(false, nibble << 4 | self.unwired, self.now, &self.speed)
                        .unwrap();
                    self.now = self.now.max(decoder.busy_until);
                }
            }
            _ => self.bench.armed = Some(fault),
        }
    }

    /// Also zeroes the counters. Time passes only after a fault that left no mark in the state.
    pub fn disarm(&mut self) {
        if let Some(Fault::LostPulse(_)) = self.bench.armed {
            self.now += self.speed.any();
        }
        self.bench = Bench { floats_high: self.bench.floats_high, ..Bench::default() };
    }

    pub fn is_mid_byte(&self) -> bool {
        self.decoders.iter().any(|decoder| decoder.pending.is_some())
    }

    pub(super) fn float(&mut self, wire: Wire) {
        match wire {
            Wire::Enable if self.bench.floats_high => self.levels[wire as usize] = 0b11,
            Wire::ReadWrite if self.bench.floats_high => self.levels[wire as usize] = 1,
            _ => {}
        }
    }
}
