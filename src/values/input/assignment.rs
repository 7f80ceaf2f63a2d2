//! Reads `NAME=VALUE` as a `.env` file has it, and `NAME: VALUE`.

use anyhow::Result;

use super::{InputOptions, has_binary_data};
use crate::error::{Hint, bad_input, quote};
use crate::values::Update;
use crate::values::name::name_from_key;

#[derive(Clone, Copy, PartialEq)]
enum Separator {
    Equals,
    Colon,
}

pub fn parse(line: &str, options: InputOptions) -> Result<Update> {
    let parts = split(line).filter(|(key, ..)| !has_binary_data(key.as_bytes()));
    let Some((key, separator, text)) = parts else {
        return Err(bad_input(
            format!("{} is not NAME=VALUE, NAME: VALUE or JSON", quote(line)),
            Hint::ChooseInputFormat,
        ));
    };
    let name = options.full_name(&name_from_key(key));
    let text = unquoted(text, separator).unwrap_or(text.into());
    let mut update = Update::default();
    match separator {
        Separator::Equals => update.set(&name, &text)?,
        // One long field of a report, such as the lyrics of a song, must not hide the other fields.
        Separator::Colon => update.set_shortened(&name, &text)?,
    }
    Ok(update)
}

/// Splits a line at the first `=`, or at the first colon that ends a word.
fn split(line: &str) -> Option<(&str, Separator, &str)> {
    let ends_word = |at: usize| line[at + 1..].chars().next().is_none_or(char::is_whitespace);
    let (at, separator) =
        line.match_indices(['=', ':']).find(|&(at, sign)| sign == "=" || ends_word(at))?;
    let separator = if separator == ":" { Separator::Colon } else { Separator::Equals };
    let (key, text) = (&line[..at], &line[at + 1..]);
    // In a plain NAME=VALUE, spaces belong to the value, so that a script can align it.
    let is_spaced = separator == Separator::Colon || key.ends_with(char::is_whitespace);
    let key = match key.trim().split_once(char::is_whitespace) {
        Some(("export", name)) if separator == Separator::Equals => name.trim(),
        _ => key.trim(),
    };
    (!key.is_empty()).then_some((key, separator, if is_spaced { text.trim() } else { text }))
}

/// Returns what is between the quotes, if they surround the whole text. Only a comment may follow.
fn unquoted(text: &str, separator: Separator) -> Option<String> {
    let mut characters = text.trim_start().chars();
    let quote = characters.next().filter(|c| "\"'".contains(*c))?;
    let mut inside = String::new();
    loop {
        match characters.next()? {
            c if c == quote => break,
            '\\' if quote == '"' && characters.as_str().starts_with(['"', '\\', '$', '`']) => {
                inside.extend(characters.next());
            }
            c => inside.push(c),
        }
    }
    let rest = characters.as_str().trim_start();
    // After a colon, the #2 of `Title: "Heroes" #2` is a part of the text.
    let is_comment = rest.strip_prefix('#').is_some_and(|comment| {
        separator == Separator::Equals || comment.chars().next().is_none_or(char::is_whitespace)
    });
    (rest.is_empty() || is_comment).then_some(inside)
}
