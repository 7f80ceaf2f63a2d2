//! The `[[page]]` tables.

use anyhow::Result;

use super::section::Section;
use super::syntax::quoted;
use super::table::Table;
use super::{motion, templates};
use crate::error::bad_input;
use crate::hd44780::Font;
use crate::scene::{PageDefinition, PageSettings};
use crate::values::Condition;

pub(super) const SECTION: Section =
    Section::list("page", &["name", "rows", "when", "duration", "escapes"]);

pub(super) fn read(table: &Table, order: usize, font: Font) -> Result<PageDefinition> {
    let name = table.name("name")?;
    let settings = PageSettings {
        order: order as i32,
        duration: motion::turn(table, "duration")?,
        when: table.optional("when", "'state = play'", Condition::parse_optional)?.flatten(),
    };
    templates::read(table, "rows", font, |rows| {
        let hint = "add a line such as rows = ['{@host}', '{@ip}']";
        let rows = rows.ok_or_else(|| bad_input("the page has no list of rows", hint))?;
        PageDefinition::new(name, &rows, settings)
    })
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
