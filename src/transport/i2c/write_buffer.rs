//! Bytes for one chip, gathered into as few messages as may be. Their number keeps the time.

use std::time::Duration;

use anyhow::Result;

use super::{Hookup, I2cBus};

pub struct Stream<'a> {
    pub bus: &'a mut dyn I2cBus,
    pub address: u8,
    longest_write: usize,
    /// What each message of the held bytes begins with: a register, or a control byte.
    lead: Option<u8>,
    held: Vec<u8>,
    /// The least time that will have passed when the last held byte arrives.
    pub time: Duration,
}

impl<'a> Stream<'a> {
    pub fn new(bus: &'a mut dyn I2cBus, hookup: &Hookup) -> Self {
        let Hookup { address, longest_write, .. } = *hookup;
        Self { bus, address, longest_write, lead: None, held: Vec::new(), time: Duration::ZERO }
    }

    /// No message ends between these bytes.
    pub fn push(&mut self, lead: Option<u8>, bytes: &[u8]) -> Result<()> {
        if lead != self.lead
            || lead.iter().len() + self.held.len() + bytes.len() > self.longest_write
        {
            self.flush()?;
        }
        self.lead = lead;
        self.held.extend(bytes);
        self.time += self.bus.byte_time() * bytes.len() as u32;
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        let held = std::mem::take(&mut self.held);
        let mut rest = &held[..];
        while !rest.is_empty() {
            let sent = self.bus.write(self.address, &[self.lead.as_slice(), rest].concat())?;
            rest = &rest[sent - self.lead.iter().len()..];
        }
        Ok(())
    }

    /// Sends what is held, and then leaves the bus to others.
    pub fn idle_until(&mut self, time: Duration) -> Result<()> {
        self.flush()?;
        self.bus.clock().pause(time.saturating_sub(self.time));
        self.time = self.time.max(time);
        Ok(())
    }

    pub fn read(&mut self, register: Option<u8>) -> Result<u8> {
        self.flush()?;
        self.bus.read(self.address, register)
    }
}
