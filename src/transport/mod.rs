//! The ways to a module, real and simulated, and the transport for each.

mod access;
mod clock;
mod gpio;
pub mod i2c;
mod node;
mod parallel;
mod pins;
mod simulator;

pub use access::Access;
pub use clock::Pace;
pub use gpio::{Chip, ChipName, GpioPins, Peripheral};
pub use parallel::Parallel;
pub use pins::{Line, Pins, Wire};
#[cfg(test)]
pub use simulator::Fault;
pub use simulator::Simulator;
