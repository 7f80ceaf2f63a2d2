//! A change to the stored values.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::Values;
use super::built_in::SHORT_NAMES;
use super::name::{self, check_name};
use super::store::MAX_VALUES;
use crate::error::{bad_input, quote};
use crate::text::Text;

pub const MAX_VALUE_LENGTH: usize = 1024;

/// Changes that are applied together: first all removals, and then the new values.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Update {
    pub(super) removals: BTreeSet<Removal>,
    /// The new length of the list that has no name, if the update replaces that list.
    pub(super) list_length: Option<usize>,
    pub(super) texts: BTreeMap<String, String>,
    /// The names in `texts` that come from JSON, and that are also short names of built-in values.
    pub(super) hiding_keys: BTreeSet<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Removal {
    /// This value, and all values whose names begin with its name and a dot.
    Tree(String),
    /// The same without the value itself.
    Under(String),
    /// Only this value.
    Itself(String),
    /// The items of the list that has this name.
    Items(String),
    /// The items of the list that has no name, for a new list of this length. Users' own values may
    /// have numbers as names too, so only the indexes of the old and the new list are removed.
    UnnamedItems(usize),
}

impl Update {
    /// Makes an update that sets one value.
    pub fn of_one(name: &str, text: &str) -> Result<Self> {
        let mut update = Self::default();
        update.set(name, text).map(|()| update)
    }

    /// Makes an update that removes a value and all values under it.
    pub fn of_removal(name: &str) -> Self {
        Self { removals: [Removal::Tree(name.into())].into(), ..Self::default() }
    }

    /// Makes an update that removes only this value.
    pub fn of_unsetting(name: &str) -> Self {
        Self { removals: [Removal::Itself(name.into())].into(), ..Self::default() }
    }

    pub(super) fn set(&mut self, name: &str, text: &str) -> Result<()> {
        let text = without_controls(text);
        if text.chars().count() > MAX_VALUE_LENGTH {
            let cause = format!("the value of {} is longer than 1,024 characters", quote(name));
            return Err(bad_input(cause, "shorten it first, for example with `cut -c 1-1024`"));
        }
        check_name(name)?;
        self.texts.insert(name.into(), text);
        self.hiding_keys.remove(name);
        Ok(())
    }

    /// Keeps only the beginning of a text that is too long.
    pub(super) fn set_shortened(&mut self, name: &str, text: &str) -> Result<()> {
        self.set(name, &String::from_iter(without_controls(text).chars().take(MAX_VALUE_LENGTH)))
    }

    /// The user did not choose the name of a JSON key, so it may hide a built-in value by accident.
    pub(super) fn set_from_json(&mut self, name: &str, text: &str) -> Result<()> {
        self.set_shortened(name, text)?;
        if SHORT_NAMES.contains(&name) {
            self.hiding_keys.insert(name.into());
        }
        Ok(())
    }

    /// Removes a value and all values under it.
    pub fn unset(&mut self, name: &str) -> Result<()> {
        check_name(name)?;
        self.texts.remove(name);
        self.removals.insert(Removal::Tree(name.into()));
        Ok(())
    }

    /// Does the same as [`Update::unset`], and also forgets what this update has set under the name.
    pub(super) fn replace(&mut self, name: &str) -> Result<()> {
        self.forget(name::under(&self.texts, name).cloned().collect());
        self.unset(name)
    }

    /// Removes the items of a list, including those that this update has set.
    pub(super) fn remove_items(&mut self, list: &str) {
        let items = name::items(&self.texts, &format!("{list}."), usize::MAX);
        self.forget(items.into_iter().cloned().collect());
        self.removals.insert(Removal::Items(list.into()));
    }

    fn forget(&mut self, names: Vec<String>) {
        for name in names {
            self.texts.remove(&name);
        }
    }

    /// Whether the update unsets this name, even if it has no stored value.
    pub(super) fn unsets(&self, name: &str) -> bool {
        let parents = name.match_indices('.').map(|(end, _)| &name[..end]);
        parents.chain([name]).any(|tree| self.removals.contains(&Removal::Tree(tree.into())))
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub fn sets(&self, name: &str) -> bool {
        self.texts.contains_key(name)
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = &String> {
        self.texts.keys()
    }

    /// Adds a later update, which has removed the names in `removed`. `target` has the values
    /// to which the merged update will be applied.
    pub fn merge(&mut self, later: Self, removed: &BTreeSet<String>, target: &Values) {
        for name in removed {
            self.texts.remove(name);
        }
        for removal in later.removals {
            // An endless stream may remove ever more names that do not exist.
            if self.removals.len() < MAX_VALUES || !target.covered_by(&removal).is_empty() {
                self.removals.insert(removal);
            }
        }
        self.list_length = later.list_length.or(self.list_length);
        self.hiding_keys.retain(|name| !later.texts.contains_key(name));
        self.hiding_keys.extend(later.hiding_keys);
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
