//! Modules on I2C, which either have an I/O expander or a controller with I2C built in.

mod adapter;
mod boards;
mod buses;
mod expander;
mod native;
mod write_buffer;

use std::time::Duration;

use anyhow::Result;

use super::{Line, Wire};
use crate::hd44780::{Clock, Timing, Transport};
pub use adapter::{Adapter, ProbeResult};
pub use boards::{BOARDS, Board, BoardChip, LedChip};
pub use buses::{BusName, header_bus_is_on};
use expander::Expander;
use native::NativeI2c;

/// A real I2C adapter, or the simulator's.
pub trait I2cBus {
    /// Sends one message with as many of the bytes as the adapter accepts, and returns their
    /// number. If that is not all of them, the number is odd, so that a register is followed by
    /// whole pairs of bytes.
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<usize>;

    fn read(&mut self, address: u8, register: Option<u8>) -> Result<u8>;

    /// Returns the shortest time that a byte and its acknowledge can take.
    fn byte_time(&self) -> Duration;

    fn clock(&mut self) -> &mut dyn Clock;
}

/// The settings of one board, from the config file.
#[derive(Clone, Debug)]
pub struct I2cConfig {
    pub board: &'static Board,
    pub bus: BusName,
    pub address: u8,
    pub longest_write: usize,
    /// The expander's bits. Those of one wire are listed with the lowest bit first, and red is the
    /// first colour.
    pub lines: Vec<Line>,
    pub backlight_active_low: bool,
}

impl I2cConfig {
    /// Returns the other boards whose expander can have this address.
    pub fn other_boards(&self) -> Vec<&'static Board> {
        if self.board.has_i2c_built_in() {
            return Vec::new();
        }
        let expanders = BOARDS.iter().filter(|board| !board.has_i2c_built_in());
        let at_this_address =
            expanders.filter(|board| board.chip.addresses().contains(&self.address));
        at_this_address.filter(|board| board.name != self.board.name).collect()
    }

    pub fn transport<'a>(
        &'a self,
        bus: &'a mut dyn I2cBus,
        timing: Timing,
        backlight_levels: u8,
    ) -> Box<dyn Transport + 'a> {
        match self.board.chip {
            BoardChip::BuiltIn => Box::new(NativeI2c::new(bus, self)),
            _ => Box::new(Expander::new(bus, self, timing, backlight_levels)),
        }
    }

    /// Returns each line of a wire as a mask of the expander's outputs.
    pub fn bits_of(&self, wire: Wire) -> impl Iterator<Item = u16> {
        self.lines.iter().filter(move |line| line.wire == wire).map(|line| 1 << line.offset)
    }
}
