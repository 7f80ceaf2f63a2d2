//! Text that moves through a field, for `scroll` and `--wrap scroll` alike.

use std::time::Duration;

use super::{Motion, Time};
use crate::hd44780::Field;
use crate::text::{Cell, Drawing, Ribbon, Rom, Room, Text};

/// A step that is later than this was not slow to paint: nothing was running to take it.
const STOOD_STILL: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, PartialEq)]
pub struct Marquee {
    pub field: Field,
    pub text: Text,
    /// What is transliterated for want of a slot. It only grows, so letters keep their form.
    pub refused: Vec<Drawing>,
    pub offset: usize,
    pub moved_at: Time,
    pub pass_began_at: Time,
    pub has_lapped: bool,
    /// Spelled by [`Marquee::fit`], which must come before a step or a window.
    ribbon: Option<Ribbon>,
}

impl Marquee {
    pub fn new(field: Field, text: Text, now: Time) -> Self {
        Self {
            field,
            text,
            refused: Vec::new(),
            offset: 0,
            moved_at: now,
            pass_began_at: now,
            has_lapped: false,
            ribbon: None,
        }
    }

    pub fn due(&self, motion: Motion) -> Time {
        self.moved_at + motion.step + if self.offset == 0 { motion.pause } else { Duration::ZERO }
    }

    /// Takes the steps that are due, on a beat that late frames do not move.
    pub fn advance(&mut self, now: Time, motion: Motion) {
        let Some(late) = now.checked_sub(self.due(motion)) else { return };
        let late = if late > STOOD_STILL { 0 } else { late.as_nanos() };
        let (missed, since_beat) = (late / motion.step.as_nanos(), late % motion.step.as_nanos());
        self.moved_at = now - Duration::from_nanos(since_beat as u64);
        self.offset = self.offset.saturating_add(1 + missed as usize);
        let lap = self.ribbon.as_ref().map_or(1, |ribbon| ribbon.lap(self.field.width));
        if self.offset >= lap {
            self.offset = if motion.pause.is_zero() { self.offset % lap } else { 0 };
            (self.pass_began_at, self.has_lapped) = (now, true);
        }
    }

    pub fn rewind(&mut self, now: Time) {
        (self.offset, self.moved_at, self.pass_began_at, self.has_lapped) = (0, now, now, false);
    }

    /// How many steps bring the end of the text into view.
    pub fn overhang(&self) -> usize {
        self.ribbon.as_ref().map_or(0, |ribbon| ribbon.overhang(self.field.width))
    }

    /// Undoes any steps past the end of the text. Returns whether that is in view.
    pub fn stop_at_end(&mut self) -> bool {
        let is_at_end = self.has_lapped || self.offset >= self.overhang();
        self.offset = if is_at_end { self.overhang() } else { self.offset };
        is_at_end
    }

    /// Whether nothing that was under way at `time` would be cut short.
    pub(super) fn has_finished_pass(&self, time: Time) -> bool {
        self.pass_began_at >= time || self.has_lapped && self.offset == 0
    }

    /// Spells the text so that every window of it has its slots, and takes those from `room`.
    pub(super) fn fit(&mut self, rom: Rom, room: &mut Room) {
        loop {
            let ribbon =
                self.ribbon.get_or_insert_with(|| Ribbon::spell(&self.text, rom, &self.refused));
            let (slots, excess) = ribbon.demand(self.field.width, room);
            if excess.is_empty() {
                return room.free_slots -= slots;
            }
            self.refused.extend(excess);
            self.ribbon = None;
        }
    }

    pub(super) fn window(&self) -> (Field, Vec<Cell>) {
        let cells =
            self.ribbon.iter().flat_map(|ribbon| ribbon.window(self.offset, self.field.width));
        (self.field, cells.collect())
    }
}
