//! Modules on I2C: behind an expander, or with the bus built in.

mod adapter;
mod boards;
mod built_in;
mod buses;
mod expander;
mod write_buffer;

use std::time::Duration;

use anyhow::Result;

use super::{Line, Wire};
use crate::backlight::{Lamp, Rgb};
pub use crate::backlight_driver::LedDriver;
use crate::hd44780::{Clock, Start, Timing, Transport};
pub use adapter::{Adapter, Answer};
pub use boards::{BOARDS, Board, BoardChip};
use built_in::Native;
pub use buses::{BusName, header_bus_is_on};
use expander::Expander;

/// A real adapter, or the simulator's.
pub trait I2cBus {
    /// Sends one message of as many of the bytes as the adapter takes, and returns that number.
    /// If that is not all of them, it is odd: a register, and whole pairs.
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<usize>;

    fn read(&mut self, address: u8, register: Option<u8>) -> Result<u8>;

    /// The least time that a byte and its acknowledge take.
    fn byte_time(&self) -> Duration;

    fn clock(&mut self) -> &mut dyn Clock;
}

/// One board as the pin map describes it.
#[derive(Clone, Debug)]
pub struct Hookup {
    pub board: &'static Board,
    pub bus: BusName,
    pub address: u8,
    pub longest_write: usize,
    /// An expander's bits. Within a wire, the lowest bit first; of three lights, red.
    pub lines: Vec<Line>,
    pub backlight_active_low: bool,
}

impl Hookup {
    pub fn lamp(&self) -> Option<Lamp> {
        match (self.board.led_driver, self.bits_of(Wire::Backlight).count()) {
            (Some((driver, _)), _) => Some(driver.lamp()),
            (None, 0) => None,
            (None, 1) => Some(Lamp::Switched),
            (None, _) => Some(Lamp::Tricolour),
        }
    }

    pub fn transport<'a>(
        &'a self,
        bus: &'a mut dyn I2cBus,
        timing: Timing,
        glow: Rgb,
        start: Start,
    ) -> Box<dyn Transport + 'a> {
        match self.board.chip {
            BoardChip::Aip31068 => Box::new(Native::new(bus, self, glow, start == Start::Cold)),
            _ => Box::new(Expander::new(bus, self, timing, glow)),
        }
    }

    /// Each of a wire's lines, as a mask of the expander's outputs.
    pub fn bits_of(&self, wire: Wire) -> impl Iterator<Item = u16> {
        self.lines.iter().filter(move |line| line.wire == wire).map(|line| 1 << line.offset)
    }
}
