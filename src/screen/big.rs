//! Digits that are two or four rows tall, with ordinary characters beside them.

use anyhow::Result;

use super::{Losses, Screen};
use crate::error::{bad_input, quote};
use crate::hd44780::Field;
use crate::text::{Align, Cell, Drawing, Frame, Rom, Symbol, Text, Wrap};

/// Each character's rows at both heights, in the appearances of its strokes.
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

/// The rows that are replaced.
#[derive(Clone, Copy)]
pub struct BigArea {
    pub top: Field,
    /// 2 or 4.
    pub rows: usize,
    pub align: Align,
}

impl BigText {
    pub fn parse(text: String) -> Result<Self> {
        let next = text.chars().skip(1).chain([' ']);
        let is_known = |&(c, next): &(char, char)| {
            // As in km/h, and in the 'C of vcgencmd.
            let is_in_unit = "/'".contains(c) && next.is_alphabetic();
            shape(c, 2).is_some() || c.is_alphabetic() || "+%°℃℉".contains(c) || is_in_unit
        };
        match text.chars().zip(next).find(|pair| !is_known(pair)) {
            Some((c, _)) => Err(bad_input(
                format!("{c:?} in {} has no big form", quote(&text)),
                "`big` draws digits, `:`, `.`, `-` and spaces, with `+`, `%`, `°` and letters beside them",
            )),
            None => Ok(Self(text)),
        }
    }

    /// `None` if it is wider than the area.
    fn lay_out(&self, area: BigArea, rom: Rom, refused: &[Drawing]) -> Option<Vec<Vec<Cell>>> {
        let (mut rows, mut after_wide) = (vec![Vec::new(); area.rows], false);
        let mut rest = self.0.trim_end();
        while let Some(first) = rest.chars().next() {
            let (width, length) =
                (rows[0].len(), rest.find(|c| shape(c, 2).is_some()).unwrap_or(rest.len()));
            if let Some(shape) = shape(first, area.rows) {
                let is_wide = shape[0].chars().count() > 1;
                // The narrow ones bring their own margins, so a clock with a blinking colon stays put.
                let gap = usize::from(std::mem::replace(&mut after_wide, is_wide) && is_wide);
                for (cells, strokes) in rows.iter_mut().zip(shape) {
                    cells.resize(width + gap, Cell::Space);
                    cells.extend(strokes.chars().map(|appearance| stroke(appearance, rom)));
                }
                rest = &rest[first.len_utf8()..];
            } else {
                let unit = Text::new(rest[..length].into());
                let cells = unit.symbols(rom, refused).take(area.top.width + 1);
                let row = if "°℃℉'".contains(first) { 0 } else { area.rows - 1 };
                rows[row].extend(
                    cells.map(|it| if let Symbol::Cell(cell) = it { cell } else { Cell::Space }),
                );
                let width = rows[row].len();
                rows.iter_mut().for_each(|cells| cells.resize(width, Cell::Space));
                (rest, after_wide) = (&rest[length..], false);
            }
            if rows[0].len() > area.top.width {
                return None;
            }
        }
        Some(rows)
    }
}

/// How it came out.
pub struct BigOutcome {
    pub is_big: bool,
    pub losses: Losses,
}

impl Screen {
    /// Part of a number would be another number, so what does not fit is set in ordinary digits.
    pub fn draw_big(&mut self, area: BigArea, text: &BigText) -> BigOutcome {
        let (rom, is_big) = (self.rom, std::cell::Cell::new(true));
        let losses = self.compose(|draft| {
            let rows = text.lay_out(area, rom, draft.refused).unwrap_or_else(|| {
                let plain = Text::new(text.0.trim().into());
                let frame = Frame::new(area.top.width, area.rows, Wrap::Char);
                let layout = frame.lay_out(plain.symbols(rom, draft.refused));
                draft.cut = layout.cut;
                is_big.set(false);
                layout.rows.into()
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
    use Drawing::*;
    let strokes = [TopStroke, BottomStroke, BothStrokes, MiddleDot, BottomDot];
    match strokes.into_iter().find(|stroke| stroke.appearance() == appearance) {
        Some(drawing) => Cell::Drawn(drawing),
        None if appearance == ' ' => Cell::Space,
        None => Cell::full_block(rom),
    }
}
