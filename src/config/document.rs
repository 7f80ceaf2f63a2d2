//! Reads the config file's TOML into a flat list of known keys. The letter case of keys is ignored.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::time::Duration;

use anyhow::Result;
use toml::{Table, Value};

use super::alert::ALERTS;
use super::glyph::GLYPHS;
use super::list_item::{List, has_slot_escape};
use super::page::PAGES;
use super::source::{Source, parts};
use crate::error::{Hint, bad_input, most_similar, quote};
use crate::text::pasted::{self, strip_pasted_characters};

/// The most bytes in the file, not counting comments. Parsing needs about a hundred times as much
/// memory.
const MAX_SETTINGS_BYTES: usize = 1 << 16;
const TABLES: [&str; 7] = ["i2c", "display", "pins", "timing", "motion", "buttons", "backlight"];
const LISTS: [List; 3] = [PAGES, ALERTS, GLYPHS];
pub const CUSTOM_CHARACTER_HINT: &str =
    r"to show a custom character, use single quotes as in 'I \0 Pi', and add escapes = true";
#[rustfmt::skip]
const KEYS: &[&str] = &[
    "chip",
    "i2c.board", "i2c.address", "i2c.bus", "i2c.longest_write",
    "display.size", "display.model", "display.split", "display.rom", "display.font",
    "display.contrast", "display.supply",
    "pins.rs", "pins.rw", "pins.e", "pins.e2", "pins.d0", "pins.d1", "pins.d2", "pins.d3",
    "pins.d4", "pins.d5", "pins.d6", "pins.d7", "pins.backlight", "pins.backlight_active_low",
    "pins.allow_read",
    "timing.profile", "timing.instruction", "timing.data", "timing.clear", "timing.pulse",
    "timing.busy_flag",
    "motion.step", "motion.pause", "motion.page",
    "buttons.up", "buttons.down", "buttons.left", "buttons.right", "buttons.select", "buttons.back",
    "buttons.encoder", "buttons.encoder_edges", "buttons.chip", "buttons.input",
    "backlight.timeout", "backlight.off_when", "backlight.pwm", "backlight.active_low",
];

pub struct Document {
    values: BTreeMap<&'static str, Value>,
    /// The tables that have a heading, even if no key follows it.
    tables: Vec<String>,
    /// The values that should be lists of tables, by the name of the list.
    lists: BTreeMap<String, Vec<Value>>,
    pub source: Source,
}

pub struct ConfigValue<'a> {
    key: &'static str,
    value: &'a Value,
    source: Source,
}

impl Document {
    pub fn parse(text: &str, source: Source) -> Result<Self> {
        let settings = text
            .lines()
            .map(|line| if line.trim_start().starts_with('#') { 1 } else { 1 + line.len() });
        if settings.sum::<usize>() > MAX_SETTINGS_BYTES {
            return Err(bad_input(
                "the file is far too long for a config file",
                "check that it is the right file",
            ));
        }
        let text: String = text.split_inclusive('\n').map(normalize_line).collect();
        let table: Table = text.parse().map_err(|error| not_toml(&text, &error))?;
        let mut document =
            Self { values: BTreeMap::new(), tables: Vec::new(), lists: BTreeMap::new(), source };
        for (name, value) in table {
            match value {
                Value::Table(table) if TABLES.contains(&name.to_lowercase().as_str()) => {
                    document.tables.push(name.to_lowercase());
                    for (key, value) in table {
                        document.insert(&format!("{name}.{key}"), value)?;
                    }
                }
                _ if LISTS.iter().any(|list| name.eq_ignore_ascii_case(list.name))
                    && (value.is_array() || value.is_table()) =>
                {
                    document.lists.entry(name.to_lowercase()).or_default().push(value);
                }
                value => document.insert(&name, value)?,
            }
        }
        Ok(document)
    }

    pub fn entry(&self, key: &str) -> Option<ConfigValue<'_>> {
        let (&key, value) = self.values.get_key_value(key)?;
        Some(ConfigValue { key, value, source: self.source })
    }

    pub fn list(&self, list: &List) -> &[Value] {
        self.lists.get(list.name).map_or(&[], Vec::as_slice)
    }

    pub fn has_table(&self, name: &str) -> bool {
        self.tables.iter().any(|table| table == name)
    }

    pub fn entries_in(&self, table: &str) -> impl Iterator<Item = ConfigValue<'_>> {
        KEYS.iter().filter(move |key| parts(key).0 == table).filter_map(|key| self.entry(key))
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

    fn insert(&mut self, written: &str, value: Value) -> Result<()> {
        let Some(key) = KEYS.iter().find(|key| key.eq_ignore_ascii_case(written)) else {
            let kind = if is_table(&value) { "table" } else { "key" };
            let cause = format!("unknown {kind} {}", quote(written));
            return Err(bad_input(cause, suggest(&written.to_lowercase(), &value)));
        };
        match self.values.insert(key, value) {
            Some(_) => Err(bad_input(format!("{key} is given twice"), "remove one of them")),
            None => Ok(()),
        }
    }
}

