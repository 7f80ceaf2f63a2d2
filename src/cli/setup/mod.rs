//! `lcdctl setup`

mod board;
mod controls;
mod pins;
mod prompt;
mod questions;
mod trial;

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::common::hints::hint_text;
use super::{Global, choice, value};
use crate::config::new_file::{ConnectionValues, Preset, SetupValues};
use crate::config::wiring_table::{self, warning};
use crate::config::{
    Config, ConfigMistake, Connection, Definitions, Overrides, location, old_size, pin_warnings,
    save,
};
use crate::error::{bad_input, is_root};
use crate::hd44780::Size;
use crate::output;
use crate::text::Rom;
use crate::transport::{Chip, ChipName, Line};
use board::BoardOptions;
use controls::Controls;
use pins::Pins;

/// Find the display, and create the config file
///
/// On a terminal, `setup` asks a few questions and shows a test screen. To set up without questions,
/// name an I2C board, a known wiring or your own pins; `setup` then prints a wiring table. Pin options
/// also change single pins of a board or a wiring. Without --size, `setup` keeps the size from the old
/// config file. If there is no old file, the size is 16x2.
///
/// The file is written to the path that --config names. Without that option, root writes
/// /etc/lcdctl/config.toml and other users write ~/.config/lcdctl/config.toml.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Examples:
  sudo lcdctl setup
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

    /// Replace the description of the hardware in an existing config file; your pages, alerts and
    /// other tables are kept, and a copy of the old file is saved
    #[arg(long)]
    force: bool,

    #[command(flatten)]
    pins: Pins,

    #[command(flatten)]
    controls: Controls,
}

impl Setup {
    pub fn run(self, global: &Global) -> Result<()> {
        let path = destination(global);
        let old = path.as_ref().ok().and_then(|path| old_size(path));
        let size = global.size.or(old.map(|(size, _)| size)).unwrap_or(Size::COMMON);
        let mut values = self.values(size)?;
        if let Some((_, split)) = old.filter(|&(old, _)| old == size) {
            values.split = values.split.or(split);
        }
        let has_wiring =
            !values.pins.is_empty() || matches!(values.connection, ConnectionValues::I2c { .. });
        if !has_wiring && !prompt::is_possible() {
            return Err(bad_input(
                "setup needs to know the wiring, because it never guesses pins",
                "run it on a terminal to answer questions; or give --wiring adafruit, rpi-spy, rplcd or overlay; or --rs, --e and --d4 to --d7; or, for a backpack, --board pcf8574",
            ));
        }
        let path = path?;
        let closing = if has_wiring {
            self.check_options(global, &mut values, &path)?
        } else if self.may_start(&path)? {
            self.ask(global, &mut values)?
        } else {
            return output::line("Nothing was changed.");
        };
        let (text, mut paragraphs) = save(&path, &values.to_toml())?;
        // Commands can only be checked in their file, but the destination may also be a device.
        let config = if path.is_file() {
            Config::load(Some(&path), Overrides::default())?
        } else {
            Config::parse(&text, Overrides::default())?
        };
        for problem in Definitions::read(&config).mistakes.iter().map(ConfigMistake::to_error) {
            paragraphs.push(warning(&format!("{problem:#}"), &hint_text(&problem)));
        }
        paragraphs.extend(closing.details);
        paragraphs.extend(wiring_table::describe_controls(&config, is_pi_5()));
        paragraphs.extend(self.notes(global, &path));
        paragraphs.push(closing.next_step);
        // If the display fails now, the summary is still printed.
        let restored =
            if closing.has_shown_test_screen { trial::finish(global, &config) } else { Ok(()) };
        output::line(&paragraphs.join("\n\n")).and(restored)
    }

    /// Checks the wiring that the options describe, and looks for the board's address.
    fn check_options(
        &self,
        global: &Global,
        values: &mut SetupValues,
        path: &Path,
    ) -> Result<Closing> {
        let config = Config::from_options(&values.to_toml())?;
        let mut closing = Closing::before_wiring(describe_wiring(&config)?);
        if self.would_replace(path) {
            return Err(bad_input(
                format!("{} already exists", path.display()),
                "edit it, or replace its description of the hardware by adding --force",
            ));
        }
        if let (Some(i2c_config), ConnectionValues::I2c { address, .. }) =
            (config.i2c_config(), &mut values.connection)
        {
            let search = (!global.sim).then(|| self.i2c.search(i2c_config)).transpose()?;
            *address = format!(
                "0x{:02X}",
                search.as_ref().map_or(i2c_config.address, |search| search.address)
            );
            if search.as_ref().is_some_and(|search| search.has_answered) {
                closing.details = wiring_table::level_shifter_reminder(i2c_config.board);
                closing.next_step = "Check the display with `lcdctl doctor --pattern`.".into();
            }
            closing.details.extend(search.map(|search| search.message));
        }
        Ok(closing)
    }

