//! `lcdctl home`

use anyhow::Result;
use clap::Args;

use super::Global;

/// Move the cursor to the top left corner, and undo any shift
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl home")]
pub struct Home;

impl Home {
    pub fn run(self, global: &Global) -> Result<()> {
        global.edit(&global.load()?, |screen| screen.home())
    }
}
