//! Gives the keys their meaning in `animate` and `dashboard`: the `[[key]]` tables, their menus, and otherwise
//! the rotation.
//!
//! What runs is decided only from this process's copy of the config file, and from the keys that it has read.
//! The scene has just the rows of a menu, and they are never read back.

mod change;
mod entry;
mod jobs;
mod level;

use std::collections::VecDeque;
use std::mem::take;
use std::os::fd::BorrowedFd;
use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;

use super::menu::{Move, ONE_BUTTON};
use super::reload::Subscription;
use super::sources::Refreshes;
use crate::config::{DEFAULT_IDLE, Definitions, KeyDefinition};
use crate::driver::{EventLoop, Task};
use crate::key::{Key, KeyUse, Keystroke, LongPresses, Stroke};
use crate::scene::{CommandId, Scene, Time};
use crate::values::Lookup;
use change::{Change, Reason};
use entry::Entry;
pub use jobs::Launcher;
use jobs::{Jobs, Run, Trigger};
use level::{Choice, Kind, Level};

/// A key that has waited this long for the display is dropped, because the user no longer expects its effect.
const LONGEST_WAIT: Duration = Duration::from_secs(2);
/// The keys are ignored while this many changes could not be stored.
const MAX_CHANGES: usize = 1024;

pub struct Controls<'a> {
    definitions: Subscription<'a>,
    /// The definitions from the time when the first of the open menus was opened.
    of_menus: Rc<Definitions>,
    /// The open menus. The last one is shown.
    levels: Vec<Level>,
    has_stored_menu: bool,
    has_one_button: bool,
    /// The keys that have not been used yet, each with its time.
    strokes: VecDeque<(Keystroke, Time)>,
    /// This is false from the moment at which a menu opens or closes until the next press.
    accepts_repeats: bool,
    changes: Vec<Change>,
    jobs: Jobs<'a>,
    refreshes: &'a Refreshes,
}

impl<'a> Controls<'a> {
    pub fn new(
        definitions: Subscription<'a>,
        launcher: Launcher<'a>,
        refreshes: &'a Refreshes,
    ) -> Self {
        Self {
            definitions,
            of_menus: Rc::default(),
            levels: Vec::new(),
            has_stored_menu: false,
            has_one_button: false,
            strokes: VecDeque::new(),
            accepts_repeats: true,
            changes: Vec::new(),
            jobs: Jobs::new(launcher),
            refreshes,
        }
    }

    fn use_keys(&mut self, event_loop: &mut EventLoop) {
        while let Some(&(stroke, pressed_at)) = self.strokes.front() {
            let must_wait = self.must_wait(stroke, event_loop);
            if must_wait && event_loop.now() < pressed_at + LONGEST_WAIT {
                return;
            }
            self.strokes.pop_front();
            self.accepts_repeats |= stroke.kind != Stroke::Repeat;
            if !must_wait && self.accepts_repeats && self.changes.len() < MAX_CHANGES {
                let depth = self.levels.len();
                self.use_key(stroke, pressed_at, event_loop);
                self.accepts_repeats = depth == self.levels.len();
                if let Some(level) = self.levels.last_mut() {
                    level.update(event_loop);
                }
            }
        }
    }

    /// A key that can start something must wait until the display shows what the earlier keys have done.
    fn must_wait(&self, stroke: Keystroke, event_loop: &EventLoop) -> bool {
        let Some(level) = self.levels.last() else {
            return !self.changes.is_empty() && self.tables_for(stroke).next().is_some();
        };
        let chooses =
            level.meaning_of(stroke, event_loop.config().keys_for_tables()) == Move::Choose;
        chooses && (self.edit_due().is_some() || !event_loop.is_display_up_to_date())
    }

    fn tables_for(&self, stroke: Keystroke) -> impl Iterator<Item = &KeyDefinition> {
        let kind = if stroke.kind == Stroke::Long { Stroke::Long } else { Stroke::Press };
        self.definitions
            .keys
            .iter()
            .filter(move |table| table.press == Keystroke { kind, ..stroke })
    }

