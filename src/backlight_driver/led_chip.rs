//! Backlights that have a chip of their own. Each is set up every time, as it may have lost power.

use std::time::Duration;

use anyhow::{Context, Result};

use crate::backlight::{Lamp, Rgb};
use crate::transport::i2c::I2cBus;

const SGM31323_RESET: [u8; 2] = [0x00, 0x07];
const SGM31323_RESET_TIME: Duration = Duration::from_micros(200);
/// Its levels are currents.
const SGM31323_FULL: u16 = 192;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LedDriver {
    Pca9633,
    Sgm31323,
    Sn3193,
}

impl LedDriver {
    pub fn lamp(self) -> Lamp {
        if self == Self::Sn3193 { Lamp::Dimmed } else { Lamp::FullColour }
    }

    pub fn set(self, bus: &mut dyn I2cBus, address: u8, glow: Rgb, is_cold: bool) -> Result<()> {
        let mut set = || {
            // A reset blinks the light, so it is not part of healing.
            if self == Self::Sgm31323 && is_cold {
                bus.write(address, &SGM31323_RESET)?;
                bus.clock().pause(SGM31323_RESET_TIME);
            }
            self.registers(glow).iter().try_for_each(|pair| bus.write(address, pair).map(drop))
        };
        set().context("cannot set the backlight")
    }

    /// Each register with its value. The levels come before whatever switches them on.
    fn registers(self, glow @ [red, green, blue]: Rgb) -> Vec<[u8; 2]> {
        let current = |level| (u16::from(level) * SGM31323_FULL).div_ceil(255) as u8;
        match self {
            Self::Pca9633 => {
                vec![[0x00, 0x00], [0x04, red], [0x03, green], [0x02, blue], [0x08, 0xAA]]
            }
            Self::Sgm31323 => {
                // A current of 0 is still a current, so a dark channel is switched off.
                let enabled = (0..3).map(|colour| u8::from(glow[colour] > 0) << (2 * colour));
                let [red, green, blue] = glow.map(current);
                vec![[0x06, red], [0x07, green], [0x08, blue], [0x04, enabled.sum()]]
            }
            Self::Sn3193 => {
                vec![[0x00, 0x20], [0x02, 0], [0x03, 0], [0x1D, 0x01], [0x04, red], [0x07, 0]]
            }
        }
    }
}
