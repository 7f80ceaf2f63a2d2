//! The records of the long-running commands, and the things that end with those commands.

use std::collections::BTreeSet;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Frame, Layer, Scene, SourceRecord, Time};
use crate::key::KeySet;
use crate::nanoseconds;
use crate::values::Condition;

/// A frame updates `active_at` if that is this old. If it is twice as old, a frame becomes due.
const HEARTBEAT: Duration = Duration::from_secs(3);

/// Identifies a running command. The command holds a lease with this number while it runs.
pub type CommandId = u32;

/// Who a layer or a temporary backlight setting belongs to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Owner {
    /// Only a user or a deadline removes the layer or the setting.
    Nobody,
    /// The layer or the setting ends with this command.
    Process(CommandId),
    /// The page ends when its table is removed from the file with this path.
    ConfigFile(String),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RunningCommand {
    pub id: CommandId,
    #[serde(with = "nanoseconds")]
    pub(super) started_at: Time,
    /// The time of one of the command's recent frames.
    #[serde(with = "nanoseconds")]
    active_at: Time,
    /// The keys that the command takes for a menu or for a script.
    pub keys: KeySet,
    pub rotation: Option<Rotation>,
    /// The path of the config file whose pages this command has created.
    config_file: Option<String>,
    /// The offset of the command's time zone in seconds, once it has read the clock.
    pub(super) utc_offset: Option<i32>,
    has_backlight_timeout: bool,
    backlight_off_when: Option<Condition>,
    /// The sources that this command runs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sources: Vec<SourceRecord>,
}

/// How a command rotates the pages.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rotation {
    /// Whether a page without a duration of its own is shown for a limited time.
    pub has_time_limit: bool,
    pub has_dashboard: bool,
}

impl RunningCommand {
    /// A command that was stopped with Ctrl-Z counts as active only for a few more seconds.
    pub(super) fn is_active(&self, now: Time) -> bool {
        now < self.active_at + 3 * HEARTBEAT
    }

    pub(super) fn next_heartbeat(&self) -> Time {
        self.active_at + 2 * HEARTBEAT
    }

    fn has_dashboard(&self) -> bool {
        self.rotation.is_some_and(|rotation| rotation.has_dashboard)
    }
}

impl Scene {
    /// Returns the long-running commands, the newest last.
    pub fn commands(&self) -> &[RunningCommand] {
        &self.commands
    }

    pub fn command(&self, id: CommandId) -> Option<&RunningCommand> {
        self.commands.iter().find(|command| command.id == id)
    }

    pub(super) fn command_mut(&mut self, id: CommandId) -> Option<&mut RunningCommand> {
        self.commands.iter_mut().find(|command| command.id == id)
    }

    /// Adds or updates the record of the command that writes a frame.
    pub(super) fn record_command(&mut self, frame: &Frame, now: Time) {
        if !self.has_active_command(now) {
            self.restart_turns(now);
        }
        let old = self.command(frame.id).cloned().unwrap_or_else(|| {
            self.end_test_screen(now);
            RunningCommand { id: frame.id, started_at: now, active_at: now, ..Default::default() }
        });
        // A command that takes other keys counts as the newest one.
        if old.keys != frame.keys {
            self.commands.retain(|command| command.id != frame.id);
        }
        let new = RunningCommand {
            active_at: if now >= old.active_at + HEARTBEAT { now } else { old.active_at },
            keys: frame.keys,
            has_backlight_timeout: self.panel.backlight_timeout.is_some(),
            backlight_off_when: frame.backlight_off_when.clone(),
            ..old
        };
        match self.command_mut(frame.id) {
            Some(command) => *command = new,
            None => self.commands.push(new),
        }
    }

    /// Makes a command rotate the pages. The first such command starts from the current page.
    pub fn start_rotation(&mut self, id: CommandId, rotation: Rotation, now: Time) {
        if !self.is_rotating() {
            self.move_rotation_to(self.current_page_index(), now);
        }
        if let Some(command) = self.command_mut(id) {
            command.rotation = Some(rotation);
        }
    }

