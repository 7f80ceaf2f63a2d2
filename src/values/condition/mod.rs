//! Conditions such as `@temp >= 80 and fan = off`, for pages, alerts and the backlight.

mod comparison;
mod parser;
#[cfg(test)]
mod tests;

use std::fmt;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::built_in::CLOCK;
use super::{Lookup, refers_to_item, refuse_item};
use crate::error::{Mistake, bad_input, quote};
use comparison::Comparison;

/// The most characters in one condition.
const MAX_LENGTH: usize = 1024;

#[derive(Clone, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct Condition {
    source: String,
    /// The condition holds if all tests of any one alternative pass.
    alternatives: Vec<Vec<Test>>,
}

#[derive(Clone)]
struct Test {
    name: String,
    check: Check,
}

#[derive(Clone)]
enum Check {
    IsSet,
    IsUnset,
    Compare(Comparison),
}

impl Condition {
    pub fn parse(text: &str) -> Result<Self> {
        let condition = Self::parse_for_item(text)?;
        refuse_item(condition.subjects()).map(|()| condition)
    }

    /// Also accepts `@item`.
    fn parse_for_item(text: &str) -> Result<Self> {
        let source = text.trim();
        if source.chars().count() > MAX_LENGTH {
            let hint = "let a script decide, and send its answer with `lcdctl set`";
            return Err(bad_input("the condition is longer than 1,024 characters", hint));
        }
        let alternatives = parser::parse(source).map_err(|(offset, mistake)| {
            let Mistake { problem, hint } = mistake;
            let character = source[..offset].chars().count() + 1;
            bad_input(format!("character {character} of {}: {problem}", quote(source)), hint)
        })?;
        Ok(Self { source: source.into(), alternatives })
    }

    /// Returns `None` for the word `always`, which stands for no condition.
    pub fn parse_optional(text: &str, has_item: bool) -> Result<Option<Self>> {
        if text.trim().eq_ignore_ascii_case("always") {
            return Ok(None);
        }
        if has_item { Self::parse_for_item(text) } else { Self::parse(text) }.map(Some)
    }

    /// Returns `None` if the answer depends on a built-in value that has not been read.
    pub fn holds(&self, lookup: Lookup) -> Option<bool> {
        let all_pass = |tests: &Vec<Test>| {
            let any_fails = any_holds(tests.iter().map(|test| Some(!test.passes(lookup)?)));
            Some(!any_fails?)
        };
        any_holds(self.alternatives.iter().map(all_pass))
    }

    /// Returns a hint if the condition is valid, but probably does not say what its author meant.
    pub fn doubt(&self, lookup: Lookup) -> Option<String> {
        if self.has_impossible_time_span() {
            return Some("the two time tests are never true together; for a period that includes midnight, join them with `or`".into());
        }
        let mut tests = self.alternatives.iter().flatten();
        tests.find_map(|test| test.comparison()?.doubt(lookup.get(&test.name), lookup))
    }

    /// Whether `and` joins the two ends of a span that includes midnight, which needs `or`.
    fn has_impossible_time_span(&self) -> bool {
        let excludes = |a: &Test, b: &Test| match (&a.check, &b.check) {
            (Check::Compare(start), Check::Compare(end)) => {
                a.name == b.name && start.begins_after_end_of(end)
            }
            _ => false,
        };
        let mut alternatives = self.alternatives.iter();
        alternatives.any(|tests| tests.iter().any(|a| tests.iter().any(|b| excludes(a, b))))
    }

    /// Returns the names that are written in the condition.
    pub fn subjects(&self) -> impl Iterator<Item = &str> {
        self.alternatives.iter().flatten().flat_map(Test::subjects)
    }

    /// Whether the answer can differ between the items of a list.
    pub fn is_about_item(&self) -> bool {
        self.subjects().any(refers_to_item)
    }

    /// Returns the names of the values that are compared with numbers.
    pub fn names_of_numbers(&self) -> impl Iterator<Item = &str> {
        let uses_number = |test: &&Test| test.comparison().is_some_and(Comparison::uses_number);
        self.alternatives.iter().flatten().filter(uses_number).flat_map(Test::subjects)
    }

    /// Returns the name of every value that is needed to decide the condition.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.alternatives.iter().flatten().flat_map(Test::names)
    }
}

/// Joins answers with `or`. An unknown answer matters only if no other answer is true.
pub fn any_holds(answers: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(false);
    for answer in answers {
        match answer {
            Some(true) => return answer,
            Some(false) => {}
            None => result = None,
        }
    }
    result
}

impl Test {
    fn comparison(&self) -> Option<&Comparison> {
        if let Check::Compare(comparison) = &self.check { Some(comparison) } else { None }
    }

    fn subjects(&self) -> impl Iterator<Item = &str> {
        let other = self.comparison().and_then(Comparison::other_name);
        std::iter::once(self.name.as_str()).chain(other)
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        let needs_zone = self.comparison().is_some_and(Comparison::needs_time_zone);
        self.subjects().chain(needs_zone.then_some(CLOCK))
    }

    fn passes(&self, lookup: Lookup) -> Option<bool> {
        if !self.names().all(|name| lookup.is_known(name)) {
            return None;
        }
        let value = lookup.get(&self.name);
        Some(match &self.check {
            Check::IsSet => value.is_some(),
            Check::IsUnset => value.is_none(),
            Check::Compare(comparison) => {
                value.is_some_and(|value| comparison.holds(&value, lookup))
            }
        })
    }
}

/// A stored condition that cannot be parsed keeps its source, and never holds.
impl From<String> for Condition {
    fn from(source: String) -> Self {
        Self { alternatives: parser::parse(&source).unwrap_or_default(), source }
    }
}

impl From<Condition> for String {
    fn from(condition: Condition) -> Self {
        condition.source
    }
}

impl PartialEq for Condition {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.source)
    }
}

impl fmt::Debug for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.source.fmt(f)
    }
}
