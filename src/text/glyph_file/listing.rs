//! Glyphs as numbers: bare, or in a C, Arduino, Python or assembler listing.

use anyhow::{Context, Result};

use super::{Glyph, art, is_whole, number};
use crate::error::bad_input;
use crate::hd44780::Font;

const DATA_DIRECTIVES: [&str; 9] =
    ["db", ".db", "defb", "dc.b", "fcb", "byte", ".byte", "dt", "retlw"];
const PUNCTUATION: &str = "{}[](),=:;";

#[derive(Clone, Copy)]
struct Token<'a> {
    text: &'a str,
    line: usize,
    /// An empty field comes before it, as in `1,,3`.
    follows_gap: bool,
}

type Group<'a> = Vec<Token<'a>>;

pub fn parse(text: &str, font: Font) -> Result<Vec<Glyph>> {
    // In C a semicolon ends a statement; elsewhere it starts a comment.
    let is_c = text
        .lines()
        .any(|line| line.split([';', '#']).next().is_some_and(|code| code.contains('{')));
    let lines: Vec<Option<Group>> =
        (1..).zip(text.lines()).map(|(number, line)| tokens(line, number, is_c)).collect();
    let all: Group = lines.iter().flatten().flatten().copied().collect();
    let mut groups = bracketed(&all)?;
    if groups.is_empty() {
        groups = bare(&lines, font);
    }

    let mut glyphs = Vec::new();
    for group in groups {
        let in_one_array = [font.height(), 8].into_iter().find(|rows| group.len() % rows == 0);
        for rows in group.chunks(in_one_array.unwrap_or(group.len())) {
            let row = |(row, token): (usize, &Token)| {
                // With room for another row, a gap is more likely a lost value than an empty column.
                let value = match token.follows_gap && rows.len() < font.height() {
                    true => Err(bad_input("it is empty", "write a blank row as 0")),
                    false => value(token.text),
                };
                value.with_context(|| format!("row {row} (line {})", token.line))
            };
            glyphs.push((1..).zip(rows).map(row).collect::<Result<_>>()?);
        }
    }
    Ok(glyphs)
}

fn unquoted(word: &str) -> Option<&str> {
    word.strip_prefix(['"', '\''])?.strip_suffix(['"', '\''])
}

fn dots(word: &str) -> Option<u8> {
    unquoted(word).or((!number::is_numeric(word)).then_some(word)).and_then(art::row)
}

fn value(word: &str) -> Result<u8> {
    dots(word).map_or_else(|| number::row(unquoted(word).unwrap_or(word)), Ok)
}

fn is_value(token: &Token) -> bool {
    number::is_numeric(token.text) || dots(token.text).is_some() || token.text.starts_with("\\x")
}

/// Such as `#N/A` or `#DIV/0!`, which must not pass for a comment and take its line with it.
fn is_spreadsheet_error(word: &str) -> bool {
    word == "#N/A"
        || word.len() > 3 && word.ends_with(['!', '?']) && !word.contains(char::is_lowercase)
}

/// A spreadsheet's row, in the countries where commas are decimal points.
fn is_separated_by_semicolons(line: &str) -> bool {
    let is_one_word = |field: &str| field.split_whitespace().count() <= 1;
    let filled = line.split(';').filter(|field| !field.trim().is_empty());
    filled.count() >= super::FEWEST_ROWS - 1 && line.split(';').all(is_one_word)
}

