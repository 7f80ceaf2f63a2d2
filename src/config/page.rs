//! The `[[page]]` tables.

use anyhow::Result;

use super::list_item::{List, ListItem};
use super::motion;
use super::template::quoted;
use crate::error::bad_input;
use crate::hd44780::Font;
use crate::scene::{PageDefinition, PageSettings};
use crate::values::Condition;

pub(super) const PAGES: List =
    List { name: "page", keys: &["name", "rows", "when", "duration", "escapes"] };

pub(super) fn read(item: &ListItem, font: Font) -> Result<PageDefinition> {
    let name = item.name("name")?;
    let rows = item.templates("rows", font)?.ok_or_else(|| {
        bad_input("the page has no list of rows", "add a line such as rows = ['{@host}', '{@ip}']")
    })?;
    let duration_hint = format!("{}, or \"never\"", motion::DURATION_HINT);
    let settings = PageSettings {
        order: item.number as i32,
        duration: item.duration("duration", &duration_hint, motion::turn)?,
        when: item.optional("when", "'state = play'", Condition::parse_optional)?.flatten(),
    };
    PageDefinition::new(name, &rows, settings)
}

/// Writes a page without custom characters as a `[[page]]` table.
pub fn to_toml(page: &PageDefinition) -> String {
    let mut lines = vec!["\n[[page]]".to_owned(), format!("name = {}", literal(&page.name))];
    let PageSettings { duration, when, .. } = &page.settings;
    lines.extend(when.iter().map(|when| format!("when = {}", literal(when))));
    let duration = duration.map(humantime::format_duration);
    lines.extend(duration.map(|duration| format!("duration = {}", literal(&duration))));
    let rows = String::from_iter(page.rows.iter().map(|row| format!("  {},\n", literal(row))));
    lines.push(format!("rows = [\n{rows}]"));
    lines.join("\n")
}

/// Prefers single quotes, so that a user can add an escape such as `\0`.
fn literal(value: &impl ToString) -> String {
    let text = value.to_string();
    if text.contains('\'') { quoted(&text) } else { format!("'{text}'") }
}
