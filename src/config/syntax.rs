//! Turns the TOML of a config file into tables that know their line numbers.

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result};
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::Source;
use toml_parser::lexer::{Token, TokenKind};

use super::table::{Entry, Origin, Table, Value};
use super::templates::{CUSTOM_CHARACTER_HINT, has_slot_escape};
use crate::error::{at_line, bad_input, quote};
use crate::shell::OpenedFile;
use crate::text::pasted::strip_pasted_characters;
use crate::text::{decode, read_limited};

/// The most bytes in the file, not counting comments. Parsing needs about a hundred times as much
/// memory.
const MAX_SETTINGS_BYTES: usize = 1 << 16;

pub fn read_text(path: &Path) -> Result<(String, OpenedFile)> {
    let name = format!("the config file {}", path.display());
    let file = File::open(path);
    let metadata = file.as_ref().ok().map(File::metadata).transpose()?;
    let bytes = read_limited(file, &name, "check that it is the right file")?;
    let metadata = metadata.context("the file is not open")?;
    Ok((decode(&bytes).collect(), OpenedFile::new(path, metadata)))
}

pub fn parse(text: &str, origin: Origin) -> Result<Table> {
    let settings = text
        .lines()
        .map(|line| if line.trim_start().starts_with('#') { 1 } else { 1 + line.len() });
    if settings.sum::<usize>() > MAX_SETTINGS_BYTES {
        let cause = "the file is far too long for a config file";
        return Err(bad_input(cause, "check that it is the right file"));
    }
    let parse = |text: &str| {
        let line_ends = text.match_indices('\n').map(|(offset, _)| offset).collect();
        let converter = Converter { line_ends, origin };
        // An unclosed string is reported after the errors that it causes, so the earliest error is used.
        let (root, errors) = DeTable::parse_recoverable(text);
        let offset = |error: &&toml::de::Error| error.span().map_or(text.len(), |span| span.start);
        match errors.iter().min_by_key(offset) {
            None => Ok(converter.table(root.get_ref(), "", 1)),
            Some(error) => Err(not_toml(text, converter.line_at(offset(&error)), error.message())),
        }
    };
    let text = repair(text);
    // A pasted character after a backslash makes a string invalid, so that string cannot be kept as it is.
    parse(&text).or_else(|problem| parse(&strip_pasted_characters(&text)).or(Err(problem)))
}

/// Repairs what TOML would refuse: `True` in capitals, and invisible characters from pasted text. Strings
/// are not changed.
pub fn repair(text: &str) -> String {
    use TokenKind::*;
    // Old editors end a file with this character, which no part of TOML allows.
    let text = text.replace('\u{1A}', "");
    let mut repaired = String::new();
    let (mut copied, mut follows_equals) = (0, false);
    for token in tokens(&text) {
        let part = &text[copied..token.span().end()];
        copied = token.span().end();
        let is_flag = ["true", "false"].iter().any(|flag| part.eq_ignore_ascii_case(flag));
        match token.kind() {
            LiteralString | BasicString | MlLiteralString | MlBasicString => repaired += part,
            Atom if follows_equals && is_flag => repaired += &part.to_lowercase(),
            _ => repaired += &strip_pasted_characters(part),
        }
        follows_equals = token.kind() == Equals || follows_equals && token.kind() == Whitespace;
    }
    repaired
}

/// Returns the offset of each line that is the heading of a table, even if the text is not valid TOML.
pub fn headings(text: &str) -> Vec<usize> {
    use TokenKind::*;
    let mut offsets = Vec::new();
    let (mut depth, mut line_start) = (0usize, Some(0));
    for token in tokens(text) {
        match token.kind() {
            LeftSquareBracket if depth == 0 => offsets.extend(line_start),
            Newline => line_start = Some(token.span().end()),
            _ => {}
        }
        match token.kind() {
            LeftSquareBracket | LeftCurlyBracket => depth += 1,
            RightSquareBracket | RightCurlyBracket => depth = depth.saturating_sub(1),
            _ => {}
        }
        line_start.take_if(|_| !matches!(token.kind(), Whitespace | Newline));
    }
    offsets
}

/// Pasted characters count as white space. The spans of the tokens are those in `text`.
fn tokens(text: &str) -> Vec<Token> {
    let spaced = text.replace('\u{A0}', "  ").replace(['\u{FEFF}', '\u{200B}'], "   ");
    Source::new(&spaced).lex().collect()
}

/// Writes a text as a TOML string.
pub fn quoted(text: &str) -> String {
    // A JSON string is also a valid TOML string.
    serde_json::Value::from(text).to_string()
}

