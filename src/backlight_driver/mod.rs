//! The kinds of hardware that control a backlight.

mod device_tree;
pub mod led_chip;
mod pwm;

use crate::backlight::{BLACK, BacklightKind, Rgb};
use crate::transport::i2c::LedChip;
pub use pwm::{PWM_GPIOS, Pwm, PwmChannel};

#[derive(Clone, Copy, Debug)]
pub enum BacklightDriver {
    /// The backlight is always on.
    None,
    /// One GPIO or expander bit switches the backlight, or three bits switch its colours. They
    /// share a port with the module's other wires, so the transport holds them at [`Self::line_levels`].
    Lines {
        count: usize,
    },
    /// An LED driver chip at this address, on the module's I2C bus.
    Chip(LedChip, u8),
    Pwm(Pwm),
}

impl BacklightDriver {
    pub fn kind(&self) -> Option<BacklightKind> {
        match self {
            Self::None => None,
            Self::Lines { count: 1 } => Some(BacklightKind::Switched),
            Self::Lines { .. } => Some(BacklightKind::ThreeColor),
            Self::Chip(LedChip::Sn3193, _) | Self::Pwm(_) => Some(BacklightKind::Dimmed),
            Self::Chip(..) => Some(BacklightKind::FullColor),
        }
    }

    /// Returns one bit for each backlight line, red first. A bit is set if its light is on.
    pub fn line_levels(&self, color: Rgb) -> u8 {
        match self {
            Self::Lines { count: 3 } => (0..3).map(|part| u8::from(color[part] > 0) << part).sum(),
            _ => u8::from(color != BLACK),
        }
    }
}
