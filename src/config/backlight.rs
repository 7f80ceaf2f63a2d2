//! The `[backlight]` table, and the choice of the backlight's driver.

use std::time::Duration;

use anyhow::Result;

use super::connection::Connection;
use super::motion::{self, SHORTEST, is_never};
use super::pin_name::PinName;
use super::pins::Wiring;
use super::section::Section;
use super::table::{Entry, Table};
use crate::backlight::BacklightKind;
use crate::backlight_driver::{BacklightDriver, PWM_GPIOS, Pwm};
use crate::transport::Wire;
use crate::values::Condition;

pub const SECTION: Section =
    Section::table("backlight", &["timeout", "off_when", "pwm", "active_low"]);

pub fn driver(file: &Table, connection: &Connection, wiring: &Wiring) -> Result<BacklightDriver> {
    let (chip, lines) = match connection {
        Connection::I2c(config) => (config.board.led_chip, config.bits_of(Wire::Backlight).count()),
        Connection::Gpio(_) => (None, usize::from(wiring.has("backlight"))),
    };
    let built_in = match (chip, lines) {
        (Some((chip, address)), _) => BacklightDriver::Chip(chip, address),
        (None, 0) => BacklightDriver::None,
        (None, count) => BacklightDriver::Lines { count },
    };
    let is_active_low = file.flag("backlight.active_low")?.unwrap_or(false);
    let Some(entry) = file.entry("backlight.pwm") else {
        return match file.entry("backlight.active_low") {
            Some(entry) if is_active_low => Err(entry.error(
                "needs `pwm`",
                "for a backlight that is only switched, set backlight_active_low under [pins] instead",
            )),
            _ => Ok(built_in),
        };
    };
    if built_in.kind().is_some_and(|kind| kind != BacklightKind::Switched) {
        return Err(entry.error(
            "cannot be used, because this board controls its backlight itself",
            "remove it",
        ));
    }
    let gpio = PinName::read(entry).and_then(|pin| pin.offset(true)).ok().flatten();
    match gpio.filter(|gpio| PWM_GPIOS.contains(gpio)) {
        Some(gpio) => Ok(BacklightDriver::Pwm(Pwm { gpio, is_active_low })),
        None => Err(entry.error("is not a GPIO with hardware PWM", "use GPIO 12, 13, 18 or 19")),
    }
}

/// A condition with a mistake never holds. The mistake is reported with those of the pages.
pub fn off_when(file: &Table, kind: Option<BacklightKind>) -> Result<Option<Condition>> {
    let entry = switching_entry(file, "backlight.off_when", kind)?;
    entry.map(|entry| entry.text().map(Condition::from)).transpose()
}

/// Returns the entry of a key that turns the backlight off, unless its value is `never`.
fn switching_entry<'a>(
    file: &'a Table,
    key: &str,
    kind: Option<BacklightKind>,
) -> Result<Option<&'a Entry>> {
    match (file.entry(key), kind) {
        (Some(entry), _) if is_never(&entry.text()?) => Ok(None),
        (Some(entry), None) => Err(entry.error(
            "cannot work, because nothing switches this backlight",
            "give the backlight's pin as `backlight` under [pins] or as `pwm` under [backlight], or remove this line",
        )),
        (entry, _) => Ok(entry),
    }
}

pub fn timeout(file: &Table, kind: Option<BacklightKind>) -> Result<Option<Duration>> {
    if switching_entry(file, "backlight.timeout", kind)?.is_none() {
        return Ok(None);
    }
    motion::duration(file, "backlight.timeout", SHORTEST)
}
