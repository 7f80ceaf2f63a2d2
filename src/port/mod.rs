//! The pins: on a gpiochip through either kernel interface, or on a simulated module.

mod access;
mod chip;
mod clock;
mod gpio;
mod simulator;
mod uapi;
mod v1;
mod v2;

pub use access::Access;
pub use chip::{Chip, ChipName};
pub use clock::Pace;
pub use gpio::{GpioPins, Line};
#[cfg(test)]
pub use simulator::Fault;
pub use simulator::Simulator;
