//! The changes to the scene that keys and actions cause.

use std::time::Duration;

use anyhow::Result;

use super::entry::Entry;
use super::jobs::Run;
use crate::backlight::Setting;
use crate::key::Key;
use crate::scene::{Alert, Batch, CommandId, Name, Owner, Scene, Time};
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
    /// Raises the alert that says that an action has failed.
    Report(Entry, Reason),
    /// Removes that alert.
    EndReport,
}

/// Why an action has failed.
#[derive(Clone, Copy)]
pub enum Reason {
    Status(i32),
    /// The menu has a mistake, which has been reported.
    NoMenu,
    NoValue,
    /// The store of values is full.
    NoRoom,
}

impl Change {
    pub fn apply(&mut self, scene: &mut Scene, id: CommandId, now: Time) {
        match self {
            Self::Press(key) => scene.press(id, *key, now),
            Self::DismissAlert => scene.dismiss_alert(now),
            Self::Resume => scene.resume(),
            Self::Set { run: Run { entry, old_value }, is_refused } => {
                let name = entry.edited_name().unwrap_or_default();
                *old_value = scene.values.get(name).map(String::from);
                *is_refused = set(scene, name, entry.value.as_deref(), now).is_err();
            }
            Self::Restore(Run { entry, old_value }) => {
                let name = entry.edited_name().unwrap_or_default();
                // A newer value is not replaced. If the store is full, the old value cannot come back.
                if scene.values.get(name) == entry.value.as_deref() {
                    let _ = set(scene, name, old_value.as_deref(), now);
                }
            }
            Self::Report(entry, reason) => report(scene, id, &entry.text, *reason, now),
            Self::EndReport => scene.clear_alerts(Some(&report_id()), now),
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

fn report_id() -> Name {
    "action-failed".parse().expect("this is a valid name")
}

/// The text is cut to one row, so that the word "failed" is visible at once.
fn report(scene: &mut Scene, id: CommandId, text: &str, reason: Reason, now: Time) {
    let columns = scene.panel.geometry.columns;
    let verdict = match reason {
        Reason::Status(status @ 0..10) => format!("failed, status {status}"),
        Reason::Status(status) => format!("failed ({status})"),
        Reason::NoMenu => "failed: no menu".into(),
        Reason::NoValue => "failed: no value".into(),
        Reason::NoRoom => "failed: no room".into(),
    };
    let text =
        Text::new(format!("{}\n{verdict}", String::from_iter(text.chars().take(columns))).into());
    let alert = Alert::new(Some(report_id()), &text, Align::Left, Setting::On);
    // If there is no room for another alert, the log still has the failure.
    let _ = scene.raise_alert(alert, Owner::Process(id), Some(FAILURE_TIME), now);
}
