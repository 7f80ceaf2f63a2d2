//! `setup --board`: its options, and finding the board's address.

use anyhow::Result;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser};

use super::warning;
use crate::cli::common::i2c_scan;
use crate::cli::value;
use crate::config::template::PortAnswer;
use crate::error::{self, bad_input};
use crate::transport::Pace;
use crate::transport::i2c::{Adapter, Answer, BOARDS, Hookup};

#[derive(Debug, Args)]
pub struct BoardOptions {
    /// The module is on this I2C board
    #[arg(long, value_name = "NAME", ignore_case = true, conflicts_with_all = ["wiring", "chip"])]
    #[arg(value_parser = names())]
    board: Option<String>,

    /// The board's address in hexadecimal, as i2cdetect prints it [default: the one that answers]
    #[arg(long, value_name = "A", requires = "board", value_parser = value::string())]
    address: Option<String>,

    /// The I2C bus: a number or a path [default: the Pi's header]
    #[arg(long, value_name = "N", requires = "board", value_parser = value::string())]
    bus: Option<String>,
}

fn names() -> PossibleValuesParser {
    BOARDS.each_ref().map(|board| PossibleValue::new(board.name).help(board.description)).into()
}

impl BoardOptions {
    pub fn answer(&self) -> Option<PortAnswer> {
        let name = self.board.as_ref()?;
        let board = BOARDS.iter().find(|board| board.name.eq_ignore_ascii_case(name))?;
        Some(PortAnswer::I2c {
            board: board.name,
            address: self.address.clone().unwrap_or(format!("{:X}", board.usual_address)),
            bus: self.bus.clone().unwrap_or("auto".into()),
        })
    }

    /// The address to write, and what to say of it. The map may be for a board that is not here yet.
    pub fn search(&self, hookup: &Hookup, simulated: bool) -> Result<(u8, Option<String>)> {
        if simulated {
            return Ok((hookup.address, None));
        }
        let mut hookup = hookup.clone();
        let mut adapter = Adapter::open(&hookup.bus, Pace::Prompt);
        if let (Ok(adapter), None) = (&mut adapter, &self.address) {
            hookup.address = only_answer(adapter, &hookup)?.unwrap_or(hookup.address);
        }
        let finding = match adapter.and_then(|mut adapter| i2c_scan::check(&mut adapter, &hookup)) {
            Ok(finding) => format!("The {finding}."),
            Err(problem) => warning(
                &format!("the pin map has 0x{:02X}, but {problem}", hookup.address),
                error::hint(&problem),
            ),
        };
        Ok((hookup.address, Some(finding)))
    }
}

fn only_answer(adapter: &mut Adapter, hookup: &Hookup) -> Result<Option<u8>> {
    let mut with = |answer| i2c_scan::those_that(adapter, hookup.board.chip.addresses(), answer);
    match with(Answer::Acknowledged)[..] {
        // Perhaps through the overlay, which the warning then names.
        [] => Ok(with(Answer::Taken).pop()),
        [only] => Ok(Some(only)),
        ref several => Err(bad_input(
            format!("several chips answer that could be the board: {}", i2c_scan::list(several)),
            "choose one with --address; the display's is the one that goes when you unplug it",
        )),
    }
}
