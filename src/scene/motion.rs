//! How a scene changes as time passes, and when it changes next.

use std::time::Duration;

use super::{Content, Layer, Owner, Scene, Time};
use crate::hd44780::Direction;

/// A frame updates `advanced_at` if that is this old. If it is twice as old, a frame becomes due.
const HEARTBEAT: Duration = Duration::from_secs(3);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    /// The time for one step of a marquee. It is never 0.
    pub step: Duration,
    /// The extra time for which a marquee shows its beginning.
    pub pause: Duration,
    /// The time for which a page, or one of several alerts, is shown. It may be [`Motion::NEVER`].
    pub page: Duration,
    /// When the long-running command started. Time before that does not count towards a turn.
    pub running_since: Time,
    pub rotates_pages: bool,
}

impl Motion {
    /// The longest time that a config file can give.
    pub const LONGEST: Duration = Duration::from_secs(24 * 3600);
    /// The duration of a page that stays until something else changes it. This is the longest time
    /// that the state file can hold, and adding it to another time cannot overflow.
    pub const NEVER: Duration = Duration::from_nanos(u64::MAX);

    pub const DEFAULT: Self = Self {
        step: Duration::from_millis(300),
        pause: Duration::from_secs(1),
        page: Duration::from_secs(5),
        running_since: Time::ZERO,
        rotates_pages: false,
    };

    /// The turn of an alert or a boot message ends even if pages do not rotate, because it would
    /// otherwise hide the rest.
    fn finite_turn(self) -> Duration {
        if self.page == Self::NEVER { Self::DEFAULT.page } else { self.page }
    }
}

/// What happens to the visible layer next, apart from the steps of its marquees.
enum Change {
    /// The layer with this index gets its turn.
    Turn(usize),
    /// The alert scrolls to this row.
    ScrollAlert(usize),
}

impl Scene {
    /// Removes whatever has reached its deadline. Every command that writes calls this.
    pub fn expire(&mut self, now: Time) {
        self.backlight.temporary.take_if(|it| it.ends_at <= now);
        self.remove(now, |layer| layer.ends_at.is_some_and(|end| end <= now));
        self.expire_values(now);
    }

    /// Moves marquees, scrolls a long alert, takes the turns that are due, and lets the backlight
    /// time out. Only long-running commands call this. The times are stored in the scene, so a
    /// second command adds no speed.
    pub fn advance(&mut self, now: Time, motion: Motion) {
        let visible = self.visible_index();
        self.layers[visible].canvas.advance(now, motion);
        match self.next_layer_change(motion).filter(|&(time, _)| time <= now) {
            Some((_, Change::Turn(index))) => self.show(index, now),
            Some((_, Change::ScrollAlert(row))) => {
                if let Layer { content: Content::Alert(alert), canvas, .. } =
                    &mut self.layers[visible]
                {
                    alert.scroll_to(row, &mut canvas.screen, now);
                }
            }
            None => {}
        }
        if self.next_timeout(motion).is_some_and(|time| time <= now) {
            self.backlight.awake_since = None;
        }
        if now >= self.advanced_at + HEARTBEAT {
            self.advanced_at = now;
        }
    }

    /// Returns the first time at which `expire` or `advance` has something to do.
    pub fn next_change(&self, motion: Motion) -> Time {
        let deadlines = self.layers.iter().filter_map(|layer| layer.ends_at);
        let steps = self.visible_layer().canvas.stored_marquees().map(|it| it.due(motion));
        let others = [
            self.next_layer_change(motion).map(|(time, _)| time),
            self.backlight.temporary.as_ref().map(|it| it.ends_at),
            self.values.next_expiry(),
            self.next_timeout(motion),
            self.next_alert_rule_change(),
        ];
        deadlines
            .chain(steps)
            .chain(others.into_iter().flatten())
            .fold(self.advanced_at + 2 * HEARTBEAT, Time::min)
    }

    /// Adapts a scene from an earlier boot. The clock has restarted, so every deadline has passed.
    pub fn after_reboot(&mut self) {
        let now = Time::ZERO;
        self.remove_ended_clients(now, |_| false);
        self.backlight.temporary = None;
        self.alert_rules.clear();
        self.remove(now, |layer| layer.ends_at.is_some() || layer.rule_id().is_some());
        self.expire_values(Time::MAX);
        self.values.measurements.clear();
        self.wake_backlight(now);
        self.advanced_at = now;
        for layer in &mut self.layers {
            layer.begin_turn(now);
            layer.canvas.rewind(now);
            // Without a definition, nothing would report the loss of the user's text.
            if layer.is_edited() {
                layer.owner = Owner::Nobody;
            }
            // The boot messages may be written over a page, so `animate` must build it again.
            if let Some(page) = layer.page_mut() {
                page.definition = None;
            }
        }
    }

    /// A turn lasts until the layer's scrolling text has been shown to its end.
    fn next_layer_change(&self, motion: Motion) -> Option<(Time, Change)> {
        let visible = self.visible_index();
        let layer @ Layer { content, canvas, shown_at, .. } = &self.layers[visible];
        let is_read = |end| canvas.stored_marquees().all(|it| it.has_finished_pass(end));
        let since = motion.running_since.max(*shown_at);
        match content {
            Content::Page(page) if motion.rotates_pages && !self.is_paused => {
                let next = self.next_page(Direction::Right)?;
                let duration = match layer.has_only_own_text() {
                    true => motion.finite_turn(),
                    false => page.settings.duration.unwrap_or(motion.page),
                };
                let end = if layer.has_something_to_show() { since + duration } else { since };
                is_read(end).then_some((end, Change::Turn(next)))
            }
            Content::Alert(alert) => {
                let end = since + motion.finite_turn();
                let next = if is_read(end) { self.next_alert(visible) } else { None };
                let step = if canvas.has_layout() {
                    None
                } else {
                    alert.next_step(&canvas.screen, motion)
                };
                match (step, next) {
                    (Some((step, 0)), Some(next)) => Some((step.max(end), Change::Turn(next))),
                    (Some((step, row)), _) => Some((step, Change::ScrollAlert(row))),
                    (None, next) => next.map(|next| (end, Change::Turn(next))),
                }
            }
            _ => None,
        }
    }

    /// Returns the alert that has waited longest, if the alerts are taking turns.
    fn next_alert(&self, visible: usize) -> Option<usize> {
        self.layers.last().filter(|newest| newest.is_permanent_alert())?;
        let others =
            (0..self.layers.len()).filter(|&it| it != visible && self.layers[it].is_alert());
        others.min_by_key(|&index| self.layers[index].rank)
    }

    /// Whether a long-running command is active. A command that was stopped with Ctrl-Z counts only for
    /// a few more seconds.
    pub(super) fn is_advancing(&self, now: Time) -> bool {
        !self.clients.is_empty() && now < self.advanced_at + 3 * HEARTBEAT
    }
}
