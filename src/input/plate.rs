//! The five buttons of the Adafruit plate, which must be polled over I2C.
//!
//! Polling does not take the display's lock. Each read is one I2C transaction, and every write to
//! the display names its own register, so the two cannot disturb each other.

use std::time::Duration;

use anyhow::Result;

use super::{CONFIRMATION_INTERVAL, CONFIRMATIONS, KeyEvent, OpenDevice, Wake};
use crate::key::Key;
use crate::transport::i2c::I2cBus;

/// The key on each bit of the MCP23017's port A.
pub const PLATE_KEYS: [Key; 5] = [Key::Select, Key::Right, Key::Down, Key::Up, Key::Left];
const BUTTON_BITS: u8 = 0x1F;
const GPPU_A: u8 = 0x0C;
const GPIO_A: u8 = 0x12;
/// Each poll puts four bytes on the bus.
const POLL_INTERVAL: Duration = Duration::from_millis(40);

pub struct Plate<B> {
    bus: B,
    address: u8,
    /// The buttons that are down. This is `None` until there has been a trustworthy reading.
    pressed: Option<u8>,
}

impl<B: I2cBus> Plate<B> {
    pub fn new(bus: B, address: u8) -> Self {
        Self { bus, address, pressed: None }
    }

    /// Returns `None` after a bus error, and while the chip has no pull-ups because it has lost power.
    /// The next write to the display reports the error or restores the pull-ups.
    fn trustworthy_reading(&mut self) -> Option<u8> {
        let old = self.pressed.unwrap_or(0);
        let mut changed = self.pressed_now()? ^ old;
        if changed & !old != 0 && self.read_register(GPPU_A)? != BUTTON_BITS {
            return None;
        }
        // These readings also notice if the pull-ups have come back just after the first one.
        for _ in 0..CONFIRMATIONS {
            if changed != 0 {
                std::thread::sleep(CONFIRMATION_INTERVAL);
                changed &= self.pressed_now()? ^ old;
            }
        }
        Some(old ^ changed)
    }

    /// A button pulls its pin low.
    fn pressed_now(&mut self) -> Option<u8> {
        Some(!self.read_register(GPIO_A)? & BUTTON_BITS)
    }

    fn read_register(&mut self, register: u8) -> Option<u8> {
        self.bus.read(self.address, Some(register)).ok().map(|bits| bits & BUTTON_BITS)
    }
}

impl<B: I2cBus> OpenDevice for Plate<B> {
    fn wake(&self) -> Wake<'_> {
        Wake::Poll(POLL_INTERVAL)
    }

    fn read(&mut self) -> Result<Vec<KeyEvent>> {
        let reading = self.trustworthy_reading();
        let Some(before) = std::mem::replace(&mut self.pressed, reading) else {
            return Ok(Vec::new());
        };
        let Some(after) = reading else { return Ok(vec![KeyEvent::Lost]) };
        let is_down = |bits: u8, bit: usize| bits >> bit & 1 == 1;
        let change = |(bit, key)| match (is_down(before, bit), is_down(after, bit)) {
            (false, true) => Some(KeyEvent::Press(key)),
            (true, false) => Some(KeyEvent::Release(key)),
            _ => None,
        };
        Ok(PLATE_KEYS.into_iter().enumerate().filter_map(change).collect())
    }
}

#[cfg(test)]
mod tests {
    use anyhow::Context;

    use super::*;
    use crate::hd44780::Clock;

    #[derive(Default)]
    struct FakeExpander {
        /// The levels of the pins and the pull-up register, or `None` if the chip does not answer.
        state: Option<(u8, u8)>,
        /// Noise inverts `select` in this many readings of the pins.
        noisy_readings: usize,
    }

    impl I2cBus for FakeExpander {
        fn write(&mut self, _: u8, _: &[u8]) -> Result<usize> {
            panic!("polling must not write");
        }

        fn read(&mut self, _: u8, register: Option<u8>) -> Result<u8> {
            let (pins, pull_ups) = self.state.context("no answer")?;
            if register == Some(GPPU_A) {
                return Ok(pull_ups);
            }
            let noise = u8::from(self.noisy_readings > 0);
            self.noisy_readings = self.noisy_readings.saturating_sub(1);
            Ok(pins ^ noise)
        }

        fn byte_time(&self) -> Duration {
            Duration::ZERO
        }

        fn clock(&mut self) -> &mut dyn Clock {
            unreachable!()
        }
    }

    #[test]
    fn noise_neither_presses_a_key_nor_releases_it() {
        for pins in [0x1F, 0x1E] {
            let chip = FakeExpander { state: Some((pins, 0x1F)), noisy_readings: 0 };
            let mut plate = Plate::new(chip, 0x20);
            let events = [0, 1, 2, 3].map(|noisy_readings| {
                plate.bus.noisy_readings = noisy_readings;
                plate.read().unwrap().len()
            });
            assert_eq!(events, [0, 0, 0, 1]);
        }
    }

    #[test]
    fn a_power_loss_or_a_bus_error_is_never_a_press() {
        let mut plate = Plate::new(FakeExpander::default(), 0x20);
        let (idle, down) = (Some((0x1F, 0x1F)), Some((0x1B, 0x1F)));
        let events = [down, idle, Some((0, 0)), idle, down, down, None, down].map(|state| {
            plate.bus.state = state;
            plate.read().unwrap().first().copied()
        });
        let [press, release, lost] =
            [KeyEvent::Press(Key::Down), KeyEvent::Release(Key::Down), KeyEvent::Lost].map(Some);
        assert_eq!(events, [None, release, lost, None, press, None, lost, None]);
    }
}
