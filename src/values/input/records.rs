//! Reads JSON objects as records, and stores each under the value of one of its members.

use std::collections::BTreeMap;

use anyhow::Result;
use serde_json::value::RawValue;

use super::{InputOptions, json};
use crate::error::{Hint, bad_input, quote};
use crate::text::Text;
use crate::values::Update;
use crate::values::name::name_from_key;

/// Adds an object, or the objects in a list. Returns false if all of them were skipped because they
/// lack the member `key`. An empty list is not skipped, because it says that there are no records.
pub fn add(update: &mut Update, document: &str, key: &str, options: InputOptions) -> Result<bool> {
    let records = match serde_json::from_str::<Vec<&RawValue>>(document) {
        Ok(items) => items.into_iter().map(RawValue::get).collect(),
        Err(_) => vec![document],
    };
    let key = name_from_key(key);
    let mut is_used = records.is_empty();
    for record in records {
        let Some(id) = find_member(record, key.trim_start_matches('.')) else { continue };
        // Cleaning gives one name to the two ways in which Unicode can write an accent.
        let id = String::from_iter(Text::new(id.into()).chars());
        if id.trim().is_empty() {
            continue;
        }
        let name = options.full_name(&name_from_key(id.trim()).replace('.', "_"));
        if !options.merges {
            update.replace(&name)?;
        }
        json::add(update, Some(&name), record)?;
        is_used = true;
    }
    Ok(is_used)
}

/// Returns the text of the member that would get this name, such as `id` or `sensor.id`.
fn find_member(object: &str, name: &str) -> Option<String> {
    let members: BTreeMap<String, &RawValue> = serde_json::from_str(object).ok()?;
    members.into_iter().find_map(|(key, member)| match name.strip_prefix(&name_from_key(&key))? {
        "" if json::is_json(member.get()) => None,
        "" => json::scalar(member.get()).ok()?,
        rest => find_member(member.get(), rest.strip_prefix('.')?),
    })
}

pub fn all_skipped(key: &str) -> anyhow::Error {
    bad_input(format!("no record has a member {}", quote(key)), Hint::SendRecords)
}

pub fn not_a_record(line: &str) -> anyhow::Error {
    bad_input(
        format!("{} is not a JSON object or list, so it has no records", quote(line)),
        "tell the program to print JSON, or read its output as a list of lines",
    )
}
