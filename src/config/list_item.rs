//! One table of a list such as `[[page]]`. The letter case of its keys is ignored.

use std::time::Duration;

use anyhow::{Context, Result};
use toml::{Table, Value};

use crate::error::{bad_input, most_similar, quote};
use crate::hd44780::Font;
use crate::scene::Name;
use crate::text::Text;

/// A kind of table that a config file can have several of.
pub struct List {
    pub name: &'static str,
    pub keys: &'static [&'static str],
}

pub struct ListItem<'a> {
    table: &'a Table,
    /// The table's position in its list, counted from 1.
    pub number: usize,
}

impl List {
    /// Reads each table. `values` has the list once for each spelling of its name.
    pub fn read<T>(
        &self,
        values: &[Value],
        mut read: impl FnMut(&ListItem) -> Result<T>,
    ) -> Vec<Result<T>> {
        let name = self.name;
        let tables = |value| Value::as_array(value)?.iter().map(Value::as_table).collect();
        let Some(lists) = values.iter().map(tables).collect::<Option<Vec<Vec<_>>>>() else {
            let hint = format!("start each {name} with the heading [[{name}]], in double brackets");
            return vec![Err(bad_input(format!("`{name}` is not a list of tables"), hint))];
        };
        let read_one = |(number, table)| {
            let item = ListItem { table, number };
            let result = self.check_keys(&item).and_then(|()| read(&item));
            result.with_context(|| format!("[[{name}]] number {number}"))
        };
        (1..).zip(lists.concat()).map(read_one).collect()
    }

    fn check_keys(&self, item: &ListItem) -> Result<()> {
        let is_known = |name: &str| self.keys.iter().any(|key| name.eq_ignore_ascii_case(key));
        if let Some(unknown) = item.table.keys().find(|name| !is_known(name)) {
            let similar = most_similar(unknown, self.keys.iter().copied());
            let hint = format!(
                "{}the keys of [[{}]] are {}; other keys need their own [table] heading",
                similar.map_or(String::new(), |key| format!("did you mean {key}? ")),
                self.name,
                self.keys.join(", ")
            );
            return Err(bad_input(format!("unknown key {}", quote(unknown)), hint));
        }
        if item.table.len() > self.keys.iter().filter(|key| item.get(key).is_some()).count() {
            return Err(bad_input("a key is given twice", "remove one of the two"));
        }
        Ok(())
    }
}

impl ListItem<'_> {
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.table.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value)
    }

    /// Reads a key whose value is a text or a whole number. `example` is a valid value.
    pub fn optional<T>(
        &self,
        key: &str,
        example: &str,
        parse: impl Fn(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        let text = match self.get(key) {
            None => return Ok(None),
            Some(Value::String(text)) => text.trim().to_owned(),
            Some(Value::Integer(number)) => number.to_string(),
            Some(_) => {
                let hint = format!("write it as in {key} = {example}");
                return Err(bad_input(format!("{key} is not a text"), hint));
            }
        };
        parse(&text).map(Some).with_context(|| key.to_owned())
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

    pub fn duration(
        &self,
        key: &str,
        hint: &str,
        parse: impl Fn(&str) -> Option<Duration>,
    ) -> Result<Option<Duration>> {
        self.optional(key, "'3s'", |text| {
            let cause = format!("{} is not a valid duration", quote(text));
            parse(text).ok_or_else(|| bad_input(cause, hint))
        })
    }

    /// Reads templates from a list, or from one string with several lines.
    pub fn templates(&self, key: &str, font: Font) -> Result<Option<Text>> {
        let text = self.lines(key).map(|lines| Text::new(lines.into()));
        if self.has_escapes()? {
            text.map(|it| it.with_escapes(font)).transpose()
        } else {
            Ok(text)
        }
    }

    /// Describes a custom character in this key that will not appear. This cannot be an error, because
    /// config files with such rows must keep working.
    pub fn lost_character(&self, key: &str) -> Option<&'static str> {
        let lines = self.lines(key)?;
        if lines.contains(|c| c < ' ' && !"\t\n\r".contains(c)) {
            Some("has a control character, which is left out")
        } else if has_slot_escape(&lines) && !self.has_escapes().ok()? {
            Some("has a backslash and a digit, which are shown as they are")
        } else {
            None
        }
    }

    fn has_escapes(&self) -> Result<bool> {
        let flag = self.get("escapes").map_or(Some(false), Value::as_bool);
        flag.ok_or_else(|| bad_input("escapes is not true or false", "write escapes = true"))
    }

    fn lines(&self, key: &str) -> Option<String> {
        match self.get(key)? {
            Value::Array(lines) if !lines.is_empty() => {
                Some(lines.iter().map(Value::as_str).collect::<Option<Vec<_>>>()?.join("\n"))
            }
            Value::String(lines) => Some(lines.trim_end_matches(['\r', '\n']).into()),
            _ => None,
        }
    }
}

/// Whether the text has one of the escapes `\0` to `\7`.
pub fn has_slot_escape(text: &str) -> bool {
    (0..8).any(|slot| text.contains(&format!("\\{slot}")))
}
