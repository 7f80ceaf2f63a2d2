//! Draws the simulated display in the terminal.

use std::io::{self, IsTerminal};

use anyhow::Result;

use super::draw_visible_text;
use crate::output;
use crate::scene::View;

#[derive(Default)]
pub struct Terminal {
    /// The drawing that was written last.
    drawn: Option<String>,
    is_in_place: bool,
    uses_stderr: bool,
}

impl Terminal {
    /// Draws on standard error, for a command whose standard output is its result. Returns `None`
    /// if standard error is not a terminal.
    pub fn on_stderr() -> Option<Self> {
        io::stderr().is_terminal().then_some(Self {
            drawn: None,
            is_in_place: true,
            uses_stderr: true,
        })
    }

    /// Makes each drawing replace the previous one, if standard output is a terminal.
    pub fn animate(&mut self) {
        self.is_in_place = io::stdout().is_terminal();
    }

    pub fn is_in_place(&self) -> bool {
        self.is_in_place
    }

    /// Removes the drawing, so that other text can go above the next one. Returns whether it did.
    pub fn erase(&mut self) -> Result<bool> {
        let Some(last) = self.drawn.take_if(|_| self.is_in_place) else { return Ok(false) };
        // These escapes move the cursor up, and erase everything below it.
        self.write(&format!("\x1b[{}F\x1b[J", last.lines().count())).map(|()| true)
    }

    /// Draws nothing if nothing has changed.
    pub fn draw(&mut self, view: &View) -> Result<()> {
        let drawing = draw_visible_text(view);
        if self.drawn.as_ref() != Some(&drawing) {
            self.erase()?;
            self.write(&output::escape_controls(&drawing))?;
            self.drawn = Some(drawing);
        }
        Ok(())
    }

    fn write(&self, text: &str) -> Result<()> {
        if self.uses_stderr {
            output::write_to_stderr(text.as_bytes());
            return Ok(());
        }
        output::write(text.as_bytes())
    }
}
