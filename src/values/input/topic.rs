//! Reads an MQTT message, as mosquitto_sub prints it with `-F %j`, `-F %J` or `-v`.

use anyhow::Result;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{InputOptions, has_binary_data, json, to_text};
use crate::error::{bad_input, quote};
use crate::values::Update;
use crate::values::name::{check_name, name_from_key};
use crate::values::update::Removal;

/// With `-v`, mosquitto_sub prints this in place of an empty payload.
const NO_PAYLOAD: &str = "(null)";
/// A line that begins with one of these continues the payload of an earlier line.
const NEVER_FIRST: &str = "\"'{}[]()<>";
/// The bytes of an escape such as `\u0041`, which stands for one byte.
const LONGEST_ESCAPE: usize = 6;
const ADVICE: &str = "give mosquitto_sub the option `-F %j`, which works for any topic and any text; the option -v works only for a payload on one line";

/// A line of `-F %j`, whose payload is a string, or of `-F %J`, whose payload is any JSON.
#[derive(Deserialize)]
struct Message<'a> {
    topic: String,
    payloadlen: Option<usize>,
    #[serde(borrow)]
    payload: &'a RawValue,
}

/// Returns `None` for a blank line or a comment.
pub fn parse(bytes: &[u8], options: InputOptions) -> Result<Option<Update>> {
    let line = to_text(bytes);
    if let Ok(message) = serde_json::from_str::<Message>(&line) {
        return store(&message.topic, message.payload()?.as_deref(), options).map(Some);
    }
    if is_binary(bytes) {
        let hint = format!("leave out the topics of pictures with `-T TOPIC`, and {ADVICE}");
        return Err(bad_input("a line is binary data, and not a topic and a payload", hint));
    }
    if line.trim().is_empty() || line.trim_start().starts_with('#') {
        return Ok(None);
    }
    let Some((topic, payload)) = split(&line) else {
        return Err(bad_input(format!("{} is not a topic and a payload", quote(&line)), ADVICE));
    };
    // This is the beginning of JSON that has several lines.
    if json::is_json(payload) && payload.trim_end().ends_with(['{', '[']) {
        return Err(bad_input(format!("{} has only a part of its payload", quote(&line)), ADVICE));
    }
    store(topic, Some(payload).filter(|payload| !["", NO_PAYLOAD].contains(payload)), options)
        .map(Some)
}

impl Message<'_> {
    /// Returns `None` for an empty payload.
    fn payload(&self) -> Result<Option<String>> {
        let raw = self.payload.get();
        if json::is_json(raw) {
            return Ok(Some(raw.into()));
        }
        let has_no_length = self.payloadlen.unwrap_or(0) == 0;
        let text = json::scalar(raw)?.filter(|text| !(text.is_empty() && has_no_length));
        let Some(text) = text else { return Ok(None) };
        // mosquitto_sub prints a payload only up to its first NUL. With `%J`, the length of a string
        // includes its quotes and its escapes.
        let longest = LONGEST_ESCAPE * text.len() + "\"\"".len();
        let is_cut = raw.starts_with('"') && self.payloadlen.is_some_and(|length| length > longest);
        if is_cut || has_binary_data(text.as_bytes()) {
            let cause = format!("the payload of {} is binary data", quote(&self.topic));
            return Err(bad_input(
                cause,
                "leave out that topic with mosquitto_sub's option `-T TOPIC`",
            ));
        }
        Ok(Some(text.trim_end_matches(['\r', '\n']).into()))
    }
}

/// An empty payload is how a client clears a retained message.
fn store(topic: &str, payload: Option<&str>, options: InputOptions) -> Result<Update> {
    let name = options.full_name(&name_from_key(topic));
    check_name(&name)?;
    let mut update = Update::default();
    // A text such as `[warning] door open` is not a broken list.
    let is_json =
        |payload: &str| payload.trim_start().starts_with('{') || json::is_document(payload);
    if !options.merges && payload.is_none_or(is_json) {
        update.unset(&name)?;
    }
    match payload {
        Some(json) if is_json(json) => {
            json::add(&mut update, Some(&name), json::only_document(json)?)?
        }
        Some(text) => update.set_shortened(&name, text)?,
        None => drop(update.removals.insert(Removal::Itself(name))),
    }
    Ok(update)
}

/// A short line of a picture may have no control character. So a line that is not UTF-8 also counts as
/// binary. The exception is a line that begins with a topic such as `home/door`, which is probably text
/// in an older encoding.
fn is_binary(line: &[u8]) -> bool {
    let topic = line.split(|&byte| byte == b' ').next().unwrap_or_default();
    let is_level = |bytes: &[u8]| bytes[0].is_ascii_alphanumeric() && bytes[1] == b'/';
    has_binary_data(line) || std::str::from_utf8(line).is_err() && !topic.windows(2).any(is_level)
}

/// The topic ends at the first space, unless a JSON object begins after a later one. Zigbee2MQTT
/// makes its topics from names such as `Living room`.
fn split(line: &str) -> Option<(&str, &str)> {
    if line.starts_with(|c: char| c.is_whitespace() || NEVER_FIRST.contains(c)) {
        return None;
    }
    let (topic, payload) = line.split_once(' ')?;
    match line.find(" {") {
        Some(at) if at > topic.len() && json::is_document(&line[at..]) => {
            Some((line[..at].trim_end(), &line[at + 1..]))
        }
        _ => Some((topic, payload)),
    }
}
