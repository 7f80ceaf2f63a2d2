//! Simulates a module at the level of its pins, on a virtual clock. Breaking a rule of the
//! datasheet is an error.

mod board;
mod decoder;
#[cfg(test)]
mod faults;

use std::time::Duration;

use anyhow::Result;

use super::{Pins, Wire};
use crate::error::{Hint, failure};
use crate::hd44780::{Clock, Controller, Timing};
use board::SimulatedBoard;
use decoder::Decoder;
#[cfg(test)]
pub use faults::Fault;

// These times are in nanoseconds. They are separate from the driver's constants, so that each
// checks the other.
const E_CYCLE: u64 = 1200;
const E_HIGH: u64 = 450;
const ADDRESS_SETUP: u64 = 60;
const ADDRESS_HOLD: u64 = 20;
const DATA_SETUP: u64 = 195;
const DATA_HOLD: u64 = 10;
const DATA_DELAY: u64 = 360;
const WRITE_TO_READ: u64 = 80_000;

pub struct Simulator {
    decoders: Vec<Decoder>,
    speed: Timing,
    /// The data pins that are not connected. The module pulls them up.
    unwired: u8,
    now: Duration,
    levels: [u8; Wire::COUNT],
    changed_at: [Duration; Wire::COUNT],
    claimed: [bool; Wire::COUNT],
    rose_at: [Duration; 2],
    written_at: [Duration; 2],
    pub board: Option<SimulatedBoard>,
    #[cfg(test)]
    pub faults: faults::FaultInjector,
}

impl Simulator {
    /// Makes a module that has just been powered on. `speed` gives the time that its instructions
    /// take.
    pub fn new(controllers: usize, eight_bit: bool, speed: Timing) -> Self {
        Self {
            decoders: vec![Decoder::powered_on(); controllers],
            speed,
            unwired: if eight_bit { 0 } else { 0x0F },
            now: Duration::from_secs(1),
            levels: [0; Wire::COUNT],
            changed_at: Default::default(),
            claimed: [false; Wire::COUNT],
            rose_at: Default::default(),
            written_at: Default::default(),
            board: None,
            #[cfg(test)]
            faults: Default::default(),
        }
    }

    /// Gives the module these contents, as if it had been running already.
    pub fn resume(&mut self, controllers: &[Controller]) {
        for (decoder, model) in self.decoders.iter_mut().zip(controllers) {
            *decoder = Decoder {
                takes_whole_bytes: decoder.takes_whole_bytes,
                extended_table: decoder.extended_table,
                ..Decoder::new(model.clone())
            };
        }
    }

    pub fn controllers(&self) -> Vec<Controller> {
        self.decoders.iter().map(|decoder| decoder.model.clone()).collect()
    }

    /// Returns whether red, green and blue are on, or `None` if the backlight cannot be switched.
    pub fn backlight(&self) -> Option<[bool; 3]> {
        self.board
            .as_ref()
            .map_or(Some([self.is_high(Wire::Backlight); 3]), SimulatedBoard::backlight)
    }

    /// Only a test can make the simulated board miss a byte.
    #[cfg(not(test))]
    pub fn has_lost_acknowledge(&self) -> bool {
        false
    }

    fn is_high(&self, wire: Wire) -> bool {
        self.levels[wire as usize] != 0
    }

    fn require(&self, nanoseconds: u64, since: Duration, rule: &str) -> Result<()> {
        let short_by = Duration::from_nanos(nanoseconds).saturating_sub(self.now - since);
        if short_by.is_zero() {
            Ok(())
        } else {
            Err(violation(&format!("{rule} was {short_by:?} too short")))
        }
    }

    fn last_change(&self, wire: Wire) -> Duration {
        self.changed_at[wire as usize]
    }

    fn enable_rises(&mut self, controller: usize) -> Result<()> {
        let control = self.last_change(Wire::RegisterSelect).max(self.last_change(Wire::ReadWrite));
        self.require(ADDRESS_SETUP, control, "the set-up of RS and R/W")?;
        self.require(E_CYCLE, self.rose_at[controller], "E's cycle")?;
        if self.is_high(Wire::ReadWrite) {
            self.require(WRITE_TO_READ, self.written_at[controller], "the pause before a read")?;
        }
        self.rose_at[controller] = self.now;
        Ok(())
    }

