//! Options and helpers that several commands share.

pub mod choice;
pub mod field;
pub mod global;
pub mod help;
pub mod hints;
pub mod i2c_scan;
pub mod notices;
pub mod table;
pub mod test_screen;
pub mod usage;
pub mod value;
