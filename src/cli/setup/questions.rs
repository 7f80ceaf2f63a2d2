//! The questions with which `setup` finds out how the display is connected. Nothing is written to any chip.

use anyhow::Result;
use clap::ValueEnum;

use super::prompt::{ask, choice, choose, confirm};
use crate::cli::common::i2c_scan;
use crate::config::new_file::{ConnectionValues, Preset, SetupValues, quoted_or_number};
use crate::config::{REQUIRED_PINS, line_number};
use crate::error::failure;
use crate::hd44780::family::Family;
use crate::hd44780::{Geometry, Size};
use crate::output;
use crate::transport::WaitStrategy;
use crate::transport::i2c::{Adapter, BOARDS, Board, BusName};

pub fn has_four_pins() -> Result<bool> {
    output::line(
        "A display with 4 pins (GND, VCC, SDA and SCL) uses I2C. It often has a small board on its back.",
    )?;
    ask("Does your display have 4 pins or 16?", Some("4"), |answer| {
        match answer.trim_end_matches("pins").trim().parse::<u32>() {
            Ok(4..=6) => Ok(true),
            Ok(14..=18) => Ok(false),
            _ => Err("Type 4 or 16.".into()),
        }
    })
}

pub fn ask_size(values: &mut SetupValues) -> Result<()> {
    let question = "How many characters and rows does it have? A 1602 is 16x2, and a 2004 is 20x4.";
    let is_on_i2c = matches!(values.connection, ConnectionValues::I2c { .. });
    let parse =
        |answer: &str| match Size::from_model_name(answer).map_or_else(|| answer.parse(), Ok)? {
            size if is_on_i2c && needs_e2(size) => Err(
                "A 40x4 needs a second enable pin. Set it up with the options --board and --e2."
                    .into(),
            ),
            size => Ok(size),
        };
    values.size = ask(question, Some(&values.size.to_string()), parse)?;
    Ok(())
}

/// Nearly every 16x1 is split. If this one is not, the test screen reveals it.
pub fn assume_usual_split(values: &mut SetupValues) {
    values.split = if values.size.may_be_split() { values.split.or(Some(true)) } else { None };
}

pub fn ask_board(values: &mut SetupValues, simulated: bool) -> Result<()> {
    let (board, address) = if simulated {
        confirm_chip(vec![(&BOARDS[0], BOARDS[0].usual_address)])?
    } else {
        let mut adapter = Adapter::open(&BusName::Header, WaitStrategy::Spin)?;
        confirm_chip(i2c_scan::likely_boards(&mut adapter)?)?
    };
    values.connection =
        ConnectionValues::I2c { board, address: format!("0x{address:02X}"), bus: "auto".into() };
    if let Family::St7032(_) = board.family {
        let question = "Which voltage powers the module? The wrong answer can damage its panel.";
        let supply = choose(question, vec![choice("3.3 V", "3.3V"), choice("5 V", "5V")], None)?;
        values.set_display_key("supply", quoted_or_number(supply));
    }
    Ok(())
}

/// Writing to another kind of chip could switch a relay, so the user must say which chip is the display.
fn confirm_chip(found: Vec<(&'static Board, u8)>) -> Result<(&'static Board, u8)> {
    let describe = |(board, address): (&Board, u8)| {
        if board.has_i2c_built_in() {
            format!("the backlight chip of {}", board.description)
        } else {
            format!("a chip at address 0x{address:02X}")
        }
    };
    let chosen = match found[..] {
        [] => output::line("No backpack answers on the I2C bus.").map(|()| None)?,
        [only] => {
            output::line(&format!("Found {}.", describe(only)))?;
            output::line("If it could be another device, such as a relay board, answer no.")?;
            confirm("Is this your display?", true)?.then_some(only)
        }
        _ => {
            let chips = found.iter().map(|&chip| choice(describe(chip), Some(chip)));
            let question = "Several chips answer. Which is the display? If you are not sure, run setup with only the display connected.";
            choose(question, chips.chain([choice("none of these", None)]).collect(), None)?
        }
    };
    chosen.map_or_else(ask_module_without_backpack, Ok)
}

/// These modules must not be read, so a search cannot find them.
fn ask_module_without_backpack() -> Result<(&'static Board, u8)> {
    let modules = BOARDS.iter().filter(|board| board.has_i2c_built_in());
    let mut choices = vec![choice("None of these, or I do not know", None)];
    choices.extend(modules.map(|board| choice(board.description, Some(board))));
    let board = choose("Is your display one of these modules?", choices, Some(0))?.ok_or_else(|| {
        failure(
            "the display was not found, so no config file was written",
            "check the power and ground wires, and that SDA leads to pin 3 and SCL to pin 5; to write the file anyway and see a wiring table, add --board pcf8574",
        )
    })?;
    Ok((board, board.usual_address))
}

pub fn ask_pins(values: &mut SetupValues) -> Result<()> {
    let presets = Preset::value_variants().iter().filter(|&&preset| preset != Preset::Backpack);
    let label = |preset: &Preset| {
        let pins =
            preset.pins().into_iter().map(|(key, pin)| format!("{}={pin}", key.to_uppercase()));
        let about =
            preset.to_possible_value().and_then(|value| value.get_help().map(ToString::to_string));
        format!("{}: {}", about.unwrap_or_default(), Vec::from_iter(pins).join(" "))
    };
    let mut choices: Vec<_> = presets.map(|preset| choice(label(preset), Some(*preset))).collect();
    choices.push(choice("Other pins", None));
    let question = "Which GPIOs does it use? If you have not connected it yet, choose 1.";
    let preset = choose(question, choices, None)?;
    let preset_pins = preset.map(Preset::pins).unwrap_or_default();
    values.pins = preset_pins.iter().map(|&(key, gpio)| (key, gpio.to_string())).collect();
    let mut missing = Vec::from(if preset.is_none() { &REQUIRED_PINS[..] } else { &[] });
    missing.extend(needs_e2(values.size).then_some("e2"));
    if !missing.is_empty() {
        output::line(
            "Type a GPIO's number, such as 25, or a position on the header, such as pin22.",
        )?;
    }
    let on_header = matches!(&values.connection, ConnectionValues::Gpio { chip } if chip == "auto");
    for key in missing {
        let parse = |answer: &str| {
            let line = line_number(answer, on_header)?.to_string();
            match values.pins.iter().find(|pin| pin.1 == line) {
                Some((other, _)) => Err(format!("{} already uses that pin.", other.to_uppercase())),
                None => Ok(line),
            }
        };
        let line =
            ask(&format!("Which GPIO is {} connected to?", key.to_uppercase()), None, parse)?;
        values.pins.push((key, line));
    }
    Ok(())
}

fn needs_e2(size: Size) -> bool {
    Geometry::new(size, false).controllers() == 2
}
