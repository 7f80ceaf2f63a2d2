//! The module's wires, one edge at a time.

use anyhow::Result;

use crate::hd44780::Clock;

/// Lines that change together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wire {
    ReadWrite,
    RegisterSelect,
    /// Bit 7 is DB7. A 4-bit port leaves out the low nibble.
    Data,
    /// Bit 0 is the first controller's E, bit 1 the second's.
    Enable,
    /// 1 is lit.
    Backlight,
}

impl Wire {
    pub const COUNT: usize = 5;
}

/// One wire of the pin map, found on a gpiochip or an expander.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// Its key under `[pins]`.
    pub key: &'static str,
    pub wire: Wire,
    pub offset: u32,
}

impl Line {
    pub fn describe(&self, on_header: bool) -> String {
        format!("{}{} (pins.{})", if on_header { "GPIO" } else { "line " }, self.offset, self.key)
    }
}

pub trait Pins: Clock {
    /// Sets a wire's levels, claiming it as an output if need be. One that is not wired is ignored.
    fn drive(&mut self, wire: Wire, levels: u8) -> Result<()>;
    /// Makes the data lines inputs, until they are next driven.
    fn listen(&mut self) -> Result<()>;
    fn sample(&mut self) -> Result<u8>;
    fn release(&mut self, wire: Wire);
}
