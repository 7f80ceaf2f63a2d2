//! Version 4 has the values inside the scene, gives each running command a role, and records no turns.

use serde_json::{Value, json};

use super::{Object, add, objects_in};

pub fn upgrade(file: &mut Object) -> Option<()> {
    let scene = file.get_mut("scene")?.as_object_mut()?;
    let values = scene.get_mut("values")?.as_object_mut()?;
    let entries = values.remove("entries")?;
    add(values, json!({"unfinished": {}}));
    for layer in objects_in(scene, "layers")? {
        add(layer, json!({"turn": null, "leads_rotation": false}));
        if let Some(Value::Object(page)) = layer.get_mut("content")?.get_mut("page") {
            let boot_log = page.remove("own_text");
            add(page, json!({"boot_log": boot_log}));
        }
    }
    // The commands of version 4 exit when they find the new state, so they get no keys and do not lead.
    for command in objects_in(scene, "clients")? {
        let members = json!({"started_at": 0, "active_at": 0, "keys": 0, "rotation": null, "utc_offset": null});
        add(command, members);
    }
    let commands = scene.remove("clients")?;
    add(scene, json!({"commands": commands}));
    file.insert("old_values".into(), entries);
    Some(())
}
