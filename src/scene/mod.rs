//! All that the user has asked a display to show. Does no I/O.

use crate::backlight::{Backlight, Rgb};
use crate::screen::{Panel, Screen};

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub screen: Screen,
    pub backlight: Backlight,
}

/// What someone who looks at the display should see.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub screen: Screen,
    pub glow: Rgb,
}

impl Scene {
    /// As `init` leaves it.
    pub fn new(panel: Panel) -> Self {
        Self { screen: Screen::new(panel), backlight: Backlight::DEFAULT }
    }

    /// A stored scene on today's panel.
    pub fn on(&self, panel: Panel) -> Self {
        Self { screen: self.screen.on(panel), backlight: self.backlight }
    }

    pub fn view(&self, panel: Panel) -> View {
        View { screen: self.screen.clone(), glow: panel.lamp.glow(self.backlight) }
    }
}
