//! Buttons, rotary encoders and keyboards, behind one interface.

mod encoder;
mod evdev;
mod gpio;
mod keypad;
mod plate;
mod terminal;

use std::os::fd::BorrowedFd;
use std::time::Duration;

use anyhow::Result;

pub use self::evdev::EventDevice;
use crate::key::{Key, KeySet, Stroke};
pub use encoder::{ENCODER_KEYS, Encoder};
pub use gpio::{Button, CONSUMER};
pub use keypad::Keypad;
pub use plate::{PLATE_KEYS, Plate};
pub use terminal::TerminalKeys;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyEvent {
    Press(Key),
    Release(Key),
    /// A use of a key that has no release, such as one step of an encoder.
    Click(Key, Stroke),
    /// Events were lost, so it is no longer known which keys are held.
    Lost,
}

/// A button that is polled must have its new state in this many more readings, which are this far apart.
/// Noise is shorter than that.
const CONFIRMATIONS: usize = 2;
const CONFIRMATION_INTERVAL: Duration = Duration::from_millis(5);

/// How the event loop finds out that a device may have events.
pub enum Wake<'a> {
    Descriptor(BorrowedFd<'a>),
    Poll(Duration),
}

/// An input device that is open. Dropping it gives the device back.
pub trait OpenDevice {
    fn wake(&self) -> Wake<'_>;

    /// Returns the events since the last call, without waiting. After an error the device is
    /// dropped, and opened again later.
    fn read(&mut self) -> Result<Vec<KeyEvent>>;
}

/// A device that can be opened when its keys are needed.
pub struct KeyDevice {
    pub keys: KeySet,
    /// Whether only one process at a time can have it open, as with a GPIO line.
    pub is_exclusive: bool,
    pub open: Box<dyn Fn() -> Result<Box<dyn OpenDevice>>>,
}

impl KeyDevice {
    pub fn shared<D: OpenDevice + 'static>(
        keys: KeySet,
        open: impl Fn() -> Result<D> + 'static,
    ) -> Self {
        Self { keys, is_exclusive: false, open: Box::new(move || Ok(Box::new(open()?))) }
    }

    pub fn exclusive<D: OpenDevice + 'static>(
        keys: KeySet,
        open: impl Fn() -> Result<D> + 'static,
    ) -> Self {
        Self { is_exclusive: true, ..Self::shared(keys, open) }
    }
}
