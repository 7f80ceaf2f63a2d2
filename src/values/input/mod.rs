//! Reads values in the formats that other programs print.

mod assignment;
mod json;
mod lines;
mod markup;
mod records;
#[cfg(test)]
mod tests;
mod topic;

use std::collections::BTreeSet;

use anyhow::{Context, Result};

use super::Update;
use super::update::Removal;
use crate::text::{LineSplitter, Text, decode, to_utf8_if_utf16};
use json::MAX_JSON_BYTES;

/// A line may be this much longer than its JSON, because of a topic or of terminal escapes.
const ROOM_AROUND_JSON: usize = 1024;

/// How the input is read, and where its values go.
#[derive(Clone, Copy, Debug, Default)]
pub struct InputOptions<'a> {
    /// This name and a dot come before every name.
    pub prefix: Option<&'a str>,
    pub format: Format<'a>,
    /// Whether the values that the input does not mention are always kept.
    pub merges: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Format<'a> {
    /// JSON, or lines with a name and a value.
    #[default]
    Values,
    /// JSON objects, each of which is named after its member with this key.
    Records(&'a str),
    /// Each line is an item of a list. A stream cannot have this format, because the list must end.
    Lines,
    /// Each line is an MQTT message.
    Topics,
    /// The whole input, or each line of a stream, is the value of the prefix itself.
    Text,
}

