//! The `[[alert]]` tables.

use std::time::Duration;

use anyhow::Result;

use super::section::Section;
use super::table::Table;
use super::{motion, templates};
use crate::backlight::Setting;
use crate::error::{at_line, bad_input, quote};
use crate::layout::Template;
use crate::scene::{Alert, AlertDefinition};
use crate::screen::Panel;
use crate::text::Text;
use crate::values::Condition;

pub const SECTION: Section =
    Section::list("alert", &["id", "when", "text", "after", "backlight", "escapes"]);

pub fn read(table: &Table, panel: Panel) -> Result<AlertDefinition> {
    let alert = AlertDefinition {
        id: table.name("id")?,
        when: table.required("when", "'@temp >= 80'", Condition::parse)?,
        lines: templates::read(table, "text", panel.font, lines)?,
        after: motion::duration(table, "after", Duration::ZERO)?.unwrap_or_default(),
        backlight: backlight(table)?.unwrap_or(Setting::On),
        file: None,
    };
    alert.check_fit(panel.geometry).map_err(|problem| at_line(problem, table.line_of("text")))?;
    Ok(alert)
}

/// Reads the key `backlight` of an alert or a page.
pub fn backlight(table: &Table) -> Result<Option<Setting>> {
    table.optional("backlight", "'red'", |text| {
        text.parse().map_err(|hint| bad_input(format!("{} is not valid", quote(text)), hint))
    })
}

fn lines(text: Option<Text>) -> Result<Vec<Template>> {
    let text = text.filter(|text| !text.is_blank()).ok_or_else(|| {
        bad_input("the alert has no text", "add a line such as text = 'Too hot: {@temp}'")
    })?;
    if Alert::is_too_long(&text) {
        return Err(bad_input("the text is longer than 1,024 characters", "shorten it"));
    }
    text.to_escaped()
        .split('\n')
        .enumerate()
        .map(|(row, line)| Template::parse(line, row))
        .collect()
}
