//! Writes text to a field, to the whole screen or to the end of a log.

use super::draft::Draft;
use super::{Losses, Screen};
use crate::hd44780::{BLANK, Field, Geometry};
use crate::text::{Align, Cell, Keep, Text, TextArea, Wrap, WrappedText};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Cursor,
    /// Further lines go to the same columns of the rows below.
    Field(Field),
    Screen,
    Log,
}

#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub target: Target,
    pub wrap: Wrap,
    pub align: Align,
}

impl Screen {
    pub fn print(&mut self, text: &Text, Placement { target, wrap, align }: Placement) -> Losses {
        let Self { rom, geometry, .. } = *self;
        let whole = TextArea::new(geometry.columns, geometry.rows, wrap);
        self.compose(|draft| {
            let symbols = text.symbols(rom, draft.refused);
            match target {
                Target::Cursor => draft.type_in(symbols, wrap),
                Target::Field(field) => {
                    let area = TextArea::new(field.width, geometry.rows - field.row, wrap);
                    draft.fill_rows(field, &area.wrap_text(symbols), align);
                }
                Target::Screen => {
                    draft.screen.blank();
                    draft.replace_rows(0, &whole.wrap_text(symbols), align);
                }
                Target::Log => {
                    let wrapped = TextArea { keep: Keep::Last, ..whole }.wrap_text(symbols);
                    let first_row = draft.screen.make_room(wrapped.rows.len());
                    draft.replace_rows(first_row, &wrapped, align);
                }
            }
        })
    }

    /// Replaces the screen with word-wrapped text, without its first rows. Also returns how many rows
    /// of the whole text do not fit on the screen.
    pub fn print_from_row(
        &mut self,
        text: &Text,
        align: Align,
        first_row: usize,
    ) -> (Losses, usize) {
        let Self { rom, geometry, .. } = *self;
        self.blank();
        let area = TextArea::new(geometry.columns, usize::MAX, Wrap::Word);
        // Slots are planned for the whole text, so that the line breaks do not move as it scrolls.
        let (mut wrapped, refused) = self.slot_budget(&[]).fit(
            |refused| area.wrap_text(text.symbols(rom, refused)),
            |wrapped| wrapped.rows.iter().flatten().copied().collect(),
        );
        let extra_rows = wrapped.rows.len().saturating_sub(geometry.rows);
        wrapped.rows.drain(..first_row.min(extra_rows));
        wrapped.rows.truncate(geometry.rows);
        let losses = self.compose(|draft| draft.replace_rows(0, &wrapped, align));
        let missing_glyph =
            refused.first().map(|glyph| glyph.appearance()).or(losses.missing_glyph);
        (Losses { cut: extra_rows > 0, missing_glyph, ..losses }, extra_rows)
    }

    /// Fills several fields in one edit, so that each can use the slots that the others have freed.
    pub fn fill_fields(&mut self, windows: &[(Field, Vec<Cell>)]) {
        self.compose(|draft| {
            windows.iter().for_each(|(field, cells)| draft.fill(*field, cells.iter().copied()));
        });
    }

    /// Scrolls up until this many rows fit below the existing text. Returns the first free row.
    fn make_room(&mut self, wanted: usize) -> usize {
        let used = self.rows_used();
        let excess = (used + wanted).saturating_sub(self.geometry.rows);
        if excess > 0 {
            self.remove_rows(0, excess);
        }
        used - excess
    }

    /// Moves the rows below these up, and leaves blank rows at the bottom.
    pub fn remove_rows(&mut self, first: usize, count: usize) {
        let Geometry { rows, columns, .. } = self.geometry;
        for row in first..rows {
            for column in 0..columns {
                let code =
                    if row + count < rows { self.code_at(row + count, column) } else { None };
                let (controller, index) = self.locate(row, column);
                self.controllers[controller].ddram[index] = code.unwrap_or(BLANK);
                self.mark_bytes(controller, 1 << index);
            }
        }
    }
}

impl Draft<'_> {
    fn fill_rows(&mut self, first: Field, wrapped: &WrappedText, align: Align) {
        for (row, cells) in (first.row..).zip(&wrapped.rows) {
            self.fill_aligned(Field { row, ..first }, cells, align);
        }
        self.cut |= wrapped.cut;
        self.overlong = wrapped.overlong;
        self.rows_filled = wrapped.rows.len();
    }

    /// Replaces whole rows, and leaves the cursor after the text.
    fn replace_rows(&mut self, first_row: usize, wrapped: &WrappedText, align: Align) {
        let first = self.screen.geometry.whole_row(first_row);
        self.fill_rows(first, wrapped, align);
        let Some(last) = wrapped.rows.back() else { return };
        let row = first_row + wrapped.rows.len() - 1;
        match align.indent(last.len(), first.width) + last.len() {
            end if end < first.width => self.screen.go_to(row, end),
            _ => self.screen.move_past_row(row),
        }
    }
}
