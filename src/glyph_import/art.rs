//! Reads glyphs that are drawn with characters such as `#` and `.`.

use anyhow::Result;

use super::Glyph;
use crate::error::{bad_input, quote};

const WIDTH: usize = 5;
const ON: [char; 6] = ['#', 'X', 'x', '*', '1', '█'];
const DRAWN_OFF: [char; 3] = ['.', '_', '0'];

fn is_dot(c: char) -> bool {
    ON.contains(&c) || DRAWN_OFF.contains(&c) || c == ' '
}

/// Returns the dots of a row, or `None` if the text is not exactly one drawn row.
pub fn row(dots: &str) -> Option<u8> {
    (dots.chars().count() == WIDTH && dots.chars().all(is_dot))
        .then(|| dots.chars().fold(0, |row, dot| row << 1 | u8::from(ON.contains(&dot))))
}

/// Returns each glyph with the number of its first line, or `None` if the text is not a drawing.
pub fn parse(text: &str) -> Option<Result<Vec<(usize, Glyph)>>> {
    let text = without_c_comments(text);
    let lines: Vec<_> = (1..)
        .zip(text.lines())
        .filter_map(|(number, line)| Some((number, uncommented(line)?)))
        .collect();
    let drawn: Vec<_> =
        lines.iter().map(|(_, line)| line.trim_end()).filter(|line| !line.is_empty()).collect();
    if !looks_like_art(&drawn) {
        return None;
    }
    // If spaces are dark dots, a line of spaces is a row, and an editor may have trimmed the ends
    // of lines.
    let uses_spaces = drawn.iter().all(|line| !line.contains(DRAWN_OFF))
        || drawn.iter().any(|line| line.contains(' ') && line.chars().count() <= WIDTH);

    let mut glyphs = Vec::new();
    let mut glyph = Glyph::new();
    let mut first_line = 0;
    for (number, line) in lines {
        first_line = if glyph.is_empty() { number } else { first_line };
        if line.is_empty() || !uses_spaces && line.trim().is_empty() {
            glyphs.push((first_line, std::mem::take(&mut glyph)));
            continue;
        }
        if let Some(rows) = line
            .split_whitespace()
            .map(row)
            .collect::<Option<Glyph>>()
            .filter(|rows| !rows.is_empty())
        {
            glyph.extend(rows);
            continue;
        }
        let dots = if uses_spaces && !line.contains(DRAWN_OFF) {
            format!("{:WIDTH$}", line.trim_end())
        } else {
            line.into()
        };
        let spread_out: String = dots.split_whitespace().collect();
        let Some(row) = row(&dots).or_else(|| row(&spread_out)) else {
            return Some(Err(bad_input(
                format!(
                    "row {} (line {number}): {} is not five dots",
                    glyph.len() + 1,
                    quote(line)
                ),
                "draw a lit dot as # X * or 1, and a dark one as . _ 0 or a space",
            )));
        };
        glyph.push(row);
    }
    glyphs.push((first_line, glyph));
    glyphs.retain(|(_, glyph)| !glyph.is_empty());
    Some(Ok(glyphs))
}

/// The majority of the lines decides, so that a typing mistake in one line is reported as a
/// mistake.
fn looks_like_art(lines: &[&str]) -> bool {
    let is_picture = |line: &str| {
        let is_number = line.trim_start().starts_with("0x") || line.trim_start().starts_with("0X");
        line.chars().all(|c| is_dot(c) || c == '\t')
            && line.contains(|c: char| is_dot(c) && !"01 ".contains(c))
            && !is_number
    };
    let is_binary = |line: &str| row(&line.split_whitespace().collect::<String>()).is_some();
    let is_spread_binary = |line: &str| line.split_whitespace().count() == WIDTH && is_binary(line);
    let is_ones = |line: &str| line.len() <= WIDTH && line.chars().all(|c| c == '1' || c == ' ');
    let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();

    let pictures = count(&is_picture);
    pictures > 0
        && 2 * count(&|line| is_picture(line) || is_binary(line) || is_ones(line)) > lines.len()
        || !lines.is_empty() && count(&is_spread_binary) == lines.len()
        || count(&is_ones) == lines.len() && count(&|line| line.contains(' ')) > 0
}

/// Removes a line's comment. Returns `None` if the whole line is a comment. A `#` is a dot unless
/// words follow it.
fn uncommented(line: &str) -> Option<&str> {
    let is_comment_text =
        |text: &str| text.starts_with('#') && !text.chars().all(|c| is_dot(c) || c == '\t');
    let code = line.split(';').next().unwrap_or_default();
    if code.len() < line.len() && code.trim().is_empty() {
        return None;
    }
    if let Some((dots, rest)) = code.split_at_checked(WIDTH) {
        if row(dots).is_some()
            && rest.starts_with([' ', '\t'])
            && is_comment_text(rest.trim_start())
        {
            return Some(dots);
        }
    }
    // `#o#o#` is a mistyped row. It must be reported, and not skipped as a comment.
    let trimmed = code.trim();
    let is_comment = is_comment_text(trimmed)
        && (trimmed.len() > WIDTH || trimmed.starts_with("# ") && !trimmed[1..].contains('#'));
    (!is_comment).then_some(code)
}

/// Removes C comments. A line that was only a comment becomes `;`, so that it does not count as
/// empty.
fn without_c_comments(text: &str) -> String {
    let mut result = String::new();
    let mut in_block = false;
    for line in text.lines() {
        let mut kept = String::new();
        let mut rest = line;
        let mut commented = in_block;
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
