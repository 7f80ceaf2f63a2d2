//! Decides the state of the backlight from the lasting setting and the temporary ones.

use std::time::Duration;

use super::{Scene, Time};
use crate::backlight::{Backlight, Setting};

/// A backlight setting that ends by itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TimedLight {
    pub setting: Setting,
    pub began_at: Time,
    pub ends_at: Time,
}

impl Scene {
    /// Changes the backlight. A lasting change also ends a timed one, which would hide it.
    pub fn set_backlight(&mut self, setting: Setting, lifetime: Option<Duration>, now: Time) {
        self.timed_light =
            lifetime.map(|lifetime| TimedLight { setting, began_at: now, ends_at: now + lifetime });
        if lifetime.is_none() {
            self.backlight = self.backlight.with(setting);
            self.wake_backlight(now);
        }
    }

    /// Restarts the backlight's timeout. Returns whether the timeout had made the display dark.
    pub fn wake_backlight(&mut self, now: Time) -> bool {
        let was_dark = self.is_idle && self.backlight.on && !self.light().on;
        self.active_at = Some(now);
        self.is_idle = false;
        was_dark
    }

    pub(super) fn update_idle(&mut self, now: Time) {
        let active_at = *self.active_at.get_or_insert(now);
        self.is_idle =
            self.panel.backlight_timeout.is_some_and(|timeout| now >= active_at + timeout);
    }

    pub(super) fn next_timeout(&self) -> Option<Time> {
        Some(self.active_at? + self.panel.backlight_timeout?).filter(|_| !self.is_idle)
    }

    pub(super) fn light(&self) -> Backlight {
        let timed = self.timed_light.map(|light| light.setting);
        let of_alert = self.shown_alert().map(|alert| alert.light);
        let idle = self.is_idle.then_some(Setting::Off);
        idle.into_iter().chain(timed).chain(of_alert).fold(self.backlight, Backlight::with)
    }
}
