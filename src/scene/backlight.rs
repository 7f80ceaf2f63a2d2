//! Decides the state of the backlight from the lasting setting and the temporary ones.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Motion, Owner, Scene, Time};
use crate::backlight::{Backlight, BacklightKind, Rgb, Setting};
use crate::nanoseconds;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BacklightState {
    lasting: Backlight,
    temporary: Option<TemporarySetting>,
    /// When a key, an alert or a command last turned the backlight on. This is `None` after the
    /// timeout.
    #[serde(with = "nanoseconds::optional")]
    awake_since: Option<Time>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemporarySetting {
    setting: Setting,
    pub owner: Owner,
    #[serde(with = "nanoseconds")]
    pub ends_at: Time,
}

impl BacklightState {
    pub const DEFAULT: Self =
        Self { lasting: Backlight::DEFAULT, temporary: None, awake_since: Some(Time::ZERO) };

    pub fn owner(&self) -> Option<&Owner> {
        self.temporary.as_ref().map(|temporary| &temporary.owner)
    }

    pub fn ends_at(&self) -> Option<Time> {
        self.temporary.as_ref().map(|temporary| temporary.ends_at)
    }

    pub fn end_temporary_setting(&mut self, is_over: impl Fn(&TemporarySetting) -> bool) {
        self.temporary.take_if(|temporary| is_over(temporary));
    }

    pub fn time_out(&mut self) {
        self.awake_since = None;
    }
}

impl Scene {
    /// Changes the backlight. A lasting change also ends a temporary one, which would hide it.
    pub fn set_backlight(
        &mut self,
        setting: Setting,
        owner: Owner,
        lifetime: Option<Duration>,
        now: Time,
    ) {
        self.backlight.temporary =
            lifetime.map(|lifetime| TemporarySetting { setting, owner, ends_at: now + lifetime });
        if lifetime.is_none() {
            self.backlight.lasting = self.backlight.lasting.with(setting);
            self.wake_backlight(now);
        }
    }

    /// Restarts the backlight's timeout. Returns whether the timeout had made the display dark.
    pub fn wake_backlight(&mut self, now: Time) -> bool {
        let was_dark = self.has_timed_out() && self.backlight.lasting.on && !self.effective().on;
        self.backlight.awake_since = Some(now);
        was_dark
    }

    /// The time before the long-running command started does not count.
    pub(super) fn next_timeout(&self, motion: Motion) -> Option<Time> {
        Some(self.backlight.awake_since?.max(motion.running_since) + self.panel.backlight_timeout?)
    }

    pub(super) fn backlight_color(&self) -> Rgb {
        self.panel.backlight_kind.unwrap_or(BacklightKind::Switched).output(self.effective())
    }

    fn has_timed_out(&self) -> bool {
        self.backlight.awake_since.is_none() && self.panel.backlight_timeout.is_some()
    }

    fn effective(&self) -> Backlight {
        let idle = self.has_timed_out().then_some(Setting::Off);
        let temporary = self.backlight.temporary.as_ref().map(|temporary| temporary.setting);
        let of_alert = self.shown_alert().map(|alert| alert.backlight);
        [idle, temporary, of_alert]
            .into_iter()
            .flatten()
            .fold(self.backlight.lasting, Backlight::with)
    }
}
