//! Glyphs as people have them: art, bare numbers, or a pasted listing.

mod art;
mod listing;
mod number;

use anyhow::{Context, Result};

use super::typed::without_debris;
use crate::error::bad_input;
use crate::hd44780::Font;

/// Rows from the top, bit 4 leftmost.
pub type Glyph = Vec<u8>;

const FEWEST_ROWS: usize = 7;

pub fn parse(text: &str, font: Font) -> Result<Vec<Glyph>> {
    let text = without_c_comments(&without_debris(text));
    let glyphs = match art::parse(&text) {
        Some(glyphs) => glyphs?,
        None => listing::parse(&text, font)?,
    };
    if glyphs.is_empty() {
        return Err(bad_input("there is no glyph", "give 7 or 8 rows, such as `.#.#.` or `0x0A`"));
    }
    for (index, glyph) in glyphs.iter().enumerate() {
        check_count(glyph.len(), font).with_context(|| format!("glyph {}", index + 1))?;
    }
    Ok(glyphs)
}

/// One glyph from a command's arguments, which are usually a row each.
pub fn parse_arguments(arguments: &[String], font: Font) -> Result<Glyph> {
    let line = |argument: &String| match art::row(argument) {
        Some(row) if !argument.starts_with("0x") => format!("{row:05b}"),
        _ => argument.clone(),
    };
    let rows = parse(&arguments.iter().map(line).collect::<Vec<_>>().join("\n"), font)?.concat();
    check_count(rows.len(), font).context("the glyph")?;
    Ok(rows)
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

/// Leaves a `;` where a line was only a comment, so that it does not pass for an empty one.
fn without_c_comments(text: &str) -> String {
    let (mut result, mut in_block) = (String::new(), false);
    for line in text.lines() {
        let (mut kept, mut rest, mut commented) = (String::new(), line, in_block);
        loop {
            if in_block {
                let Some((_, after)) = rest.split_once("*/") else { break };
                (rest, in_block) = (after, false);
            }
            let opens = |&(at, _): &(usize, &str)| rest[at + 1..].starts_with(['/', '*']);
            let Some((at, _)) = rest.match_indices('/').find(opens) else {
                kept += rest;
                break;
            };
            (kept, commented) = (kept + &rest[..at] + " ", true);
            in_block = rest[at + 1..].starts_with('*');
            if !in_block {
                break;
            }
            rest = &rest[at + 2..];
        }
        result += if commented && kept.trim().is_empty() { ";" } else { &kept };
        result.push('\n');
    }
    result
}

#[cfg(test)]
mod tests;
