//! Finds, reads and checks the config file, and writes a first one.
//!
//! `syntax` turns the text into tables, and `table` reads their keys. Neither knows any section. Each
//! section has a file of its own, which lists its keys. `settings` puts together what every command
//! needs, and `definitions` what only `animate`, `dashboard` and `doctor` need.

mod action;
mod alert;
mod backlight;
mod buttons;
mod command;
mod conflicts;
mod connection;
mod controller;
mod definitions;
mod edit;
mod glyph;
mod header;
mod i2c;
mod key;
pub mod location;
mod menu;
mod merge;
mod mistake;
mod motion;
pub mod new_file;
pub mod page;
mod panel;
mod pin_name;
pub mod pin_warnings;
mod pins;
mod reload;
mod salvage;
mod save;
mod section;
mod settings;
mod source;
mod syntax;
mod table;
mod templates;
#[cfg(test)]
mod tests;
mod timing;
pub mod wiring_table;

pub use action::Action;
pub use connection::Connection;
pub use definitions::Definitions;
pub use edit::{Allowed, Steps};
pub use key::KeyDefinition;
pub use menu::{DEFAULT_IDLE, MenuDefinition};
pub use mistake::ConfigMistake;
pub use panel::Overrides;
pub use pin_name::{PinName, line_number};
pub use pins::REQUIRED as REQUIRED_PINS;
pub use reload::DirectoryVersion;
pub use save::{old_size, save};
pub use settings::Config;
pub use source::SourceDefinition;
