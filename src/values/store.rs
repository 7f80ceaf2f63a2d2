//! The values that users have set, and what else lcdctl must remember about values.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::built_in::{Measurement, Query};
use super::entries::{Entries, Entry, stored_size};
use super::update::Removal;
use super::{History, Update, name};
use crate::error::{Hint, bad_input};

/// The most values in one input. A stream also adds no more values when this many are stored.
pub const MAX_VALUES: usize = 4096;

/// How full a command may make the store.
#[derive(Clone, Copy)]
pub struct Limit {
    count: usize,
    /// The most bytes in all names and texts as JSON. Without this limit, values could fill the small file
    /// system that holds the state, and then no alert could be stored.
    size: usize,
}

/// A line of a stream that has not ended yet. Only layouts show it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnfinishedLine {
    /// Identifies the command that reads the stream.
    pub reader: u32,
    entry: Entry,
}

impl Limit {
    pub const STREAM: Self = Self { count: MAX_VALUES, size: 2 << 20 };
    /// This is a sixteenth more, so that a stream that has filled the store blocks no other command.
    pub const COMMAND: Self =
        Self { count: Self::STREAM.count * 17 / 16, size: Self::STREAM.size * 17 / 16 };
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Values {
    /// These are stored in a file of their own.
    #[serde(skip)]
    pub entries: Entries,
    /// The length of the last JSON list that had no name. Its items are the values `0`, `1` and so on.
    pub list_length: usize,
    /// The samples of each graph, by the name of its value and its filters.
    pub histories: BTreeMap<String, History>,
    pub measurements: BTreeMap<String, Measurement>,
    /// The short names of built-in values that were last set by a JSON key.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub hiding_keys: BTreeSet<String>,
    /// The unfinished lines, by the names of the values that they will become.
    pub unfinished: BTreeMap<String, UnfinishedLine>,
}

impl Values {
    pub fn names(&self) -> impl Iterator<Item = &String> {
        self.entries.map().keys()
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.entries.map().get(name).map(|Entry(text, _)| text.as_str())
    }

    pub(super) fn get_unfinished(&self, name: &str) -> Option<&str> {
        self.unfinished.get(name).map(|line| line.entry.0.as_str())
    }

    /// Replaces the unfinished line of a stream with the value that `update` sets, if there is one.
    pub fn set_unfinished(&mut self, reader: u32, update: &Update, expires_at: Option<Duration>) {
        self.unfinished.retain(|_, line| line.reader != reader);
        for (name, text) in &update.texts {
            let entry = Entry(text.clone(), expires_at);
            self.unfinished.insert(name.clone(), UnfinishedLine { reader, entry });
        }
    }

    /// Returns the built-in value that a name stands for, unless a user's value hides it.
    pub fn built_in(&self, name: &str) -> Option<Query> {
        if self.entries.map().contains_key(name) { None } else { Query::named(name) }
    }

    /// Whether another program's JSON has hidden a built-in value, which the user may not have meant.
    pub fn is_hidden_by_json(&self, name: &str) -> bool {
        self.hiding_keys.contains(name) && self.get(name).is_some()
    }

    /// An update that frees space is always allowed.
    pub fn check_limits(&self, update: &Update, limit: Limit) -> Result<()> {
        let mut count = self.entries.map().len();
        let mut size = self.entries.size();
        for name in self.removed_by(update).iter().chain(update.texts.keys()) {
            if let Some(text) = self.get(name) {
                count -= 1;
                size -= stored_size(name, text);
            }
        }
        for (name, text) in &update.texts {
            count += 1;
            size += stored_size(name, text);
        }
        if count > limit.count.max(self.entries.map().len()) {
            let cause = format!(
                "there would be {count} values, but the limit is 4,096 for a stream and 4,352 for other commands"
            );
            return Err(bad_input(cause, Hint::UnsetValue));
        }
        if size > limit.size.max(self.entries.size()) {
            let cause = "all values together would need more than 2 MiB";
            return Err(bad_input(cause, Hint::UnsetValue));
        }
        Ok(())
    }

    /// Returns the names that are no longer set.
    pub fn apply(&mut self, update: &Update, expires_at: Option<Duration>) -> BTreeSet<String> {
        let removed = self.removed_by(update);
        removed.iter().for_each(|name| self.entries.remove(name));
        for (name, text) in &update.texts {
            self.entries.insert(name, Entry(text.clone(), expires_at));
        }
        self.unfinished.retain(|name, _| {
            !update.sets(name) && !update.unsets(name) && !removed.contains(name)
        });
        self.hiding_keys.retain(|name| !update.sets(name));
        self.hiding_keys.extend(update.hiding_keys.iter().cloned());
        self.list_length = update.list_length.unwrap_or(self.list_length);
        removed
    }

    /// Removes the values that have expired, and returns their names.
    pub fn expire(&mut self, now: Duration) -> BTreeSet<String> {
        self.unfinished.retain(|_, line| line.entry.1.is_none_or(|end| now < end));
        if self.entries.next_expiry().is_none_or(|end| now < end) {
            return BTreeSet::new();
        }
        let expired =
            self.entries.map().iter().filter(|(_, Entry(_, end))| end.is_some_and(|at| at <= now));
        let names: BTreeSet<_> = expired.map(|(name, _)| name.clone()).collect();
        names.iter().for_each(|name| self.entries.remove(name));
        names
    }

    pub fn next_expiry(&self) -> Option<Duration> {
        let unfinished = self.unfinished.values().filter_map(|line| line.entry.1);
        unfinished.chain(self.entries.next_expiry()).min()
    }

    /// Returns the stored names that a removal covers.
    pub(super) fn covered_by(&self, removal: &Removal) -> Vec<&String> {
        let entries = self.entries.map();
        let itself = |name| entries.get_key_value(name).map(|(name, _)| name);
        match removal {
            Removal::Tree(name) => name::under(entries, name).chain(itself(name)).collect(),
            Removal::Itself(name) => Vec::from_iter(itself(name)),
            Removal::Under(name) => name::under(entries, name).collect(),
            Removal::Items(name) => name::items(entries, &format!("{name}."), usize::MAX),
            Removal::UnnamedItems(length) => {
                name::items(entries, "", self.list_length.max(*length))
            }
        }
    }

    /// Returns the stored names that an update removes and does not set again.
    pub fn removed_by(&self, update: &Update) -> BTreeSet<String> {
        let covered = update.removals.iter().flat_map(|removal| self.covered_by(removal));
        covered.filter(|name| !update.sets(name)).cloned().collect()
    }
}
