//! `print --follow`: collects the lines that arrive between two frames.

use std::collections::VecDeque;

use anyhow::Result;

use super::Follower;
use crate::scene::{Canvas, CommandId, Destination, Scene, Time};
use crate::screen::{Panel, Screen};
use crate::tasks::PrinterFor;
use crate::tasks::owned_rows::OwnedRows;
use crate::text::Text;

#[derive(Clone)]
pub struct TextLines<'a> {
    printer: PrinterFor<'a>,
    destination: Destination,
    lines: VecDeque<Text>,
    /// The current state of a progress meter's line, which a later frame replaces.
    unfinished: Vec<Text>,
    /// A log's screen without and with the unfinished line, so that the line can be taken back.
    undo: Option<[Screen; 2]>,
    owned_rows: OwnedRows,
}

impl<'a> TextLines<'a> {
    pub fn new(printer: PrinterFor<'a>, destination: Destination) -> Self {
        let (lines, unfinished, owned_rows) = Default::default();
        Self { printer, destination, lines, unfinished, undo: None, owned_rows }
    }

    /// Returns `None` for a blank line of a log.
    fn read(&self, line: &[u8], panel: Panel) -> Result<Option<Text>> {
        let printer = (self.printer)(panel)?;
        let text = printer.prepare(line.into())?;
        if printer.strict {
            // The line must fit even if a later line replaces it before the next frame.
            printer.print(&mut Canvas::new(Screen::new(panel)), &text, Time::ZERO)?;
        }
        Ok(Some(text).filter(|text| !(printer.is_log() && text.is_blank())))
    }
}

impl Follower for TextLines<'_> {
    fn push(&mut self, line: &[u8], scene: &Scene) -> Result<()> {
        let panel = scene.panel;
        let text = self.read(line, panel)?;
        self.unfinished.clear();
        self.lines.extend(text);
        let visible = if (self.printer)(panel)?.is_log() { panel.geometry.rows } else { 1 };
        self.lines.drain(..self.lines.len().saturating_sub(visible));
        Ok(())
    }

    fn preview(&mut self, lines: &[Vec<u8>], scene: &Scene) {
        let texts: Vec<_> =
            lines.iter().filter_map(|line| self.read(line, scene.panel).ok()?).collect();
        if !texts.is_empty() {
            self.unfinished = texts;
        }
    }

    fn has_news(&self) -> bool {
        !self.lines.is_empty() || !self.unfinished.is_empty()
    }

    fn show(&mut self, scene: &mut Scene, _: CommandId, now: Time) -> Result<()> {
        let lines = std::mem::take(&mut self.lines);
        let unfinished = std::mem::take(&mut self.unfinished);
        let printer = (self.printer)(scene.panel)?;
        let canvas = scene.write_to(&self.destination, now)?;
        if let Some([without, _]) = self.undo.take().filter(|[_, with]| *with == canvas.screen) {
            canvas.screen = without;
        }
        let mut print = |canvas: &mut Canvas, text| {
            let before = canvas.clone();
            self.owned_rows.print(&printer, canvas, text, now).inspect_err(|_| *canvas = before)
        };
        lines.iter().try_for_each(|text| print(canvas, text))?;
        let without = canvas.screen.clone();
        unfinished.iter().try_for_each(|text| print(canvas, text))?;
        self.undo = printer.is_log().then(|| [without, canvas.screen.clone()]);
        Ok(())
    }
}
