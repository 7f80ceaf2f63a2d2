//! The interface between the bus protocol and the wires or the board that lead to the module.

use std::time::Duration;

use anyhow::Result;

use crate::error::bad_input;

/// The register that the RS pin selects.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Register {
    Instruction,
    Data,
}

/// Sends cycles of the E signal to the module, and keeps the required time between them. A
/// transport may buffer cycles until [`Transport::settle`]. It releases the module when it is
/// dropped.
///
/// In `bits`, bit 7 is DB7. A 4-bit bus ignores the low nibble. After each cycle, nothing is sent
/// to the same controller for the time `wait`.
pub trait Transport {
    /// Takes control of the module and sets E low. If E was high, the controller receives `bits`,
    /// which must therefore be a harmless instruction.
    fn claim(&mut self, bits: u8, wait: Duration) -> Result<()>;

    fn write(&mut self, controller: usize, to: Register, bits: u8, wait: Duration) -> Result<()>;

    fn read(&mut self, _controller: usize, _from: Register, _wait: Duration) -> Result<u8> {
        Err(bad_input(
            "this board cannot read the module",
            "to read the module, connect it to GPIO pins",
        ))
    }

    /// Returns when every cycle has been sent and every wait is over.
    fn settle(&mut self) -> Result<()>;

    fn clock(&mut self) -> &mut dyn Clock;
}

/// Tells the time and waits. The time is real or simulated.
pub trait Clock {
    fn now(&self) -> Duration;

    fn wait_until(&mut self, time: Duration);

    fn pause(&mut self, time: Duration) {
        self.wait_until(self.now() + time);
    }
}
