//! Puts a new description of the hardware together with the rest of an old config file.

use toml_edit::{DocumentMut, Item, Key, Table};

use super::document::normalize_line;
use super::{Config, Overrides};

/// `setup` writes these anew. The other tables are kept.
const HARDWARE: [&str; 5] = ["chip", "i2c", "display", "pins", "timing"];
/// Of `[backlight]`, these keys describe the hardware.
const DIMMING_KEYS: [&str; 2] = ["pwm", "active_low"];
/// Adding this to the position of an old table puts it after all new tables.
const AFTER_NEW_TABLES: isize = 100;

pub struct Merged {
    pub text: String,
    /// The names of the old tables that are in the text.
    pub kept: Vec<String>,
    /// What could not be kept, each with the reason.
    pub left_out: Vec<String>,
}

/// `new` must be a valid config file, and the result is valid too.
pub fn merge(new: &str, old: &str) -> Merged {
    let mut merged = Merged { text: new.into(), kept: Vec::new(), left_out: Vec::new() };
    let normalized = || old.split_inclusive('\n').map(normalize_line).collect::<String>().parse();
    let (Ok(mut document), Ok(old)) =
        (new.parse::<DocumentMut>(), old.parse::<DocumentMut>().or_else(|_| normalized()))
    else {
        merged.left_out.push("the whole old file, because it is not valid TOML".into());
        return merged;
    };
    let mut comments = String::new();
    for (key, item) in old.iter().filter_map(|(name, _)| old.get_key_value(name)) {
        let name = key.to_lowercase();
        if is_replaced(&name, &document) {
            if !merged.kept.is_empty() {
                comments += separate_comments(item);
            }
            continue;
        }
        let candidate = with_item(&document, key, item.clone());
        match Config::parse(&candidate.to_string(), Overrides::default()) {
            Ok(_) => {
                document = candidate;
                merged.kept.push(if item.is_array_of_tables() {
                    format!("[[{name}]]")
                } else {
                    format!("[{name}]")
                });
            }
            Err(problem) => merged.left_out.push(format!("\"{name}\": {problem:#}")),
        }
    }
    document.set_trailing(comments + old.trailing().as_str().unwrap_or_default());
    Merged { text: document.to_string(), ..merged }
}

/// The old buttons stay, unless `setup` was given new ones.
fn is_replaced(name: &str, new: &DocumentMut) -> bool {
    let has_new_buttons =
        new.get("buttons").and_then(Item::as_table).is_some_and(|it| !it.is_empty());
    HARDWARE.contains(&name) || name == "buttons" && has_new_buttons
}

fn with_item(document: &DocumentMut, key: &Key, mut item: Item) -> DocumentMut {
    let mut document = document.clone();
    let move_down = |table: &mut Table| {
        table.set_position(table.position().map(|position| position + AFTER_NEW_TABLES));
    };
    match &mut item {
        Item::Table(table) => move_down(table),
        Item::ArrayOfTables(tables) => tables.iter_mut().for_each(move_down),
        Item::None | Item::Value(_) => {}
    }
    let name = key.to_lowercase();
    let new =
        if ["buttons", "backlight"].contains(&&*name) { document.remove(&name) } else { None };
    if let (Some(Item::Table(new)), Some(old)) = (new, item.as_table_like_mut()) {
        let is_dimming = |key: &String| DIMMING_KEYS.contains(&key.to_lowercase().as_str());
        let old_keys: Vec<_> = old.iter().map(|(key, _)| key.to_owned()).collect();
        for key in old_keys.into_iter().filter(is_dimming) {
            old.remove(&key);
        }
        for (key, value) in new {
            old.insert(&key, value);
        }
    }
    document.insert_formatted(key, item);
    document
}

/// Returns the comments above a table's heading that a blank line separates from it. They belong to
/// what comes before, such as a page that the user has commented out.
fn separate_comments(item: &Item) -> &str {
    let above = item.as_table().and_then(|table| table.decor().prefix()?.as_str());
    let above = above.unwrap_or_default();
    let end = above.rfind("\n\n").max(above.rfind("\n\r\n"));
    end.map(|end| &above[..=end]).filter(|text| text.contains('#')).unwrap_or_default()
}
