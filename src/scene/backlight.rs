//! Decides the state of the backlight from the lasting setting and the temporary ones.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::conditions::Judge;
use super::{Changed, CommandId, Content, Owner, Scene, Time};
use crate::backlight::{Backlight, BacklightKind, Rgb, Setting};
use crate::nanoseconds;
use crate::values::any_holds;

/// How long a key turns the backlight on while a condition keeps it off, unless there is a timeout.
const WAKE_TIME: Duration = Duration::from_secs(30);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BacklightState {
    lasting: Backlight,
    pub temporary: Option<TemporarySetting>,
    /// When a key, an alert or a command last turned the backlight on. This is `None` after the
    /// timeout.
    #[serde(with = "nanoseconds::optional")]
    pub awake_since: Option<Time>,
    /// Whether a running command has a condition for turning the backlight off, and it holds.
    pub off_when_holds: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemporarySetting {
    setting: Setting,
    pub owner: Owner,
    #[serde(with = "nanoseconds")]
    pub ends_at: Time,
}

impl BacklightState {
    pub const DEFAULT: Self = Self {
        lasting: Backlight::DEFAULT,
        temporary: None,
        awake_since: Some(Time::ZERO),
        off_when_holds: false,
    };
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
        self.report.add(Changed::Setting { expires: lifetime.is_some() });
    }

    /// Restarts the backlight's timeout. Returns whether the timeout had made the display dark.
    pub fn wake_backlight(&mut self, now: Time) -> bool {
        let was_dark = self.backlight.awake_since.is_none()
            && self.backlight.lasting.on
            && !self.effective().on;
        self.backlight.awake_since = Some(now);
        was_dark
    }

    /// A condition that becomes true has the effect of the timeout, but at once.
    pub(super) fn follow_backlight_condition(&mut self, judge: &Judge, now: Time) {
        let answers = self.backlight_conditions().map(|when| judge.answer(when, &self.values));
        let Some(holds) = any_holds(answers) else { return };
        // A menu that starts at night wakes the backlight in the same transaction.
        if holds && !self.backlight.off_when_holds && self.backlight.awake_since != Some(now) {
            self.backlight.awake_since = None;
        }
        self.backlight.off_when_holds = holds;
    }

    /// Turns the backlight on again if no running command keeps it off any more.
    pub(super) fn restore_backlight(&mut self, now: Time) {
        if self.backlight.awake_since.is_none() && !self.backlight_goes_off() {
            self.wake_backlight(now);
        }
    }

    /// The time before the long-running command started does not count.
    pub(super) fn next_timeout(&self, id: CommandId) -> Option<Time> {
        let timeout =
            self.panel.backlight_timeout.or(self.backlight.off_when_holds.then_some(WAKE_TIME))?;
        Some(self.backlight.awake_since?.max(self.command(id)?.started_at) + timeout)
    }

    pub(super) fn backlight_color(&self) -> Rgb {
        self.panel.backlight_kind.unwrap_or(BacklightKind::Switched).output(self.effective())
    }

    fn effective(&self) -> Backlight {
        let idle = self.backlight.awake_since.is_none().then_some(Setting::Off);
        let temporary = self.backlight.temporary.as_ref().map(|temporary| temporary.setting);
        let of_alert = self.shown_alert().map(|alert| alert.backlight);
        [idle, temporary, of_alert]
            .into_iter()
            .flatten()
            .fold(self.with_setting_of_page(self.backlight.lasting), Backlight::with)
    }

    /// A page never turns the backlight on. Its setting stays during a brief message such as "Paused".
    fn with_setting_of_page(&self, lasting: Backlight) -> Backlight {
        let visible = self.visible_layer();
        let is_brief = visible.content == Content::Message && visible.owner != Owner::Nobody;
        let page =
            self.layers[self.front_page_index()].page().filter(|_| visible.is_page() || is_brief);
        let setting = page
            .and_then(|page| page.settings.backlight)
            .filter(|_| self.panel.backlight_kind.is_some());
        let changed = setting.map_or(lasting, |setting| lasting.with(setting));
        Backlight { on: lasting.on && changed.on, ..changed }
    }
}
