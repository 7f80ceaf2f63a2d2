//! A first pin map, and the well-known wirings that it can start from.

use clap::ValueEnum;

use crate::hd44780::Size;
use crate::text::Rom;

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
pub enum PortAnswer {
    Gpio { chip: String },
    I2c { board: &'static str, address: String, bus: String },
}

/// What `setup` was told, as it was spelled.
pub struct Answers {
    pub port: PortAnswer,
    pub size: Size,
    pub split: Option<bool>,
    pub rom: Rom,
    pub pins: Vec<(&'static str, String)>,
}

impl Answers {
    pub fn to_toml(&self) -> String {
        let Self { port, size, split, rom, pins } = self;
        let rom = quoted(rom.name());
        let (port, about_pins) = match port {
            PortAnswer::Gpio { chip } => (
                format!(
                    "# \"auto\" is the chip behind a Raspberry Pi's header. Or give a number, a path or a label.\nchip = {}",
                    value(chip)
                ),
                "A number is a GPIO (BCM) or line number. Write a position on the header as \"pin22\".",
            ),
            PortAnswer::I2c { board, address, bus } => (
                format!(
                    "[i2c]\nboard = \"{board}\"\naddress = {}\n# \"auto\" is the bus on a Raspberry Pi's header. Or give a number or a path.\nbus = {}",
                    quoted(address),
                    value(bus)
                ),
                "Only for an expander that is wired otherwise: its bit numbers.",
            ),
        };
        let split = split.map_or(String::new(), |split| {
            format!(
                "# true if the module is two lines of 8 inside, as most are.\nsplit = {split}\n"
            )
        });
        let pins: String =
            pins.iter().map(|(key, pin)| format!("{key} = {}\n", value(pin))).collect();
        format!(
            r#"# The pin map of lcdctl. `man 5 lcdctl` describes every key; `lcdctl doctor` checks them.

{port}

[display]
size = "{size}"
{split}# "A00" (Japanese) in nearly all modules; or "A02", "0B" or "cyrillic". `lcdctl doctor --pattern` tells.
rom = {rom}

[pins]
# {about_pins}
{pins}
[timing]
# "safe" suits any controller within Hitachi's limits. If text comes out garbled, try "slow".
profile = "safe"
"#
        )
    }
}

fn value(text: &str) -> String {
    text.parse::<u32>().map_or_else(|_| quoted(text), |number| number.to_string())
}

fn quoted(text: &str) -> String {
    // A JSON string is a TOML one too.
    serde_json::Value::from(text).to_string()
}
