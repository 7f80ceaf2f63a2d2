//! The keys of `[display]` that only some controller families have.

use anyhow::Result;

use super::table::Table;
use crate::hd44780::Font;
use crate::hd44780::family::{Family, st7032};
use crate::text::Rom;
use crate::transport::i2c::Board;

const HAS_5_VOLTS: [(&str, bool); 5] =
    [("3.3V", false), ("5V", true), ("3V3", false), ("3.3", false), ("5", true)];

pub fn default_rom(board: Option<&Board>) -> Rom {
    match board.map(|board| board.family) {
        Some(Family::St7032(_)) => Rom::St7032,
        _ => Rom::default(),
    }
}

pub fn read(file: &Table, board: Option<&Board>, font: Font) -> Result<Family> {
    let family = board.map_or(Family::Hd44780, |board| board.family);
    let Family::St7032(defaults) = family else {
        return match file.entry("display.contrast").or(file.entry("display.supply")) {
            Some(entry) => Err(entry.error(
                "is only for the board st7032",
                "remove it; other modules have a contrast trimmer",
            )),
            None => Ok(family),
        };
    };
    if let (Some(entry), Font::Tall) = (file.entry("display.font"), font) {
        return Err(entry.error("is not a font that an ST7032 has", "remove it"));
    }
    let contrast = file.entry("display.contrast").map(|entry| {
        let contrast = entry.text()?.parse().ok().filter(|&level| level <= st7032::MAX_CONTRAST);
        contrast.ok_or_else(|| entry.error("is out of range", "give a whole number from 0 to 63"))
    });
    Ok(Family::St7032(st7032::Settings {
        contrast: contrast.transpose()?.unwrap_or(defaults.contrast),
        has_5_volts: file.choice("display.supply", &HAS_5_VOLTS)?.unwrap_or(defaults.has_5_volts),
    }))
}

pub fn lacks_supply(file: &Table, family: Family) -> bool {
    matches!(family, Family::St7032(_)) && file.entry("display.supply").is_none()
}
