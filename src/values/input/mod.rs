//! Reads the input of `set`: `NAME=VALUE` lines and JSON objects.

use anyhow::Result;
use serde_json::{Deserializer, Value};

use crate::error::{bad_input, quote};
use crate::values::Update;

pub const MAX_JSON_BYTES: usize = 64 << 10;
const MAX_NESTING: usize = 16;
const SELECT_WITH_JQ: &str =
    "select the values that you need first, for example with `jq -c '{temp, wind}'`";

/// Reads one line of a stream. A blank line is an empty update.
pub fn parse_line(line: &str) -> Result<Update> {
    let mut update = Update::default();
    if line.trim_start().starts_with('{') {
        let (object, rest) = read_object(line)?;
        if !rest.trim().is_empty() {
            let cause = format!("{} follows a JSON object", quote(rest.trim()));
            return Err(bad_input(cause, "write one object on each line"));
        }
        add_json(&mut update, "", &object, 0)?;
    } else if !line.trim().is_empty() {
        add_assignment(&mut update, line)?;
    }
    Ok(update)
}

/// Reads a whole input, in which a JSON object may have several lines.
pub fn parse_document(mut text: &str) -> Result<Vec<Update>> {
    let mut updates = Vec::new();
    loop {
        text = text.trim_start();
        let mut update = Update::default();
        if text.is_empty() {
            return Ok(updates);
        } else if text.starts_with('{') {
            let (object, rest) = read_object(text)?;
            add_json(&mut update, "", &object, 0)?;
            text = rest;
        } else {
            let (line, rest) = text.split_once('\n').unwrap_or((text, ""));
            add_assignment(&mut update, line)?;
            text = rest;
        }
        updates.push(update);
    }
}

pub fn add_assignment(update: &mut Update, assignment: &str) -> Result<()> {
    match assignment.split_once('=') {
        _ if assignment.trim_start().starts_with('[') => {
            let hint = "turn it into an object first, for example with `jq -c '.[0]'`";
            Err(bad_input(format!("{} is a list, not a JSON object", quote(assignment)), hint))
        }
        Some((name, text)) => update.set(name.trim(), text),
        None => Err(bad_input(
            format!("{} is not NAME=VALUE or a JSON object", quote(assignment)),
            "write NAME=VALUE, in quotes if it has spaces; to send only a value on standard input, run `lcdctl set NAME`",
        )),
    }
}

/// Returns the JSON value at the start of the text, and the text after it.
fn read_object(text: &str) -> Result<(Value, &str)> {
    let allowed = &text.as_bytes()[..text.len().min(MAX_JSON_BYTES)];
    let mut values = Deserializer::from_slice(allowed).into_iter::<Value>();
    match values.next() {
        Some(Ok(value)) => Ok((value, &text[values.byte_offset()..])),
        Some(Err(error)) if error.is_eof() && text.len() > MAX_JSON_BYTES => {
            Err(bad_input("the JSON object is larger than 64 KiB", SELECT_WITH_JQ))
        }
        Some(Err(error)) if error.to_string().starts_with("recursion limit") => Err(too_deep()),
        error => {
            let reason =
                error.and_then(Result::err).map_or(String::new(), |error| format!(": {error}"));
            let first_line = text.lines().next().unwrap_or(text);
            Err(bad_input(
                format!("{} is not valid JSON{reason}", quote(first_line)),
                hint_for_invalid(text),
            ))
        }
    }
}

fn hint_for_invalid(json: &str) -> &'static str {
    // Python's `json.dumps` writes these words, for example for a sensor that could not be read.
    if json.contains("NaN") || json.contains("Infinity") {
        "JSON has no NaN or Infinity; send null instead, which unsets the value"
    } else {
        "write an object such as {\"temp\": 21.5}; with --follow it must be on one line, as `jq -c` prints it"
    }
}

fn add_json(update: &mut Update, name: &str, value: &Value, depth: usize) -> Result<()> {
    let child = |key: &str| if depth == 0 { key.into() } else { format!("{name}.{key}") };
    match value {
        Value::Object(_) | Value::Array(_) if depth == MAX_NESTING => Err(too_deep()),
        Value::Object(members) => members
            .iter()
            .try_for_each(|(key, value)| add_json(update, &child(key), value, depth + 1)),
        Value::Array(items) => items.iter().enumerate().try_for_each(|(index, value)| {
            add_json(update, &child(&index.to_string()), value, depth + 1)
        }),
        Value::Null => update.unset(name),
        Value::String(text) => update.set(name, text),
        Value::Number(_) | Value::Bool(_) => update.set(name, &value.to_string()),
    }
}

fn too_deep() -> anyhow::Error {
    bad_input(format!("the JSON object has more than {MAX_NESTING} levels"), SELECT_WITH_JQ)
}
