//! Glyphs as people have them: art, bare numbers, or tables among any other code.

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
use crate::text::pasted::without_debris;
pub use listing::{Entry, Listing, Standing, labels};

/// Rows from the top, bit 4 leftmost.
pub type Glyph = Vec<u8>;

/// The hint for any file that is too much to search.
pub const TOO_LARGE: &str = "copy the glyphs into a file of their own";
const FEWEST_ROWS: usize = 7;
/// Each costs memory, even an empty one.
const MOST_LINES: usize = 50_000;

pub fn parse(text: &str, font: Font) -> Result<Listing> {
    let text = without_debris(text);
    if text.lines().count() > MOST_LINES {
        return Err(bad_input(format!("there are more than {MOST_LINES} lines"), TOO_LARGE));
    }
    let mut listing = match art::parse(&text) {
        Some(drawn) => {
            let entry = |(line, rows): (usize, Glyph)| {
                Entry::new(
                    &[],
                    line,
                    check_count(rows.len(), font).map(|()| rows),
                    Standing::Counts,
                )
            };
            let mut listing = Listing { entries: Vec::new(), may_be_a_dump: false };
            listing.add(drawn?.into_iter().map(entry))?;
            listing
        }
        None => search::search(&text, font)?,
    };
    listing.number_namesakes();
    Ok(listing)
}

/// One glyph from a command's arguments, which are usually a row each.
pub fn parse_arguments(arguments: &[String], font: Font) -> Result<Listing> {
    let line = |argument: &String| match art::row(argument) {
        Some(row) if !argument.starts_with("0x") => format!("{row:05b}"),
        _ => argument.clone(),
    };
    let listing = parse(&arguments.iter().map(line).collect::<Vec<_>>().join("\n"), font)?;
    let glyphs = listing.choose(&[])?.into_iter().map(Entry::rows).collect::<Result<Vec<_>>>()?;
    check_count(glyphs.concat().len(), font).context("the glyph")?;
    Ok(listing)
}

fn is_whole(rows: usize, font: Font) -> bool {
    (FEWEST_ROWS..=font.height()).contains(&rows)
}

fn check_count(rows: usize, font: Font) -> Result<()> {
    if is_whole(rows, font) {
        return Ok(());
    }
    let cause = if rows < FEWEST_ROWS {
        format!("it ends after row {rows}")
    } else {
        format!("it has {rows} rows, and row {} is one too many", font.height() + 1)
    };
    let hint = format!(
        "a glyph has {FEWEST_ROWS} to {} rows; write a blank row as `.....` or 0, and leave an empty line between glyphs",
        font.height()
    );
    Err(bad_input(cause, hint))
}

#[cfg(test)]
mod tests;