struct Converter {
    line_ends: Vec<usize>,
    origin: Origin,
}

impl Converter {
    fn line_at(&self, offset: usize) -> usize {
        1 + self.line_ends.partition_point(|&end| end < offset)
    }

    /// `prefix` is put before each key.
    fn table(&self, table: &DeTable, prefix: &str, line: usize) -> Table {
        let entry = |(key, value): (&Spanned<_>, _)| {
            self.entry(&format!("{prefix}{}", key.get_ref()), value, self.line_at(key.span().start))
        };
        let mut entries = Vec::from_iter(table.iter().map(entry));
        entries.sort_by_key(|entry| entry.line);
        Table { entries, line, origin: self.origin }
    }

    fn entry(&self, key: &str, value: &Spanned<DeValue>, line: usize) -> Entry {
        let key = strip_pasted_characters(key);
        let item = |item: &Spanned<DeValue>| {
            let line = self.line_at(item.span().start);
            let Some(table) = item.get_ref().as_table() else {
                return self.entry(&key, item, line);
            };
            let value = Value::Table(self.table(table, "", line));
            Entry { key: key.clone(), value, line, origin: self.origin }
        };
        let value = match value.get_ref() {
            DeValue::String(text) => Value::Text(text.to_string()),
            DeValue::Integer(number) => i64::from_str_radix(number.as_str(), number.radix())
                .map_or_else(|_| Value::Other(number.to_string()), Value::Integer),
            DeValue::Boolean(flag) => Value::Flag(*flag),
            DeValue::Float(number) => Value::Other(number.as_str().into()),
            DeValue::Datetime(time) => Value::Other(time.to_string()),
            DeValue::Array(items) => Value::List(items.iter().map(item).collect()),
            DeValue::Table(table) => Value::Table(self.table(table, &format!("{key}."), line)),
        };
        Entry { key, value, line, origin: self.origin }
    }
}

fn not_toml(text: &str, number: usize, message: &str) -> anyhow::Error {
    let line = text.lines().nth(number - 1).unwrap_or_default().trim();
    let hint = if message.contains("escape") && has_slot_escape(line) {
        CUSTOM_CHARACTER_HINT
    } else if message.contains("escape") {
        "put a text that has a backslash in single quotes"
    } else if message.contains("duplicate") && line.starts_with('[') {
        "this heading is used twice; write [[page]], [[alert]], [[source]], [[key]], [[menu]] and [[glyph]] with double brackets; write any other heading only once, with all its keys below it"
    } else if message.contains("duplicate") {
        "this key is used twice in one table; remove one, or add the heading of a new table, such as [[page]]"
    } else if message.contains("missing comma") && line.contains("run") {
        "put a comma between the keys and between the items; put a text that contains a quote between three single quotes, as in '''Bob's radio'''"
    } else if line.starts_with('[') && message.contains("must be quoted") {
        "check that the list above this line ends with ]"
    } else if message.contains("mantissa") {
        "write a digit on each side of a decimal point, as in 0.5"
    } else if message.contains("missing comma") {
        "put a comma between the items of a list, and check that the list on this line or above it ends with ]"
    } else if line.starts_with("run") && line.matches('\'').count() > 2 {
        "put a command that has single quotes between three single quotes, as in run = '''echo 'a' '''"
    } else if message.contains("leading zero") {
        "put a number that begins with 0 in quotes"
    } else {
        "write each line as `[table]`, `key = 25` or `key = \"text\"`, with straight quotes; comments start with #"
    };
    let message = message.trim().replace('\n', "; ");
    let quoted =
        if may_be_secret(text, number) { String::new() } else { format!(", {}", quote(line)) };
    at_line(bad_input(format!("line {number}{quoted}: {message}"), hint), number)
}

/// Whether a line may have a password. The text is not valid TOML, so this cannot tell where `env` ends, and
/// the word itself may be misspelt. Any line of a table that seems to have a command therefore counts.
fn may_be_secret(text: &str, number: usize) -> bool {
    let end = text.split_inclusive('\n').take(number).map(str::len).sum();
    let is_list = |&start: &usize| text[start..].trim_start().starts_with("[[");
    let heading = headings(&text[..end]).into_iter().rfind(is_list).unwrap_or(0);
    let settings = text[heading..end].lines().filter(|line| !line.trim_start().starts_with('#'));
    let mut words = settings.flat_map(|line| line.split(|c: char| !c.is_ascii_alphabetic()));
    words.any(|word| {
        ["source", "key", "menu", "run", "env"].iter().any(|key| key.eq_ignore_ascii_case(word))
    })
}
