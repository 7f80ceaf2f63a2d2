//! A menu. Its command keeps the items, and the scene stores only the rows that are shown.

use anyhow::Result;

use super::printer::MAX_MARQUEE_LENGTH;
use super::{Canvas, ClientId, Content, Overlay, Printer, Scene, Time};
use crate::hd44780::Field;
use crate::screen::Target;
use crate::text::{Text, Wrap};

#[derive(Clone, Copy)]
pub struct Menu<'a> {
    pub title: Option<&'a [u8]>,
    pub items: &'a [&'a [u8]],
    pub current: usize,
    /// The item in the first row of the list.
    first_shown: usize,
}

impl<'a> Menu<'a> {
    /// There must be at least one item.
    pub fn new(title: Option<&'a [u8]>, items: &'a [&'a [u8]]) -> Self {
        Self { title, items, current: 0, first_shown: 0 }
    }

    /// After the last item comes the first one, so that one direction key is enough.
    pub fn move_down(&mut self) {
        self.current = (self.current + 1) % self.items.len();
    }

    pub fn move_up(&mut self) {
        self.current = self.current.checked_sub(1).unwrap_or(self.items.len() - 1);
    }
}

impl Scene {
    /// Draws a client's menu on top of everything else.
    pub fn show_menu(&mut self, owner: ClientId, menu: &mut Menu, now: Time) -> Result<()> {
        let (geometry, mut canvas) = (self.panel.geometry, self.blank_canvas());
        let title = menu.title.filter(|_| geometry.rows > 1);
        let first_row = usize::from(title.is_some());
        let rows = geometry.rows - first_row;
        menu.first_shown =
            menu.first_shown.clamp((menu.current + 1).saturating_sub(rows), menu.current);
        for (row, index) in (first_row..geometry.rows).zip(menu.first_shown..menu.items.len()) {
            let is_current = index == menu.current;
            if is_current {
                self.print_line(
                    &mut canvas,
                    Field { row, column: 0, width: 1 },
                    b">",
                    Wrap::None,
                    now,
                )?;
            }
            if let Ok(field) = geometry.field(row, 1, None) {
                let wrap = if is_current { Wrap::Scroll } else { Wrap::None };
                self.print_line(&mut canvas, field, menu.items[index], wrap, now)?;
            }
        }
        if let Some(title) = title {
            self.print_line(&mut canvas, geometry.whole_row(0), title, Wrap::Scroll, now)?;
        }
        let content = Content::Menu { owner };
        self.remove_overlays(now, |overlay| overlay.content == content);
        self.push_overlay(Overlay { content, canvas, began_at: now, ends_at: None }, now);
        Ok(())
    }

    /// This is false if a newer alert covers the menu.
    pub fn is_showing_menu(&self, owner: ClientId) -> bool {
        self.overlays
            .get(self.current_overlay)
            .is_some_and(|overlay| overlay.content == Content::Menu { owner })
    }

    fn print_line(
        &self,
        canvas: &mut Canvas,
        field: Field,
        line: &[u8],
        wrap: Wrap,
        now: Time,
    ) -> Result<()> {
        let text = Text::new(Text::new(line.into()).on_one_line().into())
            .first_characters(MAX_MARQUEE_LENGTH);
        Printer::plain(self.panel, Target::Field(field), wrap).print(canvas, &text, now).map(drop)
    }
}
