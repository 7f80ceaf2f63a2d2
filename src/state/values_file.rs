//! The users' values have a file of their own, so that a frame that changes none of them neither writes
//! nor parses them.
//!
//! The state file names the values file that belongs to it. New values are written under the other of
//! two names, and the old file is removed only when the state file has been replaced. So a command can
//! be killed at any point.

use std::cell::RefCell;
use std::hash::{BuildHasher, RandomState};
use std::io;

use serde::{Deserialize, Serialize};

use super::directory::StateDir;
use crate::values::Entries;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ValuesFile {
    has_second_name: bool,
    /// The file has this random number too, because its name is used again.
    id: u64,
}

/// The values that this process last read or wrote, with the id of their file.
#[derive(Default)]
pub struct Cache(RefCell<Option<(u64, Entries)>>);

impl ValuesFile {
    /// Returns a new file that leaves `old` intact.
    pub fn after(old: Option<Self>) -> Self {
        let has_second_name = old.is_some_and(|old| !old.has_second_name);
        Self { has_second_name, id: RandomState::new().hash_one(std::process::id()) }
    }

    /// Returns `None` if the file is damaged, or if a newer state has replaced it.
    pub fn read(self, directory: &StateDir, stem: &str, cache: &Cache) -> Option<Entries> {
        let mut cached = cache.0.borrow_mut();
        if cached.as_ref().is_none_or(|(id, _)| *id != self.id) {
            let bytes = directory.read(&name(stem, self.has_second_name)).ok()?;
            *cached = serde_json::from_slice(&bytes).ok();
        }
        cached.clone().filter(|(id, _)| *id == self.id).map(|(_, entries)| entries)
    }

    pub fn write(
        self,
        entries: &Entries,
        directory: &StateDir,
        stem: &str,
        cache: &Cache,
    ) -> io::Result<()> {
        let contents = (self.id, entries.clone());
        let name = name(stem, self.has_second_name);
        directory
            .write(&name, &serde_json::to_vec(&contents)?)
            .inspect_err(|_| directory.remove(&name))?;
        cache.0.replace(Some(contents));
        Ok(())
    }
}

/// Removes the values files in a directory, except `kept`.
pub fn remove_others(kept: Option<ValuesFile>, directory: &StateDir, stem: &str) {
    for is_second in [false, true] {
        if kept.is_none_or(|kept| kept.has_second_name != is_second) {
            directory.remove(&name(stem, is_second));
        }
    }
}

fn name(stem: &str, is_second: bool) -> String {
    format!("{stem}.values{}", if is_second { 2 } else { 1 })
}
