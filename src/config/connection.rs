//! The key `chip` at the top of the file, and the choice between a gpiochip and an I2C board.

use anyhow::Result;

use super::i2c;
use super::pins::Wiring;
use super::section::Section;
use super::table::Table;
use crate::transport::ChipName;
use crate::transport::i2c::{Board, I2cConfig};

pub const SECTION: Section = Section::table("", &["chip"]).without(&[(
    &["button"],
    "name the pins under [buttons], and give each action a [[key]] table",
)]);

/// What the module is wired to.
#[derive(Clone, Debug)]
pub enum Connection {
    Gpio(ChipName),
    I2c(I2cConfig),
}

pub fn read(file: &Table, board: Option<&'static Board>, wiring: &Wiring) -> Result<Connection> {
    let chip = match (board, file.entry("chip")) {
        (Some(board), _) => return i2c::read(file, board, wiring).map(Connection::I2c),
        (None, Some(chip)) => ChipName::parse(&chip.text()?),
        (None, None) => ChipName::Header,
    };
    wiring.offsets(chip == ChipName::Header).map(|_| Connection::Gpio(chip))
}
