//! The I2C boards that lcdctl supports. A board is a row in this table, and needs no code of its
//! own.

use crate::hd44780::family::{Family, st7032};
use BoardChip::*;
use LedChip::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BoardChip {
    Pcf8574,
    Mcp23008,
    Mcp23017,
    /// There is no expander. The controller itself is on the bus and receives whole bytes.
    BuiltIn,
}

/// A chip that drives a backlight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LedChip {
    Pca9633,
    Sgm31323,
    Sn3193,
}

#[derive(Debug)]
pub struct Board {
    pub name: &'static str,
    pub description: &'static str,
    pub chip: BoardChip,
    pub family: Family,
    pub usual_address: u8,
    /// The expander's bit for each of the module's signals, and for each colour of the backlight.
    pub bits: &'static [(&'static str, u32)],
    pub backlight_active_low: bool,
    /// A mask of the bits that have buttons. They stay inputs, with their pull-ups on.
    pub buttons: u16,
    /// The backlight's driver chip and its address, if the board has one.
    pub led_chip: Option<(LedChip, u8)>,
}

#[rustfmt::skip]
const MCP_BITS: &[(&str, u32)] =
    &[("rs", 1), ("e", 2), ("d4", 3), ("d5", 4), ("d6", 5), ("d7", 6), ("backlight", 7)];

#[rustfmt::skip]
pub static BOARDS: [Board; 11] = [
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
    Board { bits: MCP_BITS, ..board("mcp23017", "An MCP23017 with RPLCD's wiring", Mcp23017, 0x20) },
    Board {
        bits: &[
            ("rs", 15), ("rw", 14), ("e", 13), ("d4", 12), ("d5", 11), ("d6", 10), ("d7", 9),
            ("red", 6), ("green", 7), ("blue", 8),
        ],
        backlight_active_low: true,
        buttons: 0x1F,
        ..board("adafruit-plate", "Adafruit's Pi plate, with five buttons", Mcp23017, 0x20)
    },
    built_in(Family::Aip31068, "aip31068", "A module with I2C built in, whose backlight is always on"),
    built_in(Family::St7032(st7032::Settings::DEFAULT), "st7032", "A module with an ST7032, such as the AQM0802 or the AQM1602"),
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
        family: Family::Hd44780,
        usual_address,
        bits: &[],
        backlight_active_low: false,
        buttons: 0,
        led_chip: None,
    }
}

const fn built_in(family: Family, name: &'static str, description: &'static str) -> Board {
    Board { family, ..board(name, description, BuiltIn, 0x3E) }
}

const fn lit_by(driver: LedChip, at: u8, name: &'static str, description: &'static str) -> Board {
    Board { led_chip: Some((driver, at)), ..built_in(Family::Aip31068, name, description) }
}

impl Board {
    /// Such a board has no expander, and therefore no pins to configure.
    pub fn has_i2c_built_in(&self) -> bool {
        self.chip == BuiltIn
    }

    pub fn has_buttons(&self) -> bool {
        self.buttons != 0
    }
}

impl LedChip {
    /// The other chips may not acknowledge a read, even when they are there.
    pub fn can_be_read(self) -> bool {
        self == Pca9633
    }
}

impl BoardChip {
    pub fn addresses(self) -> Vec<u8> {
        match self {
            Pcf8574 => (0x20..=0x27).chain(0x38..=0x3F).collect(),
            Mcp23008 | Mcp23017 => (0x20..=0x27).collect(),
            BuiltIn => vec![0x3E],
        }
    }

    /// Returns the number of outputs that can be connected to a module.
    pub fn bits(self) -> u32 {
        match self {
            Pcf8574 | Mcp23008 => 8,
            Mcp23017 => 16,
            BuiltIn => 0,
        }
    }

    /// Returns the longest message that the controller accepts, or else the longest that USB
    /// adapters accept.
    pub fn longest_write(self) -> usize {
        if self == BuiltIn { 20 } else { 61 }
    }
}
