//! What lies over the pages and the lasting backlight for a while: an alert, and a timed light.

use std::time::Duration;

use super::{Scene, Time};
use crate::backlight::{Backlight, Setting};
use crate::screen::Screen;

#[derive(Clone, Debug, PartialEq)]
pub struct Overlay<T> {
    pub value: T,
    /// Commands queue, so this also tells one overlay from any other.
    pub began_at: Time,
    pub ends_at: Option<Time>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Alert {
    pub screen: Screen,
    pub light: Setting,
}

impl<T> Overlay<T> {
    pub fn new(value: T, now: Time, lifetime: Option<Duration>) -> Self {
        Self { value, began_at: now, ends_at: lifetime.map(|lifetime| now + lifetime) }
    }
}

impl Scene {
    /// For an alert's text.
    pub fn blank_screen(&self) -> Screen {
        let mut screen = self.pages[0].screen.blank_sibling();
        screen.switch_display(true);
        screen
    }

    /// The page beneath gets its whole time in view again.
    pub fn clear_alert(&mut self, now: Time) {
        if self.alert.take().is_some() {
            self.shown_at = now;
        }
    }

    /// Also ends a timed light, or nothing would be seen to happen.
    pub fn set_backlight(&mut self, setting: Setting) {
        (self.backlight, self.timed_light) = (self.backlight.with(setting), None);
    }

    pub fn has_overlay(&self, began_at: Time) -> bool {
        self.alert.as_ref().is_some_and(|alert| alert.began_at == began_at)
            || self.timed_light.as_ref().is_some_and(|light| light.began_at == began_at)
    }

    /// Leaves a newer one alone.
    pub fn end_overlay(&mut self, began_at: Time, now: Time) {
        self.timed_light.take_if(|light| light.began_at == began_at);
        if self.has_overlay(began_at) {
            self.clear_alert(now);
        }
    }

    pub(super) fn light(&self) -> Backlight {
        let timed = self.timed_light.iter().map(|light| light.value);
        timed
            .chain(self.alert.iter().map(|alert| alert.value.light))
            .fold(self.backlight, Backlight::with)
    }
}
