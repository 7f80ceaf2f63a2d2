//! The log of boot messages, which lcdctl itself writes to the page `main`.

use anyhow::Result;

use super::{Canvas, Destination, Layer, Name, Printer, Scene, Time};
use crate::hd44780::Field;
use crate::screen::{Screen, Target};
use crate::text::{Text, Wrap};

impl Layer {
    pub(super) fn has_only_boot_log(&self) -> bool {
        let boot_log = self.page().and_then(|page| page.boot_log.as_ref());
        boot_log.is_some_and(|log| !self.canvas.has_widgets() && *log == rows(&self.canvas.screen))
    }
}

impl Scene {
    /// Writes to `main`. Unless a user's text is on that page too, it is left out of the rotation.
    pub fn write_boot_log(
        &mut self,
        now: Time,
        write: impl FnOnce(&mut Canvas) -> Result<()>,
    ) -> Result<()> {
        let has_users_text = self.main_has_users_text();
        let canvas = self.write_to(&Destination::of(Name::main()), now)?;
        write(canvas)?;
        let boot_log = (!has_users_text).then(|| rows(&canvas.screen));
        if let Some(page) = self.find(&Name::main()).and_then(|main| self.layers[main].page_mut()) {
            page.boot_log = boot_log;
        }
        Ok(())
    }

    pub fn main_has_users_text(&self) -> bool {
        let main = self.layers.iter().find(|layer| layer.is_named(&Name::main()));
        main.is_some_and(|layer| layer.canvas.has_text() && !layer.has_only_boot_log())
    }

    /// Adds lines as `print --append --wrap none` does, unless that would end a layout.
    pub fn log(&mut self, lines: &str, now: Time) -> Result<()> {
        if self.page(&Name::main())?.has_layout() {
            return Ok(());
        }
        self.print_boot_log(Target::Log, lines, now)
    }

    /// Removes a line, if it is still there. A user's text stays where it is.
    pub fn remove_from_log(&mut self, line: &str, now: Time) -> Result<()> {
        let Some(field) = self.find_in_log(line, now)? else { return Ok(()) };
        let has_users_text = self.main_has_users_text();
        self.print_boot_log(Target::Field(field), "", now)?;
        self.write_boot_log(now, |canvas| {
            canvas.edit(|screen| {
                if !has_users_text {
                    screen.remove_rows(field.row, 1);
                    screen.go_to(screen.rows_used(), 0);
                } else if screen.cursor() == (field.row, field.width) {
                    screen.go_to(field.row, 0);
                }
            });
            Ok(())
        })
    }

    /// Replaces a line. If it has scrolled away, the new line is added, but never to a user's text.
    pub fn correct_log(&mut self, old: &str, new: &str, now: Time) -> Result<()> {
        let screen = &self.page(&Name::main())?.screen;
        let fills_its_row =
            |field: &Field| screen.row_text(field.row).trim_end().chars().count() == field.width;
        match self.find_in_log(old, now)?.filter(fills_its_row) {
            Some(Field { row, .. }) => {
                self.print_boot_log(Target::Field(self.panel.geometry.whole_row(row)), new, now)
            }
            None if self.main_has_users_text() => Ok(()),
            None => self.log(new, now),
        }
    }

    /// Returns the cells at the start of a row that show the line, or as much of it as fits.
    fn find_in_log(&self, line: &str, now: Time) -> Result<Option<Field>> {
        let mut sample = Canvas::new(Screen::new(self.panel));
        let printer = Printer::plain(self.panel, Target::Screen, Wrap::None);
        printer.print(&mut sample, &Text::new(line.into()), now)?;
        let wanted = sample.screen.row_text(0).trim_end().to_owned();
        let main = self.page(&Name::main())?;
        let shows_it = |row: &usize| {
            !main.layout.contains_key(row) && main.screen.row_text(*row).starts_with(&wanted)
        };
        let width = wanted.chars().count();
        let geometry = self.panel.geometry;
        Ok((0..geometry.rows).rfind(shows_it).map(|row| Field { width, ..geometry.whole_row(row) }))
    }

    fn print_boot_log(&mut self, target: Target, text: &str, now: Time) -> Result<()> {
        let printer = Printer::plain(self.panel, target, Wrap::None);
        self.write_boot_log(now, |canvas| {
            printer.print(canvas, &Text::new(text.into()), now).map(drop)
        })
    }
}

fn rows(screen: &Screen) -> Vec<String> {
    (0..screen.geometry.rows).map(|row| screen.row_text(row)).collect()
}
