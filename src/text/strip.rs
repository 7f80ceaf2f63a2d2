//! A text spelled as one long row, which a marquee moves through its field.

use super::wrap::TAB_STOP;
use super::{Cell, Drawing, Rom, Symbol, Text};
use crate::hd44780::BLANK;

/// The spaces between the end of the text and its next beginning.
const GAP: usize = 4;
const FIRST_DRAWING: u16 = 256;

#[derive(Clone, Debug, PartialEq)]
pub struct Ribbon {
    /// Codes, or from `FIRST_DRAWING` on, indices into `drawings`. There may be millions.
    cells: Vec<u16>,
    drawings: Vec<Drawing>,
}

/// What the rest of a screen leaves of the glyph slots.
pub struct Room {
    pub free_slots: usize,
    /// These have a slot already.
    pub shared: Vec<Drawing>,
}

impl Ribbon {
    pub fn spell(text: &Text, rom: Rom, refused: &[Drawing]) -> Self {
        let (mut cells, mut drawings, mut end) = (Vec::new(), Vec::new(), 0);
        for symbol in text.symbols(rom, refused) {
            match symbol {
                Symbol::Newline | Symbol::Cell(Cell::Space) => cells.push(BLANK.into()),
                Symbol::Tab => {
                    cells.resize((cells.len() + 1).next_multiple_of(TAB_STOP), BLANK.into())
                }
                Symbol::Cell(Cell::Code(code)) => cells.push(code.into()),
                Symbol::Cell(Cell::Drawn(drawing)) => {
                    let known = drawings.iter().position(|&known| known == drawing);
                    cells.push(FIRST_DRAWING + known.unwrap_or(drawings.len()) as u16);
                    drawings.extend(known.is_none().then_some(drawing));
                }
            }
            if matches!(symbol, Symbol::Cell(Cell::Code(_) | Cell::Drawn(_))) {
                end = cells.len();
            }
        }
        cells.truncate(end);
        cells.shrink_to_fit();
        Self { cells, drawings }
    }

    /// How many steps bring the end of the text into a field.
    pub fn overhang(&self, width: usize) -> usize {
        self.cells.len().saturating_sub(width)
    }

    /// How many steps bring its beginning back. One that fits its field stands still.
    pub fn lap(&self, width: usize) -> usize {
        if self.overhang(width) == 0 { 1 } else { self.cells.len() + GAP }
    }

    pub fn window(&self, offset: usize, width: usize) -> impl Iterator<Item = Cell> {
        let ring = self.lap(width).max(width);
        (0..width).map(move |column| self.cell((offset % ring + column) % ring))
    }

    /// The most slots that any window needs at once, and the drawings for which there is none.
    pub fn demand(&self, width: usize, room: &Room) -> (usize, Vec<Drawing>) {
        let (mut peak, mut excess) = (0, Vec::new());
        // Each drawing in the window, and where it last was.
        let mut shown: Vec<(Drawing, usize)> = Vec::new();
        let length = if self.drawings.is_empty() { 0 } else { self.lap(width) + width - 1 };
        for (place, cell) in
            (0..length).map(|place| (place, self.cell(place % self.lap(width).max(width))))
        {
            let Cell::Drawn(drawing) = cell else { continue };
            if room.shared.contains(&drawing) || excess.contains(&drawing) {
                continue;
            }
            shown.retain(|&(other, last)| other != drawing && last + width > place);
            if shown.len() < room.free_slots {
                shown.push((drawing, place));
                peak = peak.max(shown.len());
            } else {
                excess.push(drawing);
            }
        }
        (peak, excess)
    }

    fn cell(&self, place: usize) -> Cell {
        match self.cells.get(place) {
            None => Cell::Space,
            Some(&code @ 0..FIRST_DRAWING) => Cell::Code(code as u8),
            Some(index) => Cell::Drawn(self.drawings[usize::from(index - FIRST_DRAWING)]),
        }
    }
}
