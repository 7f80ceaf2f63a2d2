//! Digits that are two rows tall.

use anyhow::Result;

use super::{Losses, Screen};
use crate::error::{bad_input, quote};
use crate::text::{Cell, Drawing, Rom};

/// The upper and lower row of each character, in the appearances of its strokes.
const SHAPES: [(char, [&str; 2]); 14] = [
    ('0', ["█▀█", "█▄█"]),
    ('1', ["▀█ ", "▄█▄"]),
    ('2', ["≡≡█", "█▄▄"]),
    ('3', ["≡≡█", "▄▄█"]),
    ('4', ["█▄█", "  █"]),
    ('5', ["█≡≡", "▄▄█"]),
    ('6', ["█≡≡", "█▄█"]),
    ('7', ["▀▀█", "  █"]),
    ('8', ["█≡█", "█▄█"]),
    ('9', ["█≡█", "▄▄█"]),
    ('-', ["▄▄", "  "]),
    (':', ["•", "•"]),
    ('.', [" ", "▖"]),
    (' ', [" ", " "]),
];

pub struct BigText(Vec<[&'static str; 2]>);

impl BigText {
    pub fn parse(text: &str) -> Result<Self> {
        let shape = |typed: char| {
            let c = match typed {
                '\u{2212}' | '–' => '-',
                ',' => '.',
                _ if typed.is_whitespace() && typed != '\n' => ' ',
                _ => typed,
            };
            SHAPES.iter().find(|shape| shape.0 == c).map(|shape| shape.1).ok_or_else(|| {
                bad_input(
                    format!("{typed:?} in {} has no big form", quote(text)),
                    "`big` draws digits, `:`, `.`, `-` and space; add a unit with `print --row R --col C`",
                )
            })
        };
        text.chars().map(shape).collect::<Result<_>>().map(Self)
    }
}

impl Screen {
    /// Replaces `row` and the one below. A character that does not fit is left out whole.
    pub fn draw_big(&mut self, row: usize, text: &BigText) -> Losses {
        let (rom, geometry) = (self.rom, self.geometry);
        let (mut halves, mut cut) = ([Vec::new(), Vec::new()], false);
        let mut after_wide = false;
        for shape in &text.0 {
            let width = shape[0].chars().count();
            // The narrow ones bring their own margins, so a clock with a blinking colon stays put.
            let gap = usize::from(after_wide && width > 1);
            after_wide = width > 1;
            if cut || halves[0].len() + gap + width > geometry.columns {
                cut |= shape[1] != " " || shape[0] != " ";
                continue;
            }
            for (cells, strokes) in halves.iter_mut().zip(shape) {
                cells.extend(std::iter::repeat_n(Cell::Space, gap));
                cells.extend(strokes.chars().map(|appearance| stroke(appearance, rom)));
            }
        }
        self.compose(|draft| {
            for (row, cells) in (row..).zip(&halves) {
                draft.fill(geometry.whole_row(row), cells.iter().copied());
            }
            draft.cut = cut;
        })
    }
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
