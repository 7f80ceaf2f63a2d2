//! The boards that lcdctl knows. A board is a row of this table, and has no code of its own.

use super::LedDriver::{self, *};
use BoardChip::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BoardChip {
    Pcf8574,
    Mcp23008,
    Mcp23017,
    /// The controller itself, which takes whole bytes.
    Aip31068,
}

#[derive(Debug)]
pub struct Board {
    pub name: &'static str,
    pub description: &'static str,
    pub chip: BoardChip,
    pub usual_address: u8,
    /// The expander's bit for each key of `[pins]`, and for the colours of a light.
    pub bits: &'static [(&'static str, u32)],
    pub backlight_active_low: bool,
    /// A mask of the bits that stay inputs, with their pull-ups.
    pub buttons: u16,
    /// The light's own chip, and its address.
    pub led_driver: Option<(LedDriver, u8)>,
}

#[rustfmt::skip]
const MCP_BITS: &[(&str, u32)] =
    &[("rs", 1), ("e", 2), ("d4", 3), ("d5", 4), ("d6", 5), ("d7", 6), ("backlight", 7)];

#[rustfmt::skip]
pub static BOARDS: [Board; 10] = [
    Board {
        bits: &[("rs", 0), ("rw", 1), ("e", 2), ("d4", 4), ("d5", 5), ("d6", 6), ("d7", 7), ("backlight", 3)],
        ..board("pcf8574", "Nearly every backpack: a PCF8574 or PCF8574A", Pcf8574, 0x27)
    },
    Board {
        bits: &[("rs", 6), ("rw", 5), ("e", 4), ("d4", 0), ("d5", 1), ("d6", 2), ("d7", 3), ("backlight", 7)],
        backlight_active_low: true,
        ..board("mjkdz", "The PCF8574 backpack that is marked mjkdz", Pcf8574, 0x20)
    },
    Board { bits: MCP_BITS, ..board("mcp23008", "Adafruit's I2C/SPI backpack", Mcp23008, 0x20) },
    Board { bits: MCP_BITS, ..board("mcp23017", "An MCP23017, wired as RPLCD has it", Mcp23017, 0x20) },
    Board {
        bits: &[
            ("rs", 15), ("rw", 14), ("e", 13), ("d4", 12), ("d5", 11), ("d6", 10), ("d7", 9),
            ("red", 6), ("green", 7), ("blue", 8),
        ],
        backlight_active_low: true,
        buttons: 0x1F,
        ..board("adafruit-plate", "Adafruit's Pi plate, with five buttons", Mcp23017, 0x20)
    },
    board("aip31068", "A module with I2C built in, and a light that is always on", Aip31068, 0x3E),
    lit_by(Pca9633, 0x62, "grove-v4", "Seeed's Grove LCD RGB Backlight, up to v4"),
    lit_by(Sgm31323, 0x30, "grove-v5", "Seeed's Grove LCD RGB Backlight v5"),
    lit_by(Sn3193, 0x6B, "waveshare", "Waveshare's LCD1602 I2C Module"),
    lit_by(Pca9633, 0x60, "waveshare-rgb", "Waveshare's LCD1602 RGB Module, and DFRobot's v1.0"),
];

const fn board(
    name: &'static str,
    description: &'static str,
    chip: BoardChip,
    usual_address: u8,
) -> Board {
    Board {
        name,
        description,
        chip,
        usual_address,
        bits: &[],
        backlight_active_low: false,
        buttons: 0,
        led_driver: None,
    }
}

const fn lit_by(driver: LedDriver, at: u8, name: &'static str, description: &'static str) -> Board {
    Board { led_driver: Some((driver, at)), ..board(name, description, Aip31068, 0x3E) }
}

impl Board {
    /// If so it has no expander, and no wires to name.
    pub fn has_i2c_built_in(&self) -> bool {
        self.chip == Aip31068
    }
}

impl BoardChip {
    pub fn addresses(self) -> Vec<u8> {
        match self {
            Pcf8574 => (0x20..=0x27).chain(0x38..=0x3F).collect(),
            Mcp23008 | Mcp23017 => (0x20..=0x27).collect(),
            Aip31068 => vec![0x3E],
        }
    }

    /// How many outputs it has for a module's wires.
    pub fn bits(self) -> u32 {
        match self {
            Pcf8574 | Mcp23008 => 8,
            Mcp23017 => 16,
            Aip31068 => 0,
        }
    }

    /// The most that USB bridges take, or that the controller does.
    pub fn longest_write(self) -> usize {
        if self == Aip31068 { 20 } else { 61 }
    }
}
