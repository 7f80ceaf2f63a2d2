//! The lines that the systemd units add to the page `main`.

use anyhow::Result;

use super::{Canvas, Name, Printer, Scene, Time};
use crate::screen::{Screen, Target};
use crate::text::{Text, Wrap};

impl Scene {
    /// Adds lines as `print --append --wrap none` does, unless that would end a layout.
    pub fn log(&mut self, lines: &str, now: Time) -> Result<()> {
        if self.page(&Name::main())?.has_layout() {
            return Ok(());
        }
        let printer = Printer::plain(self.panel, Target::Log, Wrap::None);
        printer.print(self.write_own_text(now)?, &Text::new(lines.into()), now).map(drop)
    }

    /// Removes a line, if it is still there.
    pub fn remove_from_log(&mut self, line: &str, now: Time) -> Result<()> {
        if let Some(row) = self.find_in_log(line, now)? {
            self.write_own_text(now)?.edit(|screen| screen.remove_rows(row, 1));
        }
        Ok(())
    }

    /// Replaces a line. If it has scrolled away, the new line is added, but never to a user's text.
    pub fn correct_log(&mut self, old: &str, new: &str, now: Time) -> Result<()> {
        match self.find_in_log(old, now)? {
            Some(row) => {
                let printer = self.printer_for_row(row);
                printer.print(self.write_own_text(now)?, &Text::new(new.into()), now).map(drop)
            }
            None if self.has_users_text(&Name::main()) => Ok(()),
            None => self.log(new, now),
        }
    }

    /// Returns the row that shows the line, perhaps without its end.
    fn find_in_log(&self, line: &str, now: Time) -> Result<Option<usize>> {
        let main = self.page(&Name::main())?;
        if main.has_layout() {
            return Ok(None);
        }
        let mut sample = Canvas::new(Screen::new(self.panel));
        self.printer_for_row(0).print(&mut sample, &Text::new(line.into()), now)?;
        let wanted = sample.screen.row_text(0);
        Ok((0..self.panel.geometry.rows).rfind(|&row| main.screen.row_text(row) == wanted))
    }

    fn printer_for_row(&self, row: usize) -> Printer {
        Printer::plain(self.panel, Target::Field(self.panel.geometry.whole_row(row)), Wrap::None)
    }
}
