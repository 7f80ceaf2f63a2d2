//! Reads JSON objects as records, and stores each under the value of one of its members.

use anyhow::Result;
use serde_json::value::RawValue;

use super::{InputOptions, json};
use crate::error::{bad_input, quote};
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
    for record in records.into_iter().filter(|record| record.starts_with('{')) {
        let mut members = Update::default();
        json::add(&mut members, None, record)?;
        let Some(id) = members.texts.get(&key).filter(|id| !id.is_empty()) else { continue };
        let name = options.full_name(&name_from_key(id).replace('.', "_"));
        if !options.merges {
            update.replace(&name)?;
        }
        json::add(update, Some(&name), record)?;
        is_used = true;
    }
    Ok(is_used)
}

pub fn not_a_record(line: &str) -> anyhow::Error {
    bad_input(
        format!("{} is not a JSON object or list, which --by needs", quote(line)),
        "tell the program to print JSON, or use --lines for lines of text",
    )
}
