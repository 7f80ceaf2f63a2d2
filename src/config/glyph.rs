//! The `[[glyph]]` tables.

use std::collections::BTreeMap;

use anyhow::Result;

use super::section::Section;
use super::table::{Entry, Table, Value};
use crate::error::{bad_input, quote};
use crate::glyph_import::{self, Candidate, Glyph};
use crate::hd44780::Font;
use crate::text::pasted::strip_pasted_characters;

pub const SECTION: Section = Section::list("glyph", &["slot", "rows"]);

/// Returns the glyph for each slot.
pub fn read(file: &Table, font: Font) -> Result<BTreeMap<usize, Glyph>> {
    let mut glyphs = BTreeMap::new();
    let results = SECTION.read_list(file, |item, _| {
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

fn rows(item: &Table, font: Font) -> Result<Glyph> {
    let as_argument = |row: &Entry| match &row.value {
        Value::Text(text) => Some(strip_pasted_characters(text)),
        // TOML has already read `0x0A`, and 10 alone could be taken for a drawing.
        Value::Integer(number @ 0..32) => Some(format!("{number:#04x}")),
        Value::Integer(number) => Some(number.to_string()),
        _ => None,
    };
    let arguments = match item.entry("rows").map(|entry| &entry.value) {
        Some(Value::List(rows)) if !rows.is_empty() => rows.iter().map(as_argument).collect(),
        Some(Value::Text(rows)) => Some(vec![strip_pasted_characters(rows)]),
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
