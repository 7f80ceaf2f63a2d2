//! The `[[alert]]` tables.

use std::time::Duration;

use anyhow::Result;

use super::list_item::{List, ListItem};
use super::motion;
use crate::backlight::Setting;
use crate::error::{bad_input, quote};
use crate::hd44780::Font;
use crate::layout::Template;
use crate::scene::{Alert, AlertDefinition};
use crate::values::Condition;

pub const ALERTS: List =
    List { name: "alert", keys: &["id", "when", "text", "after", "backlight", "escapes"] };

pub fn read(item: &ListItem, font: Font) -> Result<AlertDefinition> {
    let id = item.name("id")?;
    let when = item.required("when", "'@temp >= 80'", Condition::parse)?;
    let text = item.templates("text", font)?.filter(|text| !text.is_blank()).ok_or_else(|| {
        bad_input("the alert has no text", "add a line such as text = 'Too hot: {@temp}'")
    })?;
    if Alert::is_too_long(&text) {
        return Err(bad_input("the text is longer than 1,024 characters", "shorten it"));
    }
    let escaped = text.to_escaped();
    let lines = escaped.split('\n').enumerate().map(|(row, line)| Template::parse(line, row));
    let after = item
        .duration("after", motion::DURATION_HINT, |text| motion::duration(text, Duration::ZERO))?;
    let backlight = item.optional("backlight", "'red'", |text| {
        text.parse::<Setting>()
            .map_err(|hint| bad_input(format!("{} is not valid", quote(text)), hint))
    })?;
    Ok(AlertDefinition {
        id,
        when,
        after: after.unwrap_or_default(),
        lines: lines.collect::<Result<_>>()?,
        backlight: backlight.unwrap_or(Setting::On),
    })
}
