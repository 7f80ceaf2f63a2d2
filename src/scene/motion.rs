//! How a scene changes as time passes, and when it changes next.

use std::time::Duration;

use super::{CommandId, Content, Layer, Owner, Scene, Time};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    /// The time for one step of a marquee. It is never 0.
    pub step: Duration,
    /// The extra time for which a marquee shows its beginning.
    pub pause: Duration,
    /// The time for which a page, or one of several alerts, is shown. It may be [`Motion::NEVER`].
    pub page: Duration,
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
    };

    /// The turn of an alert, a pop-up or a boot message ends even if pages do not rotate, because it would
    /// otherwise hide the rest.
    pub fn finite_turn(self) -> Duration {
        if self.page == Self::NEVER { Self::DEFAULT.page } else { self.page }
    }
}

/// What happens to the visible layer next, apart from the steps of its marquees.
enum Change {
    EndTurn,
    /// The alert scrolls to this row.
    ScrollAlert(usize),
}

impl Scene {
    /// Moves marquees, scrolls a long alert, ends a turn that is over, and lets the backlight time out.
    /// The times are stored in the scene, so a second command adds no speed.
    pub(super) fn advance(&mut self, id: CommandId, motion: Motion, now: Time) {
        let due_change = |scene: &Self| {
            let (time, change) = scene.next_layer_change(id, motion)?;
            (time <= now).then_some(change)
        };
        self.run_clocks(now);
        let visible = self.visible_index();
        self.layers[visible].canvas.advance(now, motion);
        match (due_change(self), &mut self.layers[visible]) {
            (Some(Change::EndTurn), _) => {
                self.end_turn(now);
                self.run_clocks(now);
                // A layer that was alone for a long time has used up its turn, and gets a new one.
                if let Some(Change::EndTurn) = due_change(self) {
                    let next = self.visible_index();
                    self.layers[next].restart_turn(now);
                }
            }
            (
                Some(Change::ScrollAlert(row)),
                Layer { content: Content::Alert(alert), canvas, .. },
            ) => {
                alert.scroll_to(row, &mut canvas.screen, now);
            }
            _ => {}
        }
        if self.next_timeout(id).is_some_and(|time| time <= now) {
            self.backlight.awake_since = None;
        }
    }

    /// Returns the first time at which a frame of this command has something to do.
    pub fn next_change(&self, id: CommandId, motion: Motion) -> Time {
        let Some(command) = self.command(id) else { return Time::ZERO };
        let deadlines = self.layers.iter().filter_map(|layer| layer.ends_at);
        let marquees = self.visible_layer().canvas.stored_marquees();
        let others = [
            self.next_layer_change(id, motion).map(|(time, _)| time),
            self.backlight.temporary.as_ref().map(|setting| setting.ends_at),
            self.pop_up.as_ref().map(|pop_up| pop_up.ends_at),
            self.values.next_expiry(),
            self.next_timeout(id),
            self.next_alert_rule_change(),
        ];
        deadlines
            .chain(marquees.map(|marquee| marquee.due(motion)))
            .chain(others.into_iter().flatten())
            .fold(command.next_heartbeat(), Time::min)
    }

    /// Adapts a scene from an earlier boot. The clock has restarted, so every deadline has passed.
    pub fn after_reboot(&mut self) {
        let now = Time::ZERO;
        (self.pop_up, self.series) = (None, None);
        self.remove_ended(Time::MAX, |_| false);
        self.alert_rules.clear();
        self.remove(now, |layer| layer.rule_id().is_some());
        self.values.measurements.clear();
        self.wake_backlight(now);
        for layer in &mut self.layers {
            layer.turn = None;
            // Without a definition, nothing would report the loss of the user's text.
            if layer.is_edited() {
                layer.owner = Owner::Nobody;
            }
            // The boot messages may be written over a page, so `animate` must build it again.
            if let Some(page) = layer.page_mut() {
                page.definition = None;
            }
        }
        self.run_clocks(now);
    }

    /// A turn lasts until the layer's scrolling text has been shown to its end.
    fn next_layer_change(&self, id: CommandId, motion: Motion) -> Option<(Time, Change)> {
        let visible = self.visible_index();
        let layer @ Layer { content, canvas, turn, .. } = &self.layers[visible];
        let end_after = |length| {
            let end = turn.as_ref()?.end(length);
            canvas.stored_marquees().all(|marquee| marquee.has_finished_pass(end)).then_some(end)
        };
        match content {
            Content::Page(_) if layer.is_pop_up() || !self.has_next_screen(visible) => None,
            Content::Page(page) if self.is_rotated_by(id) && !self.is_paused => {
                let length = if !layer.has_something_to_show() {
                    Duration::ZERO
                } else if layer.has_only_boot_log() {
                    motion.finite_turn()
                } else {
                    page.settings.duration.unwrap_or(motion.page)
                };
                Some((end_after(length)?, Change::EndTurn))
            }
            Content::Alert(alert) => {
                let takes_turns = self.layers.last().is_some_and(Layer::is_permanent_alert)
                    && self.next_alert(visible).is_some();
                let end = end_after(motion.finite_turn()).filter(|_| takes_turns);
                let step = alert.next_step(&canvas.screen, motion).filter(|_| !canvas.has_layout());
                match (step, end) {
                    // Text that keeps starting again must not keep the turn.
                    (_, Some(end)) if alert.has_restarted_since(end) => {
                        Some((end, Change::EndTurn))
                    }
                    (Some((step, 0)), Some(end)) => Some((step.max(end), Change::EndTurn)),
                    (Some((step, row)), _) => Some((step, Change::ScrollAlert(row))),
                    (None, end) => Some((end?, Change::EndTurn)),
                }
            }
            _ => None,
        }
    }
}
