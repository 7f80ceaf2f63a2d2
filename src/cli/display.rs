//! `lcdctl display`

use anyhow::Result;
use clap::{Args, ValueEnum};

use super::Global;
use super::common::global::hidden_page_options;

/// Hide all text without erasing it, or show it again
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl display off")]
pub struct Display {
    /// The new setting, which lasts until you change it
    #[arg(ignore_case = true)]
    state: Switch,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Switch {
    On,
    Off,
}

impl Display {
    pub fn run(self, global: &Global) -> Result<()> {
        let is_on = self.state == Switch::On;
        global.edit_scene(&global.load()?, |scene, _| scene.switch_display(is_on))
    }
}
