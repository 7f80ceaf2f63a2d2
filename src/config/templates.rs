//! The keys whose values are templates, such as the rows of a page.

use anyhow::Result;

use super::table::{Entry, Table, Value};
use crate::error::at_line;
use crate::hd44780::Font;
use crate::layout::Template;
use crate::text::Text;

pub const CUSTOM_CHARACTER_HINT: &str =
    r"to show a custom character, use single quotes as in 'I \0 Pi', and add escapes = true";

/// Reads a list of lines, or one string with several lines. `parse` gets `None` if there is neither.
pub fn read<T>(
    table: &Table,
    key: &str,
    font: Font,
    parse: impl FnOnce(Option<Text>) -> Result<T>,
) -> Result<T> {
    let has_escapes = table.flag("escapes")?.unwrap_or(false);
    let text = lines(table, key).map(|lines| Text::new(with_plain_placeholders(&lines).into()));
    let text = text.map(|text| if has_escapes { text.with_escapes(font) } else { Ok(text) });
    text.transpose().and_then(parse).map_err(|problem| at_line(problem, table.line_of(key)))
}

/// Parses a template that has no escapes and only one line.
pub fn one_line(text: &str, has_item: bool) -> Result<Template> {
    let escaped =
        Text::new(with_plain_placeholders(text.trim_end_matches(['\r', '\n'])).into()).to_escaped();
    if has_item { Template::parse_for_item(&escaped, 0) } else { Template::parse(&escaped, 0) }
}

/// Describes a custom character in this key that will not appear. This cannot be an error, because config
/// files with such rows must keep working.
pub fn lost_character(table: &Table, key: &str) -> Option<&'static str> {
    let lines = lines(table, key)?;
    if lines.contains(|c| c < ' ' && !"\t\n\r".contains(c)) {
        Some("has a control character, which is left out")
    } else if has_slot_escape(&lines) && table.flag("escapes").ok()? != Some(true) {
        Some("has a backslash and a digit, which are shown as they are")
    } else {
        None
    }
}

/// Whether the text has one of the escapes `\0` to `\7`.
pub fn has_slot_escape(text: &str) -> bool {
    (0..8).any(|slot| text.contains(&format!("\\{slot}")))
}

fn lines(table: &Table, key: &str) -> Option<String> {
    let text =
        |line: &Entry| if let Value::Text(text) = &line.value { Some(text.clone()) } else { None };
    match &table.entry(key)?.value {
        Value::List(lines) if !lines.is_empty() => {
            Some(lines.iter().map(text).collect::<Option<Vec<_>>>()?.join("\n"))
        }
        Value::Text(lines) => Some(lines.trim_end_matches(['\r', '\n']).into()),
        _ => None,
    }
}

/// A no-break space between braces comes from a web page, and is meant as an ordinary space.
fn with_plain_placeholders(text: &str) -> String {
    let mut is_inside = false;
    let plain = |c| {
        is_inside = c == '{' && !is_inside || !"{}".contains(c) && is_inside;
        if is_inside && c == '\u{A0}' { ' ' } else { c }
    };
    text.chars().map(plain).collect()
}
