//! Faults of real modules and computers, which tests can inject into the simulator.

use std::time::Duration;

use anyhow::{Result, bail};

use super::{Decoder, Simulator};
use crate::hd44780::Byte;
use crate::transport::Wire;

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    PowerCycle,
    /// The power-on reset has failed, so only initialisation by instruction wakes the module.
    BadReset,
    StrayNibble(u8),
    /// The write pulse with this number, counted from now, is lost.
    LostPulse(usize),
    /// The pin write or I2C byte with this number, counted from now, fails.
    IoError(usize),
    /// The write with this number fails, and so does every later one.
    Kill(usize),
}

#[derive(Default)]
pub struct FaultInjector {
    /// Every byte that a controller has executed.
    pub received: Vec<Byte>,
    pub writes: usize,
    /// Whether E and R/W go high when they are released, as GPIO 0 to 8 do on mainline kernels.
    pub floats_high: bool,
    pulses: usize,
    armed: Option<Fault>,
}

impl FaultInjector {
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
            // After a lost pulse, the bus cannot know which instruction is running. The write is
            // lost without an error, as on real hardware.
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
    pub fn inject(&mut self, fault: Fault) {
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
            _ => self.faults.armed = Some(fault),
        }
    }

    /// Removes the fault and resets the counters. After a lost pulse, which does not set the dirty
    /// flag, the controller is also given time to finish.
    pub fn disarm(&mut self) {
        if let Some(Fault::LostPulse(_)) = self.faults.armed {
            self.now += self.speed.any();
        }
        self.faults =
            FaultInjector { floats_high: self.faults.floats_high, ..FaultInjector::default() };
    }

    pub fn has_lost_acknowledge(&self) -> bool {
        self.board.is_some() && matches!(self.faults.armed, Some(Fault::IoError(_)))
    }

    pub fn is_mid_byte(&self) -> bool {
        self.decoders.iter().any(|decoder| decoder.pending.is_some())
    }

    pub(super) fn float(&mut self, wire: Wire) {
        match wire {
            Wire::Enable if self.faults.floats_high => self.levels[wire as usize] = 0b11,
            Wire::ReadWrite if self.faults.floats_high => self.levels[wire as usize] = 1,
            _ => {}
        }
    }
}
