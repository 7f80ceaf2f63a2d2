//! The values that users have set, and what else lcdctl must remember about values.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use anyhow::Result;

use super::built_in::Measurement;
use super::name::is_within;
use super::{History, Update, Value};
use crate::error::{Remedy, bad_input};
use crate::text::number::Scale;

const MAX_VALUES: usize = 256;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values {
    pub entries: BTreeMap<String, Entry>,
    /// There is a history only for the names that a graph shows.
    pub histories: BTreeMap<String, History>,
    /// When built-in values were last added to their histories, in seconds since 1970.
    pub sampled_second: i64,
    pub measurements: BTreeMap<String, Measurement>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub text: String,
    /// The time since boot at which the value becomes unset.
    pub expires_at: Option<Duration>,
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
            self.entries.insert(name.clone(), Entry { text: text.clone(), expires_at });
            if let Some(&scale) = graphs.get(name) {
                self.histories
                    .entry(name.clone())
                    .or_default()
                    .push(Some(Value::Text(text.clone())), scale);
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
    fn remove(&mut self, is_removed: impl Fn(&str, &Entry) -> bool) {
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
