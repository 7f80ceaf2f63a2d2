//! The changes to the scene that keys and actions cause.

use std::time::Duration;

use anyhow::Result;

use super::entry::Entry;
use super::jobs::Run;
use crate::backlight::Setting;
use crate::key::Key;
use crate::scene::{Alert, Batch, CommandId, Owner, Scene, Time};
use crate::text::{Align, Text};
use crate::values::{Limit, Update};

const FAILURE_TIME: Duration = Duration::from_secs(5);

pub enum Change {
    /// The key has no table, and does what it means to the rotation.
    Press(Key),
    DismissAlert,
    /// A table takes the key that would end a pause.
    Resume,
    /// Sets an edited value. The action continues only if the value has been stored.
    Set {
        run: Run,
        is_refused: bool,
    },
    /// Undoes an edit whose command has failed.
    Restore(Run),
    /// Says that an action has failed. Only a command has a status.
    Report(Entry, Option<i32>),
}

impl Change {
    pub fn apply(&mut self, scene: &mut Scene, id: CommandId, now: Time) {
        match self {
            Self::Press(key) => scene.press(id, *key, now),
            Self::DismissAlert => scene.dismiss_alert(now),
            Self::Resume => scene.resume(),
            Self::Set { run: Run { entry, old_value }, is_refused } => {
                let name = entry.edited_name().unwrap_or_default();
                *old_value = scene.values.get(&name).map(String::from);
                *is_refused = set(scene, &name, Some(&entry.value), now).is_err();
            }
            Self::Restore(Run { entry, old_value }) => {
                let name = entry.edited_name().unwrap_or_default();
                // A newer value stays. If the store has become full, so does this one.
                if scene.values.get(&name) == Some(&entry.value) {
                    let _ = set(scene, &name, old_value.as_deref(), now);
                }
            }
            Self::Report(entry, status) => report(scene, id, &entry.text, *status, now),
        }
    }
}

fn set(scene: &mut Scene, name: &str, text: Option<&str>, now: Time) -> Result<()> {
    let mut batch = Batch::new(scene, Limit::COMMAND);
    batch.add(text.map_or(Ok(Update::of_unsetting(name)), |text| Update::of_one(name, text))?)?;
    batch.take_samples();
    scene.set_values(&batch, None, now);
    Ok(())
}

/// The text is cut to one row, so that the word "failed" is visible at once.
fn report(scene: &mut Scene, id: CommandId, text: &str, status: Option<i32>, now: Time) {
    let columns = scene.panel.geometry.columns;
    let verdict = match status.map(|status| (status, format!("failed, status {status}"))) {
        Some((_, long)) if long.len() <= columns => long,
        Some((status, _)) => format!("failed ({status})"),
        None => "failed".into(),
    };
    let text =
        Text::new(format!("{}\n{verdict}", String::from_iter(text.chars().take(columns))).into());
    let alert = Alert::new("action-failed".parse().ok(), &text, Align::Left, Setting::On);
    // If there is no room for another alert, the log still has the failure.
    let _ = scene.raise_alert(alert, Owner::Process(id), Some(FAILURE_TIME), now);
}
