//! The different ways to write a pin.

use std::fmt;

use anyhow::Result;

use super::header::{self, HeaderPin};
use super::table::Entry;
use crate::error::{Hint, at_line, bad_input};
use crate::transport::Chip;
use crate::transport::i2c::Board;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Form {
    /// Written as `25`.
    Offset(u32),
    /// Written as `GPIO25` or `BCM25`.
    Gpio(u32),
    /// Written as `pin22`.
    Position(u32),
    Name,
}

impl Form {
    fn of_number(text: &str) -> Option<Self> {
        let lower = text.to_lowercase();
        let number = |prefix| {
            let digits = lower.strip_prefix(prefix)?.trim_start_matches([' ', '_']);
            digits.parse::<u32>().ok()
        };
        (number("").map(Form::Offset))
            .or(number("gpio").or(number("bcm")).map(Form::Gpio))
            .or(number("pin").map(Form::Position))
    }
}

/// Returns the line of a pin that the user has typed as the answer to a question.
pub fn line_number(text: &str, on_header: bool) -> Result<u32, String> {
    let form = Form::of_number(text).unwrap_or(Form::Name);
    let pin = PinName { form, text: text.into(), entry: "That".into(), line: 0 };
    let offset = pin.offset(on_header).map_err(|problem| format!("{problem}."))?;
    offset.ok_or("Type a number.".into())
}

#[derive(Clone, Debug)]
pub struct PinName {
    form: Form,
    text: String,
    /// The key and its value, for use in error messages.
    entry: String,
    /// The line of the config file.
    line: usize,
}

impl fmt::Display for PinName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.entry)
    }
}

impl PinName {
    pub fn read(entry: &Entry) -> Result<Self> {
        let text = entry.text()?;
        let form = Form::of_number(&text);
        if form.is_none() && (text.parse::<i128>().is_ok() || text.parse::<bool>().is_ok()) {
            let hint = "give a GPIO number such as 25, or leave the key out if there is no wire";
            return Err(entry.error("is not a pin", hint));
        }
        Ok(Self {
            form: form.unwrap_or(Form::Name),
            text,
            entry: entry.to_string(),
            line: entry.line,
        })
    }

    pub fn of_bit(bit: u32) -> Self {
        Self {
            form: Form::Offset(bit),
            text: bit.to_string(),
            entry: format!("bit {bit}"),
            line: 0,
        }
    }

    pub fn bit_of(&self, board: &Board) -> Result<u32> {
        match self.form {
            Form::Offset(bit) if bit < board.chip.bits() => Ok(bit),
            _ => Err(self.error(
                &format!("is not a bit of the {}'s expander", board.name),
                format!("give a number from 0 to {}, not a GPIO", board.chip.bits().max(1) - 1),
            )),
        }
    }

    /// Returns the line's number, or `None` if the chip must be opened to find it.
    pub fn offset(&self, on_header: bool) -> Result<Option<u32>> {
        match self.form {
            Form::Offset(gpio) | Form::Gpio(gpio) if on_header => self.on_header(gpio).map(Some),
            Form::Position(position) if on_header => self.at_position(position).map(Some),
            Form::Offset(offset) => Ok(Some(offset)),
            _ => Ok(None),
        }
    }

    pub fn offset_on(&self, chip: &mut Chip) -> Result<u32> {
        let offset = match self.offset(chip.is_header())? {
            Some(offset) => offset,
            None => match (chip.line_named(&self.text)?, self.form) {
                (Some(gpio), _) if chip.is_header() => self.on_header(gpio)?,
                (Some(offset), _) | (None, Form::Gpio(offset)) => offset,
                (None, form) => return Err(self.unknown_to(chip, form)),
            },
        };
        if offset >= chip.lines {
            let hint = format!("its lines are 0 to {}", chip.lines.saturating_sub(1));
            return Err(self.error(&format!("is not a line of {}", chip.label), hint));
        }
        Ok(offset)
    }

    fn on_header(&self, gpio: u32) -> Result<u32> {
        if header::is_usable(gpio) {
            return Ok(gpio);
        }
        let hint = match (self.form, header::at(gpio)) {
            (Form::Offset(_) | Form::Gpio(_), Some(HeaderPin::Gpio(meant))) => {
                format!(
                    "for position {gpio} on the header write \"pin{gpio}\", which is GPIO{meant}"
                )
            }
            _ => "the header has GPIO0 to GPIO27; write a position on it as \"pin22\"".into(),
        };
        Err(self.error("is not a GPIO on the Pi's header", hint))
    }

    fn at_position(&self, position: u32) -> Result<u32> {
        let description = match header::at(position) {
            Some(HeaderPin::Gpio(gpio)) => return Ok(gpio),
            Some(HeaderPin::Ground) => "is ground, not a GPIO".into(),
            Some(HeaderPin::Power(volts)) => format!("is {volts} power, not a GPIO"),
            None => "is not on the header, which has pins 1 to 40".into(),
        };
        let hint = match header::position_of(position) {
            Some(_) => format!(
                "if you meant GPIO{position}, write {position}; a wire that is connected to ground needs no key"
            ),
            None => {
                "check where the wire goes; a wire that is connected to ground needs no key".into()
            }
        };
        Err(self.error(&description, hint))
    }

    fn unknown_to(&self, chip: &Chip, form: Form) -> anyhow::Error {
        let description = match form {
            Form::Position(_) => {
                format!("is a position on a Pi's header, but the chip is {}", chip.label)
            }
            _ => format!("is not the name of a line of {}", chip.label),
        };
        self.error(&description, "give the line's number; `gpioinfo` lists numbers and names")
    }

    fn error(&self, description: &str, hint: impl Into<Hint>) -> anyhow::Error {
        at_line(bad_input(format!("{} {description}", self.entry), hint), self.line)
    }
}
