//! Shows the test screen during `setup`, and changes the settings until the user can read it.

use anyhow::Result;

use super::prompt::{Interruption, ask, choice, choose, confirm};
use super::questions::{ask_size, assume_usual_split};
use crate::cli::Global;
use crate::cli::common::test_screen::{self, ROM_LETTERS};
use crate::config::Config;
use crate::config::new_file::{ConnectionValues, SetupValues};
use crate::error::{failure, sudo};
use crate::hd44780::family::Family;
use crate::hd44780::family::st7032::MAX_CONTRAST;
use crate::scene::{Printer, Scene};
use crate::screen::Target;
use crate::text::{Rom, Wrap};
use crate::{output, preview};

const IS_RIGHT: &str =
    "Does your display show this? The signs between ABDH and the digits may differ.";

/// This writes to the chip or the pins, so the user must have confirmed them. The stored screen does
/// not change.
pub fn run(global: &Global, values: &mut SetupValues, usual_rom: Option<Rom>) -> Result<()> {
    let mut trial = Trial { global, values, usual_rom };
    let first = trial.config()?;
    require_idle(global, &first)?;
    let interruption = Interruption::catch()?;
    trial.show()?;
    let result = trial.find_settings();
    if result.is_err() {
        // The user has not confirmed the board or the size that was being tried, so this uses the settings
        // from the start. If it fails too, the earlier error is more useful.
        let _ = remove_test_screen(global, &first);
    }
    interruption.end()?;
    result
}

fn remove_test_screen(global: &Global, config: &Config) -> Result<()> {
    let mut display = global.open(config)?;
    display.show_without_storing(&display.current_scene())
}

/// Replaces the test screen with the stored screen. If that is blank, the display says that it works, until the
/// next command writes.
pub fn finish(global: &Global, config: &Config) -> Result<()> {
    let mut display = global.open(config)?;
    if display.restart(|scene, _| Ok(scene.visible_screen().rows_used() > 0))? {
        return Ok(());
    }
    let (mut scene, now) = (Scene::new(config.panel), display.now());
    let printer = Printer::plain(config.panel, Target::Screen, Wrap::Word);
    let geometry = config.panel.geometry;
    let message = "Display is ready";
    let message = if message.len() <= geometry.columns * geometry.rows { message } else { "Ready" };
    printer.print(scene.begin_test_screen(now), &printer.prepare(message.into())?, now)?;
    display.show_without_storing(&scene)
}

/// A long-running command would draw over the test screen at once.
pub fn require_idle(global: &Global, config: &Config) -> Result<()> {
    if global.open(config).is_ok_and(|display| !display.current_scene().commands().is_empty()) {
        return Err(failure(
            "another lcdctl command is using the display, so setup cannot show its test screen",
            format!(
                "stop that command first, for example with `{}systemctl stop lcdctl-dashboard lcdctl-animate`",
                sudo()
            ),
        ));
    }
    Ok(())
}

struct Trial<'a> {
    global: &'a Global,
    values: &'a mut SetupValues,
    /// The ROM in the old config file, if there is one.
    usual_rom: Option<Rom>,
}

