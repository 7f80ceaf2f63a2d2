//! Backlights that have a chip of their own. Every register is written each time, because the chip
//! may have lost power.

use std::time::Duration;

use anyhow::{Context, Result};

use crate::backlight::Rgb;
use crate::transport::i2c::{I2cBus, LedChip};

const SGM31323_RESET: [u8; 2] = [0x00, 0x07];
const SGM31323_RESET_TIME: Duration = Duration::from_micros(200);
/// The SGM31323's levels are currents, and this is the highest one.
const SGM31323_FULL: u16 = 192;

pub fn set(
    chip: LedChip,
    bus: &mut dyn I2cBus,
    address: u8,
    color: Rgb,
    is_cold: bool,
) -> Result<()> {
    // A reset makes the backlight blink, so it is not part of an ordinary refresh.
    if chip == LedChip::Sgm31323 && is_cold {
        // The chip may reset itself before it acknowledges. Its maker's driver ignores that too.
        let _ = bus.write(address, &SGM31323_RESET);
        bus.clock().pause(SGM31323_RESET_TIME);
    }
    let written =
        registers(chip, color).iter().try_for_each(|pair| bus.write(address, pair).map(drop));
    written.context("cannot set the backlight")
}

/// Returns each register with its value. The levels come before the register that switches them on.
fn registers(chip: LedChip, color @ [red, green, blue]: Rgb) -> Vec<[u8; 2]> {
    let current = |level| (u16::from(level) * SGM31323_FULL).div_ceil(255) as u8;
    match chip {
        LedChip::Pca9633 => {
            vec![[0x00, 0x00], [0x04, red], [0x03, green], [0x02, blue], [0x08, 0xAA]]
        }
        LedChip::Sgm31323 => {
            // Level 0 still gives a small current, so a dark channel must be switched off.
            let enabled = (0..3).map(|channel| u8::from(color[channel] > 0) << (2 * channel));
            let [red, green, blue] = color.map(current);
            vec![[0x06, red], [0x07, green], [0x08, blue], [0x04, enabled.sum()]]
        }
        LedChip::Sn3193 => {
            vec![[0x00, 0x20], [0x02, 0], [0x03, 0], [0x1D, 0x01], [0x04, red], [0x07, 0]]
        }
    }
}
