//! The config file that `setup` writes, and the well-known wirings that it can start from.

use clap::ValueEnum;

use super::controller::default_rom;
use super::syntax::quoted;
use crate::hd44780::Size;
use crate::text::Rom;
use crate::transport::i2c::Board;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Preset {
    /// Adafruit's tutorial
    Adafruit,
    /// Raspberry Pi Spy's tutorial, and LCDproc
    RpiSpy,
    /// RPLCD's documentation
    Rplcd,
    /// The kernel's hd44780-lcd overlay
    Overlay,
    /// A PCF8574 behind the kernel's pcf857x overlay; --board needs no overlay
    Backpack,
}

impl Preset {
    pub fn pins(self) -> Vec<(&'static str, u32)> {
        let (offsets, others): (_, &[_]) = match self {
            Self::Adafruit => ([22, 17, 25, 24, 23, 18], &[]),
            Self::RpiSpy => ([7, 8, 25, 24, 23, 18], &[]),
            Self::Rplcd => ([22, 23, 9, 25, 11, 8], &[("rw", 24)]),
            Self::Overlay => ([20, 21, 6, 13, 19, 26], &[]),
            Self::Backpack => ([0, 2, 4, 5, 6, 7], &[("rw", 1), ("backlight", 3)]),
        };
        super::pins::REQUIRED.into_iter().zip(offsets).chain(others.iter().copied()).collect()
    }
}

#[derive(Clone)]
pub enum ConnectionValues {
    Gpio { chip: String },
    I2c { board: &'static Board, address: String, bus: String },
}

/// The values that `setup` was given, as the user wrote them.
pub struct SetupValues {
    pub connection: ConnectionValues,
    pub size: Size,
    pub split: Option<bool>,
    pub rom: Option<Rom>,
    pub is_slow: bool,
    pub pins: Vec<(&'static str, String)>,
    pub extras: Vec<ExtraValue>,
}

/// An optional key, with its value in TOML syntax.
pub struct ExtraValue {
    pub table: &'static str,
    pub key: &'static str,
    pub toml: String,
}

impl SetupValues {
    pub fn set_display_key(&mut self, key: &'static str, toml: String) {
        self.extras.retain(|extra| extra.key != key);
        self.extras.push(ExtraValue { table: "display", key, toml });
    }

    pub fn to_toml(&self) -> String {
        let Self { connection, size, split, rom, is_slow, pins, extras } = self;
        let profile = if *is_slow { "slow" } else { "safe" };
        let board = match *connection {
            ConnectionValues::I2c { board, .. } => Some(board),
            ConnectionValues::Gpio { .. } => None,
        };
        let keys_of = |table| -> String {
            extras
                .iter()
                .filter(|extra| extra.table == table)
                .map(|extra| format!("{} = {}\n", extra.key, extra.toml))
                .collect()
        };
        let table = |name, is_needed: bool| match keys_of(name) {
            keys if keys.is_empty() && !is_needed => keys,
            keys => format!("\n[{name}]\n{keys}"),
        };
        // `animate` reads a board's own buttons only if there is a `[buttons]` table, even an empty one.
        let buttons = table("buttons", board.is_some_and(Board::has_buttons));
        let display = keys_of("display");
        let backlight = table("backlight", false);
        let rom = quoted(rom.unwrap_or(default_rom(board)).name());
        let (connection, about_pins) = match connection {
            ConnectionValues::Gpio { chip } => (
                format!(
                    "# \"auto\" finds the chip of a Raspberry Pi's header. You can also give a number, a path or a label.\nchip = {}",
                    quoted_or_number(chip)
                ),
                "A number is a GPIO (BCM) or line number. Write a position on the header as \"pin22\".",
            ),
            ConnectionValues::I2c { board, address, bus } => (
                format!(
                    "[i2c]\nboard = \"{}\"\naddress = {}\n# \"auto\" finds the bus on a Raspberry Pi's header. You can also give a number or a path.\nbus = {}",
                    board.name,
                    quoted(address),
                    quoted_or_number(bus)
                ),
                "Leave this empty, unless your expander has an unusual wiring. Then give its bit numbers.",
            ),
        };
        let split = split.map_or(String::new(), |split| {
            format!(
                "# This is true if the controller treats the row as two lines of 8 characters, which is usual.\nsplit = {split}\n"
            )
        });
        let pins: String =
            pins.iter().map(|(key, pin)| format!("{key} = {}\n", quoted_or_number(pin))).collect();
        format!(
            r#"# The config file of lcdctl. `man 5 lcdctl` describes every key, and `lcdctl doctor` checks the file.

{connection}

[display]
size = "{size}"
{split}# The character ROM: "A00", "A02", "0B", "0D" or "cyrillic". `lcdctl doctor --pattern` shows which you have.
rom = {rom}
{display}
[pins]
# {about_pins}
{pins}
[timing]
# "safe" suits any controller within Hitachi's limits. If the text is garbled, try "slow".
profile = "{profile}"
{buttons}{backlight}"#
        )
    }
}

pub fn quoted_or_number(text: &str) -> String {
    text.parse::<u32>().map_or_else(|_| quoted(text), |number| number.to_string())
}