    fn use_key(&mut self, stroke: Keystroke, pressed_at: Time, event_loop: &mut EventLoop) {
        if stroke.key == Key::Select
            && event_loop.scene().shown_alert().is_some()
            && self.edit_due().is_none()
        {
            return self.changes.push(Change::DismissAlert);
        }
        let Some(level) = self.levels.last_mut() else {
            return self.use_key_table(stroke, event_loop);
        };
        if !level.open.note_key(event_loop) {
            // A failure that the user has seen must not appear again when the menu closes.
            return self.changes.push(Change::EndReport);
        }
        match level.press(stroke, event_loop) {
            None => {}
            Some(Choice::Back) => self.close_level(),
            Some(_) if pressed_at < level.ignores_choice_until => {}
            Some(Choice::Item(entry)) => self.begin(entry, Trigger::Choice, event_loop),
            Some(Choice::Yes(entry)) => {
                self.close_level();
                self.perform(entry, Trigger::Choice, event_loop);
            }
            Some(Choice::Value(entry, value)) => {
                self.close_level();
                let run = Run { entry: Entry { value: Some(value), ..entry }, old_value: None };
                self.changes.push(Change::Set { run, is_refused: false });
            }
        }
    }

    fn use_key_table(&mut self, stroke: Keystroke, event_loop: &mut EventLoop) {
        let snapshot = event_loop
            .read_built_ins(self.tables_for(stroke).flat_map(|table| table.action.names()));
        let scene = event_loop.scene();
        let lookup = Lookup::new(&scene.values, &snapshot);
        let Some(table) = self.tables_for(stroke).find(|table| {
            table.page.as_ref().is_none_or(|page| scene.is_showing_or_under_pop_up(page))
                && table.action.when.as_ref().is_none_or(|when| when.holds(lookup) == Some(true))
        }) else {
            return self.changes.push(Change::Press(stroke.key));
        };
        let mut entry = Entry::new(&table.action, None, lookup, 0);
        if table.action.text.is_none() {
            entry.text = format!("Key {}", stroke.name());
        }
        let trigger = match stroke.kind {
            Stroke::Repeat => Trigger::HeldKey,
            Stroke::Press | Stroke::Turn if stroke.key.is_direction() => Trigger::DirectionKey,
            _ => Trigger::Choice,
        };
        self.of_menus = self.definitions.shared();
        self.begin(entry, trigger, event_loop);
    }

    fn begin(&mut self, entry: Entry, trigger: Trigger, event_loop: &EventLoop) {
        if entry.action.confirms {
            self.levels.push(Level::new(Kind::Question(entry), self.idle()));
        } else {
            self.perform(entry, trigger, event_loop);
        }
    }

    fn perform(&mut self, entry: Entry, trigger: Trigger, event_loop: &EventLoop) {
        let action = entry.action.clone();
        if let Some(name) = &action.menu {
            self.open_menu(name, entry);
        } else if let Some(edit) = &action.edit {
            let current = Lookup::of_stored(&event_loop.scene().values).get(&edit.name);
            self.levels.push(Level::for_edit(entry, &edit.allowed, current, self.idle()));
        } else {
            self.levels.clear();
            self.run(Run { entry, old_value: None }, trigger, event_loop);
        }
    }

    fn open_menu(&mut self, name: &str, entry: Entry) {
        let menus = &self.of_menus.menus;
        let Some(menu) =
            menus.iter().find(|menu| menu.name == name && menu.owner == entry.action.owner)
        else {
            return self.changes.push(Change::Report(entry, Reason::NoMenu));
        };
        // Menus can open each other, but the way back must not grow without end.
        let depth = self.levels.iter().position(|level| level.is_menu(name));
        self.levels.truncate(depth.unwrap_or(usize::MAX));
        self.levels.push(Level::new(Kind::Items(menu.clone().into(), Vec::new()), menu.idle));
        self.refresh(&entry);
    }

