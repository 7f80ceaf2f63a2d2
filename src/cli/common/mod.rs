//! Code that several commands share.

pub mod child;
pub mod field;
pub mod follow;
pub mod global;
pub mod i2c_scan;
pub mod usage;
pub mod value;
