//! Version 3 has layouts, values, several alerts and the records of running commands.

use serde_json::json;

use super::{Object, add};

pub fn upgrade(file: &mut Object) -> Option<()> {
    let values = file.get_mut("values")?.as_object_mut()?;
    for entry in values.get_mut("entries")?.as_object_mut()?.values_mut() {
        *entry = json!([entry["text"], entry["expires_at"]]);
    }
    for history in values.get_mut("histories")?.as_object_mut()?.values_mut() {
        *history = json!({"samples": history, "second": null});
    }
    // The CPU's counters are not kept, because the next command can read them again.
    add(values, json!({"list_length": 0, "measurements": {}}));
    Some(())
}