    fn close_level(&mut self) {
        self.levels.pop();
        if let Some(level) = self.levels.last_mut() {
            level.invalidate();
            level.open.raise();
        }
    }

    /// A question or an edit has the idle time of its menu.
    fn idle(&self) -> Option<Duration> {
        self.levels.last().map_or(Some(DEFAULT_IDLE), |level| level.open.idle)
    }

    fn run(&mut self, run: Run, trigger: Trigger, event_loop: &EventLoop) {
        match &run.entry.action.clone().command {
            Some(_) if run.entry.value.is_none() => {
                self.changes.push(Change::Report(run.entry, Reason::NoValue));
            }
            Some(command) => self.jobs.request(command, run, trigger, event_loop),
            None => self.refresh(&run.entry),
        }
    }

    fn refresh(&self, Entry { action, .. }: &Entry) {
        self.refreshes.borrow_mut().extend(action.refresh.clone().map(|name| (name, action.owner)));
    }
}

impl Task for Controls<'_> {
    fn configure(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        self.has_one_button = !event_loop.config().keys_for_tables().has_direction();
        self.levels.iter_mut().for_each(Level::invalidate);
        Ok(())
    }

    fn deadline(&self) -> Option<Time> {
        let of_menu = self
            .levels
            .last()
            .into_iter()
            .flat_map(|level| [level.open.idle_at(), level.next_update]);
        let of_key = self.strokes.front().map(|&(_, pressed_at)| pressed_at + LONGEST_WAIT);
        of_menu.chain([of_key, self.jobs.deadline()]).flatten().min()
    }

    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        self.jobs.descriptors()
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        // A command that is ended together with the service has not failed.
        if event_loop.must_stop() {
            return Ok(());
        }
        let select = Keystroke { key: Key::Select, kind: Stroke::Press };
        if self.definitions.refresh() && self.tables_for(select).next().is_some() {
            self.changes.push(Change::Resume);
        }
        // The keys come first, because they were pressed while the old rows were shown.
        self.use_keys(event_loop);
        for (run, status) in self.jobs.update(event_loop)? {
            self.refresh(&run.entry);
            if status != 0 {
                self.changes.push(Change::Report(run.entry.clone(), Reason::Status(status)));
                self.changes
                    .extend(run.entry.action.edit.is_some().then_some(Change::Restore(run)));
            }
        }
        let Some(level) = self.levels.last_mut() else { return Ok(()) };
        if level.open.update(event_loop) {
            self.levels.clear();
        } else {
            level.update(event_loop);
        }
        Ok(())
    }

    fn keys(&self) -> Option<KeyUse> {
        Some(KeyUse::Rotation)
    }

    fn long_presses(&self) -> Option<LongPresses> {
        if !self.levels.is_empty() {
            return self.has_one_button.then_some(ONE_BUTTON);
        }
        let long = self.definitions.keys.iter().filter(|table| table.press.kind == Stroke::Long);
        Some(LongPresses::of(long.map(|table| table.press.key).collect()))
    }

    fn press(&mut self, event_loop: &mut EventLoop, stroke: Keystroke) -> Result<()> {
        self.strokes.push_back((stroke, event_loop.now()));
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        let of_menu =
            self.levels.last().map_or(self.has_stored_menu, |level| level.open.needs_edit());
        (of_menu || !self.changes.is_empty()).then_some(Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        match self.levels.last() {
            Some(level) => level.open.edit(scene, id, now)?,
            None => scene.close_menu(id, now),
        }
        self.changes.iter_mut().for_each(|change| change.apply(scene, id, now));
        Ok(())
    }

    fn stored(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        self.has_stored_menu = !self.levels.is_empty();
        if let Some(level) = self.levels.last_mut() {
            level.open.stored();
        }
        for change in take(&mut self.changes) {
            match change {
                Change::Set { run, is_refused: false } => {
                    self.run(run, Trigger::Choice, event_loop)
                }
                Change::Set { run, .. } => {
                    self.changes.push(Change::Report(run.entry, Reason::NoRoom))
                }
                _ => {}
            }
        }
        Ok(())
    }
}
