//! The tasks of the systemd units that run during the boot.

mod address;
mod progress;

use crate::scene::Scene;
use crate::screen::Screen;
use crate::text::{Align, Text};
pub use address::ShowAddress;
pub use progress::ShowProgress;

pub const BOOTING: &str = "Booting...";
/// The first word of the alert about a unit that has failed.
pub const FAILED: &str = "FAILED:";

/// Whether an alert with this text can be shown without scrolling.
pub fn fits(scene: &Scene, text: &str) -> bool {
    let (losses, _) =
        Screen::new(scene.panel).print_from_row(&Text::new(text.into()), Align::Left, 0);
    !losses.cut
}
