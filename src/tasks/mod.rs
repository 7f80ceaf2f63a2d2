//! The jobs of the long-running commands. A command names its tasks, and `driver::EventLoop` runs them.

mod bad_lines;
pub mod boot;
mod buttons;
mod controls;
pub mod follow;
mod log;
mod menu;
mod not_started;
mod owned_rows;
mod process;
mod reload;
mod rotate;
mod schedule;
mod scroll;
pub mod sources;
mod temporary;
mod watch;

use anyhow::Result;

use crate::hd44780::Field;
use crate::scene::Printer;
use crate::screen::Panel;
pub use buttons::PrintKeys;
pub use controls::{Controls, Launcher};
pub use menu::Ask;
pub use reload::{Latest, Reload};
pub use rotate::Rotate;
pub use scroll::Scroll;
pub use temporary::Temporary;
pub use watch::Watch;

/// Says where and how to print. This is a function, because the display's size can change while a task
/// runs.
pub type PrinterFor<'a> = &'a dyn Fn(Panel) -> Result<Printer>;
pub type FieldFor<'a> = &'a dyn Fn(Panel) -> Result<Field>;