impl ConfigValue<'_> {
    /// Returns the value as text. Numbers and booleans are accepted too, so quotes are optional.
    pub fn text(&self) -> Result<String> {
        match self.value {
            Value::String(text) if !text.trim().is_empty() => Ok(text.trim().into()),
            Value::Integer(number) => Ok(number.to_string()),
            Value::Boolean(flag) => Ok(flag.to_string()),
            _ => Err(self.error(
                "is not a valid value for this key",
                "give one word in quotes, or a whole number",
            )),
        }
    }

    pub fn is_list(&self) -> bool {
        self.value.is_array()
    }

    /// Returns the items of a list. Any other value has none.
    pub fn items(&self) -> Vec<Self> {
        self.value.as_array().into_iter().flatten().map(|value| Self { value, ..*self }).collect()
    }

    pub fn number(&self) -> Option<i64> {
        self.value.as_integer()
    }

    pub fn error(&self, description: &str, hint: impl Into<Hint>) -> anyhow::Error {
        bad_input(format!("{self} {description}"), hint)
    }
}

impl std::fmt::Display for ConfigValue<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let value = match self.value {
            Value::String(text) => quote(text),
            Value::Integer(number) => number.to_string(),
            Value::Float(number) => format!("{number:?}"),
            Value::Boolean(flag) => flag.to_string(),
            other => format!("<{}>", other.type_str()),
        };
        f.write_str(&self.source.entry(self.key, &value))
    }
}

/// Repairs what TOML would refuse: `True` in capitals, and invisible characters from pasted text.
pub(super) fn normalize_line(line: &str) -> String {
    let line = strip_pasted_characters(line);
    // After an odd number of quotes, the = is part of a string.
    let is_key = |key: &str| key.matches(['"', '\'']).count() % 2 == 0;
    let value = line
        .split_once('=')
        .filter(|(key, _)| is_key(key))
        .and_then(|(_, rest)| rest.split('#').next());
    match value.map(|value| value.trim().to_lowercase()).as_deref() {
        Some("true" | "false") => line.to_lowercase(),
        _ => line,
    }
}

fn not_toml(text: &str, error: &toml::de::Error) -> anyhow::Error {
    let start = error.span().map_or(0, |span| span.start.min(text.len()));
    let index = text.as_bytes()[..start].iter().filter(|&&byte| byte == b'\n').count();
    let line = text.lines().nth(index).unwrap_or_default().trim();
    let message = error.message();
    let hint = if message.contains("escape") && has_slot_escape(line) {
        CUSTOM_CHARACTER_HINT
    } else if message.contains("escape") {
        "put a text that has a backslash in single quotes"
    } else if message.contains("duplicate") && line.starts_with('[') {
        "this heading is used twice; move the lines below it to the first one, and remove it"
    } else if message.contains("leading zero") {
        "put a number that begins with 0 in quotes"
    } else {
        "write each line as `[table]`, `key = 25` or `key = \"text\"`, with straight quotes; comments start with #"
    };
    let message = message.trim().replace('\n', "; ");
    bad_input(format!("line {}, {}: {message}", index + 1, quote(line)), hint)
}

/// Whether the value was written with a heading, in single or double brackets.
fn is_table(value: &Value) -> bool {
    value.is_table() || value.get(0).is_some_and(Value::is_table)
}

fn suggest(written: &str, value: &Value) -> String {
    if is_table(value) || TABLES.contains(&written) && written != "backlight" {
        let lists = LISTS.map(|list| list.name);
        let similar = most_similar(written, TABLES.into_iter().chain(lists));
        return match similar.filter(|&name| name != written) {
            Some(list) if lists.contains(&list) => format!("did you mean [[{list}]]?"),
            Some(table) => format!("did you mean [{table}]?"),
            None => {
                format!("the tables are [{}], [[{}]]", TABLES.join("], ["), lists.join("]], [["))
            }
        };
    }
    let (table, name) = parts(written);
    let keys = || KEYS.iter().map(|key| parts(key));
    match keys().find(|&(_, known)| known == name) {
        Some(("", _)) => return format!("{name} belongs at the top, before any [table]"),
        Some((home, _)) => return format!("{name} belongs under [{home}]"),
        None => {}
    }
    let siblings: Vec<_> = keys().filter(|key| key.0 == table).map(|key| key.1).collect();
    let likeness = |known: &str| strsim::jaro(name, known);
    match siblings.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
        Some(best) if likeness(best) > 0.75 => format!("did you mean {best}?"),
        _ => format!("the keys here are {}", siblings.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_key_is_in_the_manual() {
        let keys = super::KEYS.iter().chain(super::LISTS.iter().flat_map(|list| list.keys));
        for name in keys.map(|key| key.rsplit('.').next().unwrap()) {
            assert!(include_str!("../../docs/config.md").contains(&format!("`{name}`")), "{name}");
        }
    }
}
