//! Puts a new description of the hardware together with the rest of an old config file.

use std::collections::BTreeSet;
use std::mem::take;

use toml_edit::{ArrayOfTables, DocumentMut, Item, Key, Table, TableLike};

use super::panel::Overrides;
use super::settings::Config;
use super::syntax::repair;

/// `setup` writes these anew. The other tables are kept.
const HARDWARE: [&str; 5] = ["chip", "i2c", "display", "pins", "timing"];
/// Of `[backlight]`, these keys describe the hardware.
const DIMMING_KEYS: [&str; 2] = ["pwm", "active_low"];
/// Adding this to the position of an old table puts it after all new tables.
const AFTER_NEW_TABLES: isize = 100;

#[derive(Default)]
pub struct Merged {
    pub text: String,
    /// The names of the old tables that are in the text.
    pub kept: Vec<String>,
    /// What could not be kept, each with the reason.
    pub left_out: Vec<String>,
    /// The old settings of the hardware that the text does not have, such as `pins.backlight = 5`.
    pub replaced: Vec<String>,
}

/// `new` must be a valid config file, and the result is valid too.
pub fn merge(new: &str, old: &str) -> Merged {
    let mut merged = Merged { text: new.into(), ..Merged::default() };
    let Ok(mut document) = new.parse::<DocumentMut>() else { return merged };
    let old = parse(old).unwrap_or_else(|| valid_tables(old, &mut merged.left_out));
    let mut comments = String::new();
    for (key, item) in old.iter().filter_map(|(name, _)| old.get_key_value(name)) {
        let name = key.to_lowercase();
        if is_replaced(&name, &document) {
            // The comments at the top are usually from an earlier `setup`. They are kept only if
            // they contain a table that the user has commented out.
            let above = separate_comments(item);
            if !merged.kept.is_empty() || above.contains("[[") {
                comments += above;
            }
            continue;
        }
        let check = |item: Item| {
            let candidate = with_item(&document, key, item);
            Config::parse(&candidate.to_string(), Overrides::default()).map(|_| candidate)
        };
        let accepted = check(item.clone()).or_else(|problem| {
            merged.left_out.push(format!("\"{name}\": {problem:#}"));
            // If one of several glyphs no longer fits, the others are still kept.
            let mut tables = item.as_array_of_tables().cloned().unwrap_or_default();
            tables.retain(|table| check(ArrayOfTables::from_iter([table.clone()]).into()).is_ok());
            if tables.is_empty() { Err(problem) } else { check(tables.into()) }
        });
        if let Ok(candidate) = accepted {
            document = candidate;
            merged.kept.push(if item.is_array_of_tables() {
                format!("[[{name}]]")
            } else {
                format!("[{name}]")
            });
        }
    }
    document.set_trailing(comments + old.trailing().as_str().unwrap_or_default());
    let new_settings = hardware_settings(&document);
    merged.replaced = hardware_settings(&old);
    merged.replaced.retain(|old| !new_settings.iter().any(|new| new.eq_ignore_ascii_case(old)));
    Merged { text: document.to_string(), ..merged }
}

fn parse(text: &str) -> Option<DocumentMut> {
    text.parse().or_else(|_| repair(text).parse()).ok()
}

/// Returns the tables that are valid TOML, so that a typing mistake affects only its own table.
fn valid_tables(text: &str, left_out: &mut Vec<String>) -> DocumentMut {
    let mut sections = vec![(1, String::new())];
    // Comments and blank lines belong to the line that follows them.
    let mut lines = String::new();
    for (number, line) in (1..).zip(text.split_inclusive('\n').chain([""])) {
        lines += line;
        let start = line.trim_start().chars().next();
        if !line.is_empty() && matches!(start, None | Some('#')) {
            continue;
        }
        let is_heading = start == Some('[') && parse(line).is_some();
        match sections.last_mut() {
            Some((_, section)) if !is_heading => *section += &take(&mut lines),
            _ => sections.push((number, take(&mut lines))),
        }
    }
    let mut valid = String::new();
    let mut single_tables = BTreeSet::new();
    for (number, section) in sections {
        let mut is_new =
            |(name, item): (&str, &Item)| !item.is_table() || single_tables.insert(name.to_owned());
        if parse(&section).is_some_and(|tables| tables.iter().all(&mut is_new)) {
            valid += &section;
        } else {
            left_out.push(format!("the table that begins on line {number}, because it is not valid TOML or is repeated"));
        }
    }
    parse(&valid).unwrap_or_else(|| {
        left_out.push("the whole old file, because it is not valid TOML".into());
        DocumentMut::new()
    })
}

fn hardware_settings(document: &DocumentMut) -> Vec<String> {
    let mut settings = Vec::new();
    for (name, item) in document.iter().map(|(name, item)| (name.to_lowercase(), item)) {
        for (key, value) in item.as_table_like().into_iter().flat_map(TableLike::iter) {
            let is_hardware = HARDWARE.contains(&&*name) || name == "backlight" && is_dimming(key);
            if let Some(value) = value.as_value().filter(|_| is_hardware) {
                let text = value.clone().decorated("", "").to_string().replace(['"', '\''], "");
                settings.push(format!("{name}.{key} = {text}"));
            }
        }
    }
    settings
}

fn is_dimming(key: &str) -> bool {
    DIMMING_KEYS.contains(&key.to_lowercase().as_str())
}

/// The old buttons stay, unless `setup` was given new ones.
fn is_replaced(name: &str, new: &DocumentMut) -> bool {
    let has_new_buttons =
        new.get("buttons").and_then(Item::as_table).is_some_and(|table| !table.is_empty());
    HARDWARE.contains(&name) || name == "buttons" && has_new_buttons
}

fn with_item(document: &DocumentMut, key: &Key, mut item: Item) -> DocumentMut {
    let mut document = document.clone();
    move_down(&mut item);
    let name = key.to_lowercase();
    if let ("buttons" | "backlight", Some(old)) = (&*name, item.as_table_like_mut()) {
        let old_keys: Vec<_> = old.iter().map(|(key, _)| key.to_owned()).collect();
        for key in old_keys.iter().filter(|key| is_dimming(key)) {
            old.remove(key);
        }
        if let Some(Item::Table(new)) = document.remove(&name) {
            for (key, value) in new {
                old.insert(&key, value);
            }
        }
    }
    document.insert_formatted(key, item);
    document
}

/// Also moves the tables inside the item, such as `[source.env]`.
fn move_down(item: &mut Item) {
    let move_table = |table: &mut Table| {
        table.set_position(table.position().map(|position| position + AFTER_NEW_TABLES));
        table.iter_mut().for_each(|(_, inner)| move_down(inner));
    };
    match item {
        Item::Table(table) => move_table(table),
        Item::ArrayOfTables(tables) => tables.iter_mut().for_each(move_table),
        Item::None | Item::Value(_) => {}
    }
}

/// Returns the comments above a table's heading that a blank line separates from it. They belong to
/// what comes before, such as a page that the user has commented out.
fn separate_comments(item: &Item) -> &str {
    let above = item.as_table().and_then(|table| table.decor().prefix()?.as_str());
    let above = above.unwrap_or_default();
    let end = above.rfind("\n\n").max(above.rfind("\n\r\n"));
    end.map(|end| &above[..=end]).filter(|text| text.contains('#')).unwrap_or_default()
}