impl InputOptions<'_> {
    pub fn full_name(self, name: &str) -> String {
        join(self.prefix, name)
    }

    /// Returns the update that removes the values that a complete input replaces.
    pub fn replacement(self) -> Update {
        let mut update = Update::default();
        if let (Some(prefix), false) = (self.prefix, self.merges || self.format == Format::Text) {
            update.removals.insert(Removal::Under(prefix.into()));
        }
        update
    }

    /// Returns the splitter for the lines of a stream.
    pub fn splitter(self) -> LineSplitter {
        let splitter =
            LineSplitter::with_limit(MAX_JSON_BYTES + ROOM_AROUND_JSON).ending_lines_at_cr();
        // A picture must not look like text because its backspaces have been applied.
        if self.format == Format::Topics { splitter.keeping_backspaces() } else { splitter }
    }

    /// Reads one line of a stream. Returns `None` for a line that changes nothing, such as a comment.
    pub fn parse_line(self, line: &[u8]) -> Result<Option<Update>> {
        match self.format {
            Format::Topics => return topic::parse(line, self),
            Format::Text => return self.parse_text(line).map(Some),
            _ => {}
        }
        let line = to_text(line);
        if let Some(update) = self.parse_scalar(&line)? {
            return Ok(Some(update));
        }
        if !json::is_json(&line) {
            return self.parse_text_line(&line);
        }
        let mut update =
            if self.format == Format::Values { self.replacement() } else { Update::default() };
        let is_used = self.add_document(&mut update, json::only_document(&line)?)?;
        Ok(is_used.then_some(update))
    }

    /// Reads a complete input, in which a JSON document may have several lines. Calls `each` with
    /// the update of each line or document. The caller applies [`InputOptions::replacement`] before the
    /// first one. Returns true if one JSON document has overwritten a value of another.
    pub fn parse_all(
        self,
        input: &[u8],
        mut each: impl FnMut(Update) -> Result<()>,
    ) -> Result<bool> {
        match self.format {
            Format::Topics => self.parse_messages(input, each)?,
            Format::Text => each(self.parse_text(input)?)?,
            Format::Lines => each(lines::parse(input, self)?)?,
            Format::Values | Format::Records(_) => {
                let text = to_text(input);
                match self.parse_scalar(text.trim())? {
                    Some(update) => each(update)?,
                    None => return self.parse_documents_and_lines(&text, each),
                }
            }
        }
        Ok(false)
    }

    fn parse_text(self, input: &[u8]) -> Result<Update> {
        let text = String::from_iter(decode(input));
        Update::of_one(self.prefix.unwrap_or_default(), text.trim_end_matches('\n'))
    }

    fn parse_messages(
        self,
        input: &[u8],
        mut each: impl FnMut(Update) -> Result<()>,
    ) -> Result<()> {
        let input = to_utf8_if_utf16(input.into());
        for (index, line) in input.split(|&byte| byte == b'\n').enumerate() {
            for line in line.split(|&byte| byte == b'\r') {
                at_line(topic::parse(line, self), || index)?.map_or(Ok(()), &mut each)?;
            }
        }
        Ok(())
    }

    fn parse_documents_and_lines(
        self,
        text: &str,
        mut each: impl FnMut(Update) -> Result<()>,
    ) -> Result<bool> {
        let mut names_in_documents = BTreeSet::new();
        let (mut has_mixed_records, mut has_document, mut has_update) = (false, false, false);
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let before = &text[..text.len() - rest.len()];
            let is_document = json::is_json(rest);
            has_document |= is_document;
            let update = at_line(self.parse_next(&mut rest), || before.matches('\n').count())?;
            rest = rest.trim_start();
            let Some(update) = update else { continue };
            if is_document && self.format == Format::Values {
                for name in update.names() {
                    has_mixed_records |= !names_in_documents.insert(name.clone());
                }
            }
            has_update = true;
            each(update)?;
        }
        match self.format {
            Format::Records(key) if has_document && !has_update => Err(records::all_skipped(key)),
            _ => Ok(has_mixed_records),
        }
    }

    /// Reads a line or a JSON document, and removes it from `text`.
    fn parse_next(self, text: &mut &str) -> Result<Option<Update>> {
        if !json::is_json(text) {
            let line;
            (line, *text) = text.split_once('\n').unwrap_or((text, ""));
            return self.parse_text_line(line);
        }
        let document;
        (document, *text) = json::first_document(text)?;
        let mut update = Update::default();
        Ok(self.add_document(&mut update, document)?.then_some(update))
    }

    /// Returns false if the document is skipped.
    fn add_document(self, update: &mut Update, document: &str) -> Result<bool> {
        match self.format {
            Format::Records(key) => records::add(update, document, key, self),
            _ => json::add(update, self.prefix, document).map(|()| true),
        }
    }

    /// A JSON number, string, `true`, `false` or `null` has no name, so it is the value of the prefix.
    /// An indented one is more likely an item of a list that has several lines.
    fn parse_scalar(self, text: &str) -> Result<Option<Update>> {
        let (Some(name), Format::Values) = (self.prefix, self.format) else { return Ok(None) };
        if text.starts_with(char::is_whitespace) || !json::is_scalar(text) {
            return Ok(None);
        }
        let mut update = Update::default();
        match json::scalar(text.trim_end())? {
            Some(text) => update.set_shortened(name, &text)?,
            None => update.unset(name)?,
        }
        Ok(Some(update))
    }

    fn parse_text_line(self, line: &str) -> Result<Option<Update>> {
        let line = line.trim_start();
        if line.is_empty() || line.starts_with('#') || line.trim_end() == "---" {
            return Ok(None);
        }
        markup::check_line(line)?;
        match self.format {
            Format::Records(_) => Err(records::not_a_record(line)),
            _ => assignment::parse(line, self).map(Some),
        }
    }
}

/// Adds the number of the line to an error, unless it is the first line. `index` counts from 0.
fn at_line<T>(result: Result<T>, index: impl FnOnce() -> usize) -> Result<T> {
    let Err(problem) = result else { return result };
    match index() {
        0 => Err(problem),
        index => Err(problem).context(format!("line {}", index + 1)),
    }
}

fn join(parent: Option<&str>, name: &str) -> String {
    parent.map_or(name.into(), |parent| format!("{parent}.{name}"))
}

/// Decodes the input, and removes terminal escapes.
fn to_text(input: &[u8]) -> String {
    let text = String::from_iter(decode(input));
    if text.contains('\x1b') { Text::new(text.into()).chars().collect() } else { text }
}

/// Whether the input has control characters that do not occur in text. A NUL at the end is allowed,
/// because programs in C often send it with a string.
fn has_binary_data(input: &[u8]) -> bool {
    let end = input.iter().rposition(|&byte| !b"\0\r\n".contains(&byte)).map_or(0, |last| last + 1);
    input[..end].iter().any(|byte| byte.is_ascii_control() && !b"\t\n\r\x1b".contains(byte))
}
