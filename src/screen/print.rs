//! The forms of `print`, and a marquee's window.

use super::draft::Draft;
use super::{Losses, Screen};
use crate::hd44780::{BLANK, Field};
use crate::text::{Align, Cell, Frame, Keep, Layout, Text, Wrap};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Cursor,
    /// And the same columns of the rows below, for more lines.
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
        let (rom, geometry) = (self.rom, self.geometry);
        let whole = Frame::new(geometry.columns, geometry.rows, wrap);
        self.compose(|draft| {
            let symbols = text.symbols(rom, draft.refused);
            match target {
                Target::Cursor => draft.type_in(symbols, wrap),
                Target::Field(field) => {
                    let frame = Frame::new(field.width, geometry.rows - field.row, wrap);
                    draft.fill_rows(field, &frame.lay_out(symbols), align);
                }
                Target::Screen => {
                    draft.screen.blank();
                    draft.replace_rows(0, &whole.lay_out(symbols), align);
                }
                Target::Log => {
                    let layout = Frame { keep: Keep::Last, ..whole }.lay_out(symbols);
                    let first_row = draft.screen.make_room(layout.rows.len());
                    draft.replace_rows(first_row, &layout, align);
                }
            }
        })
    }

    /// In one edit, so that each finds the slots that the others have given back.
    pub fn show_windows(&mut self, windows: &[(Field, Vec<Cell>)]) {
        self.compose(|draft| {
            windows.iter().for_each(|(field, cells)| draft.fill(*field, cells.iter().copied()));
        });
    }

    /// Scrolls up until this many rows fit under the last that has text. Returns the first of them.
    fn make_room(&mut self, wanted: usize) -> usize {
        let (rows, columns) = (self.geometry.rows, self.geometry.columns);
        let used = self.rows_used();
        let excess = (used + wanted).saturating_sub(rows);
        for (row, column) in (excess..rows).flat_map(|row| (0..columns).map(move |c| (row, c))) {
            let (controller, index) = self.locate(row - excess, column);
            self.controllers[controller].ddram[index] = self.code_at(row, column).unwrap_or(BLANK);
            self.written[controller] |= u128::from(excess > 0) << index;
        }
        used - excess
    }
}

impl Draft<'_> {
    fn fill_rows(&mut self, first: Field, layout: &Layout, align: Align) {
        for (row, cells) in (first.row..).zip(&layout.rows) {
            self.fill_aligned(Field { row, ..first }, cells, align);
        }
        self.cut |= layout.cut;
        self.overlong = layout.overlong;
    }

    /// Whole rows, after whose text the cursor is left.
    fn replace_rows(&mut self, first_row: usize, layout: &Layout, align: Align) {
        let first = self.screen.geometry.whole_row(first_row);
        self.fill_rows(first, layout, align);
        let Some(last) = layout.rows.back() else { return };
        let row = first_row + layout.rows.len() - 1;
        match align.indent(last.len(), first.width) + last.len() {
            end if end < first.width => self.screen.go_to(row, end),
            _ => self.screen.park_after(row),
        }
    }
}
