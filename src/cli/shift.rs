//! `lcdctl shift`

use anyhow::Result;
use clap::Args;

use super::{Global, choice, value};
use crate::driver::OnFailure;
use crate::hd44780::Direction;

/// Shift all text, or the cursor, to the left or the right
///
/// This uses the controller's own shift instruction. Each line of the controller has 40 cells (80 on
/// a one-line display), and text that leaves one end comes back at the other. On a 20x4, rows 0 and
/// 2 are one such line, and rows 1 and 3 are the other.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl shift left 4")]
pub struct Shift {
    /// The direction in which the text or the cursor moves
    #[arg(ignore_case = true, value_parser = choice::direction())]
    direction: Direction,

    /// The number of cells
    #[arg(value_name = "N", default_value = "1", value_parser = value::count)]
    steps: usize,

    /// Move the cursor instead of the text
    #[arg(long)]
    cursor: bool,
}

impl Shift {
    pub fn run(self, global: &Global) -> Result<()> {
        global.write(&global.load()?, OnFailure::Discard, |canvas, _| {
            canvas.edit(|screen| {
                if self.cursor {
                    screen.shift_cursor(self.direction, self.steps)
                } else {
                    screen.shift_display(self.direction, self.steps)
                }
            });
            Ok(())
        })
    }
}
