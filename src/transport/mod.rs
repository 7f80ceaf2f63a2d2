//! The transports, which carry writes to a real or a simulated module.

mod access;
mod clock;
mod gpio;
pub mod i2c;
pub mod node;
mod parallel;
mod pins;
mod simulator;

pub use access::Access;
pub use clock::WaitStrategy;
pub use gpio::{Chip, ChipName, GpioPins, Peripheral, describe_holder, os_error};
pub use parallel::Parallel;
pub use pins::{Line, Pins, Wire};
#[cfg(test)]
pub use simulator::Fault;
pub use simulator::Simulator;
