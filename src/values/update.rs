//! A change to the stored values.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::Values;
use super::name::check_name;
use super::store::MAX_VALUES;
use crate::error::{bad_input, quote};
use crate::text::Text;

pub const MAX_VALUE_LENGTH: usize = 1024;

/// Changes that are applied together: first all removals, and then the new values.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Update {
    pub(super) removals: BTreeSet<Removal>,
    /// If this is set, the update replaces the list that has no name with one of this length.
    pub(super) list_length: Option<usize>,
    pub(super) texts: BTreeMap<String, String>,
}

/// Removes all values whose names begin with `name` and a dot.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Removal {
    pub name: String,
    /// Whether the value `name` is removed too.
    pub includes_itself: bool,
}

impl Update {
    /// Makes an update that sets one value.
    pub fn of_one(name: &str, text: &str) -> Result<Self> {
        let mut update = Self::default();
        update.set(name, text).map(|()| update)
    }

    fn set(&mut self, name: &str, text: &str) -> Result<()> {
        let text = without_controls(text);
        if text.chars().count() > MAX_VALUE_LENGTH {
            let cause = format!("the value of {} is longer than 1,024 characters", quote(name));
            return Err(bad_input(cause, "shorten it first, for example with `cut -c 1-1024`"));
        }
        check_name(name)?;
        self.texts.insert(name.into(), text);
        Ok(())
    }

    /// Keeps only the beginning of a text that is too long.
    pub(super) fn set_shortened(&mut self, name: &str, text: &str) -> Result<()> {
        self.set(name, &String::from_iter(without_controls(text).chars().take(MAX_VALUE_LENGTH)))
    }

    /// Removes a value and all values under it.
    pub fn unset(&mut self, name: &str) -> Result<()> {
        check_name(name)?;
        self.removals.insert(Removal { name: name.into(), includes_itself: true });
        Ok(())
    }

    pub(super) fn unset_under(&mut self, name: &str) {
        self.removals.insert(Removal { name: name.into(), includes_itself: false });
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Returns the names that the update sets.
    pub fn names(&self) -> impl Iterator<Item = &String> {
        self.texts.keys()
    }

    pub(super) fn sets(&self, name: &str) -> bool {
        self.texts.contains_key(name)
    }

    /// Adds a later update, which has removed the names in `removed`. `target` has the values
    /// to which the merged update will be applied.
    pub fn merge(&mut self, later: Self, removed: &BTreeSet<String>, target: &Values) {
        for name in removed {
            self.texts.remove(name);
        }
        for removal in later.removals {
            // An endless stream may remove ever more names that do not exist.
            if self.removals.len() < MAX_VALUES || target.covered_by(&removal).next().is_some() {
                self.removals.insert(removal);
            }
        }
        self.list_length = later.list_length.or(self.list_length);
        self.texts.extend(later.texts);
    }
}

/// Turns line ends and tabs into spaces, and drops other control characters and terminal escapes.
fn without_controls(text: &str) -> String {
    if !text.contains(char::is_control) {
        return text.into();
    }
    let on_one_line =
        text.replace("\r\n", " ").replace(['\r', '\n', '\t'], " ").replace('\u{8}', "");
    Text::new(on_one_line.into()).chars().collect()
}
