//! Finds a value by its name, among the stored values and the built-in values.

use super::built_in::{Query, Snapshot};
use super::{Value, Values};

#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub values: &'a Values,
    pub snapshot: &'a Snapshot,
}

impl Lookup<'_> {
    /// A value that the user has set hides the built-in value of the same name.
    pub fn get(self, name: &str) -> Option<Value> {
        match self.values.get(name) {
            Some(text) => Some(Value::from(text.to_owned())),
            None => self.snapshot.get(&Query::named(name)?),
        }
    }

    /// Returns false for a built-in value that was not read, or whose source has not answered yet.
    pub fn is_known(self, name: &str) -> bool {
        self.values.built_in(name).is_none_or(|query| self.snapshot.has_answer(&query))
    }
}
