//! Version 2 has pages with marquees, and at most one alert, which has no text or id.

use serde_json::{Value, json};

use super::{Object, add, objects_in};

pub fn upgrade(file: &mut Object) -> Option<()> {
    for page in objects_in(file, "pages")? {
        add(page, json!({"layout": [], "order": 0, "duration": null, "origin": "user"}));
        for marquee in objects_in(page, "marquees")? {
            add(marquee, json!({"owner": "page"}));
        }
    }
    let overlays = match file.remove("alert") {
        None | Some(Value::Null) => Vec::new(),
        Some(alert) => vec![overlay(&alert)],
    };
    let members = json!({
        "display": null,
        // Version 2 was saved only after a successful write.
        "required_start": "quick",
        "refreshed_at": 0,
        "current_page": file.remove("in_view")?,
        "history": [],
        "overlays": overlays,
        "current_overlay": 0,
        "active_at": null,
        "is_idle": false,
        "is_paused": false,
        "values": {"entries": {}, "histories": {}, "sampled_second": 0, "cpu": null},
        "clients": [],
    });
    add(file, members);
    Some(())
}

fn overlay(alert: &Value) -> Value {
    json!({
        "content": {"alert": {
            "id": null,
            "text": "",
            "is_from_japanese": false,
            "align": "left",
            "light": alert["value"]["light"],
            "extra_rows": 0,
            "first_row": 0,
            "moved_at": 0,
        }},
        "screen": alert["value"]["screen"],
        "marquees": [],
        "began_at": alert["began_at"],
        "ends_at": alert["ends_at"],
    })
}
