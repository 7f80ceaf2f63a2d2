//! The transport for a controller that has I2C built in. It never reads, because some of them lock up.

use std::time::Duration;

use anyhow::Result;

use super::write_buffer::WriteBuffer;
use super::{I2cBus, I2cConfig};
use crate::hd44780::{Clock, Register, Transport};

/// The RS bit of the control byte with which every message starts.
const RS: u8 = 0x40;

pub struct NativeI2c<'a> {
    buffer: WriteBuffer<'a>,
    ready_at: Duration,
}

impl<'a> NativeI2c<'a> {
    pub fn new(bus: &'a mut dyn I2cBus, i2c_config: &I2cConfig) -> Self {
        Self { buffer: WriteBuffer::new(bus, i2c_config), ready_at: Duration::ZERO }
    }
}

impl Transport for NativeI2c<'_> {
    /// There is no E line that could have been left high.
    fn claim(&mut self, _bits: u8, _wait: Duration) -> Result<()> {
        Ok(())
    }

    fn write(&mut self, _: usize, to: Register, bits: u8, wait: Duration) -> Result<()> {
        // Every byte has an effect, so a wait must end the message instead of repeating a byte.
        if self.buffer.time + self.buffer.bus.byte_time() < self.ready_at {
            self.buffer.idle_until(self.ready_at)?;
        }
        self.buffer.push(Some(if to == Register::Data { RS } else { 0 }), &[bits])?;
        self.ready_at = self.buffer.time + wait;
        Ok(())
    }

    fn settle(&mut self) -> Result<()> {
        self.buffer.idle_until(self.ready_at)
    }

    fn clock(&mut self) -> &mut dyn Clock {
        self.buffer.bus.clock()
    }
}
