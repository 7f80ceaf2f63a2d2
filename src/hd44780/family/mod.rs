//! The controller families. They share one instruction set, but each starts in its own way.

mod aip31068;
mod hd44780;
pub mod st7032;

use std::time::Duration;

use super::{BusConfig, Byte, Instruction, Start};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// The HD44780 and its clones, on a parallel bus or behind an expander.
    Hd44780,
    Aip31068,
    St7032(st7032::Settings),
}

/// One write of a start sequence. On a 4-bit bus, only the high nibble of `bits` is sent.
#[derive(Clone, Copy)]
pub struct StartStep {
    pub bits: u8,
    pub wait: Duration,
}

impl Family {
    /// Returns the writes after which the controller accepts a function set, whatever its state was.
    pub(super) fn start_sequence(self, start: Start, config: &BusConfig) -> Vec<StartStep> {
        match self {
            Self::Hd44780 => hd44780::start_sequence(start, config),
            Self::Aip31068 => aip31068::start_sequence(start, config),
            Self::St7032(settings) => st7032::start_sequence(settings, start, config),
        }
    }

    /// Returns a tracker for the family's second instruction table, if it has one.
    pub fn extended_table(self) -> Option<st7032::ExtendedTable> {
        matches!(self, Self::St7032(_)).then(Default::default)
    }

    /// Whether this instruction from the second table could damage the module.
    pub fn is_harmful(self, extended_code: u8) -> bool {
        matches!(self, Self::St7032(settings) if settings.is_harmful(extended_code))
    }

    /// Returns advice, in addition to the usual, for a module that does not acknowledge.
    pub fn advice_if_silent(self) -> Option<&'static str> {
        matches!(self, Self::St7032(_)).then_some(st7032::WEAK_ACKNOWLEDGE)
    }
}

fn function_set_code(config: &BusConfig) -> u8 {
    let (Byte::Command(code) | Byte::Data(code)) = Instruction::FunctionSet(config.function).into();
    code
}
