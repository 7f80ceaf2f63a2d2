//! The settings that every command needs.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, Result};

use super::buttons::Buttons;
use super::connection::Connection;
use super::mistake::ConfigMistake;
use super::panel::Overrides;
use super::pins::{READ_DANGER, Wiring};
use super::reload::Provenance;
use super::section::Section;
use super::table::{Entry, Origin, Table};
use super::{
    alert, backlight, buttons, conflicts, connection, controller, glyph, i2c, key, location, menu,
    motion, page, panel, pins, salvage, section, source, syntax, timing,
};
use crate::backlight::BacklightKind;
use crate::backlight_driver::BacklightDriver;
use crate::error::{at_line, bad_input};
use crate::glyph_import::Glyph;
use crate::hd44780::family::Family;
use crate::hd44780::{BusConfig, Timing};
use crate::key::KeySet;
use crate::scene::Motion;
use crate::screen::Panel;
use crate::shell::OpenedFile;
use crate::transport::i2c::I2cConfig;
use crate::transport::{ChipName, Line};
use crate::values::Condition;

pub(super) const SECTIONS: [Section; 14] = [
    connection::SECTION,
    i2c::SECTION,
    panel::SECTION,
    pins::SECTION,
    timing::SECTION,
    motion::SECTION,
    buttons::SECTION,
    backlight::SECTION,
    page::SECTION,
    alert::SECTION,
    source::SECTION,
    key::SECTION,
    menu::SECTION,
    glyph::SECTION,
];

/// The sections that the files in `config.d` can have too.
pub(super) const LISTS: [Section; 5] =
    [page::SECTION, alert::SECTION, source::SECTION, key::SECTION, menu::SECTION];

/// Whether this entry is one of those lists.
pub(super) fn is_definition(entry: &Entry) -> bool {
    LISTS.iter().any(|list| list.is(entry))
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
    /// Whether the keyboard takes the place of the buttons.
    is_simulated: bool,
    pub timing: Timing,
    pub busy_flag: bool,
    pub motion: Motion,
    /// The custom character for each slot.
    pub glyphs: BTreeMap<usize, Glyph>,
    /// A condition with a mistake never holds.
    pub backlight_off_when: Option<Condition>,
    /// The whole file, for the sections that only some commands read.
    pub(super) tables: Rc<Table>,
    /// This is `None` unless the config was loaded from a file.
    pub(super) opened: Option<Rc<OpenedFile>>,
    /// What was skipped because of [`Overrides::keeps_going`].
    pub(super) mistakes: Vec<ConfigMistake>,
    /// Why the newest version of the file could not be used.
    pub reload_mistake: Option<ConfigMistake>,
    /// Where to read the config again. Only [`Config::load`] sets this.
    provenance: Option<Provenance>,
}

impl Config {
    pub fn load(explicit: Option<&Path>, overrides: Overrides) -> Result<Self> {
        let provenance = Some(Provenance::new(explicit, overrides));
        match location::find(explicit) {
            Some(path) => {
                let (text, opened) = syntax::read_text(&path)?;
                let config = if overrides.keeps_going {
                    Self::salvage(&text, overrides, &path)
                } else {
                    Self::parse(&text, overrides)
                };
                let config = config.with_context(|| shown(&path))?;
                Ok(Self { path: Some(path), opened: Some(opened.into()), provenance, ..config })
            }
            None if overrides.simulated => Ok(Self { provenance, ..Self::parse("", overrides)? }),
            None => Err(bad_input(
                format!("there is no config file in {}", location::searched()),
                "write one with `sudo lcdctl setup`, or try lcdctl without hardware by adding `--sim`",
            )),
        }
    }

    fn salvage(text: &str, overrides: Overrides, path: &Path) -> Result<Self> {
        let mut mistakes = Vec::new();
        let file = salvage::valid_toml(text, &mut mistakes)?;
        match salvage::valid_tables(file, |file| Self::read(file, overrides), &mut mistakes) {
            Ok(config) => {
                let mistakes =
                    mistakes.iter().map(|problem| ConfigMistake::new(path, problem)).collect();
                Ok(Self { mistakes, ..config })
            }
            Err(problem) => Err(mistakes.pop().unwrap_or(problem)),
        }
    }

    /// Returns the new config, or the error in it, once for each change of the file.
    pub fn reload_if_changed(&mut self, sleep: impl Fn(Duration)) -> Option<Result<Self>> {
        let provenance = self.provenance.as_mut()?;
        if !provenance.has_changed(sleep) {
            return None;
        }
        let overrides = provenance.overrides;
        let mut loaded = Self::load(provenance.explicit.as_deref(), overrides);
        if let Some(new) = loaded.as_mut().ok().filter(|new| !new.mistakes.is_empty()) {
            new.complete_from(&self.tables, overrides);
        }
        let path = PathBuf::from(self.name());
        match &mut loaded {
            Ok(new) => {
                if let (Err(problem), Ok(())) = (new.check_off_when(), self.check_off_when()) {
                    new.mistakes.push(ConfigMistake::new(&path, &problem));
                    new.backlight_off_when = self.backlight_off_when.clone();
                }
            }
            Err(problem) => {
                self.reload_mistake = Some(ConfigMistake::with_own_message(&path, problem))
            }
        }
        Some(loaded)
    }

