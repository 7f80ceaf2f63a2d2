//! What the bus needs of a port.

use std::time::Duration;

use anyhow::Result;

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

pub trait Pins {
    /// Sets a wire's levels, claiming it as an output if need be. One that is not wired is ignored.
    fn drive(&mut self, wire: Wire, levels: u8) -> Result<()>;
    /// Makes the data lines inputs, until they are next driven.
    fn listen(&mut self) -> Result<()>;
    fn sample(&mut self) -> Result<u8>;
    fn release(&mut self, wire: Wire);
    /// The time on the port's own clock.
    fn now(&self) -> Duration;
    fn wait_until(&mut self, time: Duration);
}
