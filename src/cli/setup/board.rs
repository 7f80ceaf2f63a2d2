//! The options of `setup` for I2C boards, and the search for the board's address.

use anyhow::Result;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser};

use crate::cli::common::hints::hint_text;
use crate::cli::common::i2c_scan::{self, Finding};
use crate::cli::value;
use crate::config::new_file::{ConnectionValues, ExtraValue, quoted_or_number};
use crate::config::wiring_table::warning;
use crate::error::bad_input;
use crate::hd44780::family::Family;
use crate::transport::WaitStrategy;
use crate::transport::i2c::{Adapter, BOARDS, Board, I2cConfig, ProbeResult};

#[derive(Debug, Args)]
pub struct BoardOptions {
    /// The I2C board that the module is on
    #[arg(long, value_name = "NAME", ignore_case = true, conflicts_with_all = ["wiring", "chip"])]
    #[arg(value_parser = names())]
    board: Option<String>,

    /// The board's address in hexadecimal, as i2cdetect prints it [default: the one that answers]
    #[arg(long, value_name = "A", requires = "board", value_parser = value::string())]
    address: Option<String>,

    /// The I2C bus: a number or a path [default: the Pi's header]
    #[arg(long, value_name = "N", requires = "board", value_parser = value::string())]
    bus: Option<String>,

    /// The voltage that powers the module; required for the board st7032
    #[arg(long, value_name = "3.3V|5V", requires = "board", value_parser = value::string())]
    supply: Option<String>,

    /// The contrast of the board st7032, from 0 to 63 [default: 32]
    #[arg(long, value_name = "N", requires = "board", value_parser = value::string())]
    contrast: Option<String>,
}

/// The result of looking for the board.
pub struct Search {
    /// The address for the config file.
    pub address: u8,
    pub has_answered: bool,
    pub message: String,
}

fn names() -> PossibleValuesParser {
    BOARDS.each_ref().map(|board| PossibleValue::new(board.name).help(board.description)).into()
}

impl BoardOptions {
    fn board(&self) -> Option<&'static Board> {
        BOARDS.iter().find(|board| {
            self.board.as_ref().is_some_and(|name| board.name.eq_ignore_ascii_case(name))
        })
    }

    pub fn display_values(&self) -> Result<Vec<ExtraValue>> {
        if self.supply.is_none()
            && self.board().is_some_and(|board| matches!(board.family, Family::St7032(_)))
        {
            return Err(bad_input(
                "setup cannot detect the voltage of an ST7032, and the wrong setting can damage the panel",
                "add --supply 3.3V or --supply 5V, for the voltage that you connect to the module",
            ));
        }
        let given = [("supply", &self.supply), ("contrast", &self.contrast)].into_iter();
        let value = |(key, text): (_, &Option<String>)| {
            Some(ExtraValue { table: "display", key, toml: quoted_or_number(text.as_ref()?) })
        };
        Ok(given.filter_map(value).collect())
    }

    pub fn connection(&self) -> Option<ConnectionValues> {
        let board = self.board()?;
        Some(ConnectionValues::I2c {
            board,
            address: self.address.clone().unwrap_or(format!("{:X}", board.usual_address)),
            bus: self.bus.clone().unwrap_or("auto".into()),
        })
    }

    /// A missing board is not an error, because the user may connect it later.
    pub fn search(&self, i2c_config: &I2cConfig) -> Result<Search> {
        let mut i2c_config = i2c_config.clone();
        let mut adapter = Adapter::open(&i2c_config.bus, WaitStrategy::Spin);
        if let (Ok(adapter), None) = (&mut adapter, &self.address) {
            i2c_config.address = only_answer(adapter, &i2c_config)?.unwrap_or(i2c_config.address);
        }
        let address = i2c_config.address;
        let checked = adapter.and_then(|mut adapter| i2c_scan::check(&mut adapter, &i2c_config));
        let has_answered = matches!(checked, Ok(Finding { has_answered: true, .. }));
        let message = match checked {
            Ok(finding) => format!("The {}.", finding.text),
            Err(problem) => warning(
                &format!("the config file has 0x{address:02X}, but {problem}"),
                &hint_text(&problem),
            ),
        };
        Ok(Search { address, has_answered, message })
    }
}

fn only_answer(adapter: &mut Adapter, i2c_config: &I2cConfig) -> Result<Option<u8>> {
    let mut with =
        |answer| i2c_scan::addresses_with(adapter, i2c_config.board.chip.addresses(), answer);
    match with(ProbeResult::Acknowledged)[..] {
        // A kernel overlay may have taken the address. The warning then says so.
        [] => Ok(with(ProbeResult::Taken).pop()),
        [only] => Ok(Some(only)),
        ref several => Err(bad_input(
            format!(
                "more than one chip that could be the board answers: {}",
                i2c_scan::list(several)
            ),
            "choose one with --address; the display's address is the one that disappears when you unplug the display",
        )),
    }
}
