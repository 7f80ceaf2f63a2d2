//! Version 3 has layouts, values, the records of running commands, and separate lists of pages and of
//! overlays, which are alerts and menus.

use serde_json::{Value, json};

use super::{Object, add};

pub fn upgrade(file: &mut Object) -> Option<()> {
    upgrade_values(file.get_mut("values")?.as_object_mut()?)?;
    let old = Value::Object(file.clone());
    let mut layers = Vec::new();
    // The rank orders the layers by when they were last shown. `main` has at least rank 1.
    let mut shown = old["history"].as_array()?.clone();
    shown.push(old["current_page"].clone());
    for page in old["pages"].as_array()? {
        let position = shown.iter().rposition(|name| *name == page["name"]);
        let rank = position.map_or(usize::from(page["name"] == "main"), |position| position + 2);
        let (content, owner) = content_and_owner_of_page(page)?;
        layers.push(layer(page, content, owner, &page["expiry"]["at"], rank, &old)?);
    }
    let overlays = old["overlays"].as_array()?;
    for (index, overlay) in overlays.iter().enumerate() {
        let position = if old["current_overlay"] == index { overlays.len() } else { index };
        let (content, owner) = content_and_owner_of_overlay(&overlay["content"]);
        let rank = shown.len() + 2 + position;
        layers.push(layer(overlay, content, owner, &overlay["ends_at"], rank, &old)?);
    }
    let timed = &old["timed_light"];
    let temporary = timed.is_object().then(
        || json!({"setting": timed["value"], "owner": "nobody", "ends_at": timed["ends_at"]}),
    );
    let awake_since = (old["is_idle"] != true).then(|| old["active_at"].as_u64().unwrap_or(0));
    let device =
        json!({"required_start": old["required_start"], "refreshed_at": old["refreshed_at"]});
    let members = json!({
        "header": {"generation": old["generation"], "display": old["display"], "device": device},
        // The commands of version 3 cannot work with a later state, so their records are dropped.
        "scene": {
            "values": old["values"],
            "layers": layers,
            "alert_rules": [],
            "backlight": {"lasting": old["backlight"], "temporary": temporary, "awake_since": awake_since, "off_when_holds": false},
            "clients": [],
            "is_paused": false,
            "advanced_at": 0,
        },
    });
    add(file, members);
    Some(())
}

fn upgrade_values(values: &mut Object) -> Option<()> {
    for entry in values.get_mut("entries")?.as_object_mut()?.values_mut() {
        *entry = json!([entry["text"], entry["expires_at"]]);
    }
    for history in values.get_mut("histories")?.as_object_mut()?.values_mut() {
        for sample in history.as_array_mut()?.iter_mut().filter(|sample| !sample.is_null()) {
            *sample = json!({"value": sample[0], "whole": sample[1]});
        }
        *history = json!({"samples": history, "second": null});
    }
    // The CPU's counters are not kept, because the next command can read them again.
    add(values, json!({"list_length": 0, "measurements": {}}));
    Some(())
}

/// Makes an owner for the things of a command of version 3. No command holds a lease with this id.
fn ended_command() -> Value {
    json!({"process": 0})
}

fn content_and_owner_of_page(page: &Value) -> Option<(Value, Value)> {
    let settings = json!({"order": page["order"], "duration": page["duration"]});
    let rows = Vec::from_iter(page["layout"].as_array()?.iter().map(|row| &row[1]));
    let owner = match page["origin"].as_str()? {
        // The file is not known. The first file that has a page of this name takes the page.
        "config" => json!({"config_file": ""}),
        "dashboard" => ended_command(),
        _ => json!("nobody"),
    };
    let definition = json!({"name": page["name"], "rows": rows, "settings": settings});
    let content = json!({"page": {
        "name": page["name"],
        "settings": settings,
        "lifetime": page["expiry"]["lifetime"],
        "definition": (owner != "nobody").then_some(definition),
    }});
    Some((content, owner))
}

fn content_and_owner_of_overlay(content: &Value) -> (Value, Value) {
    let Some(alert) = content.get("alert") else { return (json!("menu"), ended_command()) };
    let content = json!({"alert": {
        "id": alert["id"],
        "text": [alert["text"], alert["is_from_japanese"]],
        "align": alert["align"],
        "backlight": alert["light"],
        "first_row": alert["first_row"],
        "moved_at": alert["moved_at"],
    }});
    (content, json!("nobody"))
}

fn layer(
    old: &Value,
    content: Value,
    owner: Value,
    ends_at: &Value,
    rank: usize,
    file: &Value,
) -> Option<Value> {
    let rows = old["layout"].as_array().into_iter().flatten();
    let layout: Object = rows.map(|row| (row[0].to_string(), row[1].clone())).collect();
    let marquees = old["marquees"].as_array()?.iter();
    let marquees = marquees.filter(|old| old["owner"].get("command").is_none()).map(marquee);
    Some(json!({
        "content": content,
        "canvas": {"screen": old["screen"], "marquees": Vec::from_iter(marquees), "layout": layout},
        "owner": owner,
        "ends_at": ends_at,
        "rank": rank,
        "shown_at": file["shown_at"],
    }))
}

fn marquee(old: &Value) -> Value {
    let part = old["owner"].get("layout");
    let refused = old["refused"].as_str().unwrap_or_default().chars();
    json!({
        "kind": part.map_or(json!("printed"), |part| json!({"layout": {"part": part}})),
        "field": {"row": old["field"][0], "column": old["field"][1], "width": old["field"][2]},
        "text": [old["text"], old["is_from_japanese"]],
        "refused": Vec::from_iter(refused.map(|c| json!({"character": c}))),
        "offset": old["offset"],
        "moved_at": old["moved_at"],
        "pass_began_at": old["pass_began_at"],
        "has_lapped": old["has_lapped"],
    })
}