    /// Takes the settings that were skipped from the file's previous version, so that a mistake does not
    /// switch off the buttons, for example.
    fn complete_from(&mut self, old: &Table, overrides: Overrides) {
        let mut file = self.tables.as_ref().clone();
        let is_missing = |entry: &&Entry| {
            salvage::may_skip(entry) && !is_definition(entry) && !self.tables.has_table(&entry.key)
        };
        file.entries.extend(old.entries.iter().filter(is_missing).cloned());
        if let Ok(complete) =
            salvage::valid_tables(file, |file| Self::read(file, overrides), &mut Vec::new())
        {
            let Self { path, opened, mistakes, provenance, .. } = self.clone();
            *self = Self { path, opened, mistakes, provenance, ..complete };
        }
    }

    pub fn parse(text: &str, overrides: Overrides) -> Result<Self> {
        Self::read(&syntax::parse(text, Origin::File)?, overrides)
    }

    /// Reads the file that `setup` has made. Errors name the options of `setup` instead of keys.
    pub fn from_options(text: &str) -> Result<Self> {
        Self::read(&syntax::parse(text, Origin::Options)?, Overrides::default())
    }

    fn read(file: &Table, overrides: Overrides) -> Result<Self> {
        section::check_keys(file, &SECTIONS)?;
        let board = i2c::board(file)?;
        let display = panel::read(file, overrides, controller::default_rom(board))?;
        if let Some(board) = board {
            i2c::check_supported_keys(file, board, &display)?;
        }
        let wiring = Wiring::read(file, &display, board, overrides.simulated)?;
        let connection = connection::read(file, board, &wiring)?;
        let backlight = backlight::driver(file, &connection, &wiring)?;
        let backlight_kind = match (&connection, &backlight) {
            // A simulator without a wiring has the most capable backlight.
            (Connection::Gpio(_), BacklightDriver::Lines { .. }) if wiring.is_unwired() => {
                Some(BacklightKind::FullColor)
            }
            _ => backlight.kind(),
        };
        let backlight_timeout = backlight::timeout(file, backlight_kind)?;
        let (timing, busy_flag) = timing::read(file, &wiring)?;
        let panel::DisplaySettings { geometry, rom, font, .. } = display;
        let panel = Panel {
            geometry,
            rom,
            font,
            eight_bit: wiring.eight_bit,
            backlight_kind,
            backlight_timeout,
        };
        let family = controller::read(file, board, font)?;
        let buttons = Buttons::read(file, &connection)?;
        conflicts::check(&connection, &wiring, &buttons, backlight, file.origin)?;
        Ok(Self {
            path: None,
            panel,
            family,
            lacks_supply: controller::lacks_supply(file, family),
            buttons,
            connection,
            wiring,
            backlight,
            timing,
            busy_flag,
            motion: motion::read(file)?,
            glyphs: glyph::read(file, font)?,
            backlight_off_when: backlight::off_when(file, backlight_kind)?,
            tables: Rc::new(file.clone()),
            opened: None,
            mistakes: Vec::new(),
            is_simulated: overrides.simulated,
            reload_mistake: None,
            provenance: None,
        })
    }

    /// This mistake is reported with those of the pages, so that it cannot stop other commands.
    pub(super) fn check_off_when(&self) -> Result<()> {
        let Some(condition) = &self.backlight_off_when else { return Ok(()) };
        let key = "backlight.off_when";
        let parsed = Condition::parse(&condition.to_string()).context(key);
        parsed.map(drop).map_err(|problem| at_line(problem, self.tables.line_of(key)))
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
        if self.panel.backlight_kind.is_some() {
            return Ok(());
        }
        let (lack, hint) = if self.has_i2c_built_in() {
            (
                "this board's backlight is always on",
                "if your module has a backlight chip, set `board` to its name, such as grove-v4 or waveshare; to dim it with a GPIO, set `pwm` under [backlight]",
            )
        } else {
            (
                "pins.backlight is missing",
                "switch the backlight with a transistor, and give that transistor's pin under [pins]",
            )
        };
        Err(bad_input(format!("{}: {lack}", self.name()), hint))
    }

    pub fn has_plate_buttons(&self) -> bool {
        self.i2c_config().is_some_and(|config| config.board.has_buttons())
    }

    /// Returns the keys that the configured devices may send.
    pub fn keys(&self) -> KeySet {
        self.buttons.keys(self.has_plate_buttons())
    }

    /// Returns the keys that `animate` reads.
    pub fn keys_for_tables(&self) -> KeySet {
        self.if_read_by_animate(self.keys())
    }

    pub(super) fn held_keys_for_tables(&self) -> KeySet {
        self.if_read_by_animate(self.buttons.held_keys(self.has_plate_buttons()))
    }

    fn if_read_by_animate(&self, keys: KeySet) -> KeySet {
        if self.is_simulated {
            KeySet::ALL
        } else if self.buttons.has_table {
            keys
        } else {
            KeySet::NONE
        }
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
        let enable =
            |lines: &[Line]| lines.iter().find(|line| line.name == "e").map(|line| line.offset);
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
