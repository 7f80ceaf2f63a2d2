//! Version 1 has one screen, which becomes the page `main`, and a switch for the backlight.

use serde_json::json;

use super::{Object, add};

pub fn upgrade(file: &mut Object) -> Option<()> {
    let mut screen = file.remove("screen")?;
    let is_lit = screen.as_object_mut()?.remove("backlight")?;
    let members = json!({
        "pages": [{"name": "main", "screen": screen, "marquees": [], "expiry": null}],
        "in_view": "main",
        "shown_at": 0,
        "alert": null,
        "backlight": {"on": is_lit, "level": 100, "colour": "ffffff"},
        "timed_light": null,
    });
    add(file, members);
    Some(())
}
