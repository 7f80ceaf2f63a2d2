//! Reads an MQTT topic and its payload, as `mosquitto_sub -v` prints them.

use anyhow::Result;

use super::{InputOptions, json};
use crate::error::{bad_input, quote};
use crate::values::Update;
use crate::values::name::{check_name, name_from_key};

/// mosquitto_sub prints this in place of an empty payload.
const NO_PAYLOAD: &str = "(null)";

pub fn parse(line: &str, options: InputOptions) -> Result<Update> {
    let Some((topic, payload)) = split(line) else {
        return Err(bad_input(
            format!("{} is not a topic and a payload", quote(line)),
            "give mosquitto_sub the option -v, so that it prints the topics",
        ));
    };
    let name = options.full_name(&name_from_key(topic));
    check_name(&name)?;
    let mut update = Update::default();
    // A text such as `[warning] door open` is not a broken list.
    if payload.trim_start().starts_with('{') || json::is_valid(payload) {
        if !options.merges {
            update.unset(&name)?;
        }
        json::add_line(&mut update, Some(&name), payload)?;
    } else {
        update.set_shortened(&name, if payload == NO_PAYLOAD { "" } else { payload })?;
    }
    Ok(update)
}

/// The topic ends at the first space, unless a JSON object begins after a later one. Zigbee2MQTT
/// makes its topics from names such as `Living room`.
fn split(line: &str) -> Option<(&str, &str)> {
    if line.starts_with('{') {
        return None;
    }
    let (topic, payload) = line.split_once(' ')?;
    match line.find(" {") {
        Some(at) if at > topic.len() && json::is_valid(&line[at..]) => {
            Some((line[..at].trim_end(), &line[at + 1..]))
        }
        _ => Some((topic, payload)),
    }
}
