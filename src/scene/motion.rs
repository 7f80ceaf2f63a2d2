//! What time does to a scene, and when it next does.

use std::time::Duration;

use super::{Scene, Time};
use crate::hd44780::Direction;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    /// Of a marquee. Never 0.
    pub step: Duration,
    /// At a marquee's beginning.
    pub pause: Duration,
    /// How long a page stays in view.
    pub page: Duration,
    /// Set for a command that turns the pages.
    pub turning_since: Option<Time>,
}

impl Motion {
    pub const DEFAULT: Self = Self {
        step: Duration::from_millis(300),
        pause: Duration::from_secs(1),
        page: Duration::from_secs(5),
        turning_since: None,
    };
}

impl Scene {
    /// Every command that writes does this.
    pub fn expire(&mut self, now: Time) {
        let is_over = |end: Option<Time>| end.is_some_and(|end| end <= now);
        self.timed_light.take_if(|light| is_over(light.ends_at));
        if self.alert.as_ref().is_some_and(|alert| is_over(alert.ends_at)) {
            self.clear_alert(now);
        }
        for index in (0..self.pages.len()).rev() {
            if is_over(self.pages[index].expiry.map(|expiry| expiry.at)) {
                self.drop_page(index, now);
            }
        }
    }

    /// Only long-running commands do this. The scene keeps the beat, so two do no more than one.
    pub fn advance(&mut self, now: Time, motion: Motion) {
        if self.alert.is_some() {
            return;
        }
        let position = self.position();
        self.pages[position].advance(now, motion);
        if self.next_turn(motion).is_some_and(|turn| turn <= now) {
            self.turn(Direction::Right, now);
        }
    }

    /// The first time at which `expire` or `advance` has something to do.
    pub fn next_change(&self, motion: Motion) -> Option<Time> {
        let pages = self.pages.iter().filter_map(|page| Some(page.expiry?.at));
        let deadlines = pages.chain(self.timed_light.iter().filter_map(|light| light.ends_at));
        match &self.alert {
            Some(alert) => deadlines.chain(alert.ends_at).min(),
            None => {
                let marquees = self.pages[self.position()].marquees.iter();
                let steps = marquees.map(|marquee| marquee.due(motion));
                deadlines.chain(steps).chain(self.next_turn(motion)).min()
            }
        }
    }

    /// The clock has started again, so whatever was to end has ended.
    pub fn after_reboot(&mut self) {
        self.timed_light = None;
        self.alert.take_if(|alert| alert.ends_at.is_some());
        self.shown_at = Time::ZERO;
        for page in &mut self.pages {
            page.claims.clear();
            page.expiry.iter_mut().for_each(|expiry| expiry.at = Time::ZERO);
            page.rewind(Time::ZERO);
        }
    }

    /// `None` while a marquee has yet to finish its pass.
    fn next_turn(&self, motion: Motion) -> Option<Time> {
        let since = self.shown_at.max(motion.turning_since?);
        self.neighbour(Direction::Right)?;
        let page = &self.pages[self.position()];
        let turn = if page.has_text() { since + motion.page } else { since };
        page.marquees.iter().all(|marquee| marquee.has_finished_pass(turn)).then_some(turn)
    }
}
