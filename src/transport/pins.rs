//! The interface for setting the module's wires one edge at a time.

use anyhow::Result;

use crate::hd44780::Clock;

/// A group of lines that change together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wire {
    ReadWrite,
    RegisterSelect,
    /// Bit 7 is DB7. A 4-bit bus ignores the low nibble.
    Data,
    /// Bit 0 is the E pin of the first controller, and bit 1 is that of the second.
    Enable,
    /// A level of 1 turns the backlight on.
    Backlight,
}

impl Wire {
    pub const COUNT: usize = 5;
}

/// One connection to the module, on a gpiochip or an expander.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// The signal's short name, such as `rs` or `d4`.
    pub name: &'static str,
    /// What messages call the line, in the words that the user wrote.
    pub label: String,
    pub wire: Wire,
    pub offset: u32,
}

impl Line {
    pub fn describe(&self, on_header: bool) -> String {
        format!("{}{} ({})", if on_header { "GPIO" } else { "line " }, self.offset, self.label)
    }
}

pub trait Pins: Clock {
    /// Sets a wire's levels, and claims it as an output if necessary. A wire that is not connected
    /// is ignored.
    fn drive(&mut self, wire: Wire, levels: u8) -> Result<()>;
    /// Makes the data lines inputs, until they are next driven.
    fn listen(&mut self) -> Result<()>;
    fn sample(&mut self) -> Result<u8>;
    fn release(&mut self, wire: Wire);
}
