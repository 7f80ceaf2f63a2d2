//! Runs the `[[source]]` tables, and stores their output as values.
//!
//! A command runs a source only after it has recorded that in the scene, under the lock. So if several
//! commands read the same table, only one of them runs it.

mod runner;

use std::cell::RefCell;
use std::mem::take;
use std::os::fd::BorrowedFd;
use std::time::Duration;

use anyhow::Result;

use super::process::Process;
use super::reload::Subscription;
use crate::config::SourceDefinition;
use crate::driver::{EventLoop, Task};
use crate::error::is_root;
use crate::scene::{CommandId, Health, Scene, SourceRecord, Time};
use crate::shell::DisplayVariables;
use crate::state::RootLease;
use runner::Runner;
pub use runner::advice;

/// Sources with the same interval end at nearly the same time. This wait lets them share a frame.
const GATHERING_TIME: Duration = Duration::from_millis(10);
const FRAME_INTERVAL: Duration = Duration::from_millis(50);
/// Any user can run `init`, so that must not make a command run without a break.
const PAUSE_AFTER_INIT: Duration = Duration::from_secs(3);

/// The sources that actions want to run at once: each name, with the owner of the action's file.
pub type Refreshes = RefCell<Vec<(String, u32)>>;

pub struct Sources<'a> {
    definitions: Subscription<'a>,
    refreshes: &'a Refreshes,
    /// Makes the variables for the config file that is in use.
    variables_for: &'a dyn Fn(&EventLoop) -> DisplayVariables,
    variables: DisplayVariables,
    is_root: bool,
    root_lease: Option<RootLease>,
    runners: Vec<Runner>,
    /// The killed processes of the sources that this command no longer runs.
    killed: Vec<Process>,
    /// The records that are known to be stored, and those of the last edit.
    recorded: Vec<SourceRecord>,
    edited: Vec<SourceRecord>,
    edit_due: Option<Time>,
    next_frame: Time,
}

impl<'a> Sources<'a> {
    pub fn new(
        definitions: Subscription<'a>,
        variables_for: &'a dyn Fn(&EventLoop) -> DisplayVariables,
        refreshes: &'a Refreshes,
    ) -> Self {
        Self {
            definitions,
            refreshes,
            variables_for,
            variables: Vec::new(),
            is_root: is_root(),
            root_lease: None,
            runners: Vec::new(),
            killed: Vec::new(),
            recorded: Vec::new(),
            edited: Vec::new(),
            edit_due: None,
            next_frame: Time::ZERO,
        }
    }

    /// Returns the records of the sources that this command should run.
    fn records(&self, scene: &Scene, id: CommandId) -> Vec<SourceRecord> {
        // Any user can write a record, so root gives way only to a command that is proven to be root's.
        let outranks = |other, record: &SourceRecord| match &self.root_lease {
            Some(lease) => record.by_root && lease.is_held_by(other),
            None => record.by_root || !self.is_root,
        };
        let is_free = |source: &&SourceDefinition| {
            let mut others = scene.sources().filter(|&(other, _)| other != id);
            !others.any(|(other, record)| record.id == source.id && outranks(other, record))
        };
        let record = |source: &SourceDefinition| {
            let runner = self.runners.iter().find(|runner| runner.definition == *source);
            let health = runner.map_or(Health::default(), |runner| runner.health);
            let (id, follows) = (source.id.clone(), source.follows);
            SourceRecord { id, follows, by_root: self.is_root, health }
        };
        self.definitions.sources.iter().filter(is_free).map(record).collect()
    }

    /// Starts and stops runners, so that they match the records. A source whose table has not changed is
    /// left running.
    fn match_runners(&mut self, event_loop: &EventLoop) {
        let mut old_runners = take(&mut self.runners);
        for source in &self.definitions.sources {
            if self.recorded.iter().all(|record| record.id != source.id) {
                continue;
            }
            let has_its_name = |old: &Runner| old.definition.id.name == source.id.name;
            let old =
                old_runners.iter().position(has_its_name).map(|index| old_runners.remove(index));
            self.runners.push(match old {
                Some(old) if old.definition == *source => old,
                Some(old) => old.replaced_by(source.clone(), event_loop.scene(), event_loop.now()),
                None => Runner::new(source.clone()),
            });
        }
        self.killed.extend(old_runners.into_iter().filter_map(Runner::kill));
    }
}

impl Task for Sources<'_> {
    fn configure(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        self.variables = (self.variables_for)(event_loop);
        Ok(())
    }

    fn deadline(&self) -> Option<Time> {
        self.runners.iter().filter_map(Runner::deadline).min()
    }

    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        self.runners.iter().flat_map(Runner::descriptors).collect()
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        // When a service stops, its commands get the signal too. That is not a failure.
        if event_loop.must_stop() {
            return Ok(());
        }
        let id = event_loop.id();
        if self.definitions.refresh() {
            if self.is_root && self.root_lease.is_none() && !self.definitions.sources.is_empty() {
                self.root_lease = RootLease::take(id);
            }
            self.match_runners(event_loop);
        }
        self.killed.retain_mut(|process| !process.has_ended());
        let refreshes = self.refreshes.take();
        for runner in &mut self.runners {
            let SourceDefinition { id, owner, .. } = &runner.definition;
            if refreshes.iter().any(|(name, asker)| (name, asker) == (&id.name, owner)) {
                runner.run_after(Duration::ZERO);
            }
            runner.update(event_loop, &self.variables)?;
        }
        let scene = event_loop.scene();
        let stored = scene.command(id).map_or(&[][..], |command| &command.sources);
        if stored.is_empty() {
            // `init` has removed the records, and the values too.
            self.runners.iter_mut().for_each(|runner| runner.run_after(PAUSE_AFTER_INIT));
        }
        let records = self.records(scene, id);
        // Another user may have stored the right records, but only an edit starts the runners.
        let has_news = records != stored || records != self.recorded;
        if has_news || self.runners.iter().any(Runner::has_values) {
            self.edit_due.get_or_insert(self.next_frame.max(event_loop.now() + GATHERING_TIME));
        }
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        self.edit_due
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        self.runners.iter_mut().for_each(|runner| runner.store_values(scene, now));
        self.edited = self.records(scene, id);
        scene.set_sources(id, self.edited.clone());
        Ok(())
    }

    fn stored(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        let now = event_loop.now();
        (self.edit_due, self.next_frame) = (None, now + FRAME_INTERVAL);
        self.recorded = take(&mut self.edited);
        self.runners.iter_mut().for_each(|runner| runner.stored(now));
        self.match_runners(event_loop);
        Ok(())
    }

    fn stop(&mut self) -> bool {
        self.killed.extend(take(&mut self.runners).into_iter().filter_map(Runner::kill));
        false
    }
}
