//! Starts an ST7032. It makes its own contrast voltage, which a second instruction table controls.

use std::time::Duration;

use super::{StartStep, aip31068, function_set_code};
use crate::hd44780::{BusConfig, Start};

pub const MAX_CONTRAST: u8 = 63;
pub(super) const WEAK_ACKNOWLEDGE: &str = "add a PCA9515 I2C repeater, because an ST7032's acknowledge is often too weak for the Pi's pull-up resistors";

/// This bit of the function set, called IS, selects the second table.
const SELECT_EXTENDED: u8 = 0x01;
const BIAS_AND_FRAME_RATE: u8 = 0x14;
/// The low four bits are those of the contrast.
const CONTRAST_LOW: u8 = 0x70;
/// The low two bits are the high bits of the contrast.
const POWER_CONTROL: u8 = 0x50;
const BOOSTER_ON: u8 = 0x04;
const VOLTAGE_FOLLOWER_ON: u8 = 0x6C;
/// The time that the contrast voltage needs after power-on.
const SETTLING_TIME: Duration = Duration::from_millis(200);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub contrast: u8,
    /// The booster doubles the supply voltage. At 5 V that would exceed the panel's limit of 7 V.
    pub has_5_volts: bool,
}

/// Follows a stream of instructions, to tell which of them come from the second table.
#[derive(Clone, Copy, Default)]
pub struct ExtendedTable {
    is_selected: bool,
}

impl Settings {
    pub const DEFAULT: Self = Self { contrast: 32, has_5_volts: false };

    pub(super) fn is_harmful(self, extended_code: u8) -> bool {
        self.has_5_volts && extended_code & 0xF0 == POWER_CONTROL && extended_code & BOOSTER_ON != 0
    }
}

impl ExtendedTable {
    /// Call this for every instruction, in order.
    pub fn is_extended(&mut self, code: u8) -> bool {
        if (0x20..0x40).contains(&code) {
            self.is_selected = code & SELECT_EXTENDED != 0;
        }
        self.is_selected && matches!(code, 0x10..0x20 | 0x40..0x80)
    }
}

/// The settings are sent every time, because the module may have lost power. The function set that
/// follows this sequence returns to the normal table.
pub(super) fn start_sequence(
    settings: Settings,
    start: Start,
    config: &BusConfig,
) -> Vec<StartStep> {
    let short = config.fixed_timing().any_short();
    let booster = if settings.has_5_volts { 0 } else { BOOSTER_ON };
    let codes = [
        function_set_code(config) | SELECT_EXTENDED,
        BIAS_AND_FRAME_RATE,
        CONTRAST_LOW | settings.contrast & 0x0F,
        POWER_CONTROL | booster | settings.contrast >> 4 & 0x03,
    ];
    let mut steps = aip31068::start_sequence(start, config);
    steps.extend(codes.map(|bits| StartStep { bits, wait: short }));
    let wait = if start == Start::Cold { SETTLING_TIME } else { short };
    steps.push(StartStep { bits: VOLTAGE_FOLLOWER_ON, wait });
    steps
}
