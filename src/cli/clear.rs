//! `lcdctl clear`

use anyhow::Result;
use clap::Args;

use super::{Global, value};

/// Erase the screen or one row
///
/// Erasing the screen also moves the cursor to the top left corner, undoes any shift and ends the
/// page's layout.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl clear --row 1")]
pub struct Clear {
    /// Erase only this row, and do not move the cursor
    #[arg(long, value_name = "R", value_parser = value::count)]
    row: Option<usize>,
}

impl Clear {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field = self.row.map(|row| config.panel.geometry.field(row, 0, None)).transpose()?;
        global.edit(&config, |screen| match field {
            Some(field) => screen.clear_row(field.row),
            None => screen.clear(),
        })
    }
}
