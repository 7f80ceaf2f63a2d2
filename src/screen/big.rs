//! Digits that are two or four rows tall, with ordinary characters beside them.

use anyhow::Result;

use super::{Losses, Screen};
use crate::error::{bad_input, quote};
use crate::hd44780::Field;
use crate::text::number::Quantity;
use crate::text::{Align, AutoGlyph, Cell, Rom, Text, TextArea, Wrap};

/// The rows of each character at both heights. A stroke is written as its
/// [`AutoGlyph::appearance`].
#[rustfmt::skip]
static SHAPES: [(char, [&str; 2], [&str; 4]); 14] = [
    ('0', ["█▀█", "█▄█"], ["█▀█", "█ █", "█ █", "█▄█"]),
    ('1', ["▀█ ", "▄█▄"], ["▀█ ", " █ ", " █ ", "▄█▄"]),
    ('2', ["≡≡█", "█▄▄"], ["▀▀█", "▄▄█", "█  ", "█▄▄"]),
    ('3', ["≡≡█", "▄▄█"], ["▀▀█", "▄▄█", "  █", "▄▄█"]),
    ('4', ["█▄█", "  █"], ["█ █", "█▄█", "  █", "  █"]),
    ('5', ["█≡≡", "▄▄█"], ["█▀▀", "█▄▄", "  █", "▄▄█"]),
    ('6', ["█≡≡", "█▄█"], ["█▀▀", "█▄▄", "█ █", "█▄█"]),
    ('7', ["▀▀█", "  █"], ["▀▀█", "  █", "  █", "  █"]),
    ('8', ["█≡█", "█▄█"], ["█▀█", "█▄█", "█ █", "█▄█"]),
    ('9', ["█≡█", "▄▄█"], ["█▀█", "█▄█", "  █", "▄▄█"]),
    ('-', ["▄▄", "  "], ["  ", "▄▄", "  ", "  "]),
    (':', ["•", "•"], [" ", "•", "•", " "]),
    ('.', [" ", "▖"], [" ", " ", " ", "▖"]),
    (' ', [" ", " "], [" ", " ", " ", " "]),
];

pub struct BigText(String);

/// The area that big digits replace.
#[derive(Clone, Copy)]
pub struct BigArea {
    pub top: Field,
    /// The height, which is 2 or 4.
    pub rows: usize,
    pub align: Align,
}

impl BigText {
    /// Accepts a text that big digits can show. Otherwise, looks for a number after a label.
    pub fn find(text: String) -> Result<Self> {
        let number = Quantity::parse(&text).and_then(|quantity| quantity.without_label());
        Self::parse(text).or_else(|problem| number.map_or(Err(problem), Self::parse))
    }

    pub fn parse(text: String) -> Result<Self> {
        let next = text.chars().skip(1).chain([' ']);
        let is_known = |&(c, next): &(char, char)| {
            // These signs are allowed in a unit, such as km/h or the 'C that vcgencmd prints.
            let is_in_unit = "/'".contains(c) && next.is_alphabetic();
            shape(c, 2).is_some() || c.is_alphabetic() || "+%°℃℉".contains(c) || is_in_unit
        };
        match text.chars().zip(next).find(|pair| !is_known(pair)) {
            Some((c, _)) => Err(bad_input(
                format!("{c:?} in {} cannot be drawn in big digits", quote(&text)),
                "big digits can be 0 to 9, `:`, `.`, `-` and spaces, with `+`, `%`, `°` and letters beside them",
            )),
            None => Ok(Self(text)),
        }
    }

    /// Returns the cells of each row, or `None` if they would be wider than `max_width`.
    pub fn to_cells(
        &self,
        max_width: usize,
        height: usize,
        rom: Rom,
        refused: &[AutoGlyph],
    ) -> Option<Vec<Vec<Cell>>> {
        let mut rows = vec![Vec::new(); height];
        let mut after_wide = false;
        let mut rest = self.0.trim_end();
        while let Some(first) = rest.chars().next() {
            let width = rows[0].len();
            let length = rest.find(|c| shape(c, 2).is_some()).unwrap_or(rest.len());
            if let Some(shape) = shape(first, height) {
                let is_wide = shape[0].chars().count() > 1;
                // Narrow characters need no gap. So a clock does not move when its colon is
                // replaced by a space.
                let gap = usize::from(std::mem::replace(&mut after_wide, is_wide) && is_wide);
                for (cells, strokes) in rows.iter_mut().zip(shape) {
                    cells.resize(width + gap, Cell::Space);
                    cells.extend(strokes.chars().map(|appearance| stroke(appearance, rom)));
                }
                rest = &rest[first.len_utf8()..];
            } else {
                let unit = Text::new(rest[..length].into());
                let row = if "°℃℉'".contains(first) { 0 } else { height - 1 };
                rows[row].extend(unit.cells(rom, refused).take(max_width + 1));
                let width = rows[row].len();
                rows.iter_mut().for_each(|cells| cells.resize(width, Cell::Space));
                rest = &rest[length..];
                after_wide = false;
            }
            if rows[0].len() > max_width {
                return None;
            }
        }
        Some(rows)
    }
}

impl From<BigText> for String {
    fn from(text: BigText) -> Self {
        text.0
    }
}

/// The result of drawing big digits.
pub struct BigOutcome {
    pub is_big: bool,
    pub losses: Losses,
}

impl Screen {
    /// If the text is too wide, it is drawn in ordinary digits. Cutting it would show a different
    /// number.
    pub fn draw_big(&mut self, area: BigArea, text: &BigText) -> BigOutcome {
        let rom = self.rom;
        let is_big = std::cell::Cell::new(true);
        let losses = self.compose(|draft| {
            let rows =
                text.to_cells(area.top.width, area.rows, rom, draft.refused).unwrap_or_else(|| {
                    let plain = Text::new(text.0.trim().into());
                    let area = TextArea::new(area.top.width, area.rows, Wrap::Char);
                    let wrapped = area.wrap_text(plain.symbols(rom, draft.refused));
                    draft.cut = wrapped.cut;
                    is_big.set(false);
                    wrapped.rows.into()
                });
            for index in 0..area.rows {
                let cells = rows.get(index).map_or(&[][..], Vec::as_slice);
                draft.fill_aligned(
                    Field { row: area.top.row + index, ..area.top },
                    cells,
                    area.align,
                );
            }
        });
        BigOutcome { is_big: is_big.get(), losses }
    }
}

fn shape(typed: char, rows: usize) -> Option<&'static [&'static str]> {
    let c = match typed {
        '\u{2212}' | '–' => '-',
        ',' => '.',
        _ if typed.is_whitespace() && typed != '\n' => ' ',
        _ => typed,
    };
    let (_, low, tall) = SHAPES.iter().find(|shape| shape.0 == c)?;
    Some(if rows == 4 { tall } else { low })
}

fn stroke(appearance: char, rom: Rom) -> Cell {
    use AutoGlyph::*;
    let strokes = [TopStroke, BottomStroke, BothStrokes, MiddleDot, BottomDot];
    match strokes.into_iter().find(|stroke| stroke.appearance() == appearance) {
        Some(auto_glyph) => Cell::Auto(auto_glyph),
        None if appearance == ' ' => Cell::Space,
        None => Cell::full_block(rom),
    }
}
