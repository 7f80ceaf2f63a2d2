//! `lcdctl big`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;

use super::print::remark_on;
use super::{Global, value};
use crate::error::bad_input;
use crate::screen::BigText;
use crate::text::Text;

/// Draw digits two rows tall, from the left edge
///
/// Both rows are replaced. 12:34 fits 16 columns.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl big \"$(date +%H:%M)\"")]
pub struct Big {
    /// The upper of the two rows
    #[arg(long, value_name = "R", default_value = "0", value_parser = value::count)]
    row: usize,

    /// Digits, `:`, `.`, `-` and spaces; with none, standard input is read
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,
}

impl Big {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let geometry = config.panel.geometry;
        if self.row >= geometry.rows - 1 {
            let hint = match geometry.rows {
                1 => "use `print` on a display with one row".into(),
                rows => format!("give a --row of at most {}", rows - 2),
            };
            let size = geometry.size();
            return Err(bad_input(
                format!("a {size} display has no two rows from row {}", self.row),
                hint,
            ));
        }
        let text = Text::new(value::text_or_stdin(&self.text)?).without_final_newline();
        let text = BigText::parse(&String::from_iter(text.chars()))?;
        global.edit(&config, |screen| screen.draw_big(self.row, &text)).map(remark_on)
    }
}
