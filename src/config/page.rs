//! The `[[page]]` tables.

use anyhow::Result;

use super::section::Section;
use super::syntax::quoted;
use super::table::{Table, Value};
use super::{alert, motion, templates};
use crate::error::{at_line, bad_input, quote};
use crate::hd44780::Font;
use crate::layout::Template;
use crate::scene::{Each, Motion, PageDefinition, PageSettings};
use crate::screen::Panel;
use crate::values::{Condition, is_valid_name, needs_item, read_name, refers_to_item};

pub(super) const SECTION: Section = Section::list(
    "page",
    &[
        "name",
        "rows",
        "extra_rows",
        "when",
        "duration",
        "escapes",
        "each",
        "title",
        "limit",
        "on_change",
        "backlight",
    ],
);

/// The texts of these values are stored with the page.
const MAX_WATCHED: usize = 16;

pub(super) fn read(
    table: &Table,
    order: usize,
    Panel { font, geometry, .. }: Panel,
    usual: Motion,
) -> Result<PageDefinition> {
    let name = table.name("name")?;
    let each = each(table, font)?;
    let on_change = on_change(table, each.is_some())?;
    if name.is_main() && !on_change.is_empty() {
        let problem = bad_input("the page \"main\" cannot be a pop-up", "choose another name");
        return Err(at_line(problem, table.line_of("name")));
    }
    // A short command can show a pop-up, so the page itself must know its time.
    let pop_up_time = (!on_change.is_empty()).then(|| usual.finite_turn());
    let when = |text: &str| Condition::parse_optional(text, each.is_some());
    let settings = PageSettings {
        order: order as i32,
        duration: motion::turn(table, "duration")?.or(pop_up_time),
        when: table.optional("when", "'state = play'", when)?.flatten(),
        on_change,
        backlight: alert::backlight(table)?,
    };
    let read_rows = |key, first_row| {
        templates::read(table, key, font, |rows| {
            let hint = format!("add a line such as {key} = ['{{@host}}', '{{@ip}}']");
            let cause = || bad_input(format!("the page has no list of {key}"), hint);
            let rows = rows.ok_or_else(cause)?;
            if each.is_some() {
                Template::parse_lines_for_item(&rows)
            } else {
                Template::parse_lines(&rows, first_row)
            }
        })
    };
    let mut rows = read_rows("rows", 0)?;
    if table.entry("extra_rows").is_some() {
        let used = rows.len() + each.as_ref().map_or(0, |each| each.title.len());
        let extra_rows = read_rows("extra_rows", rows.len())?;
        for (row, template) in (used..).zip(extra_rows) {
            let height = if template.has_big_digits() { 2 } else { 1 };
            if row + height > geometry.rows {
                break;
            }
            rows.push(template);
        }
    }
    Ok(PageDefinition { each, ..PageDefinition::new(name, rows, settings) })
}

fn each(table: &Table, font: Font) -> Result<Option<Each>> {
    let Some(name) = list_name(table)? else {
        let Some(entry) = table.entry("title").or(table.entry("limit")) else { return Ok(None) };
        let hint = "add a line such as each = 'disks'; on any other page, put the heading in rows";
        return Err(at_line(
            bad_input(format!("{} is only for a list", entry.key), hint),
            entry.line,
        ));
    };
    let limit = table.optional("limit", "3", |text| {
        let limit = text.parse().ok().filter(|&limit| limit > 0);
        limit.ok_or_else(|| {
            bad_input(
                format!("{} is not a count", quote(text)),
                "give a whole number from 1 upwards",
            )
        })
    })?;
    let title = templates::read(table, "title", font, |text| {
        let rows = match (text, table.entry("title")) {
            (Some(text), _) => Template::parse_lines_for_item(&text)?,
            (None, None) => Vec::new(),
            (None, Some(_)) => {
                return Err(bad_input(
                    "title is not a list of rows",
                    "write it as in title = ['Disks']",
                ));
            }
        };
        if let Some(name) = rows.iter().flat_map(Template::names).find(|name| refers_to_item(name))
        {
            let hint = "move it to rows, which are repeated for each item";
            return Err(bad_input(
                format!("the title belongs to no item, so it cannot use {{{name}}}"),
                hint,
            ));
        }
        Ok(rows)
    })?;
    Ok(Some(Each { name, limit, title }))
}

/// Reads the key `each`.
pub(super) fn list_name(table: &Table) -> Result<Option<String>> {
    table.optional("each", "'disks'", |name| {
        let hint = "give the beginning that the names of the items share, without braces; `lcdctl set --list` shows the names";
        is_valid_name(name).then(|| name.into()).ok_or_else(|| bad_input(format!("{} is not the name of a list", quote(name)), hint))
    })
}

fn on_change(table: &Table, has_list: bool) -> Result<Vec<String>> {
    let Some(entry) = table.entry("on_change") else { return Ok(Vec::new()) };
    if !(1..=MAX_WATCHED).contains(&entry.items().len()) {
        return Err(entry.error(
            "has no names, or too many",
            "give 1 to 16 names, as in on_change = ['volume', 'mode']",
        ));
    }
    let mut names = Vec::new();
    for item in entry.items() {
        let text = item.text()?;
        if matches!(item.value, Value::Flag(_))
            || text.contains(['{', ' ', ',']) && !text.contains('(')
        {
            return Err(item.error(
                "is not the name of a value",
                "write each name alone and without braces, as in on_change = ['volume', 'mode']",
            ));
        }
        let name = read_name(&text)
            .map_err(|mistake| at_line(bad_input(mistake.problem, mistake.hint), item.line))?;
        if needs_item(&name) || has_list && refers_to_item(&name) {
            return Err(item.error(
                "cannot refer to an item",
                "give the whole name, as `lcdctl set --list` prints it",
            ));
        }
        names.push(name);
    }
    Ok(names)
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
