//! Text that moves through a field. Every kind of scrolling text uses this type.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{CommandId, Motion, Time};
use crate::hd44780::Field;
use crate::nanoseconds;
use crate::text::{AutoGlyph, Cell, CellStrip, Cutter, Rom, SlotBudget, Text};

/// If a step is later than this, no command was running, and the missed steps are skipped.
const MAX_DELAY: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum MarqueeKind {
    /// The marquee stays until something is written over it.
    Printed,
    /// The marquee shows a value. `part` is the position of its placeholder in the row's template.
    Layout { part: usize },
    /// A running command has the text, and the marquee ends with that command.
    Command(CommandId),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marquee {
    pub kind: MarqueeKind,
    pub field: Field,
    pub text: Text,
    /// The characters that are transliterated because no glyph slot is free. The list never gets
    /// shorter, so that a letter keeps its form while it moves.
    pub refused: Vec<AutoGlyph>,
    offset: usize,
    #[serde(with = "nanoseconds")]
    moved_at: Time,
    #[serde(with = "nanoseconds")]
    pass_began_at: Time,
    has_lapped: bool,
    /// The text as cells. [`Marquee::fit`] sets this, and must be called before a step.
    #[serde(skip)]
    strip: Option<CellStrip>,
}

impl MarqueeKind {
    pub(super) fn command(self) -> Option<CommandId> {
        if let Self::Command(id) = self { Some(id) } else { None }
    }
}

impl Marquee {
    pub fn new(kind: MarqueeKind, field: Field, text: Text, now: Time) -> Self {
        Self {
            kind,
            field,
            text,
            refused: Vec::new(),
            offset: 0,
            moved_at: now,
            pass_began_at: now,
            has_lapped: false,
            strip: None,
        }
    }

    /// Makes the marquee that follows this one when the text is written again. It keeps its position
    /// if only digits have changed, so that a line with a clock in it is shown to its end.
    pub(super) fn continued(&self, field: Field, text: Text, now: Time) -> Self {
        if text == self.text {
            Self { field, ..self.clone() }
        } else if text.differs_only_in_digits(&self.text) {
            Self { field, text, strip: None, ..self.clone() }
        } else {
            Self::new(self.kind, field, text, now)
        }
    }

    pub(super) fn without_text(&self) -> Self {
        Self::new(self.kind, self.field, Text::default(), Time::ZERO)
    }

    /// Whether this only records the field of a marquee that a running command keeps.
    pub(super) fn is_kept_by_command(&self) -> bool {
        self.kind.command().is_some() && self.text.is_empty()
    }

    pub(super) fn is_in_layout(&self) -> bool {
        matches!(self.kind, MarqueeKind::Layout { .. })
    }

    /// Returns the time of the next step.
    pub fn due(&self, motion: Motion) -> Time {
        self.moved_at + motion.step + if self.offset == 0 { motion.pause } else { Duration::ZERO }
    }

    /// Takes the steps that are due. A late frame does not delay the steps after it.
    pub fn advance(&mut self, now: Time, motion: Motion) {
        let Some(delay) = now.checked_sub(self.due(motion)) else { return };
        let delay = if delay > MAX_DELAY { 0 } else { delay.as_nanos() };
        let step = motion.step.as_nanos();
        self.moved_at = now - Duration::from_nanos((delay % step) as u64);
        self.offset = self.offset.saturating_add(1 + (delay / step) as usize);
        let lap = self.strip.as_ref().map_or(1, |strip| strip.lap(self.field.width));
        if self.offset >= lap {
            self.offset = if motion.pause.is_zero() { self.offset % lap } else { 0 };
            self.pass_began_at = now;
            self.has_lapped = true;
        }
    }

    pub fn rewind(&mut self, now: Time) {
        self.offset = 0;
        self.moved_at = now;
        self.pass_began_at = now;
        self.has_lapped = false;
    }

    /// Leaves out the time for which the marquee was hidden.
    pub(super) fn delay(&mut self, hidden_for: Duration, now: Time) {
        self.moved_at = now.min(self.moved_at + hidden_for);
        self.pass_began_at = now.min(self.pass_began_at + hidden_for);
    }

    /// Returns the number of steps until the end of the text is visible.
    pub fn overhang(&self) -> usize {
        self.strip.as_ref().map_or(0, |strip| strip.overhang(self.field.width))
    }

    /// Undoes any steps past the end of the text, and returns whether the end is visible.
    pub fn stop_at_end(&mut self) -> bool {
        let is_at_end = self.has_lapped || self.offset >= self.overhang();
        if is_at_end {
            self.offset = self.overhang();
        }
        is_at_end
    }

    /// Whether the pass that was in progress at `time` has ended.
    pub(super) fn has_finished_pass(&self, time: Time) -> bool {
        self.pass_began_at >= time || self.has_lapped && self.offset == 0
    }

    /// Encodes the text so that it has enough glyph slots at every position, and takes those slots
    /// from `budget`.
    pub(super) fn fit(&mut self, rom: Rom, budget: &mut SlotBudget) {
        loop {
            let strip =
                self.strip.get_or_insert_with(|| CellStrip::encode(&self.text, rom, &self.refused));
            let (slots, excess) = strip.demand(self.field.width, budget);
            if excess.is_empty() {
                budget.free_slots -= slots;
                return;
            }
            self.refused.extend(excess);
            self.strip = None;
        }
    }

    /// Returns the cells that are visible now.
    pub(super) fn window(&self, rom: Rom) -> (Field, Vec<Cell>) {
        // A value rests at its beginning, and stays there if no long-running command is active.
        if self.is_in_layout() && self.offset == 0 {
            let cutter = Cutter { width: self.field.width, rom, refused: &self.refused };
            return (self.field, cutter.cut(&self.text));
        }
        let cells = self.strip.iter().flat_map(|strip| strip.window(self.offset, self.field.width));
        (self.field, cells.collect())
    }
}
