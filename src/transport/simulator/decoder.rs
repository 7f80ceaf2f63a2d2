//! One simulated controller. It decodes pulses into instructions, and is busy while it runs them.

use std::time::Duration;

use crate::hd44780::family::st7032::ExtendedTable;
use crate::hd44780::{Byte, Controller, Instruction, Timing};

#[derive(Clone)]
pub struct Decoder {
    pub model: Controller,
    /// The high nibble of a byte whose low nibble has not arrived yet.
    pub pending: Option<u8>,
    pub busy_until: Duration,
    /// Whether the controller has I2C built in, and therefore ignores the bus width.
    pub takes_whole_bytes: bool,
    /// Instructions from a second table do not affect the model.
    pub extended_table: Option<ExtendedTable>,
    /// After a failed reset, the pauses that the next function sets need in order to wake the
    /// module, in reverse order.
    pub wake_pauses: Vec<Duration>,
}

impl Decoder {
    pub fn new(model: Controller) -> Self {
        Self {
            model,
            pending: None,
            busy_until: Duration::ZERO,
            takes_whole_bytes: false,
            extended_table: None,
            wake_pauses: Vec::new(),
        }
    }

    pub fn powered_on() -> Self {
        let noise = std::array::from_fn(|address| (address * 7 + 3) as u8 & 0x1F);
        Self::new(Controller { cgram: noise, ..Controller::RESET })
    }

    /// Handles the end of a write pulse. Returns the byte that it completed, or the rule that it
    /// broke.
    pub fn latch(
        &mut self,
        rs: bool,
        bus: u8,
        now: Duration,
        speed: &Timing,
    ) -> Result<Option<Byte>, &'static str> {
        if !self.wake_pauses.is_empty() {
            if now >= self.busy_until && !rs && bus >> 4 == 3 {
                self.busy_until = now + self.wake_pauses.pop().unwrap_or_default();
            }
            return Ok(None);
        }
        if now < self.busy_until {
            return Err("a write arrived while the controller was busy");
        }
        let Some(value) = self.complete(bus) else { return Ok(None) };
        let byte = if rs { Byte::Data(value) } else { Byte::Command(value) };
        if rs || !self.extended_table.as_mut().is_some_and(|table| table.is_extended(value)) {
            self.model.apply(byte.into());
        }
        self.busy_until = now + speed.of(byte.into());
        Ok(Some(byte))
    }

    /// Returns what the controller puts on the data lines during a read pulse.
    pub fn output(&mut self, rs: bool, now: Duration) -> u8 {
        let byte = if rs {
            self.model.addressed_byte().map_or(0xFF, |byte| *byte)
        } else {
            u8::from(now < self.busy_until) << 7
                | self.model.cgram_address.unwrap_or(self.model.ddram_address)
        };
        if self.pending.is_some() { byte << 4 } else { byte }
    }

    /// Handles the end of a read pulse.
    pub fn finish_read(
        &mut self,
        rs: bool,
        now: Duration,
        speed: &Timing,
    ) -> Result<(), &'static str> {
        if rs && now < self.busy_until {
            return Err("data was read while the controller was busy");
        }
        if self.complete(0).is_some() && rs {
            self.model.apply(Instruction::CursorShift(self.model.entry.direction));
            self.busy_until = now + speed.data;
        }
        Ok(())
    }

    fn complete(&mut self, bus: u8) -> Option<u8> {
        if self.model.function.eight_bit || self.takes_whole_bytes {
            return Some(bus);
        }
        let high = self.pending.take();
        if high.is_none() {
            self.pending = Some(bus & 0xF0);
        }
        high.map(|high| high | bus >> 4)
    }
}
