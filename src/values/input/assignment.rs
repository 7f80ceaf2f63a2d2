//! Reads `NAME=VALUE` as a `.env` file has it, and `NAME: VALUE`.

use anyhow::Result;

use super::InputOptions;
use crate::error::{bad_input, quote};
use crate::values::Update;
use crate::values::name::name_from_key;

pub fn parse(line: &str, options: InputOptions) -> Result<Update> {
    let Some((key, text)) = split(line) else {
        return Err(bad_input(
            format!("{} is not NAME=VALUE, NAME: VALUE or JSON", quote(line)),
            "remove other lines with `grep`; to read only a value, run `lcdctl set NAME`; for the output of `mosquitto_sub -v`, add --topics",
        ));
    };
    let name = options.full_name(&name_from_key(key));
    Update::of_one(&name, unquoted(text).as_deref().unwrap_or(text))
}

/// Splits a line at the first `=`, or at the first colon that ends a word.
fn split(line: &str) -> Option<(&str, &str)> {
    let ends_word = |at: usize| line[at + 1..].chars().next().is_none_or(char::is_whitespace);
    let (at, separator) =
        line.match_indices(['=', ':']).find(|&(at, it)| it == "=" || ends_word(at))?;
    let (key, text) = (&line[..at], &line[at + 1..]);
    // In a plain NAME=VALUE, spaces belong to the value, so that a script can align it.
    let is_spaced = separator == ":" || key.ends_with(char::is_whitespace);
    let key = match key.trim().split_once(char::is_whitespace) {
        Some(("export", name)) if separator == "=" => name.trim(),
        _ => key.trim(),
    };
    (!key.is_empty()).then_some((key, if is_spaced { text.trim() } else { text }))
}

/// Returns what is between the quotes, if they surround the whole text. Only a comment may follow.
fn unquoted(text: &str) -> Option<String> {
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
    (rest.is_empty() || rest.starts_with('#')).then_some(inside)
}
