//! What the bus needs of the wires, or of the board, between it and the module.

use std::time::Duration;

use anyhow::Result;

use crate::error::bad_input;

/// What RS selects.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Register {
    Instruction,
    Data,
}

/// Carries cycles of E to the module, and keeps the time between them in its own way. It may hold
/// cycles back until [`Transport::settle`], and lets go of the module when it is dropped.
///
/// In `bits`, bit 7 is DB7; a 4-bit bus leaves out the low nibble. After each cycle its controller
/// is left alone for `wait`.
pub trait Transport {
    /// Takes E low. Should that be a falling edge, `bits` does no harm as an instruction.
    fn claim(&mut self, bits: u8, wait: Duration) -> Result<()>;

    fn write(&mut self, controller: usize, to: Register, bits: u8, wait: Duration) -> Result<()>;

    fn read(&mut self, _controller: usize, _from: Register, _wait: Duration) -> Result<u8> {
        Err(bad_input("this board cannot read the module", "reading needs the module on GPIOs"))
    }

    /// Returns when every cycle has been sent and every wait is over.
    fn settle(&mut self) -> Result<()>;

    fn clock(&mut self) -> &mut dyn Clock;
}

/// Real time, or a simulator's.
pub trait Clock {
    fn now(&self) -> Duration;

    fn wait_until(&mut self, time: Duration);

    fn pause(&mut self, time: Duration) {
        self.wait_until(self.now() + time);
    }
}