/// `None` for an empty line.
fn tokens(line: &str, number: usize, is_c: bool) -> Option<Group<'_>> {
    let mut rest = Some(line.trim()).filter(|line| !line.is_empty())?;
    let semicolon_is_comma = is_separated_by_semicolons(line);
    let mut tokens = Group::new();
    while let Some(first) = rest.chars().next() {
        let word_end =
            rest.find(|c: char| c.is_whitespace() || PUNCTUATION.contains(c) || "\"'".contains(c));
        let word_end = word_end.unwrap_or(rest.len());
        let length = match first {
            '#' if is_spreadsheet_error(&rest[..word_end]) => word_end,
            '#' if art::row(&rest[..word_end]).is_none() => break,
            ';' if !is_c && !semicolon_is_comma => break,
            '"' | '\'' => rest[1..].find(first).map_or(rest.len(), |end| end + 2),
            _ if PUNCTUATION.contains(first) => 1,
            _ => word_end,
        };
        let text = if first == ';' && semicolon_is_comma { "," } else { &rest[..length] };
        let follows_gap = match tokens[..] {
            [comma] => comma.text == ",",
            [.., before, comma] => comma.text == "," && [",", "{", "[", "("].contains(&before.text),
            [] => false,
        };
        let token = |text| Token { text, line: number, follows_gap };
        if text.starts_with(['"', '\'']) && text[1..].starts_with("\\x") {
            // Python's b"\x00\x0a" is a list too.
            let bytes = text.trim_matches(['"', '\'']);
            let starts: Vec<_> =
                bytes.match_indices("\\x").map(|(at, _)| at).chain([bytes.len()]).collect();
            tokens.push(token("{"));
            tokens.extend(starts.windows(2).map(|pair| token(&bytes[pair[0]..pair[1]])));
            tokens.push(token("}"));
        } else {
            tokens.push(token(text));
        }
        rest = rest[length..].trim_start();
    }
    Some(tokens)
}

/// The innermost lists of values. Array sizes, arguments of calls and blocks of code are not lists.
fn bracketed<'a>(tokens: &[Token<'a>]) -> Result<Vec<Group<'a>>> {
    let mut groups = Vec::new();
    let mut open = None;
    for (at, token) in tokens.iter().enumerate() {
        match token.text {
            "{" | "[" | "(" => open = Some(at),
            "}" | "]" | ")" => {
                let Some(start) = open.take() else { continue };
                let inside = &tokens[start + 1..at];
                let items: Group =
                    inside.iter().filter(|token| token.text != ",").copied().collect();
                let follows_name = tokens[start].text != "{"
                    && tokens[..start].last().is_some_and(|before| {
                        before.line == tokens[start].line
                            && before
                                .text
                                .ends_with(|c: char| c.is_alphanumeric() || "_]".contains(c))
                    });
                let is_code = inside.iter().any(|token| [";", "=", ":"].contains(&token.text));
                let values = items.iter().filter(|token| is_value(token)).count();
                // `createChar(0, 0x00, …)` has a slot among its rows, and must not be read as a list.
                if !follows_name && !is_code && 2 * values > items.len() {
                    groups.push(items);
                }
            }
            _ => {}
        }
    }
    match open {
        Some(start) => Err(bad_input(
            format!("the {} on line {} is never closed", tokens[start].text, tokens[start].line),
            "paste the whole listing",
        )),
        None => Ok(groups),
    }
}

/// Numbers with no brackets. A label or an empty line starts a glyph.
fn bare<'a>(lines: &[Option<Group<'a>>], font: Font) -> Vec<Group<'a>> {
    let is_directive =
        |token: &Token| DATA_DIRECTIVES.iter().any(|name| name.eq_ignore_ascii_case(token.text));
    let mut paragraphs: Vec<Vec<Group>> = Vec::new();
    let mut paragraph = Vec::new();
    for line in lines {
        let tokens = line.as_deref().unwrap_or_default();
        let introduction = tokens
            .iter()
            .take(3)
            .rposition(|token| is_directive(token) || [":", "="].contains(&token.text));
        let is_labelled = introduction.is_some_and(|end| end > 0);
        if line.is_none() || is_labelled {
            paragraphs.push(std::mem::take(&mut paragraph));
        }
        let values = &tokens[introduction.map_or(0, |end| end + 1)..];
        let values: Group = values.iter().filter(|token| token.text != ",").copied().collect();
        if !values.is_empty() {
            paragraph.push(values);
        }
    }
    paragraphs.push(paragraph);
    paragraphs.retain(|paragraph| !paragraph.is_empty());

    let is_glyph = |group: &Group| is_whole(group.len(), font);
    if paragraphs.len() > 1 && paragraphs.iter().all(|paragraph| paragraph.concat().len() == 1) {
        // Double spacing, not one-row glyphs.
        return vec![paragraphs.concat().concat()];
    }
    let glyphs_of = |lines: Vec<Group<'a>>| {
        if lines.iter().all(is_glyph) { lines } else { vec![lines.concat()] }
    };
    paragraphs.into_iter().flat_map(glyphs_of).collect()
}
