//! `lcdctl boot-progress`

use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::Global;
use super::common::global::hidden_page_options;
use crate::tasks::boot::ShowProgress;

/// A boot that takes longer than this is stuck, and the display is needed for other things.
const MAX_BOOT_TIME: Duration = Duration::from_secs(3600);

/// Show the progress of the boot; lcdctl-progress.service runs this
///
/// Until systemd has finished, the page `boot` shows the unit that is starting and a progress bar.
/// Then the page is removed, and the boot time or the number of failed units is added to the page
/// `main`.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl boot-progress")]
pub struct BootProgress;

impl BootProgress {
    pub fn run(self, global: &Global) -> Result<()> {
        global.run(
            &global.load_despite_mistakes()?,
            Some(MAX_BOOT_TIME),
            vec![&mut ShowProgress::default()],
        )
    }
}
