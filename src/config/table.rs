//! Reads the keys of a table: the whole file, or one item of a list such as `[[page]]`. The letter case of
//! keys is ignored.

use std::fmt;
use std::ops::RangeInclusive;
use std::time::Duration;

use anyhow::{Context, Result};

use crate::error::{Hint, at_line, bad_input, most_similar, quote};
use crate::scene::Name;
use crate::text::pasted::{self, strip_pasted_characters};

#[derive(Clone, Debug)]
pub struct Table {
    pub entries: Vec<Entry>,
    pub line: usize,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub struct Entry {
    /// The key as it was written. It includes its table, as in `pins.rs`, except in an item of a list.
    pub key: String,
    pub value: Value,
    pub line: usize,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum Value {
    Text(String),
    Integer(i64),
    Flag(bool),
    List(Vec<Entry>),
    Table(Table),
    /// No key accepts any other kind of value.
    Other(String),
}

/// Where a setting came from, so that an error can use the words that the user typed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    File,
    /// The setting is an option of `setup`.
    Options,
}

impl Table {
    /// Returns the table's own entries, each followed by those of its table if it has one.
    fn all_entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().flat_map(|entry| {
            [entry].into_iter().chain(entry.table().into_iter().flat_map(|table| &table.entries))
        })
    }

    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.all_entries().find(|entry| entry.is(key))
    }

    /// Whether the table has a heading, even if no key follows it.
    pub fn has_table(&self, name: &str) -> bool {
        self.entry(name).is_some()
    }

    pub fn entries_in(&self, table: &str) -> impl Iterator<Item = &Entry> {
        self.all_entries().filter(move |entry| parts(&entry.key).0.eq_ignore_ascii_case(table))
    }

    pub fn flag(&self, key: &str) -> Result<Option<bool>> {
        self.choice(key, &[("true", true), ("false", false)])
    }

    pub fn choice<T: Copy>(&self, key: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        let Some(entry) = self.entry(key) else { return Ok(None) };
        let text = entry.text()?;
        let chosen = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(&text));
        chosen.map(|&(_, value)| Some(value)).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
            let guess = most_similar(&text, names.iter().copied())
                .map_or(String::new(), |name| format!("did you mean {name}? Otherwise "));
            entry.error("is not a choice", format!("{guess}choose from {}", names.join(", ")))
        })
    }

    pub fn duration(
        &self,
        key: &str,
        range: RangeInclusive<Duration>,
        hint: &str,
    ) -> Result<Option<Duration>> {
        let Some(entry) = self.entry(key) else { return Ok(None) };
        match pasted::duration(&entry.text()?.to_lowercase()) {
            Some(time) if range.contains(&time) => Ok(Some(time)),
            Some(_) => Err(entry.error("is out of range", hint)),
            None => Err(entry.error("is not a duration", hint)),
        }
    }

    /// Reads a key whose value is a text or a whole number. `example` is a valid value.
    pub fn optional<T>(
        &self,
        key: &str,
        example: &str,
        parse: impl Fn(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        let Some(entry) = self.entry(key) else { return Ok(None) };
        let parsed = match &entry.value {
            Value::Text(text) => {
                parse(strip_pasted_characters(text).trim()).context(key.to_owned())
            }
            Value::Integer(number) => parse(&number.to_string()).context(key.to_owned()),
            _ => Err(bad_input(
                format!("{key} is not a text"),
                format!("write it as in {key} = {example}"),
            )),
        };
        parsed.map(Some).map_err(|problem| at_line(problem, entry.line))
    }

    pub fn required<T>(
        &self,
        key: &str,
        example: &str,
        parse: impl Fn(&str) -> Result<T>,
    ) -> Result<T> {
        self.optional(key, example, parse)?.ok_or_else(|| {
            let hint = format!("add a line such as {key} = {example}");
            bad_input(format!("the table has no {key}"), hint)
        })
    }

    pub fn name(&self, key: &str) -> Result<Name> {
        self.required(key, "'status'", |text| {
            text.parse().map_err(|rule| bad_input(format!("{} is not a name", quote(text)), rule))
        })
    }

    /// Returns the line of a key, or else the line of the table's heading.
    pub fn line_of(&self, key: &str) -> usize {
        self.entry(key).map_or(self.line, |entry| entry.line)
    }
}

impl Entry {
    pub fn is(&self, key: &str) -> bool {
        self.key.eq_ignore_ascii_case(key)
    }

    /// Returns the value as text. Numbers and booleans are accepted too, so quotes are optional.
    pub fn text(&self) -> Result<String> {
        let text = match &self.value {
            Value::Text(text) => strip_pasted_characters(text).trim().into(),
            Value::Integer(number) => number.to_string(),
            Value::Flag(flag) => flag.to_string(),
            _ => String::new(),
        };
        if text.is_empty() {
            let hint = "give one word in quotes, or a whole number";
            return Err(self.error("is not a valid value for this key", hint));
        }
        Ok(text)
    }

    pub fn number(&self) -> Option<i64> {
        if let Value::Integer(number) = self.value { Some(number) } else { None }
    }

    pub fn table(&self) -> Option<&Table> {
        if let Value::Table(table) = &self.value { Some(table) } else { None }
    }

    /// Returns the items of a list. Any other value is its own only item.
    pub fn items(&self) -> &[Self] {
        if let Value::List(items) = &self.value { items } else { std::slice::from_ref(self) }
    }

    pub fn error(&self, description: &str, hint: impl Into<Hint>) -> anyhow::Error {
        at_line(bad_input(format!("{self} {description}"), hint), self.line)
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let value = match &self.value {
            Value::Text(text) => quote(text),
            Value::Integer(number) => number.to_string(),
            Value::Flag(flag) => flag.to_string(),
            Value::List(_) => "<array>".into(),
            Value::Table(_) => "<table>".into(),
            Value::Other(text) => text.clone(),
        };
        f.write_str(&self.origin.entry(&self.key.to_lowercase(), &value))
    }
}

/// In these methods, a key includes its table.
impl Origin {
    pub fn key(self, key: &str) -> String {
        match self {
            Self::File => key.into(),
            Self::Options => format!("--{}", parts(key).1),
        }
    }

    /// Returns a setting as the user wrote it.
    fn entry(self, key: &str, value: &str) -> String {
        format!("{}{}{value}", self.key(key), if self == Self::File { " = " } else { " " })
    }

    /// Returns a setting as the user should write it, including its table.
    pub fn advice(self, key: &str, value: &str) -> String {
        match (self, parts(key)) {
            (Self::File, (table, name)) => format!("{name} = {value} under [{table}]"),
            (Self::Options, _) => self.entry(key, value),
        }
    }
}

/// Splits a key into its table and its name. The table is empty for a key at the top of the file.
pub fn parts(key: &str) -> (&str, &str) {
    key.split_once('.').unwrap_or(("", key))
}
