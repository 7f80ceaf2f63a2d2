//! The controller: its instructions, a model of it, and the protocol on its bus.

mod bus;
mod controller;
mod font;
mod geometry;
mod instruction;
mod read;
mod resync;
mod timing;
mod transport;
mod write_plan;

pub use bus::{Bus, Link};
pub use controller::{BLANK, Controller};
pub use font::Font;
pub use geometry::{Field, Geometry, Site, Size};
pub use instruction::{Byte, Direction, Entry, Function, Instruction, Visibility};
pub use read::Ram;
pub use resync::Start;
pub use timing::Timing;
pub use transport::{Clock, Register, Transport};
pub use write_plan::{Extent, Image, paint};
