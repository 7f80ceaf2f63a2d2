//! The HD44780 controller: its instructions, a model of its state, and its bus protocol.

mod bus;
mod controller;
pub mod family;
mod font;
mod geometry;
mod instruction;
mod read;
mod timing;
mod transport;
mod write_plan;

pub use bus::{Bus, BusConfig, Start};
pub use controller::{BLANK, Controller};
pub use font::Font;
pub use geometry::{CellAddress, Field, Geometry, Size};
pub use instruction::{Byte, Direction, EntrySettings, Function, Instruction, Visibility};
pub use read::Ram;
pub use timing::Timing;
pub use transport::{Clock, Register, Transport};
pub use write_plan::{Contents, Extent, plan_writes};
