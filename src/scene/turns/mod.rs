//! The turns of the pages, and those of the alerts.
//!
//! There is one rule for every interruption: a layer's clock runs only while the layer is visible.
//! So an interrupted layer later continues with the time and the scroll position that it had left.
//! A new turn begins only when the rotation's own turn has been shown to its end.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Content, Layer, Motion, Page, Scene, Time, Window};
use crate::hd44780::Direction;
use crate::nanoseconds;

/// A turn is overdue if it has waited this long, through this many interruptions. An overdue turn
/// goes ahead of further interruptions, which could otherwise follow each other for ever.
const LONGEST_WAIT: Duration = Duration::from_secs(15);
const MOST_INTERRUPTIONS: u32 = 4;
/// A wait ends only when the layer has been visible for this long without a break.
const READING_TIME: Duration = Duration::from_secs(3);
/// An overdue turn holds back the interruptions for at most this long.
const CATCH_UP_TIME: Duration = Duration::from_secs(10);

/// A turn that has not ended yet.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    is_running: bool,
    /// When the clock was last started or stopped.
    #[serde(with = "nanoseconds")]
    since: Time,
    /// How long the layer had been visible until then.
    #[serde(with = "nanoseconds")]
    used: Duration,
    #[serde(with = "nanoseconds")]
    waiting_since: Time,
    interruptions: u32,
}

/// The layers that take turns with each other.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    Pages,
    Alerts,
}

impl Turn {
    fn new(now: Time) -> Self {
        let used = Duration::ZERO;
        Self { is_running: false, since: now, used, waiting_since: now, interruptions: 0 }
    }

    /// Returns when a running turn of this length ends.
    pub fn end(self, length: Duration) -> Time {
        (self.since + length).saturating_sub(self.used)
    }

    fn count_interruption(&mut self, now: Time) {
        let enough = if self.is_overdue(self.since) { CATCH_UP_TIME } else { READING_TIME };
        if self.is_running && now >= self.since + enough {
            (self.waiting_since, self.interruptions) = (now, 0);
        }
        self.interruptions = self.interruptions.saturating_add(1);
    }

    fn is_overdue(self, now: Time) -> bool {
        self.interruptions >= MOST_INTERRUPTIONS && now >= self.waiting_since + LONGEST_WAIT
    }
}

impl Layer {
    fn group(&self) -> Option<Group> {
        match self.content {
            Content::Page(_) => Some(Group::Pages),
            Content::Alert(_) => Some(Group::Alerts),
            Content::Menu | Content::Message => None,
        }
    }

    fn begin_turn(&mut self, now: Time) {
        self.turn = Some(Turn::new(now));
        self.canvas.show_first_screen();
        self.canvas.rewind(now);
        if let Content::Alert(alert) = &mut self.content {
            alert.scroll_to(0, &mut self.canvas.screen, now);
        }
    }

    /// Gives the layer's turn its whole time again, without moving its text.
    pub(super) fn restart_turn(&mut self, now: Time) {
        let Some(old) = self.turn else { return };
        let since = if old.is_running { now } else { old.since };
        self.turn = Some(Turn { is_running: old.is_running, since, ..Turn::new(now) });
        if let Content::Alert(alert) = &mut self.content {
            alert.moved_at = since;
        }
    }

    fn run_clock(&mut self, is_visible: bool, now: Time) {
        if is_visible && self.turn.is_none() {
            self.begin_turn(now);
        }
        let Some(turn) = self.turn.as_mut().filter(|turn| turn.is_running != is_visible) else {
            return;
        };
        let elapsed = now.saturating_sub(std::mem::replace(&mut turn.since, now));
        turn.is_running = is_visible;
        if !is_visible {
            turn.used += elapsed;
            return;
        }
        self.canvas.marquees.iter_mut().for_each(|marquee| marquee.delay(elapsed, now));
        if let Content::Alert(alert) = &mut self.content {
            alert.moved_at = now.min(alert.moved_at + elapsed);
        }
    }
}

impl Scene {
    /// Starts the clock of the visible layer, and stops all others.
    pub(super) fn run_clocks(&mut self, now: Time) {
        let visible = self.visible_index();
        for (index, layer) in self.layers.iter_mut().enumerate() {
            layer.run_clock(index == visible, now);
        }
    }

    /// The time in which no long-running command was active does not count towards a turn.
    pub(super) fn restart_turns(&mut self, now: Time) {
        self.layers.iter_mut().for_each(|layer| layer.restart_turn(now));
    }

    /// Shows a page, and lets the rotation continue from there. Interrupted pages lose their turns.
    pub(super) fn move_rotation_to(&mut self, index: usize, now: Time) {
        self.show_from_start(index, now);
        for (other, layer) in self.layers.iter_mut().enumerate().filter(|each| each.1.is_page()) {
            layer.leads_rotation = other == index;
            layer.turn.take_if(|_| other != index);
        }
    }

    /// Shows a page or an alert out of turn.
    pub(super) fn interrupt_with(&mut self, index: usize, now: Time) {
        if let Some(group) = self.layers[index].group() {
            self.open_next_turn(group, index, now);
        }
        self.show_from_start(index, now);
    }

