//! The `[[key]]` tables.

use std::rc::Rc;

use anyhow::Result;

use super::action::{self, Action, Surroundings};
use super::command::check_quotes;
use super::section::Section;
use super::table::Table;
use crate::error::{bad_input, quote};
use crate::key::{Key, Keystroke, Stroke};
use crate::scene::{Definition, Name};

pub const SECTION: Section = Section::list(
    "key",
    &[
        "press", "page", "when", "text", "value", "run", "user", "env", "refresh", "confirm",
        "menu", "edit", "range", "step", "choices",
    ],
)
.without(&action::MISCONCEPTIONS);

#[derive(Clone)]
pub struct KeyDefinition {
    pub press: Keystroke,
    pub page: Option<Name>,
    pub action: Rc<Action>,
    /// The key, the page and the condition, as a message names them. They identify the table after an edit.
    pub label: String,
    /// The name of the file in `config.d`, or `None` for the config file itself.
    pub file: Option<String>,
}

impl Definition for KeyDefinition {
    const SECTION: &str = "key";

    fn name(&self) -> &str {
        &self.label
    }

    fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }
}

impl KeyDefinition {
    /// Whether this table gets every key that a later table would match.
    pub(super) fn hides(&self, later: &Self) -> bool {
        self.press == later.press
            && (self.page.is_none() || self.page == later.page)
            && (self.action.when.is_none() || self.action.when == later.action.when)
    }
}

pub(super) fn read(table: &Table, around: &Surroundings) -> Result<KeyDefinition> {
    check_quotes(table)?;
    let press = table.required("press", "'select'", |text| press(text, around))?;
    let page = table.entry("page").map(|_| table.name("page")).transpose()?;
    let action = action::read(table, &SECTION, false, around)?;
    let mut label = format!("key {}", press.name());
    label.extend(page.iter().map(|page| format!(" on the page \"{page}\"")));
    label.extend(action.when.iter().map(|when| format!(" when \"{when}\"")));
    Ok(KeyDefinition { press, page, action: action.into(), label, file: None })
}

fn press(text: &str, around: &Surroundings) -> Result<Keystroke> {
    let strokes =
        Key::ALL.map(|(_, key)| [Stroke::Press, Stroke::Long].map(|kind| Keystroke { key, kind }));
    let Some(stroke) =
        strokes.into_iter().flatten().find(|stroke| stroke.name().eq_ignore_ascii_case(text))
    else {
        let hint = "the keys are up, down, left, right, select and back; for a key that is held, add -long, as in select-long";
        return Err(bad_input(format!("{} is not a key", quote(text)), hint));
    };
    let name = stroke.key.name();
    if !around.keys.contains(stroke.key) {
        let hint = format!(
            "add a line such as {name} = 5 under [buttons]; an Adafruit plate needs an empty [buttons] table"
        );
        return Err(bad_input(format!("no button sends the key {name}"), hint));
    }
    if stroke.kind == Stroke::Long && !around.held_keys.contains(stroke.key) {
        return Err(bad_input(
            format!("only an encoder sends the key {name}, so it cannot be held"),
            "remove -long",
        ));
    }
    Ok(stroke)
}