    pub fn rotating_commands(&self) -> impl DoubleEndedIterator<Item = &RunningCommand> {
        self.commands.iter().filter(|command| command.rotation.is_some())
    }

    /// Whether `animate` or `dashboard` is running.
    pub fn is_rotating(&self) -> bool {
        self.rotating_commands().next().is_some()
    }

    pub fn is_rotated_by(&self, id: CommandId) -> bool {
        self.rotating_commands().any(|command| command.id == id)
    }

    pub fn has_dashboard(&self) -> bool {
        self.commands.iter().any(RunningCommand::has_dashboard)
    }

    /// Returns the oldest active command that rotates the pages, or else the oldest active command.
    pub(super) fn leading_command(&self, now: Time) -> Option<&RunningCommand> {
        self.rotating_commands().chain(&self.commands).find(|command| command.is_active(now))
    }

    pub(super) fn has_active_command(&self, now: Time) -> bool {
        self.leading_command(now).is_some()
    }

    pub(super) fn backlight_conditions(&self) -> impl Iterator<Item = &Condition> {
        self.commands.iter().filter_map(|command| command.backlight_off_when.as_ref())
    }

    /// Whether the backlight goes off some time after the last key.
    pub fn backlight_goes_off(&self) -> bool {
        self.backlight.off_when_holds
            || self.commands.iter().any(|command| command.has_backlight_timeout)
    }

    /// Returns the path that the command used before.
    pub(super) fn set_config_file(&mut self, id: CommandId, path: &str) -> Option<String> {
        self.command_mut(id)?.config_file.replace(path.into())
    }

    pub(super) fn is_in_use(&self, config_file: &str) -> bool {
        self.commands.iter().any(|command| command.config_file.as_deref() == Some(config_file))
    }

    /// Whether this command owns a layer or the backlight setting.
    pub fn has_anything_of(&self, id: CommandId) -> bool {
        self.owning_commands().any(|owner| owner == id)
    }

    pub fn has_marquee_of(&self, id: CommandId) -> bool {
        self.scrolling_commands().any(|owner| owner == id)
    }

    fn owning_commands(&self) -> impl Iterator<Item = CommandId> {
        let of_backlight = self.backlight.temporary.as_ref().map(|setting| &setting.owner);
        let owners = self.layers.iter().map(|layer| &layer.owner).chain(of_backlight);
        owners.filter_map(|owner| if let Owner::Process(id) = owner { Some(*id) } else { None })
    }

    fn scrolling_commands(&self) -> impl Iterator<Item = CommandId> {
        let marquees = self.layers.iter().flat_map(|layer| &layer.canvas.marquees);
        marquees.filter_map(|marquee| marquee.kind.command())
    }

    /// Forgets the commands that have ended, and removes everything that they owned.
    pub(super) fn remove_ended_commands(
        &mut self,
        now: Time,
        is_running: impl Fn(CommandId) -> bool,
    ) {
        self.values.unfinished.retain(|_, line| is_running(line.reader));
        let mut ids = BTreeSet::from_iter(self.commands.iter().map(|command| command.id));
        ids.extend(self.owning_commands().chain(self.scrolling_commands()));
        ids.into_iter().filter(|&id| !is_running(id)).for_each(|id| self.remove_command(id, now));
    }

    fn remove_command(&mut self, id: CommandId, now: Time) {
        let owner = Owner::Process(id);
        self.set_sources(id, Vec::new());
        self.commands.retain(|command| command.id != id);
        self.layers.iter_mut().for_each(|layer| layer.canvas.end_marquee_of(id));
        // The dashboard's pages stay for as long as any dashboard runs.
        if let Some(other) = self.commands.iter().find(|command| command.has_dashboard()) {
            let is_passed_on =
                |layer: &&mut Layer| layer.owner == owner && layer.definition().is_some();
            for layer in self.layers.iter_mut().filter(is_passed_on) {
                layer.owner = Owner::Process(other.id);
            }
        }
        self.remove_owned(now, "the dashboard has ended", |layer| layer.owner == owner);
        self.backlight.temporary.take_if(|setting| setting.owner == owner);
    }
}
