//! `lcdctl entry`

use anyhow::Result;
use clap::Args;

use super::{Global, choice};
use crate::hd44780::{Direction, EntrySettings};

/// Set the direction in which text is written at the cursor
///
/// This is the controller's entry mode. It applies to `raw`, and to `print` without --row, --screen
/// or --append.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl entry right --shift")]
pub struct Entry {
    /// The direction in which the cursor moves after each character
    #[arg(ignore_case = true, value_parser = choice::direction())]
    direction: Direction,

    /// Shift the text after each character, so that the cursor stays in its place
    #[arg(long)]
    shift: bool,
}

impl Entry {
    pub fn run(self, global: &Global) -> Result<()> {
        let entry = EntrySettings { direction: self.direction, shift: self.shift };
        global.edit(&global.load()?, |screen| screen.set_entry(entry))
    }
}
