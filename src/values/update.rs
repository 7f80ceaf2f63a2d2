//! A change to the stored values.

use anyhow::Result;

use super::name::{NAME_RULE, is_valid_name, is_within};
use crate::error::{bad_input, quote};
use crate::text::Text;

pub const MAX_VALUE_LENGTH: usize = 1024;

/// Changes that are applied together, in order. `None` unsets a name and all names under it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Update(pub(super) Vec<(String, Option<String>)>);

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
