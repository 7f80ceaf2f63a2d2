//! A text encoded as one long row of cells, which a marquee moves through its field.

use super::wrap::TAB_STOP;
use super::{AutoGlyph, Cell, Rom, SlotBudget, Symbol, Text};
use crate::hd44780::BLANK;

/// The number of spaces between the end of the text and its repeated beginning.
const GAP: usize = 4;
const FIRST_AUTO_GLYPH: u16 = 256;

#[derive(Clone, Debug, PartialEq)]
pub struct CellStrip {
    /// Each entry is a ROM code, or `FIRST_AUTO_GLYPH` plus an index into `auto_glyphs`. This
    /// compact form matters because there may be millions.
    cells: Vec<u16>,
    auto_glyphs: Vec<AutoGlyph>,
}

impl CellStrip {
    pub fn encode(text: &Text, rom: Rom, refused: &[AutoGlyph]) -> Self {
        let mut cells = Vec::new();
        let mut auto_glyphs = Vec::new();
        let mut end = 0;
        for symbol in text.symbols(rom, refused) {
            match symbol {
                Symbol::Newline | Symbol::Cell(Cell::Space) => cells.push(BLANK.into()),
                Symbol::Tab => {
                    cells.resize((cells.len() + 1).next_multiple_of(TAB_STOP), BLANK.into())
                }
                Symbol::Cell(Cell::Code(code)) => cells.push(code.into()),
                Symbol::Cell(Cell::Auto(auto_glyph)) => {
                    let known = auto_glyphs.iter().position(|&known| known == auto_glyph);
                    cells.push(FIRST_AUTO_GLYPH + known.unwrap_or(auto_glyphs.len()) as u16);
                    auto_glyphs.extend(known.is_none().then_some(auto_glyph));
                }
            }
            if matches!(symbol, Symbol::Cell(Cell::Code(_) | Cell::Auto(_))) {
                end = cells.len();
            }
        }
        cells.truncate(end);
        cells.shrink_to_fit();
        Self { cells, auto_glyphs }
    }

    /// Returns the number of steps until the end of the text is visible in a field.
    pub fn overhang(&self, width: usize) -> usize {
        self.cells.len().saturating_sub(width)
    }

    /// Returns the number of steps until the beginning is back in place. This is 1 for text that
    /// fits.
    pub fn lap(&self, width: usize) -> usize {
        if self.overhang(width) == 0 { 1 } else { self.cells.len() + GAP }
    }

    pub fn window(&self, offset: usize, width: usize) -> impl Iterator<Item = Cell> {
        let ring = self.lap(width).max(width);
        (0..width).map(move |column| self.cell((offset % ring + column) % ring))
    }

    /// Returns the most slots that are needed at any one position, and the glyphs that cannot get a
    /// slot.
    pub fn demand(&self, width: usize, budget: &SlotBudget) -> (usize, Vec<AutoGlyph>) {
        let mut peak = 0;
        let mut excess = Vec::new();
        // This holds each glyph in the window, with the position at which it last occurred.
        let mut shown: Vec<(AutoGlyph, usize)> = Vec::new();
        let length = if self.auto_glyphs.is_empty() { 0 } else { self.lap(width) + width - 1 };
        for (place, cell) in
            (0..length).map(|place| (place, self.cell(place % self.lap(width).max(width))))
        {
            let Cell::Auto(auto_glyph) = cell else { continue };
            if budget.shared.contains(&auto_glyph) || excess.contains(&auto_glyph) {
                continue;
            }
            shown.retain(|&(other, last)| other != auto_glyph && last + width > place);
            if shown.len() < budget.free_slots {
                shown.push((auto_glyph, place));
                peak = peak.max(shown.len());
            } else {
                excess.push(auto_glyph);
            }
        }
        (peak, excess)
    }

    fn cell(&self, place: usize) -> Cell {
        match self.cells.get(place) {
            None => Cell::Space,
            Some(&code @ 0..FIRST_AUTO_GLYPH) => Cell::Code(code as u8),
            Some(index) => Cell::Auto(self.auto_glyphs[usize::from(index - FIRST_AUTO_GLYPH)]),
        }
    }
}
