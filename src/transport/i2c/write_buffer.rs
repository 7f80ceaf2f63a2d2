//! Collects the bytes for one chip into as few messages as possible, and counts the time that they
//! take.

use std::time::Duration;

use anyhow::Result;

use super::{I2cBus, I2cConfig};

pub struct WriteBuffer<'a> {
    pub bus: &'a mut dyn I2cBus,
    pub address: u8,
    longest_write: usize,
    /// The byte with which each message starts: a register number or a control byte.
    prefix: Option<u8>,
    pending: Vec<u8>,
    /// At least this much time will have passed when the last buffered byte arrives.
    pub time: Duration,
}

impl<'a> WriteBuffer<'a> {
    pub fn new(bus: &'a mut dyn I2cBus, i2c_config: &I2cConfig) -> Self {
        let I2cConfig { address, longest_write, .. } = *i2c_config;
        Self {
            bus,
            address,
            longest_write,
            prefix: None,
            pending: Vec::new(),
            time: Duration::ZERO,
        }
    }

    /// Adds bytes that must stay together in one message.
    pub fn push(&mut self, prefix: Option<u8>, bytes: &[u8]) -> Result<()> {
        if prefix != self.prefix
            || prefix.iter().len() + self.pending.len() + bytes.len() > self.longest_write
        {
            self.flush()?;
        }
        self.prefix = prefix;
        self.pending.extend(bytes);
        self.time += self.bus.byte_time() * bytes.len() as u32;
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        let pending = std::mem::take(&mut self.pending);
        let mut rest = &pending[..];
        while !rest.is_empty() {
            let sent = self.bus.write(self.address, &[self.prefix.as_slice(), rest].concat())?;
            rest = &rest[sent - self.prefix.iter().len()..];
        }
        Ok(())
    }

    /// Sends the buffered bytes, and then waits until `time` without using the bus.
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
