//! The transport for an AiP31068, a controller with I2C built in. It is never read: some lock up.

use std::time::Duration;

use anyhow::Result;

use super::write_buffer::Stream;
use super::{Hookup, I2cBus, LedDriver};
use crate::backlight::Rgb;
use crate::hd44780::{Clock, Register, Transport};

/// In the control byte that begins a message.
const RS: u8 = 0x40;
/// Makers wake it with three function sets, this far apart.
const WAKE: Duration = Duration::from_millis(5);

pub struct Native<'a> {
    stream: Stream<'a>,
    ready_at: Duration,
    /// The light's chip, until it has been set.
    led_driver: Option<(LedDriver, u8)>,
    glow: Rgb,
    is_cold: bool,
    written: usize,
}

impl<'a> Native<'a> {
    pub fn new(bus: &'a mut dyn I2cBus, hookup: &Hookup, glow: Rgb, is_cold: bool) -> Self {
        let (stream, led_driver) = (Stream::new(bus, hookup), hookup.board.led_driver);
        Self { stream, ready_at: Duration::ZERO, led_driver, glow, is_cold, written: 0 }
    }
}

impl Transport for Native<'_> {
    /// It has no E to be left high.
    fn claim(&mut self, _bits: u8, _wait: Duration) -> Result<()> {
        Ok(())
    }

    fn write(&mut self, _: usize, to: Register, bits: u8, wait: Duration) -> Result<()> {
        // Every byte counts here, so none can be repeated to pass the time.
        if self.stream.time + self.stream.bus.byte_time() < self.ready_at {
            self.stream.idle_until(self.ready_at)?;
        }
        self.stream.push(Some(if to == Register::Data { RS } else { 0 }), &[bits])?;
        self.written += 1;
        let is_waking = self.is_cold && self.written <= 3;
        self.ready_at = self.stream.time + if is_waking { wait.max(WAKE) } else { wait };
        Ok(())
    }

    /// The light comes last, so that it never shows off the old text.
    fn settle(&mut self) -> Result<()> {
        self.stream.idle_until(self.ready_at)?;
        let Some((driver, address)) = self.led_driver.take() else { return Ok(()) };
        driver.set(self.stream.bus, address, self.glow, self.is_cold)
    }

    fn clock(&mut self) -> &mut dyn Clock {
        self.stream.bus.clock()
    }
}