    /// Introduces the questions, and asks before an existing file is replaced.
    fn may_start(&self, path: &Path) -> Result<bool> {
        output::line(
            "Press Enter to accept the answer in brackets. Press Ctrl-C to stop without saving.\n",
        )?;
        if !is_root() && Some(path) == location::users().as_deref() {
            output::line(
                "Without sudo, setup writes a file that only your own commands read. The services need a file in /etc.\nTo write that one, press Ctrl-C and run `sudo lcdctl setup`.\n",
            )?;
        }
        if !self.would_replace(path) {
            return Ok(true);
        }
        output::line(&format!(
            "{} already exists. setup would save a copy, and replace the description of the hardware.",
            path.display()
        ))?;
        prompt::confirm("Do you want to set the display up again?", false)
    }

    /// Fills in the values from the user's answers, and tries them on the display.
    fn ask(&self, global: &Global, values: &mut SetupValues) -> Result<Closing> {
        let old = global.load().ok();
        if let Some(old) = &old {
            trial::require_idle(global, old)?;
            values.size = old.panel.geometry.size();
        }
        let has_four_pins = self.chip.is_none() && questions::has_four_pins()?;
        if has_four_pins {
            questions::ask_board(values, global.sim)?;
        }
        if global.size.is_none() {
            questions::ask_size(values)?;
        }
        questions::assume_usual_split(values);
        if !has_four_pins {
            questions::ask_pins(values)?;
            let wiring = describe_wiring(&Config::from_options(&values.to_toml())?)?;
            output::line(&format!("{}\n", wiring.join("\n\n")))?;
            if !prompt::confirm("Is the display already connected exactly like this?", false)? {
                return Ok(Closing::before_wiring(Vec::new()));
            }
        }
        trial::run(global, values, old.map(|old| old.panel.rom))?;
        let details = match values.connection {
            ConnectionValues::I2c { board, .. } => wiring_table::level_shifter_reminder(board),
            ConnectionValues::Gpio { .. } => Vec::new(),
        };
        let next_step = "The display is ready. Try it with `lcdctl print Hello`.\nTo show the dashboard now and after every boot, run:\n  sudo systemctl enable --now lcdctl-dashboard";
        Ok(Closing { details, next_step: next_step.into(), has_shown_test_screen: true })
    }

    fn would_replace(&self, path: &Path) -> bool {
        !self.force && path.symlink_metadata().is_ok()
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
        let chip = self.chip.clone().unwrap_or_else(|| self.default_chip().into());
        let connection = board.unwrap_or(ConnectionValues::Gpio { chip });
        Ok(SetupValues {
            connection,
            size,
            split: self.split,
            rom: self.rom,
            is_slow: false,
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

/// What `setup` tells the user after it has written the file.
struct Closing {
    details: Vec<String>,
    next_step: String,
    has_shown_test_screen: bool,
}

impl Closing {
    fn before_wiring(details: Vec<String>) -> Self {
        let next_step = "When the display is connected, check it with `lcdctl doctor --pattern`.";
        Self { details, next_step: next_step.into(), has_shown_test_screen: false }
    }
}

/// Returns the wiring table, and a warning about each pin that has another use.
fn describe_wiring(config: &Config) -> Result<Vec<String>> {
    let (lines, on_header) = find_lines(config)?;
    let hazards = pin_warnings::on_header(if on_header { &lines } else { &[] }, is_pi_5());
    let warnings = hazards.into_iter().map(|hazard| warning(&hazard.problem, &hazard.hint));
    Ok([wiring_table::draw(config, &lines, on_header)].into_iter().chain(warnings).collect())
}

fn is_pi_5() -> bool {
    Chip::find(&ChipName::Header).is_ok_and(|chip| chip.is_pi_5())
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
