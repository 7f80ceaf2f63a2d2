//! Finds, reads and checks the config file, and writes a first one.

mod alert;
mod backlight;
mod buttons;
mod conflicts;
mod controller;
mod definitions;
mod document;
mod glyph;
mod header;
mod i2c;
mod list_item;
pub mod location;
mod merge;
mod motion;
pub mod page;
mod panel;
mod pin_name;
pub mod pin_warnings;
mod pins;
mod reload;
mod save;
mod source;
pub mod template;
mod timing;
pub mod wiring_table;

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::backlight::BacklightKind;
use crate::backlight_driver::BacklightDriver;
use crate::error::bad_input;
use crate::glyph_import::Glyph;
use crate::hd44780::family::Family;
use crate::hd44780::{BusConfig, Size, Timing};
use crate::key::KeySet;
use crate::scene::Motion;
use crate::screen::Panel;
use crate::text::{decode, read_limited};
use crate::transport::i2c::I2cConfig;
use crate::transport::{ChipName, Line};
pub use buttons::Buttons;
use definitions::DefinitionTables;
pub use definitions::Definitions;
use document::Document;
pub use pin_name::PinName;
pub use pin_name::line_number;
pub use pins::{REQUIRED as REQUIRED_PINS, Wiring};
use reload::Provenance;
pub use save::save;
use source::Source;

const READ_DANGER: &str = "when a 5 V module is read, it puts 5 V on the Pi's 3.3 V pins, which can destroy them; \
    set allow_read = true under [pins] only for a 3.3 V module or behind a level shifter, with R/W on pins.rw";

/// The settings from the command line that affect the config.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    pub size: Option<Size>,
    /// The simulator needs neither a size nor pins.
    pub simulated: bool,
}

/// What the module is wired to.
#[derive(Clone, Debug)]
pub enum Connection {
    Gpio(ChipName),
    I2c(I2cConfig),
}

/// The checked contents of the config file. It holds no device, and `driver` opens what it describes.
#[derive(Clone, Debug)]
pub struct Config {
    /// This is `None` if the simulator runs without a config file.
    pub path: Option<PathBuf>,
    pub connection: Connection,
    pub panel: Panel,
    pub family: Family,
    /// Whether the controller needs to know its supply voltage, and the file does not state it.
    pub lacks_supply: bool,
    pub wiring: Wiring,
    pub backlight: BacklightDriver,
    pub buttons: Buttons,
    pub timing: Timing,
    pub busy_flag: bool,
    pub motion: Motion,
    /// The custom character for each slot.
    pub glyphs: BTreeMap<usize, Glyph>,
    pub definition_tables: DefinitionTables,
    /// Where to read the config again. Only [`Config::load`] sets this.
    provenance: Option<Provenance>,
}

impl Config {
    pub fn load(explicit: Option<&Path>, overrides: Overrides) -> Result<Self> {
        let provenance = Some(Provenance::new(explicit, overrides));
        match location::find(explicit) {
            Some(path) => {
                let name = format!("the config file {}", path.display());
                let bytes =
                    read_limited(File::open(&path), &name, "check that it is the right file")?;
                let text: String = decode(&bytes).collect();
                let config = Self::parse(&text, overrides).with_context(|| shown(&path))?;
                Ok(Self { path: Some(path), provenance, ..config })
            }
            None if overrides.simulated => Ok(Self { provenance, ..Self::parse("", overrides)? }),
            None => Err(bad_input(
                format!("there is no config file in {}", location::searched()),
                "write one with `lcdctl setup`, or try lcdctl without hardware by adding `--sim`",
            )),
        }
    }

    pub fn parse(text: &str, overrides: Overrides) -> Result<Self> {
        Self::read(&Document::parse(text, Source::File)?, overrides)
    }

    /// Reads the file that `setup` has made. Errors name the options of `setup` instead of keys.
    pub fn from_options(text: &str) -> Result<Self> {
        Self::read(&Document::parse(text, Source::Options)?, Overrides::default())
    }

