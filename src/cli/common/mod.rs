//! Options and helpers that several commands share.

pub mod bad_lines;
pub mod child;
pub mod choice;
pub mod field;
pub mod follow;
pub mod global;
pub mod help;
pub mod hints;
pub mod i2c_scan;
pub mod notices;
pub mod owned_rows;
pub mod table;
pub mod temporary;
pub mod test_screen;
pub mod usage;
pub mod value;
