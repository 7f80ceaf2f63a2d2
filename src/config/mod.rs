//! The pin map: finding it, reading it, checking it and writing a first one.

mod display;
mod document;
pub mod hazards;
mod header;
pub mod location;
mod pins;
mod save;
mod spelling;
pub mod template;
mod timing;
pub mod wiring_table;

use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::error::bad_input;
use crate::hd44780::{Link, Size, Timing};
use crate::port::{Chip, ChipName, Line};
use crate::screen::Panel;
use crate::text::{decode, read_limited};
use document::Document;
pub use pins::Wiring;
pub use save::save;

pub const READ_DANGER: &str = "a 5 V module that is read drives 5 V into the Pi's 3.3 V pins, which can destroy them; \
    set allow_read = true under [pins] only for a 3.3 V module or behind a level shifter, with R/W on pins.rw";

/// What the command line says about the pin map.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    pub size: Option<Size>,
    /// The simulator needs neither a size nor pins.
    pub simulated: bool,
}

#[derive(Clone, Debug)]
pub struct Config {
    /// `None` when the simulator runs without a pin map.
    pub path: Option<PathBuf>,
    pub chip: ChipName,
    pub panel: Panel,
    pub wiring: Wiring,
    pub timing: Timing,
    pub busy_flag: bool,
}

impl Config {
    pub fn load(explicit: Option<&Path>, overrides: Overrides) -> Result<Self> {
        match location::find(explicit) {
            Some(path) => {
                let name = format!("the pin map {}", path.display());
                let text: String = decode(&read_limited(File::open(&path), &name)?).collect();
                let config = Self::parse(&text, overrides).with_context(|| shown(&path))?;
                Ok(Self { path: Some(path), ..config })
            }
            None if overrides.simulated => Self::parse("", overrides),
            None => Err(bad_input(
                format!("there is no pin map in {}", location::searched()),
                "write one with `lcdctl setup`, or try lcdctl without hardware by adding `--sim`",
            )),
        }
    }

    pub fn parse(text: &str, overrides: Overrides) -> Result<Self> {
        let document = Document::parse(text)?;
        let chip = document.entry("chip").map(|entry| entry.text()).transpose()?;
        let chip = chip.map_or(ChipName::Header, |text| ChipName::parse(&text));
        let glass = display::read(&document, overrides)?;
        let wiring = Wiring::read(&document, &glass, overrides.simulated)?;
        wiring.offsets(chip == ChipName::Header)?;
        let (timing, busy_flag) = timing::read(&document, &wiring)?;
        let display::Glass { geometry, rom, font, .. } = glass;
        let panel = Panel { geometry, rom, font, eight_bit: wiring.eight_bit, lamp: wiring.lamp() };
        Ok(Self { path: None, chip, panel, wiring, timing, busy_flag })
    }

    pub fn lines_on(&self, chip: &mut Chip) -> Result<Vec<Line>> {
        self.wiring.lines_on(chip).with_context(|| self.name())
    }

    pub fn require_lamp(&self) -> Result<()> {
        if self.wiring.has("backlight") {
            return Ok(());
        }
        Err(bad_input(
            format!("{}: pins.backlight is missing", self.name()),
            "switch the backlight with a transistor, and give that transistor's pin under [pins]",
        ))
    }

    pub fn link(&self) -> Link {
        Link {
            function: self.panel.function(),
            controllers: self.panel.geometry.controllers(),
            timing: self.timing,
            busy_flag: self.busy_flag,
        }
    }

    /// How errors refer to it.
    pub fn name(&self) -> String {
        self.path.as_deref().map_or("the pin map".into(), shown)
    }
}

fn shown(path: &Path) -> String {
    path.display().to_string()
}

#[cfg(test)]
mod tests;
