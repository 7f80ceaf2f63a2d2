//! Records which command runs each source, and how its runs have gone.
//!
//! Every user can read and write these records. So they have no part of a source's command or of its
//! messages, and they can only keep a process from running a source, never make it run one.

use serde::{Deserialize, Serialize};

use super::{CommandId, Scene, Time};
use crate::nanoseconds;
use crate::values::Update;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SourceId {
    pub name: String,
    /// The canonical path of the file that has the table.
    pub path: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SourceRecord {
    pub id: SourceId,
    /// The values of such a source are unset when no command runs it any more.
    pub follows: bool,
    pub by_root: bool,
    pub health: Health,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Health {
    #[serde(with = "nanoseconds::optional")]
    pub succeeded_at: Option<Time>,
    /// This is `None` if there has been no failure since the last success.
    pub failure: Option<Failure>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Failure {
    NotStarted,
    /// For a source that follows, the status 0 is a failure too.
    Status(i32),
    TimedOut,
    NoOutput,
    Refused,
}

impl Failure {
    /// Returns words that can follow the source's name.
    pub fn describe(self) -> String {
        match self {
            Self::NotStarted => "could not be started".into(),
            Self::Status(0) => "has ended".into(),
            Self::Status(status) => format!("failed with exit status {status}"),
            Self::TimedOut => "was killed after its timeout".into(),
            Self::NoOutput => "printed no values".into(),
            Self::Refused => "printed something that cannot be used".into(),
        }
    }
}

impl Scene {
    /// Returns each source that is being run, with the command that runs it.
    pub fn sources(&self) -> impl Iterator<Item = (CommandId, &SourceRecord)> {
        self.commands
            .iter()
            .flat_map(|command| command.sources.iter().map(|source| (command.id, source)))
    }

    /// Replaces the list of the sources that a command runs.
    pub fn set_sources(&mut self, id: CommandId, sources: Vec<SourceRecord>) {
        let Some(command) = self.command_mut(id) else { return };
        for old in std::mem::replace(&mut command.sources, sources) {
            let is_still_run = self.sources().any(|(_, other)| other.id.name == old.id.name);
            if old.follows && !is_still_run {
                let removed = self.values.apply(&Update::of_removal(&old.id.name), None);
                self.record_removal(&removed, |_| false);
            }
        }
    }
}
