//! The simulator's glass on standard output.

use std::io::{self, IsTerminal};

use anyhow::Result;

use super::sketch_glass;
use crate::output;
use crate::scene::View;

#[derive(Default)]
pub struct Terminal {
    /// The sketch that was written last.
    drawn: Option<String>,
    in_place: bool,
}

impl Terminal {
    /// On a real terminal, each sketch will replace the last.
    pub fn animate(&mut self) {
        self.in_place = io::stdout().is_terminal();
    }

    /// Draws nothing if nothing has changed.
    pub fn draw(&mut self, view: &View) -> Result<()> {
        let sketch = sketch_glass(view);
        match self.drawn.replace(sketch.clone()) {
            Some(last) if last == sketch => return Ok(()),
            Some(last) if self.in_place => erase(&last)?,
            _ => {}
        }
        output::line(&sketch)
    }
}

fn erase(sketch: &str) -> Result<()> {
    output::write(format!("\x1b[{}F\x1b[J", sketch.lines().count()).as_bytes())
}
