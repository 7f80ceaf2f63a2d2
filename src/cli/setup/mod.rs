//! `lcdctl setup`

mod board;
mod controls;
mod pins;

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, choice, value};
use crate::config::template::{ConnectionValues, Preset, SetupValues};
use crate::config::wiring_table::{self, warning};
use crate::config::{Config, Connection, location, pin_warnings, save};
use crate::error::{bad_input, failure, is_root};
use crate::hd44780::Size;
use crate::output;
use crate::text::Rom;
use crate::transport::{Chip, ChipName, Line};
use board::BoardOptions;
use controls::Controls;
use pins::Pins;

/// Create the config file, and print a wiring table
///
/// Name an I2C board, a known wiring or your own pins. Pin options also change single pins of a
/// board or a wiring. The size is 16x2 unless you give --size.
///
/// The file is written to the path that --config names. Without that option, root writes
/// /etc/lcdctl/config.toml and other users write ~/.config/lcdctl/config.toml.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Examples:
  sudo lcdctl setup --wiring adafruit --size 20x4
  sudo lcdctl setup --board pcf8574
  sudo lcdctl setup --rs 25 --e 24 --d4 23 --d5 17 --d6 27 --d7 22")]
pub struct Setup {
    /// Start from a well-known wiring
    #[arg(long, value_name = "NAME", ignore_case = true)]
    wiring: Option<Preset>,

    /// The gpiochip: a number, a path or a label [default: the Pi's header]
    #[arg(long, value_parser = value::string())]
    chip: Option<String>,

    #[command(flatten)]
    i2c: BoardOptions,

    /// For a 16x1: true if the controller treats it as two lines of 8 characters, which is usual
    #[arg(long, value_name = "BOOL", num_args = 0..=1, default_missing_value = "true")]
    split: Option<bool>,

    /// The character ROM [default: A00, or 0D for the board st7032]
    #[arg(long, value_parser = choice::one_of(&Rom::ALL), ignore_case = true)]
    rom: Option<Rom>,

    /// Replace an existing config file
    #[arg(long)]
    force: bool,

    #[command(flatten)]
    pins: Pins,

    #[command(flatten)]
    controls: Controls,
}

impl Setup {
    pub fn run(self, global: &Global) -> Result<()> {
        let mut values = self.values(global.size.unwrap_or(Size::COMMON))?;
        let config = Config::from_options(&values.to_toml())?;
        let (lines, on_header) = find_lines(&config)?;
        let table = wiring_table::draw(&config, &lines, on_header);

        let path = destination(global)?;
        if !self.force && path.symlink_metadata().is_ok() {
            let cause = format!("{} already exists", path.display());
            return Err(bad_input(cause, "edit it, or replace it by adding --force"));
        }
        let mut findings = Vec::new();
        if let (Connection::I2c(i2c_config), ConnectionValues::I2c { address, .. }) =
            (&config.connection, &mut values.connection)
        {
            let (found, finding) = self.i2c.search(i2c_config, global.sim)?;
            *address = format!("0x{found:02X}");
            findings.extend(finding);
        }
        save(&path, &values.to_toml()).map_err(|error| {
            let cause = format!("cannot write {}: {error}", path.display());
            let fix = match error.kind() == ErrorKind::PermissionDenied && !is_root() {
                true => "run setup with sudo",
                false => "check that its file system is writable and has room",
            };
            failure(cause, format!("{fix}, or name another file with --config"))
        })?;

        let mut paragraphs = vec![format!("Wrote {}.", path.display()), table];
        paragraphs.extend(findings);
        let is_pi_5 = Chip::find(&ChipName::Header).is_ok_and(|chip| chip.is_pi_5());
        for hazard in pin_warnings::on_header(if on_header { &lines } else { &[] }, is_pi_5) {
            paragraphs.push(warning(&hazard.finding, &hazard.hint));
        }
        paragraphs.extend(wiring_table::describe_controls(&config, is_pi_5));
        paragraphs.extend(self.notes(global, &path));
        paragraphs
            .push("When the display is connected, check it with `lcdctl doctor --pattern`.".into());
        output::line(&paragraphs.join("\n\n"))
    }

    fn values(&self, size: Size) -> Result<SetupValues> {
        let preset = self.wiring.map(Preset::pins).unwrap_or_default();
        let or_preset = |(key, given): (&'static str, Option<String>)| {
            let from_preset =
                || preset.iter().find(|pin| pin.0 == key).map(|pin| pin.1.to_string());
            given.or_else(from_preset).map(|pin| (key, pin))
        };
        let pins: Vec<_> = self.pins.by_key().into_iter().filter_map(or_preset).collect();
        let board = self.i2c.connection();
        if pins.is_empty() && board.is_none() {
            return Err(bad_input(
                "setup needs to know the wiring, because it never guesses pins",
                "give --wiring adafruit, rpi-spy, rplcd or overlay; or --rs, --e and --d4 to --d7; or, for a backpack, --board pcf8574",
            ));
        }
        let chip = self.chip.clone().unwrap_or_else(|| self.default_chip().into());
        let connection = board.unwrap_or(ConnectionValues::Gpio { chip });
        Ok(SetupValues {
            connection,
            size,
            split: self.split,
            rom: self.rom,
            pins,
            extras: self.i2c.display_values()?.into_iter().chain(self.controls.values()?).collect(),
        })
    }

    fn default_chip(&self) -> &'static str {
        let is_here = |label: &&str| Chip::find(&ChipName::parse(label)).is_ok();
        match self.wiring {
            Some(Preset::Backpack) => {
                ["pcf8574", "pcf8574a"].into_iter().find(is_here).unwrap_or("pcf8574")
            }
            _ => "auto",
        }
    }

    fn notes(&self, global: &Global, written: &Path) -> Vec<String> {
        let mut notes = Vec::new();
        if written != Path::new(location::SYSTEM) {
            notes.push(format!(
                "The systemd units read only {}. If you want to use them, run `{}`.",
                location::SYSTEM,
                location::how_to_install(written)
            ));
        }
        match location::find(global.config.as_deref()) {
            Some(found) if found != written => {
                notes.push(format!(
                    "Your commands will read {} instead of this file, so remove it.",
                    found.display()
                ));
            }
            _ => {}
        }
        notes
    }
}

/// Returns the GPIO lines, and whether they are on a Pi's header. A missing chip is not an error,
/// because the config file may be for another computer.
fn find_lines(config: &Config) -> Result<(Vec<Line>, bool)> {
    let Connection::Gpio(name) = &config.connection else { return Ok((Vec::new(), false)) };
    match (Chip::find(name), *name == ChipName::Header) {
        (Ok(mut chip), _) => Ok((config.wiring.lines_on(&mut chip)?, chip.is_header())),
        (Err(_), on_header) => Ok((config.wiring.offsets(on_header)?, on_header)),
    }
}

fn destination(global: &Global) -> Result<PathBuf> {
    let default = || if is_root() { Some(location::SYSTEM.into()) } else { location::users() };
    location::named(global.config.as_deref()).or_else(default).ok_or_else(|| {
        bad_input("there is no home directory for the config file", "name a file with --config")
    })
}
