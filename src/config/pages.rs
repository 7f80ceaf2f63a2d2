//! The `[[page]]` tables.

use anyhow::{Context, Result};
use toml::{Table, Value};

use super::motion::{LONGEST, SHORTEST};
use crate::error::{bad_input, quote};
use crate::hd44780::Font;
use crate::scene::{self, PageDefinition, PageSettings};
use crate::text::{Text, pasted};

pub(super) const KEYS: [&str; 4] = ["name", "rows", "duration", "escapes"];
/// One of the scene's pages is always `main`.
const MAX_PAGES: usize = scene::MAX_PAGES - 1;

pub fn read(lists: &[Value], font: Font) -> Result<Vec<PageDefinition>> {
    let mut tables = Vec::new();
    for list in lists {
        let hint = "start each page with the heading [[page]], in double brackets";
        let list = list.clone().try_into::<Vec<Table>>();
        tables.extend(list.map_err(|_| bad_input("`page` is not a list of tables", hint))?);
    }
    let mut pages: Vec<PageDefinition> = Vec::new();
    for (number, table) in (1..).zip(&tables) {
        let page =
            read_page(table, number, font).with_context(|| format!("[[page]] number {number}"))?;
        if pages.iter().any(|other| other.name == page.name) {
            let cause = format!("two [[page]] tables have the name \"{}\"", page.name);
            return Err(bad_input(cause, "give each page its own name"));
        }
        pages.push(page);
    }
    if pages.iter().filter(|page| !page.name.is_main()).count() > MAX_PAGES {
        return Err(bad_input(
            format!("there are more than {MAX_PAGES} [[page]] tables"),
            "remove some",
        ));
    }
    Ok(pages)
}

/// Writes a page as a `[[page]]` table.
pub fn to_toml(name: &str, rows: &[String]) -> String {
    let rows: String =
        rows.iter().map(|row| format!("  {},\n", super::template::quoted(row))).collect();
    format!("\n[[page]]\nname = \"{name}\"\nrows = [\n{rows}]")
}

fn read_page(table: &Table, order: i32, font: Font) -> Result<PageDefinition> {
    let get = |key: &str| {
        table.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value)
    };
    if let Some(unknown) =
        table.keys().find(|name| !KEYS.iter().any(|key| name.eq_ignore_ascii_case(key)))
    {
        let hint = format!(
            "the keys of a page are {}; other keys need their own [table] heading",
            KEYS.join(", ")
        );
        return Err(bad_input(format!("unknown key {}", quote(unknown)), hint));
    }
    if table.len() > KEYS.iter().filter(|key| get(key).is_some()).count() {
        return Err(bad_input("a key is given twice", "remove one of the two"));
    }
    let name = match get("name") {
        Some(Value::String(name)) => name.trim().to_owned(),
        Some(Value::Integer(number)) => number.to_string(),
        _ => return Err(bad_input("the page has no name", "add a line such as name = \"status\"")),
    };
    let escapes = match get("escapes") {
        None => false,
        Some(value) => value
            .as_bool()
            .ok_or_else(|| bad_input("escapes is not true or false", "write escapes = true"))?,
    };
    let text = Text::new(rows(get("rows"))?.into());
    let text = if escapes { text.with_escapes(font)? } else { text };
    let name = name
        .parse()
        .map_err(|rule| bad_input(format!("{} is not a page's name", quote(&name)), rule))?;
    let duration = get("duration").map(duration).transpose()?;
    PageDefinition::new(name, &text, PageSettings { order, duration })
}

/// Returns the rows, joined by newlines. They may be a list, or one string with several lines.
fn rows(value: Option<&Value>) -> Result<String> {
    let rows = match value {
        Some(Value::Array(rows)) if !rows.is_empty() => {
            rows.iter().map(Value::as_str).collect::<Option<Vec<_>>>().map(|rows| rows.join("\n"))
        }
        Some(Value::String(rows)) => Some(rows.trim_end_matches(['\r', '\n']).into()),
        _ => None,
    };
    rows.ok_or_else(|| {
        bad_input(
            "the page has no list of rows",
            "write one such as rows = [\"{@host}\", \"{@ip}\"]",
        )
    })
}

fn duration(value: &Value) -> Result<std::time::Duration> {
    let time = value.as_str().and_then(|text| pasted::duration(&text.trim().to_lowercase()));
    time.filter(|time| (SHORTEST..=LONGEST).contains(time)).ok_or_else(|| {
        bad_input(
            "the duration is not valid",
            "give a time of up to a day with its unit, such as \"3s\"",
        )
    })
}
