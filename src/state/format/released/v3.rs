//! Version 3 has layouts, values, several alerts and the records of running commands.

use serde_json::json;

use super::Object;

pub fn upgrade(file: &mut Object) -> Option<()> {
    let values = file.get_mut("values")?.as_object_mut()?;
    for entry in values.get_mut("entries")?.as_object_mut()?.values_mut() {
        *entry = json!([entry["text"], entry["expires_at"]]);
    }
    // The CPU's counters only save the next command a measurement.
    values.remove("cpu");
    values.insert("measurements".into(), json!({}));
    Some(())
}
