//! The pin map: finding it, reading it, checking it and writing a first one.

mod document;
mod header;
mod i2c;
pub mod location;
mod motion;
mod panel;
mod pin_name;
pub mod pin_warnings;
mod pins;
mod save;
mod source;
pub mod template;
mod timing;
pub mod wiring_table;

use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::backlight::Lamp;
use crate::error::bad_input;
use crate::hd44780::{Link, Size, Timing};
use crate::scene::Motion;
use crate::screen::Panel;
use crate::text::{decode, read_limited};
use crate::transport::i2c::Hookup;
use crate::transport::{Chip, ChipName, Line};
use document::Document;
pub use pins::Wiring;
pub use save::save;
use source::Source;

const READ_DANGER: &str = "a 5 V module that is read drives 5 V into the Pi's 3.3 V pins, which can destroy them; \
    set allow_read = true under [pins] only for a 3.3 V module or behind a level shifter, with R/W on pins.rw";

/// What the command line says about the pin map.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    pub size: Option<Size>,
    /// The simulator needs neither a size nor pins.
    pub simulated: bool,
}

/// What the module is wired to.
#[derive(Clone, Debug)]
pub enum Port {
    Gpio(ChipName),
    I2c(Hookup),
}

#[derive(Clone, Debug)]
pub struct Config {
    /// `None` when the simulator runs without a pin map.
    pub path: Option<PathBuf>,
    pub port: Port,
    pub panel: Panel,
    pub wiring: Wiring,
    pub timing: Timing,
    pub busy_flag: bool,
    pub motion: Motion,
}

impl Config {
    pub fn load(explicit: Option<&Path>, overrides: Overrides) -> Result<Self> {
        match location::find(explicit) {
            Some(path) => {
                let name = format!("the pin map {}", path.display());
                let bytes =
                    read_limited(File::open(&path), &name, "check that it is the right file")?;
                let text: String = decode(&bytes).collect();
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
        Self::read(&Document::parse(text, Source::File)?, overrides)
    }

    /// The pin map that `setup` has made, with errors that name its options.
    pub fn from_options(text: &str) -> Result<Self> {
        Self::read(&Document::parse(text, Source::Options)?, Overrides::default())
    }

    fn read(document: &Document, overrides: Overrides) -> Result<Self> {
        let glass = panel::read(document, overrides)?;
        let board = i2c::board(document)?;
        board.into_iter().try_for_each(|board| i2c::check_ability(document, board, &glass))?;
        let wiring = Wiring::read(document, &glass, board, overrides.simulated)?;
        let port = match (board, document.entry("chip")) {
            (Some(board), _) => Port::I2c(i2c::read(document, board, &wiring)?),
            (None, Some(chip)) => Port::Gpio(ChipName::parse(&chip.text()?)),
            (None, None) => Port::Gpio(ChipName::Header),
        };
        if let Port::Gpio(chip) = &port {
            wiring.offsets(*chip == ChipName::Header)?;
        }
        let lamp = match &port {
            Port::I2c(hookup) => hookup.lamp(),
            Port::Gpio(_) if wiring.is_imaginary() => Some(Lamp::FullColour),
            Port::Gpio(_) => wiring.has("backlight").then_some(Lamp::Switched),
        };
        let (timing, busy_flag) = timing::read(document, &wiring)?;
        let panel::Glass { geometry, rom, font, .. } = glass;
        let panel = Panel { geometry, rom, font, eight_bit: wiring.eight_bit, lamp };
        let motion = motion::read(document)?;
        Ok(Self { path: None, port, panel, wiring, timing, busy_flag, motion })
    }

    pub fn hookup(&self) -> Option<&Hookup> {
        match &self.port {
            Port::I2c(hookup) => Some(hookup),
            Port::Gpio(_) => None,
        }
    }

    /// A controller with I2C built in has no parallel bus, and so no width to get wrong.
    pub fn has_i2c_built_in(&self) -> bool {
        self.hookup().is_some_and(|hookup| hookup.board.has_i2c_built_in())
    }

    pub fn lines_on(&self, chip: &mut Chip) -> Result<Vec<Line>> {
        self.wiring.lines_on(chip).with_context(|| self.name())
    }

    pub fn require_lamp(&self) -> Result<()> {
        let (lack, hint) = match self.has_i2c_built_in() {
            _ if self.panel.lamp.is_some() => return Ok(()),
            true => (
                "this board's backlight is always on",
                "if yours has a chip for it, name the maker's board, such as grove-v4 or waveshare",
            ),
            false => (
                "pins.backlight is missing",
                "switch the backlight with a transistor, and give that transistor's pin under [pins]",
            ),
        };
        Err(bad_input(format!("{}: {lack}", self.name()), hint))
    }

    pub fn require_reading(&self) -> Result<()> {
        let (reason, hint) = match self.hookup() {
            Some(hookup) => (i2c::why_unreadable(hookup.board), "`lcdctl show` says what it holds"),
            None if self.wiring.allow_read => return Ok(()),
            None => ("pins.allow_read is not set".into(), READ_DANGER),
        };
        Err(bad_input(format!("{}: reading is off, since {reason}", self.name()), hint))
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
