//! Describes the sections of a config file, and refuses the tables and keys that none of them has.

use anyhow::{Context, Error, Result};

use super::table::{Entry, Table, Value, parts};
use crate::error::{at_line, bad_input, most_similar, quote};

pub struct Section {
    /// This is empty for the keys at the top of the file.
    pub name: &'static str,
    pub keys: &'static [&'static str],
    /// Whether a file can have several such tables, each with a heading in double brackets.
    pub is_list: bool,
    /// Keys that people expect here, and the hint that they get instead.
    misconceptions: &'static [Misconception],
}

pub type Misconception = (&'static [&'static str], &'static str);

impl Section {
    pub const fn table(name: &'static str, keys: &'static [&'static str]) -> Self {
        Self { name, keys, is_list: false, misconceptions: &[] }
    }

    pub const fn list(name: &'static str, keys: &'static [&'static str]) -> Self {
        Self { is_list: true, ..Self::table(name, keys) }
    }

    pub const fn without(self, misconceptions: &'static [Misconception]) -> Self {
        Self { misconceptions, ..self }
    }

    fn hint_for(&self, key: &str) -> Option<String> {
        let key = key.to_lowercase();
        self.misconceptions
            .iter()
            .find(|(keys, _)| keys.contains(&&*key))
            .map(|&(_, hint)| hint.into())
    }

    pub fn heading(&self) -> String {
        if self.is_list { format!("[[{}]]", self.name) } else { format!("[{}]", self.name) }
    }

    /// Whether this entry at the top of a file is the section's table or list.
    pub fn is(&self, entry: &Entry) -> bool {
        let is_list = self.is_list && matches!(entry.value, Value::List(_));
        !self.name.is_empty() && entry.is(self.name) && (is_list || entry.table().is_some())
    }

    fn has_key(&self, key: &str) -> bool {
        self.keys.iter().any(|known| known.eq_ignore_ascii_case(key))
    }

    /// Reads each table of this list. `read` is also given the table's position, counted from 1.
    pub fn read_list<T>(
        &self,
        file: &Table,
        mut read: impl FnMut(&Table, usize) -> Result<T>,
    ) -> Vec<Result<T>> {
        let name = self.name;
        let mut results = Vec::new();
        for list in file.entries.iter().filter(|entry| self.is(entry)) {
            let tables: Option<Vec<_>> = list.items().iter().map(Entry::table).collect();
            let Some(tables) = tables.filter(|_| list.table().is_none()) else {
                let hint =
                    format!("start each {name} with the heading [[{name}]], in double brackets");
                let problem = bad_input(format!("`{name}` is not a list of tables"), hint);
                results.push(Err(at_line(problem, list.line)));
                continue;
            };
            for table in tables {
                let number = results.len() + 1;
                let result = self.check_item(table).and_then(|()| read(table, number));
                let result = result.map_err(|problem| at_line(problem, table.line));
                results.push(result.with_context(|| format!("[[{name}]] number {number}")));
            }
        }
        results
    }

    pub fn check_item(&self, item: &Table) -> Result<()> {
        let Some(unknown) = item.entries.iter().find(|entry| !self.has_key(&entry.key)) else {
            return check_unique(&Vec::from_iter(&item.entries));
        };
        let similar = most_similar(&unknown.key, self.keys.iter().copied());
        let hint = format!(
            "{}the keys of {} are {}; other keys need their own [table] heading",
            similar.map_or(String::new(), |key| format!("did you mean {key}? ")),
            self.heading(),
            self.keys.join(", ")
        );
        Err(refuse(unknown, self.hint_for(&unknown.key).unwrap_or(hint)))
    }
}

/// Checks the keys of a whole file, except those in the items of its lists.
pub fn check_keys(file: &Table, sections: &[Section]) -> Result<()> {
    let mut settings = Vec::new();
    for entry in &file.entries {
        match (sections.iter().find(|section| section.is(entry)), entry.table()) {
            (Some(section), _) if section.is_list => {}
            (Some(_), Some(table)) => settings.extend(&table.entries),
            _ => settings.push(entry),
        }
    }
    let is_known = |entry: &Entry| {
        let (table, key) = parts(&entry.key);
        let mut tables = sections.iter().filter(|section| !section.is_list);
        tables.any(|section| section.name.eq_ignore_ascii_case(table) && section.has_key(key))
    };
    match settings.iter().find(|entry| !is_known(entry)) {
        Some(unknown) => Err(refuse(unknown, suggest(unknown, sections))),
        None => check_unique(&settings),
    }
}

fn check_unique(entries: &[&Entry]) -> Result<()> {
    for (index, entry) in entries.iter().enumerate() {
        if entries[..index].iter().any(|earlier| earlier.is(&entry.key)) {
            let cause = format!("{} is given twice", entry.key.to_lowercase());
            return Err(at_line(bad_input(cause, "remove one of them"), entry.line));
        }
    }
    Ok(())
}

/// Whether the entry was written with a heading, in single or double brackets.
pub fn has_heading(entry: &Entry) -> bool {
    entry.items().first().is_some_and(|item| item.table().is_some())
}

fn refuse(unknown: &Entry, hint: String) -> Error {
    let kind = if has_heading(unknown) { "table" } else { "key" };
    at_line(bad_input(format!("unknown {kind} {}", quote(&unknown.key)), hint), unknown.line)
}

fn suggest(unknown: &Entry, sections: &[Section]) -> String {
    let written = unknown.key.to_lowercase();
    let (table, name) = parts(&written);
    let tables = || sections.iter().filter(|section| !section.is_list);
    let own_section = tables().find(|section| section.name == table);
    if let Some(hint) = own_section.and_then(|section| section.hint_for(name)) {
        return hint;
    }
    let home = tables().find(|section| section.has_key(name));
    if has_heading(unknown) || home.is_none() && tables().any(|section| section.name == written) {
        let named = || sections.iter().filter(|section| !section.name.is_empty());
        let similar = most_similar(&written, named().map(|section| section.name));
        return match named()
            .find(|section| Some(section.name) == similar && section.name != written)
        {
            Some(meant) => format!("did you mean {}?", meant.heading()),
            None => format!(
                "the tables are {}",
                Vec::from_iter(named().map(Section::heading)).join(", ")
            ),
        };
    }
    match home {
        Some(home) if home.name.is_empty() => {
            return format!("{name} belongs at the top, before any [table]");
        }
        Some(home) => return format!("{name} belongs under {}", home.heading()),
        None => {}
    }
    let siblings = own_section.map_or(&[][..], |section| section.keys);
    let likeness = |known: &str| strsim::jaro(name, known);
    match siblings.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
        Some(best) if likeness(best) > 0.75 => format!("did you mean {best}?"),
        _ => format!("the keys here are {}", siblings.join(", ")),
    }
}