/// Each of the `try_` methods returns whether the display now shows the right screen.
impl Trial<'_> {
    fn config(&self) -> Result<Config> {
        Config::from_options(&self.values.to_toml())
    }

    fn show(&self) -> Result<()> {
        let config = self.config()?;
        let mut display = self.global.open(&config)?;
        let mut scene = Scene::new(config.panel);
        test_screen::draw(&mut scene, config.panel, display.now())?;
        display.show_without_storing(&scene)?;
        // The simulator has drawn the screen already.
        if self.global.sim { Ok(()) } else { output::line(&preview::draw_text(&scene.view())) }
    }

    fn find_settings(&mut self) -> Result<()> {
        if confirm(IS_RIGHT, true)?
            || self.try_contrast()?
            || self.try_boards()?
            || self.try_sizes()?
            || self.try_slow_timing()?
        {
            return self.ask_rom();
        }
        let suspects = match self.values.connection {
            ConnectionValues::Gpio { .. } => {
                "compare RS, E and D4 to D7 with the table above, and check that R/W is on ground"
            }
            ConnectionValues::I2c { .. } => "check the power, the wires and the solder joints",
        };
        Err(failure(
            "the test screen was not right, so no config file was written",
            format!(
                "{suspects}; to write the file anyway, give setup the options that `lcdctl setup --help` lists"
            ),
        ))
    }

    fn try_contrast(&mut self) -> Result<bool> {
        match self.config()?.family {
            Family::Hd44780 => {
                output::line(
                    "If you see nothing, or only blocks, the contrast may be wrong. Slowly turn the small screw on the\nbackpack, or the potentiometer, from one end to the other.",
                )?;
                confirm("Does the display show the test screen now?", true)
            }
            Family::St7032(_) => self.try_contrast_values(),
            Family::Aip31068 => Ok(false),
        }
    }

    fn try_contrast_values(&mut self) -> Result<bool> {
        let question =
            "Which contrast do you want to try, from 0 to 63? Higher is darker, and 32 is usual.";
        let parse = |answer: &str| match answer.parse::<u8>() {
            Ok(contrast @ ..=MAX_CONTRAST) => Ok(Some(contrast)),
            _ if answer.eq_ignore_ascii_case("none") => Ok(None),
            _ => Err("Type a number from 0 to 63, or none.".into()),
        };
        while let Some(contrast) = ask(question, Some("none"), parse)? {
            self.values.set_display_key("contrast", contrast.to_string());
            self.show()?;
            if confirm(IS_RIGHT, true)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn try_boards(&mut self) -> Result<bool> {
        let first = self.values.connection.clone();
        let others = self.config()?.i2c_config().map(|i2c| i2c.other_boards()).unwrap_or_default();
        if others.is_empty() || confirm("Can you read the letters ABDH?", false)? {
            return Ok(false);
        }
        if !confirm("Does the contrast screw make dark blocks or signs appear?", false)? {
            return Err(failure(
                "the display shows nothing at any contrast, so no config file was written",
                "check that VCC gets 5 V, because most displays stay blank at 3.3 V; then run setup again",
            ));
        }
        output::line(
            "You may have another kind of board. Trying the wrong kind can damage the board and the display,\nbecause both then drive the data lines. Try a kind only if it matches the text on your board.",
        )?;
        for other in others {
            if !confirm(&format!("Try {} ({})?", other.name, other.description), false)? {
                continue;
            }
            if let ConnectionValues::I2c { board, .. } = &mut self.values.connection {
                *board = other;
            }
            self.show()?;
            if confirm("Can you read the letters ABDH now?", false)? {
                return confirm(IS_RIGHT, true);
            }
        }
        self.values.connection = first;
        self.show().map(|()| false)
    }

    fn try_sizes(&mut self) -> Result<bool> {
        loop {
            let old = self.values.size;
            output::line(
                "If rows are missing or do not end with ], the size is wrong. Press Enter if it is right.",
            )?;
            ask_size(self.values)?;
            assume_usual_split(self.values);
            if self.values.size == old {
                if self.values.split != Some(true) {
                    return Ok(false);
                }
                output::line("Trying the other kind of 16x1.")?;
                self.values.split = Some(false);
            }
            if let Err(problem) = self.config() {
                output::line(&format!("{}\n", crate::cli::describe(&problem)))?;
                self.values.size = old;
                assume_usual_split(self.values);
                continue;
            }
            self.show()?;
            if confirm(IS_RIGHT, true)? {
                return Ok(true);
            }
        }
    }

    fn try_slow_timing(&mut self) -> Result<bool> {
        output::line("Trying the timing for slow displays.")?;
        self.values.is_slow = true;
        self.show()?;
        confirm(IS_RIGHT, false)
    }

    fn ask_rom(&mut self) -> Result<()> {
        if self.values.rom.is_some() {
            return Ok(());
        }
        let usual = self.usual_rom.unwrap_or(self.config()?.panel.rom);
        let default = ROM_LETTERS.iter().position(|&(_, rom)| rom == usual);
        let choices = ROM_LETTERS.map(|(letter, rom)| choice(letter, rom));
        let question = "Displays have different character sets. Which of these signs do you see shortly after ABDH?";
        self.values.rom = Some(choose(question, choices.into(), default)?);
        Ok(())
    }
}
