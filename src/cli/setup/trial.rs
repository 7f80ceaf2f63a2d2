//! Shows the test screen during `setup`, and changes the settings until the user can read it.

use anyhow::Result;

use super::prompt::{ask, choice, choose, confirm};
use super::questions::{ask_size, assume_usual_split};
use crate::backlight::Setting;
use crate::cli::Global;
use crate::cli::common::test_screen::{self, ROM_LETTERS};
use crate::config::Config;
use crate::config::template::{ConnectionValues, SetupValues};
use crate::error::failure;
use crate::hd44780::family::Family;
use crate::scene::Owner;
use crate::{output, preview};

const IS_RIGHT: &str =
    "Does your display show this? The signs between ABDH and the digits may differ.";
/// A higher value than this is not valid for an ST7032.
const MAX_CONTRAST: u8 = 63;

/// The user must have confirmed the chip or the pins, because this writes to them.
pub fn run(global: &Global, values: &mut SetupValues) -> Result<()> {
    let mut trial = Trial { global, values };
    trial.show()?;
    let is_right = confirm(IS_RIGHT, true)?
        || trial.try_contrast()?
        || trial.try_boards()?
        || trial.try_sizes()?;
    if is_right {
        trial.ask_rom()?;
    }
    // This removes the test screen, and brings back what the display showed before.
    global.open(&trial.config()?)?.restart(|_, _| Ok(()))?;
    if is_right {
        return Ok(());
    }
    Err(failure(
        "the test screen was not readable, so no config file was written",
        "check the power, the wires and the solder joints; to write the file anyway, give setup the options that `lcdctl setup --help` lists",
    ))
}

struct Trial<'a> {
    global: &'a Global,
    values: &'a mut SetupValues,
}

/// Each of the `try_` methods returns whether the display now shows the right screen.
impl Trial<'_> {
    fn config(&self) -> Result<Config> {
        Config::from_options(&self.values.to_toml())
    }

    fn show(&self) -> Result<()> {
        let config = self.config()?;
        let expected = self.global.open(&config)?.restart(|scene, now| {
            scene.set_backlight(Setting::On, Owner::Nobody, None, now);
            test_screen::draw(scene.cover_briefly(now), config.panel, now)?;
            Ok(preview::draw_text(&scene.view()))
        })?;
        // The simulator has drawn the screen already.
        if self.global.sim { Ok(()) } else { output::line(&expected) }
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
        let others = self.config()?.i2c_config().map(|it| it.other_boards()).unwrap_or_default();
        if others.is_empty() || confirm("Can you read the letters ABDH?", false)? {
            return Ok(false);
        }
        for other in others {
            output::line(&format!("Trying the board {}: {}.", other.name, other.description))?;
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

    fn ask_rom(&mut self) -> Result<()> {
        if self.values.rom.is_some() {
            return Ok(());
        }
        let usual = self.config()?.panel.rom;
        let default = ROM_LETTERS.iter().position(|&(_, rom)| rom == usual);
        let choices = ROM_LETTERS.map(|(letter, rom)| choice(letter, rom));
        let question =
            "Displays have different character sets. Which of these signs is on your display?";
        self.values.rom = Some(choose(question, choices.into(), default)?);
        Ok(())
    }
}
