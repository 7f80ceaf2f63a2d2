//! `lcdctl unit-failed`

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::backlight::Setting;
use crate::scene::{Alert, Name, Owner};
use crate::tasks::boot::{FAILED, fits};
use crate::text::{Align, Text};

const RED: Setting = Setting::Color([255, 0, 0]);

/// Report a failed systemd unit; lcdctl-failed@.service runs this
///
/// This raises an alert, and adds the unit's name to the page `main` unless that page has a layout.
/// Each unit has its own alert, whose id is made from the unit's name: backup.service has the id
/// backup_service.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Examples:
  lcdctl unit-failed backup.service
  lcdctl unit-failed --clear backup.service")]
pub struct UnitFailed {
    /// The name of the unit
    #[arg(value_parser = value::string())]
    unit: String,

    /// End this unit's alert instead
    #[arg(long)]
    clear: bool,
}

impl UnitFailed {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load_despite_mistakes()?;
        let id = alert_id(&self.unit)?;
        if self.clear {
            return global.edit_scene(&config, |scene, now| scene.clear_alerts(Some(&id), now));
        }
        global.update(&config, |scene, now| {
            let with_heading = format!("{FAILED} {}", self.unit);
            // If the heading would push the name off the display, the name comes first.
            let text = if fits(scene, &with_heading) {
                with_heading
            } else {
                format!("{} failed", self.unit)
            };
            let alert = Alert::new(Some(id.clone()), &Text::new(text.into()), Align::Left, RED);
            scene.raise_alert(alert, Owner::Nobody, None, now)?;
            scene.log(&format!("{FAILED}\n{}", self.unit), now)
        })
    }
}

/// Different units get different ids. A name that cannot be converted exactly gets a checksum.
fn alert_id(unit: &str) -> Result<Name> {
    const CHECKSUM_LENGTH: usize = "-12345678".len();
    let exact =
        unit.rsplit_once('.').filter(|(_, kind)| kind.chars().all(|c| c.is_ascii_lowercase()));
    if let Some(id) = exact.and_then(|(name, kind)| format!("{name}_{kind}").parse().ok()) {
        return Ok(id);
    }
    let readable = unit.chars().map(|c| if Name::allows(c) { c } else { '_' });
    let prefix: String = readable.take(Name::MAX_LENGTH - CHECKSUM_LENGTH).collect();
    format!("{prefix}-{:08x}", crc32fast::hash(unit.as_bytes())).parse().map_err(anyhow::Error::msg)
}