    fn enable_falls(&mut self, controller: usize) -> Result<()> {
        self.require(E_HIGH, self.rose_at[controller], "E's pulse")?;
        let rs = self.is_high(Wire::RegisterSelect);
        if self.is_high(Wire::ReadWrite) {
            return self.decoders[controller]
                .finish_read(rs, self.now, &self.speed)
                .map_err(violation);
        }
        self.require(DATA_SETUP, self.last_change(Wire::Data), "the data's set-up")?;
        self.latch(controller, rs, self.levels[Wire::Data as usize] | self.unwired)
    }

    fn latch(&mut self, controller: usize, rs: bool, bus: u8) -> Result<()> {
        self.written_at[controller] = self.now;
        #[cfg(test)]
        if self.faults.loses_pulse() {
            return Ok(());
        }
        let decoder = &mut self.decoders[controller];
        let latched = decoder.latch(rs, bus, self.now, &self.speed);
        #[cfg(test)]
        let latched = self.faults.record(latched);
        latched.map(drop).map_err(violation)
    }

    fn change(&mut self, wire: Wire, levels: u8) -> Result<()> {
        if levels != self.levels[wire as usize] {
            let checked = self.check_change(wire, levels);
            (self.levels[wire as usize], self.changed_at[wire as usize]) = (levels, self.now);
            checked?;
        }
        Ok(())
    }

    fn check_change(&mut self, wire: Wire, levels: u8) -> Result<()> {
        let before = self.levels[wire as usize];
        let enable_moved = self.last_change(Wire::Enable);
        match wire {
            Wire::Enable => (0..self.decoders.len()).try_for_each(|controller| {
                match (before >> controller & 1, levels >> controller & 1) {
                    (0, 1) => self.enable_rises(controller),
                    (1, 0) => self.enable_falls(controller),
                    _ => Ok(()),
                }
            }),
            // While E is not claimed, its level is not caused by this command, so no rule is
            // checked.
            _ if !self.claimed[Wire::Enable as usize] => Ok(()),
            Wire::RegisterSelect | Wire::ReadWrite if self.is_high(Wire::Enable) => {
                Err(violation("RS or R/W changed while E was high"))
            }
            Wire::RegisterSelect | Wire::ReadWrite => {
                self.require(ADDRESS_HOLD, enable_moved, "the hold of RS and R/W")
            }
            Wire::Data => self.require(DATA_HOLD, enable_moved, "the data's hold"),
            Wire::Backlight => Ok(()),
        }
    }

    fn module_drives_the_bus(&self) -> bool {
        self.is_high(Wire::ReadWrite) && self.is_high(Wire::Enable)
    }
}

fn violation(rule: &str) -> anyhow::Error {
    failure(format!("simulator: {rule}"), Hint::CheckTiming)
}

impl Pins for Simulator {
    fn drive(&mut self, wire: Wire, levels: u8) -> Result<()> {
        #[cfg(test)]
        self.faults.count_write()?;
        self.change(wire, levels)?;
        self.claimed[wire as usize] = true;
        if self.module_drives_the_bus() && self.claimed[Wire::Data as usize] {
            return Err(violation("both sides drove the data lines"));
        }
        Ok(())
    }

    fn listen(&mut self) -> Result<()> {
        self.release(Wire::Data);
        Ok(())
    }

    fn sample(&mut self) -> Result<u8> {
        self.require(DATA_DELAY, self.last_change(Wire::Enable), "the wait for read data")?;
        let rs = self.is_high(Wire::RegisterSelect);
        let driven = self.module_drives_the_bus();
        let controller = self.levels[Wire::Enable as usize].trailing_zeros() as usize;
        match self.decoders.get_mut(controller) {
            Some(decoder) if driven => Ok(decoder.output(rs, self.now)),
            _ => Ok(0xFF),
        }
    }

    fn release(&mut self, wire: Wire) {
        self.claimed[wire as usize] = false;
        #[cfg(test)]
        self.float(wire);
    }
}

impl Clock for Simulator {
    fn now(&self) -> Duration {
        self.now
    }

    fn wait_until(&mut self, time: Duration) {
        self.now = self.now.max(time);
    }
}
