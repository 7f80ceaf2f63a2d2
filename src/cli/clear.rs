//! `lcdctl clear`

use anyhow::Result;
use clap::Args;

use super::{Global, value};

/// Blank the screen, home the cursor and undo a shift; or blank one row
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl clear --row 1")]
pub struct Clear {
    /// Blank only this row, and leave the cursor alone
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