    fn read(document: &Document, overrides: Overrides) -> Result<Self> {
        let board = i2c::board(document)?;
        let display = panel::read(document, overrides, controller::default_rom(board))?;
        if let Some(board) = board {
            i2c::check_supported_keys(document, board, &display)?;
        }
        let wiring = Wiring::read(document, &display, board, overrides.simulated)?;
        let connection = match (board, document.entry("chip")) {
            (Some(board), _) => Connection::I2c(i2c::read(document, board, &wiring)?),
            (None, Some(chip)) => Connection::Gpio(ChipName::parse(&chip.text()?)),
            (None, None) => Connection::Gpio(ChipName::Header),
        };
        if let Connection::Gpio(chip) = &connection {
            wiring.offsets(*chip == ChipName::Header)?;
        }
        let backlight = backlight::driver(document, &connection, &wiring)?;
        let backlight_kind = match (&connection, &backlight) {
            // A simulator without a wiring has the most capable backlight.
            (Connection::Gpio(_), BacklightDriver::Lines { .. }) if wiring.is_unwired() => {
                Some(BacklightKind::FullColor)
            }
            _ => backlight.kind(),
        };
        let backlight_timeout = backlight::timeout(document, backlight_kind)?;
        let (timing, busy_flag) = timing::read(document, &wiring)?;
        let panel::DisplaySettings { geometry, rom, font, .. } = display;
        let panel = Panel {
            geometry,
            rom,
            font,
            eight_bit: wiring.eight_bit,
            backlight_kind,
            backlight_timeout,
        };
        let family = controller::read(document, board, font)?;
        let config = Self {
            path: None,
            panel,
            family,
            lacks_supply: controller::lacks_supply(document, family),
            buttons: Buttons::read(document, &connection)?,
            connection,
            wiring,
            backlight,
            timing,
            busy_flag,
            motion: motion::read(document)?,
            glyphs: glyph::read(document.list(&glyph::GLYPHS), font)?,
            definition_tables: DefinitionTables {
                pages: document.list(&page::PAGES).into(),
                alerts: document.list(&alert::ALERTS).into(),
                off_when: backlight::off_when(document, backlight_kind)?,
            },
            provenance: None,
        };
        conflicts::check(&config, document.source).map(|()| config)
    }

    pub fn i2c_config(&self) -> Option<&I2cConfig> {
        match &self.connection {
            Connection::I2c(i2c_config) => Some(i2c_config),
            Connection::Gpio(_) => None,
        }
    }

    /// Such a controller has no parallel bus, so the bus width in a function set does not matter.
    pub fn has_i2c_built_in(&self) -> bool {
        self.i2c_config().is_some_and(|i2c_config| i2c_config.board.has_i2c_built_in())
    }

    pub fn require_backlight(&self) -> Result<()> {
        let (lack, hint) = match self.has_i2c_built_in() {
            _ if self.panel.backlight_kind.is_some() => return Ok(()),
            true => (
                "this board's backlight is always on",
                "if your module has a backlight chip, set `board` to its name, such as grove-v4 or waveshare; to dim it with a GPIO, set `pwm` under [backlight]",
            ),
            false => (
                "pins.backlight is missing",
                "switch the backlight with a transistor, and give that transistor's pin under [pins]",
            ),
        };
        Err(bad_input(format!("{}: {lack}", self.name()), hint))
    }

    /// Fails unless some device has at least one of these keys.
    pub fn require_keys(&self, keys: KeySet) -> Result<()> {
        if self.keys().overlaps(keys) {
            return Ok(());
        }
        let names: Vec<_> = keys.keys().map(|key| key.name()).collect();
        let which = if keys == KeySet::ALL {
            String::new()
        } else {
            format!(" for {}", names.join(" or "))
        };
        Err(bad_input(
            format!("{}: there is no button{which}", self.name()),
            format!(
                "add a [buttons] table with a line such as {} = 5; see `man 5 lcdctl`",
                names[0]
            ),
        ))
    }

    pub fn require_reading(&self) -> Result<()> {
        let (reason, hint) = match self.i2c_config() {
            Some(i2c_config) => (
                i2c::why_reading_is_unsupported(i2c_config.board),
                "use `lcdctl show` to see what is on the display",
            ),
            None if self.wiring.allow_read => return Ok(()),
            None => ("pins.allow_read is not set".into(), READ_DANGER),
        };
        Err(bad_input(format!("{}: reading is off, because {reason}", self.name()), hint))
    }

    /// Returns text that is the same for two configs only if they describe the same display.
    pub fn identify_display(&self) -> String {
        let enable = |lines: &[Line]| lines.iter().find(|it| it.name == "e").map(|it| it.offset);
        match &self.connection {
            Connection::I2c(I2cConfig { bus, address, lines, .. }) => {
                format!("{bus:?} {address} {:?}", enable(lines))
            }
            Connection::Gpio(chip) if !self.wiring.is_unwired() => {
                let lines = self.wiring.offsets(*chip == ChipName::Header).unwrap_or_default();
                format!("{chip:?} {:?}", enable(&lines))
            }
            Connection::Gpio(_) => self.identify_file().unwrap_or_default(),
        }
    }

    /// Returns the same text however the file's path is spelled. A pipe has no such path.
    pub fn identify_file(&self) -> Option<String> {
        Some(shown(&self.path.as_deref()?.canonicalize().ok()?))
    }

    pub fn bus_config(&self) -> BusConfig {
        BusConfig {
            family: self.family,
            function: self.panel.function(),
            controllers: self.panel.geometry.controllers(),
            timing: self.timing,
            busy_flag: self.busy_flag,
        }
    }

    /// Returns the name that error messages use for the config file.
    pub fn name(&self) -> String {
        self.path.as_deref().map_or("the config file".into(), shown)
    }
}

fn shown(path: &Path) -> String {
    path.display().to_string()
}

#[cfg(test)]
mod tests;
