//! Code that sets the backlight.

mod led_chip;

pub use led_chip::LedDriver;
