//! `lcdctl goto`

use anyhow::Result;
use clap::Args;

use super::{Global, value};

/// Move the cursor to a row and a column
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl goto 1 0")]
pub struct Goto {
    /// The row, counted from 0
    #[arg(value_parser = value::count)]
    row: usize,

    /// The column, counted from 0
    #[arg(value_parser = value::count)]
    col: usize,
}

impl Goto {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field = config.panel.geometry.field(self.row, self.col, None)?;
        global.edit(&config, |screen| screen.go_to(field.row, field.column))
    }
}