    /// Shows a page or an alert out of turn, unless another turn is overdue. It then follows that turn.
    pub(super) fn interrupt_unless_overdue(&mut self, index: usize, now: Time) {
        self.interrupt_with(index, now);
        let group = self.layers[index].group();
        if !group.is_some_and(|group| self.takes_turns(group, now)) {
            return;
        }
        let mut overdue = Vec::new();
        for other in 0..self.layers.len() {
            let layer = &self.layers[other];
            let is_waiting = other != index && layer.group() == group && self.has_open_turn(layer);
            if let Some(turn) = self.layers[other].turn.as_mut().filter(|_| is_waiting) {
                turn.count_interruption(now);
                overdue.extend(turn.is_overdue(now).then_some((turn.waiting_since, other)));
            }
        }
        if let Some((_, longest_waiting)) = overdue.into_iter().min() {
            self.raise(longest_waiting);
        }
    }

    /// Ends the turn of the visible layer, and shows a layer that was interrupted, or else the next one. A list
    /// first has a turn for each of its screens.
    pub(super) fn end_turn(&mut self, now: Time) {
        let ended = self.visible_index();
        let Some(group) = self.layers[ended].group() else { return };
        if self.layers[ended].canvas.move_window(Window::next_screen) {
            return self.layers[ended].restart_turn(now);
        }
        self.layers[ended].turn = None;
        self.count_turn_for_round(ended);
        self.open_next_turn(group, ended, now);
        let waiting = self.members(group).filter(|&index| self.has_open_turn(&self.layers[index]));
        let rank = |&index: &usize| self.layers[index].rank;
        let next = match group {
            Group::Pages => waiting.max_by_key(rank),
            Group::Alerts => waiting.min_by_key(rank),
        };
        self.raise(next.unwrap_or(ended));
    }

    /// The current page keeps its scroll position, so that a job can show it again and again.
    fn show_from_start(&mut self, index: usize, now: Time) {
        if index == self.current_page_index() {
            self.layers[index].restart_turn(now);
        } else {
            self.layers[index].begin_turn(now);
        }
        self.raise(index);
    }

    /// Gives the rotation's turn to the next layer other than `skipped`, unless that turn is still open.
    fn open_next_turn(&mut self, group: Group, skipped: usize, now: Time) {
        let leader = self.members(group).find(|&index| self.layers[index].leads_rotation);
        let last = leader.or((group == Group::Pages).then(|| self.current_page_index()));
        let next = match last {
            Some(last) if self.has_open_turn(&self.layers[last]) => Some(last),
            Some(last) if group == Group::Pages => self.next_page(last, Direction::Right, skipped),
            _ => self.next_alert(skipped),
        };
        let Some(next) = next else { return };
        leader.into_iter().for_each(|old| self.layers[old].leads_rotation = false);
        self.layers[next].leads_rotation = true;
        if self.layers[next].turn.is_none() {
            self.layers[next].begin_turn(now);
        }
    }

    /// Whether this is a page that the rotation and the keys can reach. The boot messages take turns only
    /// with a config error, because the user may need the address in them to log in and correct it.
    pub(super) fn is_in_rotation(&self, layer: &Layer) -> bool {
        let is_left_out = || layer.has_only_boot_log() && !self.has_config_error();
        layer.is_page() && !layer.is_pop_up() && layer.has_something_to_show() && !is_left_out()
    }

    /// Whether the layer has a turn that must still be shown to its end.
    fn has_open_turn(&self, layer: &Layer) -> bool {
        layer.turn.is_some() && (layer.is_alert() || self.is_in_rotation(layer))
    }

    /// Returns the next page of the rotation other than `skipped`. The page `start` is tried last.
    pub(super) fn next_page(
        &self,
        start: usize,
        direction: Direction,
        skipped: usize,
    ) -> Option<usize> {
        let count = self.pages().count();
        let stride = if direction == Direction::Right { 1 } else { count - 1 };
        let mut indexes = (1..=count).map(|step| (start + step * stride) % count);
        indexes.find(|&index| index != skipped && self.is_in_rotation(&self.layers[index]))
    }

    /// Returns the alert other than `skipped` that has waited longest.
    pub(super) fn next_alert(&self, skipped: usize) -> Option<usize> {
        let others = self.members(Group::Alerts).filter(|&index| index != skipped);
        others.min_by_key(|&index| self.layers[index].rank)
    }

    fn members(&self, group: Group) -> impl Iterator<Item = usize> {
        (0..self.layers.len()).filter(move |&index| self.layers[index].group() == Some(group))
    }

    /// Whether the layers of this group would all get their turns if nothing interrupted them.
    fn takes_turns(&self, group: Group, now: Time) -> bool {
        match group {
            Group::Alerts => self.has_active_command(now),
            Group::Pages => self.visible_layer().is_page() && self.rotates_by_itself(now),
        }
    }

    fn rotates_by_itself(&self, now: Time) -> bool {
        let rotation = self.leading_command(now).and_then(|command| command.rotation);
        let Some(rotation) = rotation.filter(|_| !self.is_paused) else { return false };
        let stops_rotation = |page: &Page| match page.settings.duration {
            Some(duration) => duration == Motion::NEVER,
            None => !rotation.has_time_limit,
        };
        let open = self.layers.iter().filter(|layer| self.has_open_turn(layer));
        !open.filter_map(Layer::page).any(stops_rotation)
    }

    /// Whether the turn of the current page would come to an end if nothing covered that page.
    pub(super) fn will_end_turn(&self, now: Time) -> bool {
        self.rotates_by_itself(now) && self.has_next_screen(self.current_page_index())
    }

    /// Whether the rotation has something to show after the present screen of this page.
    pub(super) fn has_next_screen(&self, index: usize) -> bool {
        let layer = &self.layers[index];
        layer.canvas.has_several_screens() && layer.has_something_to_show()
            || self.next_page(index, Direction::Right, index).is_some()
    }
}

#[cfg(test)]
mod tests;
