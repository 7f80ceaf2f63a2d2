//! The `[[glyph]]` tables.

use std::collections::BTreeMap;

use anyhow::Result;
use toml::Value;

use super::list_item::{List, ListItem};
use crate::error::{bad_input, quote};
use crate::glyph_import::{self, Candidate, Glyph};
use crate::hd44780::Font;

pub const GLYPHS: List = List { name: "glyph", keys: &["slot", "rows"] };

/// Returns the glyph for each slot.
pub fn read(values: &[Value], font: Font) -> Result<BTreeMap<usize, Glyph>> {
    let mut glyphs = BTreeMap::new();
    let results = GLYPHS.read(values, |item| {
        let slot = item.required("slot", "0", |text| match text.parse() {
            Ok(slot) => font.check_slot(slot),
            Err(_) => {
                Err(bad_input(format!("{} is not a slot", quote(text)), "slots count from 0"))
            }
        })?;
        match glyphs.insert(slot, rows(item, font)?) {
            Some(_) => Err(bad_input(format!("slot {slot} is used twice"), "choose another slot")),
            None => Ok(()),
        }
    });
    results.into_iter().collect::<Result<()>>().map(|()| glyphs)
}

fn rows(item: &ListItem, font: Font) -> Result<Glyph> {
    let as_argument = |value: &Value| match value {
        Value::String(text) => Some(text.clone()),
        // TOML has already read `0x0A`, and 10 alone could be taken for a drawing.
        Value::Integer(number @ 0..32) => Some(format!("{number:#04x}")),
        Value::Integer(number) => Some(number.to_string()),
        _ => None,
    };
    let arguments = match item.get("rows") {
        Some(Value::Array(rows)) if !rows.is_empty() => rows.iter().map(as_argument).collect(),
        Some(Value::String(rows)) => Some(vec![rows.clone()]),
        _ => None,
    };
    let arguments: Vec<_> = arguments.ok_or_else(|| {
        let hint = "add 7 or 8 rows of 5 dots, as in rows = ['.....', '.#.#.', '#####', …]";
        bad_input("the table has no valid rows", hint)
    })?;
    let listing = glyph_import::parse_arguments(&arguments, font)?;
    let glyphs: Result<Vec<_>> = listing.choose(&[])?.into_iter().map(Candidate::rows).collect();
    Ok(glyphs?.concat())
}
