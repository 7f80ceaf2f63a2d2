//! Reads values in the formats that other programs print.

mod assignment;
mod json;
#[cfg(test)]
mod tests;
mod topic;

use std::borrow::Cow;

use anyhow::{Context, Result};

use super::Update;
use super::update::Removal;
use crate::text::Text;
pub use json::MAX_JSON_BYTES;

/// How the input is read, and where its values go.
#[derive(Clone, Copy, Debug, Default)]
pub struct InputOptions<'a> {
    /// This name and a dot come before every name.
    pub prefix: Option<&'a str>,
    /// Whether each line is an MQTT topic and its payload.
    pub has_topics: bool,
    /// Whether the values that the input does not mention are always kept.
    pub merges: bool,
}

impl InputOptions<'_> {
    pub fn full_name(self, name: &str) -> String {
        join(self.prefix, name)
    }

    /// Returns the update that removes the values that a complete input replaces.
    pub fn replacement(self) -> Update {
        let mut update = Update::default();
        if let (Some(prefix), false) = (self.prefix, self.merges) {
            update.removals.insert(Removal::Under(prefix.into()));
        }
        update
    }

    /// Reads one line of a stream. Returns `None` for a blank line or a comment.
    pub fn parse_line(self, line: &str) -> Result<Option<Update>> {
        let line = without_escapes(line);
        if self.has_topics || !json::is_json(&line) {
            return self.parse_text_line(&line);
        }
        let mut update = self.replacement();
        json::add_line(&mut update, self.prefix, &line)?;
        Ok(Some(update))
    }

    /// Reads a complete input, in which a JSON document may have several lines. Calls `each` with
    /// the update of each line or document.
    pub fn parse_all(self, text: &str, mut each: impl FnMut(Update) -> Result<()>) -> Result<()> {
        let text = without_escapes(text);
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let start = text.len() - rest.len();
            match self.parse_next(&mut rest) {
                Ok(update) => update.map_or(Ok(()), &mut each)?,
                Err(problem) if start == 0 => return Err(problem),
                Err(problem) => {
                    let line = text[..start].matches('\n').count() + 1;
                    return Err(problem).context(format!("line {line}"));
                }
            }
            rest = rest.trim_start();
        }
        Ok(())
    }

    /// Reads a line or a JSON document, and removes it from `text`.
    fn parse_next(self, text: &mut &str) -> Result<Option<Update>> {
        if self.has_topics || !json::is_json(text) {
            let line;
            (line, *text) = text.split_once('\n').unwrap_or((text, ""));
            return self.parse_text_line(line);
        }
        let mut update = Update::default();
        *text = json::add_first(&mut update, self.prefix, text)?;
        Ok(Some(update))
    }

    fn parse_text_line(self, line: &str) -> Result<Option<Update>> {
        match line.trim_start() {
            "" => Ok(None),
            line if line.starts_with('#') => Ok(None),
            line if self.has_topics => topic::parse(line, self).map(Some),
            line => assignment::parse(line, self).map(Some),
        }
    }
}

fn join(parent: Option<&str>, name: &str) -> String {
    parent.map_or(name.into(), |parent| format!("{parent}.{name}"))
}

fn without_escapes(text: &str) -> Cow<'_, str> {
    match text.contains('\x1b') {
        true => Text::new(text.into()).chars().collect(),
        false => text.into(),
    }
}
