//! Takes a scene through one transaction. The order of the steps is decided only here.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;

use anyhow::Result;

use super::{Changed, CommandId, Motion, Name, Scene, Time};
use crate::glyph_import::Glyph;
use crate::key::KeySet;
use crate::layout::Layout;
use crate::values::Condition;
use crate::values::built_in::{Query, Snapshot};

/// What a scene needs to know about the world for one transaction.
pub struct Step<'a> {
    pub now: Time,
    pub snapshot: &'a Snapshot,
    /// The custom characters of the config file, by their slots.
    pub glyphs: &'a BTreeMap<usize, Glyph>,
    pub is_running: &'a dyn Fn(CommandId) -> bool,
    /// This is `None` for a short command.
    pub frame: Option<&'a Frame>,
}

/// Describes the long-running command that makes a transaction.
pub struct Frame {
    pub id: CommandId,
    /// The keys that the command takes for a menu or for a script.
    pub keys: KeySet,
    pub motion: Motion,
    pub backlight_off_when: Option<Condition>,
    /// Whether the command is ending, and is no longer part of the scene.
    pub is_last: bool,
}

pub enum Stepped<T> {
    Done(T, Report),
    /// The scene must be dropped. Read these values, and take the step again with a fresh copy.
    NeedsBuiltIns(BTreeSet<Query>),
}

/// What has happened during a step. It is not part of what a scene shows or stores.
#[derive(Clone, Debug, Default)]
pub struct Report {
    /// What the command must tell its user.
    pub warnings: Vec<String>,
    pub(super) changes: Vec<Changed>,
    /// The layouts of the hidden pages that were written, as they were before.
    pub(super) hidden_layouts: Vec<(Name, Layout)>,
    /// The built-in values with which those layouts are drawn.
    pub(super) snapshot: Snapshot,
}

impl Report {
    pub(super) fn add(&mut self, changed: Changed) {
        if !self.changes.contains(&changed) {
            self.changes.push(changed);
        }
    }
}

impl PartialEq for Report {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Scene {
    /// Brings the scene up to date, applies an edit, and draws the result.
    pub fn step<T>(
        &mut self,
        step: &Step,
        edit: impl FnOnce(&mut Self, Time) -> Result<T>,
    ) -> Result<Stepped<T>> {
        let Step { now, snapshot, glyphs, is_running, frame } = *step;
        let (panel, command) = (self.panel, frame.map(|frame| frame.id));
        let running = frame.filter(|frame| !frame.is_last);
        self.screens().for_each(|screen| screen.end_raw_modes(panel));
        self.remove_ended(now, is_running);
        match running {
            Some(frame) => self.record_command(frame, now),
            None if frame.is_none() => self.end_test_screen(now),
            None => {}
        }
        let snapshot = &self.agree_on_time_zone(snapshot, command, now);
        self.report.snapshot = snapshot.clone();
        // The glyphs are loaded before the edit to reserve their slots, and again after it because
        // `init` erases them.
        self.keep_glyphs(glyphs);
        self.catch_up_on_conditions(snapshot, command, now);
        let value = edit(self, now)?;
        self.keep_glyphs(glyphs);
        self.check_pause();
        if let Some(frame) = running {
            self.advance(frame.id, frame.motion, now);
        }
        self.follow_conditions(snapshot, command, now);
        self.run_clocks(now);
        // The backlight must not come on just because the last long-running command is ending.
        if frame.is_none() || !self.commands.is_empty() {
            self.restore_backlight(now);
        }
        let mut wanted = self.wanted_built_ins(command, now);
        wanted.extend(self.built_ins_of_ended_templates());
        if !snapshot.has_all(&wanted) {
            return Ok(Stepped::NeedsBuiltIns(wanted));
        }
        self.record(snapshot, frame.is_some(), now);
        self.draw(snapshot, now);
        Ok(Stepped::Done(value, take(&mut self.report)))
    }

    /// Removes whatever has reached its deadline, or belongs to a command that has ended.
    pub fn remove_ended(&mut self, now: Time, is_running: impl Fn(CommandId) -> bool) {
        self.remove_ended_commands(now, is_running);
        self.backlight.temporary.take_if(|setting| setting.ends_at <= now);
        self.remove(now, |layer| layer.ends_at.is_some_and(|end| end <= now));
        self.expire_pop_up(now);
        self.expire_values(now);
        self.check_pause();
    }

    /// Makes sure that these slots hold these glyphs.
    fn keep_glyphs(&mut self, glyphs: &BTreeMap<usize, Glyph>) {
        for screen in self.screens() {
            for (&slot, glyph) in glyphs {
                if !screen.has_glyph(slot, glyph) {
                    screen.load_glyphs(slot, std::slice::from_ref(glyph));
                }
            }
        }
    }
}
