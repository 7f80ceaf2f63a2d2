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

    pub fn is_in_place(&self) -> bool {
        self.in_place
    }

    /// Takes the sketch off the terminal, so that other text can go above the next one.
    pub fn make_way(&mut self) -> Result<()> {
        self.drawn.take_if(|_| self.in_place).map_or(Ok(()), |last| erase(&last))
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
