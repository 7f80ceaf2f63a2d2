//! `lcdctl setup`

mod board;
mod pins;

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;

use super::{Global, value};
use crate::config::template::{Answers, PortAnswer, Preset};
use crate::config::{Config, Port, location, pin_warnings, save, wiring_table};
use crate::error::{bad_input, failure, is_root};
use crate::hd44780::Size;
use crate::output;
use crate::text::Rom;
use crate::transport::{Chip, ChipName, Line};
use board::BoardOptions;
use pins::Pins;

/// Write a pin map, and print which header pin goes to which pin of the module
///
/// The file goes to --config, else to /etc/lcdctl/config.toml for root, else to the user's own
/// configuration. Give an I2C board, a known wiring or your own pins; pins also change a board or a
/// wiring. The size is 16x2 unless --size says otherwise.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  sudo lcdctl setup --wiring adafruit --size 20x4
  sudo lcdctl setup --board pcf8574
  sudo lcdctl setup --rs 25 --e 24 --d4 23 --d5 17 --d6 18 --d7 22")]
pub struct Setup {
    /// Start from a well-known wiring
    #[arg(long, value_name = "NAME", ignore_case = true)]
    wiring: Option<Preset>,

    /// The gpiochip: a number, a path or a label [default: the Pi's header]
    #[arg(long, value_parser = value::string())]
    chip: Option<String>,

    #[command(flatten)]
    i2c: BoardOptions,

    /// For a 16x1: whether it is two lines of 8 inside, as most are
    #[arg(long, value_name = "BOOL", num_args = 0..=1, default_missing_value = "true")]
    split: Option<bool>,

    /// The character ROM
    #[arg(long, default_value = "A00", value_parser = Rom::ALL.map(|(name, _)| name), ignore_case = true)]
    rom: String,

    /// Replace an existing pin map
    #[arg(long)]
    force: bool,

    #[command(flatten)]
    pins: Pins,
}

impl Setup {
    pub fn run(self, global: &Global) -> Result<()> {
        let mut answers = self.answers(global.size.unwrap_or(Size::COMMON))?;
        let config = Config::from_options(&answers.to_toml())?;
        let (lines, on_header) = find_lines(&config)?;
        let table = wiring_table::draw(&config, &lines, on_header);

        let path = destination(global)?;
        if !self.force && path.symlink_metadata().is_ok() {
            let cause = format!("{} already exists", path.display());
            return Err(bad_input(cause, "edit it, or replace it by adding --force"));
        }
        let mut findings = Vec::new();
        if let (Port::I2c(hookup), PortAnswer::I2c { address, .. }) =
            (&config.port, &mut answers.port)
        {
            let (found, finding) = self.i2c.search(hookup, global.sim)?;
            *address = format!("0x{found:02X}");
            findings.extend(finding);
        }
        save(&path, &answers.to_toml()).map_err(|error| {
            let cause = format!("cannot write {}: {error}", path.display());
            let cure = match error.kind() == ErrorKind::PermissionDenied && !is_root() {
                true => "run setup with sudo",
                false => "check that its file system is writable and has room",
            };
            failure(cause, format!("{cure}, or name another file with --config"))
        })?;

        let mut paragraphs = vec![format!("Wrote {}.", path.display()), table];
        paragraphs.extend(findings);
        for hazard in pin_warnings::on_header(if on_header { &lines } else { &[] }) {
            paragraphs.push(warning(&hazard.finding, &hazard.hint));
        }
        paragraphs.extend(self.notes(global, &path));
        paragraphs.push("Then check it with `lcdctl doctor --pattern`.".into());
        output::line(&paragraphs.join("\n\n"))
    }

    fn answers(&self, size: Size) -> Result<Answers> {
        let preset = self.wiring.map(Preset::pins).unwrap_or_default();
        let or_preset = |(key, given): (&'static str, Option<String>)| {
            let from_preset =
                || preset.iter().find(|pin| pin.0 == key).map(|pin| pin.1.to_string());
            given.or_else(from_preset).map(|pin| (key, pin))
        };
        let pins: Vec<_> = self.pins.by_key().into_iter().filter_map(or_preset).collect();
        let board = self.i2c.answer();
        if pins.is_empty() && board.is_none() {
            return Err(bad_input(
                "setup needs to be told the wiring, since pins are never guessed",
                "give --wiring adafruit, rpi-spy, rplcd or overlay; or --rs, --e and --d4 to --d7; or, for a backpack, --board pcf8574",
            ));
        }
        let chip = self.chip.clone().unwrap_or_else(|| self.default_chip().into());
        let port = board.unwrap_or(PortAnswer::Gpio { chip });
        let rom = Rom::ALL.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(&self.rom));
        Ok(Answers {
            port,
            size,
            split: self.split,
            rom: rom.map(|it| it.1).unwrap_or_default(),
            pins,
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
                "Boot units read only {}. For them, run `{}`.",
                location::SYSTEM,
                location::how_to_install(written)
            ));
        }
        match location::find(global.config.as_deref()) {
            Some(found) if found != written => {
                notes.push(format!("{} hides this pin map from you; remove it.", found.display()));
            }
            _ => {}
        }
        notes
    }
}

/// The GPIO lines, and whether they are on a Pi's header. The map may be for another machine, so a
/// chip that is not here is no error.
fn find_lines(config: &Config) -> Result<(Vec<Line>, bool)> {
    let Port::Gpio(name) = &config.port else { return Ok((Vec::new(), false)) };
    match (Chip::find(name), *name == ChipName::Header) {
        (Ok(mut chip), _) => Ok((config.wiring.lines_on(&mut chip)?, chip.is_header())),
        (Err(_), on_header) => Ok((config.wiring.offsets(on_header)?, on_header)),
    }
}

fn warning(finding: &str, hint: &str) -> String {
    format!("Warning: {finding}.\nHint: {hint}.")
}

fn destination(global: &Global) -> Result<PathBuf> {
    let default = || if is_root() { Some(location::SYSTEM.into()) } else { location::users() };
    location::named(global.config.as_deref()).or_else(default).ok_or_else(|| {
        bad_input("there is no home directory for the pin map", "name a file with --config")
    })
}
