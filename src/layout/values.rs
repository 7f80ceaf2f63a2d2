//! The named values that users set, and the recent history of those that a graph shows.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::time::Duration;

use anyhow::Result;

use super::CpuSample;
use crate::error::{Remedy, bad_input, quote};
use crate::text::Text;
use crate::text::number::{Reading, Scale};

const MAX_VALUES: usize = 256;
pub const MAX_VALUE_LENGTH: usize = 1024;
const MAX_NAME_LENGTH: usize = 128;
/// The most samples that a graph keeps. No row has more cells than this.
pub const MAX_SAMPLES: usize = 80;
pub(super) const NAME_RULE: &str =
    "a name has 1 to 128 characters, which may be letters, digits, _, - and .";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values {
    pub entries: BTreeMap<String, Value>,
    /// There is a history only for the names that a graph shows.
    pub histories: BTreeMap<String, History>,
    /// When built-in values were last added to their histories, in seconds since 1970.
    pub sampled_second: i64,
    pub cpu: Option<CpuSample>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    pub text: String,
    /// The time since boot at which the value becomes unset.
    pub expires_at: Option<Duration>,
}

/// The samples of a graph, the newest last. `None` is a gap.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct History(pub VecDeque<Option<Reading>>);

/// Changes that are applied together, in order. `None` unsets a name and all names under it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Update(Vec<(String, Option<String>)>);

pub(super) fn is_valid_name(name: &str) -> bool {
    (1..=MAX_NAME_LENGTH).contains(&name.chars().count())
        && name.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c))
}

/// Whether `name` is `parent`, or a name under it such as `parent.title`.
fn is_within(name: &str, parent: &str) -> bool {
    name.strip_prefix(parent).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

impl Update {
    pub fn set(&mut self, name: &str, text: &str) -> Result<()> {
        let text = without_controls(text);
        if text.chars().count() > MAX_VALUE_LENGTH {
            let cause = format!("the value of {} is longer than 1,024 characters", quote(name));
            return Err(bad_input(cause, "shorten it first, for example with `cut -c 1-1024`"));
        }
        self.push(name, Some(text))
    }

    pub fn unset(&mut self, name: &str) -> Result<()> {
        self.push(name, None)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn count_names_not_in(&self, other: &Self) -> usize {
        self.0.iter().filter(|(name, _)| other.0.iter().all(|(known, _)| known != name)).count()
    }

    /// Adds a later update, and drops the changes that it makes pointless.
    pub fn merge(&mut self, later: Self) {
        for (name, text) in later.0 {
            let is_superseded = |(old, old_text): &(String, Option<String>)| match text {
                Some(_) => *old == name && old_text.is_some(),
                None => is_within(old, &name),
            };
            self.0.retain(|change| !is_superseded(change));
            self.0.push((name, text));
        }
    }

    /// Turns each change into an update of its own.
    pub fn split(self) -> impl Iterator<Item = Self> {
        self.0.into_iter().map(|change| Self(vec![change]))
    }

    fn push(&mut self, name: &str, text: Option<String>) -> Result<()> {
        if !is_valid_name(name) {
            return Err(bad_input(
                format!("{} is not the name of a value", quote(name)),
                NAME_RULE,
            ));
        }
        self.0.push((name.into(), text));
        Ok(())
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

impl History {
    pub fn push(&mut self, text: Option<&str>, scale: Scale) {
        let reading = text.and_then(|text| Reading::find(text, scale).ok());
        self.0.push_back(reading.filter(|reading| reading.value.is_finite()));
        self.0.drain(..self.0.len().saturating_sub(MAX_SAMPLES));
    }
}

impl Values {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.entries.get(name).map(|value| value.text.as_str())
    }

    /// Applies the whole update or none of it. `graphs` has the scale of each name that a graph shows.
    pub fn apply(
        &mut self,
        update: &Update,
        expires_at: Option<Duration>,
        graphs: &BTreeMap<String, Scale>,
    ) -> Result<()> {
        self.check_limit(update)?;
        for (name, text) in &update.0 {
            let Some(text) = text else {
                self.remove(|other, _| is_within(other, name));
                continue;
            };
            self.entries.insert(name.clone(), Value { text: text.clone(), expires_at });
            if let Some(&scale) = graphs.get(name) {
                self.histories.entry(name.clone()).or_default().push(Some(text), scale);
            }
        }
        Ok(())
    }

    pub fn expire(&mut self, now: Duration) {
        self.remove(|_, value| value.expires_at.is_some_and(|at| at <= now));
    }

    pub fn next_expiry(&self) -> Option<Duration> {
        self.entries.values().filter_map(|value| value.expires_at).min()
    }

    /// A value that is removed leaves a gap in its graph.
    fn remove(&mut self, is_removed: impl Fn(&str, &Value) -> bool) {
        self.entries.retain(|name, value| {
            let is_removed = is_removed(name, value);
            if let Some(history) = self.histories.get_mut(name).filter(|_| is_removed) {
                history.push(None, Scale::ANY);
            }
            !is_removed
        });
    }

    fn check_limit(&self, update: &Update) -> Result<()> {
        let is_new = |(name, text): &&(String, Option<String>)| {
            text.is_some() && !self.entries.contains_key(name)
        };
        if self.entries.len() + update.0.iter().filter(is_new).count() <= MAX_VALUES {
            return Ok(());
        }
        let mut names: BTreeSet<_> = self.entries.keys().collect();
        for (name, text) in &update.0 {
            match text {
                Some(_) => drop(names.insert(name)),
                None => names.retain(|other| !is_within(other, name)),
            }
        }
        if names.len() > MAX_VALUES {
            let cause =
                format!("there would be {} values, but the limit is {MAX_VALUES}", names.len());
            return Err(bad_input(cause, Remedy::UnsetValue));
        }
        Ok(())
    }
}
