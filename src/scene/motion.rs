//! How a scene changes as time passes, and when it changes next.

use std::time::Duration;

use super::{Content, Overlay, Scene, Time};
use crate::hd44780::Direction;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    /// The time for one step of a marquee. It is never 0.
    pub step: Duration,
    /// The extra time for which a marquee shows its beginning.
    pub pause: Duration,
    /// The time for which a page, or one of several alerts, is shown.
    pub page: Duration,
    /// When the long-running command started. Time before that does not count towards a turn.
    pub running_since: Time,
    pub rotates_pages: bool,
}

impl Motion {
    pub const DEFAULT: Self = Self {
        step: Duration::from_millis(300),
        pause: Duration::from_secs(1),
        page: Duration::from_secs(5),
        running_since: Time::ZERO,
        rotates_pages: false,
    };
}

impl Scene {
    /// Removes whatever has reached its deadline. Every command that writes calls this.
    pub fn expire(&mut self, now: Time) {
        let is_over = |end: Option<Time>| end.is_some_and(|end| end <= now);
        self.timed_light.take_if(|light| light.ends_at <= now);
        self.remove_overlays(now, |overlay| is_over(overlay.ends_at));
        self.withdraw_pages(now, |page| is_over(page.expiry.map(|expiry| expiry.at)));
        self.expire_values(now);
        self.update_idle(now);
    }

    /// Moves marquees, scrolls a long alert and takes the turns that are due. Only long-running
    /// commands call this. The times are stored in the scene, so a second command adds no speed.
    pub fn advance(&mut self, now: Time, motion: Motion) {
        self.visible_canvas_mut().advance(now, motion);
        if self.overlays.is_empty() {
            if self.next_page_turn(motion).is_some_and(|turn| turn <= now) {
                self.turn(Direction::Right, now);
            }
        } else if self.next_alert_change(motion).is_some_and(|change| change <= now) {
            self.advance_alert(now);
        }
    }

    /// Returns the first time at which `expire` or `advance` has something to do.
    pub fn next_change(&self, motion: Motion) -> Option<Time> {
        let pages = self.pages.iter().filter_map(|page| Some(page.expiry?.at));
        let overlays = self.overlays.iter().filter_map(|overlay| overlay.ends_at);
        let steps = self.visible_canvas().stored_marquees().map(|marquee| marquee.due(motion));
        let turn = match self.overlays.is_empty() {
            true => self.next_page_turn(motion),
            false => self.next_alert_change(motion),
        };
        let light = self.timed_light.map(|light| light.ends_at);
        pages
            .chain(overlays)
            .chain(steps)
            .chain(turn)
            .chain([light, self.values.next_expiry(), self.next_timeout()].into_iter().flatten())
            .min()
    }

    /// Adapts a scene from an earlier boot. The clock has restarted, so every deadline has passed.
    pub fn after_reboot(&mut self) {
        let now = Time::ZERO;
        self.timed_light = None;
        self.expire_values(Time::MAX);
        self.values.measurements.clear();
        self.remove_overlays(now, |overlay| !overlay.is_permanent_alert());
        for (index, overlay) in self.overlays.iter_mut().enumerate() {
            overlay.began_at = Time::from_nanos(index as u64);
        }
        self.show_overlay(self.current_overlay, now);
        self.active_at = None;
        for page in &mut self.pages {
            page.canvas.marquees.retain(|marquee| !marquee.is_placeholder());
            if let Some(expiry) = &mut page.expiry {
                expiry.at = now;
            }
            page.canvas.rewind(now);
        }
    }

    /// Returns `None` while a marquee has not finished its pass.
    fn next_page_turn(&self, motion: Motion) -> Option<Time> {
        if !motion.rotates_pages || self.is_paused {
            return None;
        }
        self.neighbour(Direction::Right)?;
        let since = self.shown_at.max(motion.running_since);
        let page = &self.pages[self.position()];
        let turn = if page.canvas.has_text() {
            since + page.duration.unwrap_or(motion.page)
        } else {
            since
        };
        page.canvas.stored_marquees().all(|marquee| marquee.has_finished_pass(turn)).then_some(turn)
    }

    fn next_alert_change(&self, motion: Motion) -> Option<Time> {
        let alert = self.shown_alert()?;
        match (alert.due(motion, self.panel.geometry.rows), self.next_alert_turn(motion)) {
            (Some(step), Some(turn)) if alert.is_at_end() => Some(step.max(turn)),
            (step, turn) => step.or(turn),
        }
    }

    fn next_alert_turn(&self, motion: Motion) -> Option<Time> {
        self.next_overlay().map(|_| self.shown_at.max(motion.running_since) + motion.page)
    }

    /// Scrolls the alert by one row. After its last row, the next alert gets its turn.
    fn advance_alert(&mut self, now: Time) {
        let next = self.next_overlay().unwrap_or(self.current_overlay);
        match &mut self.overlays[self.current_overlay] {
            Overlay { content: Content::Alert(alert), canvas, .. } if !alert.is_at_end() => {
                alert.scroll_to(alert.first_row + 1, &mut canvas.screen, now);
            }
            _ => self.show_overlay(next, now),
        }
    }
}
