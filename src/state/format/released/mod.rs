//! Upgrades the files of released versions.
//!
//! Each step turns the JSON of one version into the JSON of the next. The steps use none of the
//! current types, so a change to those types cannot change how an old file is read.

mod v1;
mod v2;
mod v3;
mod v4;

use serde_json::{Map, Value};

use super::Unreadable;

type Object = Map<String, Value>;

/// The step at index N reads version N + 1. A step returns `None` if the file is damaged.
const STEPS: [fn(&mut Object) -> Option<()>; 4] =
    [v1::upgrade, v2::upgrade, v3::upgrade, v4::upgrade];

/// The version that the last step produces.
pub const CURRENT_VERSION: usize = STEPS.len() + 1;

/// Returns the file of an earlier version in the current version.
pub fn upgrade(bytes: &[u8]) -> Result<Vec<u8>, Unreadable> {
    let file: Object = serde_json::from_slice(bytes).or(Err(Unreadable::Damaged))?;
    match file.get("version").and_then(Value::as_u64).unwrap_or(0) {
        version if version > CURRENT_VERSION as u64 => Err(Unreadable::LaterVersion),
        version => apply_steps(file, version as usize).ok_or(Unreadable::Damaged),
    }
}

fn apply_steps(mut file: Object, version: usize) -> Option<Vec<u8>> {
    for step in &STEPS[version.checked_sub(1)?..] {
        step(&mut file)?;
    }
    file.insert("version".into(), CURRENT_VERSION.into());
    serde_json::to_vec(&file).ok()
}

/// Adds the members of the object `members`.
fn add(object: &mut Object, members: Value) {
    if let Value::Object(members) = members {
        object.extend(members);
    }
}

/// Returns the objects in the list that has this key.
fn objects_in<'a>(object: &'a mut Object, key: &str) -> Option<Vec<&'a mut Object>> {
    object.get_mut(key)?.as_array_mut()?.iter_mut().map(Value::as_object_mut).collect()
}
