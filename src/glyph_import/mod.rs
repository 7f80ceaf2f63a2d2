//! Imports glyphs from drawings, from lists of numbers, and from tables in the source code of a
//! program.

mod art;
mod brackets;
mod listing;
mod number;
mod runs;
mod search;
mod syntax;
mod table;

use anyhow::{Context, Result};

use crate::error::bad_input;
use crate::hd44780::Font;
use crate::text::pasted::strip_pasted_characters;
pub use listing::{Candidate, Listing, Selection, labels};

/// The rows of a glyph, from the top. Bit 4 of a row is its leftmost dot.
pub type Glyph = Vec<u8>;

/// The hint for a file that is too large to search.
pub const TOO_LARGE: &str = "copy the glyphs into a file of their own";
const MIN_ROWS: usize = 7;
/// Every line needs memory, even an empty one.
const MAX_LINES: usize = 50_000;

pub fn parse(text: &str, font: Font) -> Result<Listing> {
    let text = strip_pasted_characters(text);
    if text.lines().count() > MAX_LINES {
        return Err(bad_input(format!("there are more than {MAX_LINES} lines"), TOO_LARGE));
    }
    let mut listing = match art::parse(&text) {
        Some(drawn) => {
            let candidate = |(line, rows): (usize, Glyph)| {
                Candidate::new(
                    &[],
                    line,
                    check_count(rows.len(), font).map(|()| rows),
                    Selection::Selected,
                )
            };
            let mut listing = Listing { candidates: Vec::new(), may_be_hexadecimal: false };
            listing.add(drawn?.into_iter().map(candidate))?;
            listing
        }
        None => search::search(&text, font)?,
    };
    listing.number_duplicate_names();
    Ok(listing)
}

/// Reads one glyph from a command's arguments. Usually each argument is one row.
pub fn parse_arguments(arguments: &[String], font: Font) -> Result<Listing> {
    let line = |argument: &String| match art::row(argument) {
        Some(row) if !argument.starts_with("0x") => format!("{row:05b}"),
        _ => argument.clone(),
    };
    let listing = parse(&arguments.iter().map(line).collect::<Vec<_>>().join("\n"), font)?;
    let glyphs =
        listing.choose(&[])?.into_iter().map(Candidate::rows).collect::<Result<Vec<_>>>()?;
    check_count(glyphs.concat().len(), font).context("the glyph")?;
    Ok(listing)
}

fn is_valid_height(rows: usize, font: Font) -> bool {
    (MIN_ROWS..=font.height()).contains(&rows)
}

fn check_count(rows: usize, font: Font) -> Result<()> {
    if is_valid_height(rows, font) {
        return Ok(());
    }
    let cause = if rows < MIN_ROWS {
        format!("it ends after row {rows}")
    } else {
        format!("it has {rows} rows, and row {} is one too many", font.height() + 1)
    };
    let hint = format!(
        "a glyph has {MIN_ROWS} to {} rows; write a blank row as `.....` or 0, and leave an empty line between glyphs",
        font.height()
    );
    Err(bad_input(cause, hint))
}

#[cfg(test)]
mod tests;
