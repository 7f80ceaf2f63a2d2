//! Pages that appear for a moment when a value changes.
//!
//! A pop-up covers the current page without taking its place, and ends at a deadline. So it also ends while
//! the rotation is paused, and is not shown late if an alert has covered it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::conditions::Judge;
use super::{Content, Layer, Motion, Name, Scene, Time, Window};
use crate::nanoseconds;

/// If pop-ups follow each other for this long, the rotation gets one round.
const LONGEST_SERIES: Duration = Duration::from_secs(30);
/// A series ends if the pages are uncovered for this long.
const SHORTEST_BREAK: Duration = Duration::from_secs(1);
/// The length of a round if the pages do not rotate.
const FIXED_ROUND: Duration = Motion::DEFAULT.page;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PopUp {
    page: Name,
    #[serde(with = "nanoseconds")]
    pub ends_at: Time,
}

/// Changes that follow each other without a break.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    #[serde(with = "nanoseconds")]
    began_at: Time,
    #[serde(with = "nanoseconds")]
    ends_at: Time,
    /// When the rotation's round began, and the pages that have not had their turn in it.
    #[serde(with = "nanoseconds::optional")]
    round_began_at: Option<Time>,
    waiting: Vec<Name>,
}

impl Layer {
    pub(super) fn is_pop_up(&self) -> bool {
        self.page().is_some_and(|page| !page.settings.on_change.is_empty())
    }

    fn pop_up_time(&self) -> Duration {
        self.page().and_then(|page| page.settings.duration).unwrap_or(Motion::DEFAULT.page)
    }
}

impl Scene {
    pub(super) fn pop_up_index(&self) -> Option<usize> {
        self.find(&self.pop_up.as_ref()?.page)
    }

    /// Shows a pop-up, or gives it its whole time again.
    pub(super) fn show_pop_up(&mut self, index: usize, now: Time) {
        if self.pop_up_index() != Some(index) {
            self.end_pop_up();
        }
        let ends_at = now + self.layers[index].pop_up_time();
        self.pop_up =
            self.layers[index].page().map(|page| PopUp { page: page.name.clone(), ends_at });
    }

    pub(super) fn end_pop_up(&mut self) {
        if let Some(index) = self.pop_up_index() {
            self.layers[index].turn = None;
        }
        self.pop_up = None;
    }

    /// Each screen of a list gets the whole time, unless no command was running to show it.
    pub(super) fn expire_pop_up(&mut self, now: Time) {
        let Some(delay) = self.pop_up.as_ref().and_then(|old| now.checked_sub(old.ends_at)) else {
            return;
        };
        match self.pop_up_index().filter(|&index| delay < self.layers[index].pop_up_time()) {
            Some(index) if self.layers[index].canvas.move_window(Window::next_screen) => {
                self.show_pop_up(index, now)
            }
            _ => self.end_pop_up(),
        }
    }

    /// Shows the first pop-up whose value has changed. The conditions must have been decided.
    pub(super) fn follow_changes(&mut self, judge: &Judge, now: Time) {
        let mut changed = None;
        for (index, layer) in self.layers.iter_mut().enumerate() {
            let may_appear = layer.has_something_to_show();
            let Content::Page(page) = &mut layer.content else { break };
            for name in &page.settings.on_change {
                let Some(text) = judge.text_of(name, &self.values) else { continue };
                let old = match &text {
                    Some(text) => page.watched.insert(name.clone(), text.clone()),
                    None => page.watched.remove(name),
                };
                if may_appear && old.is_some() && text.is_some() && old != text {
                    changed = changed.or(Some(index));
                }
            }
        }
        let can_stay = |layer: &Layer| layer.is_pop_up() && layer.has_something_to_show();
        if !self.pop_up_index().is_some_and(|index| can_stay(&self.layers[index])) {
            self.end_pop_up();
        }
        match changed {
            Some(index) if self.admits_change(index, now) => {
                self.layers[index].canvas.show_first_screen();
                self.show_pop_up(index, now);
            }
            Some(_) => self.end_pop_up(),
            None => {}
        }
    }

    /// Adds a change to the series. Returns false if the rotation is having its round.
    fn admits_change(&mut self, index: usize, now: Time) -> bool {
        let is_covered = self.pop_up.is_some();
        let ends_at = now + self.layers[index].pop_up_time().min(LONGEST_SERIES) + SHORTEST_BREAK;
        let new = Series { began_at: now, ends_at, round_began_at: None, waiting: Vec::new() };
        let series = match self.series.take().filter(|old| now < old.ends_at || is_covered) {
            Some(old) if old.round_began_at.is_none() && now >= old.began_at + LONGEST_SERIES => {
                let waiting = self.pages().filter(|(_, layer)| self.is_in_rotation(layer));
                let waiting = waiting.map(|(page, _)| page.name.clone()).collect();
                Series { round_began_at: Some(now), waiting, ..new }
            }
            Some(old) if !self.has_had_round(&old, now) => Series { ends_at, ..old },
            _ => new,
        };
        self.series.insert(series).round_began_at.is_none()
    }

    fn has_had_round(&self, series: &Series, now: Time) -> bool {
        let Some(began_at) = series.round_began_at else { return false };
        if !self.will_end_turn(now) {
            return now >= began_at + FIXED_ROUND;
        }
        let mut waiting = series.waiting.iter().filter_map(|name| self.find(name));
        !waiting.any(|index| self.is_in_rotation(&self.layers[index]))
    }

    /// Records that a page has been shown to its end.
    pub(super) fn count_turn_for_round(&mut self, index: usize) {
        if let Some(series) = &mut self.series {
            series.waiting.retain(|name| !self.layers[index].is_named(name));
        }
    }
}
