//! Bar graphs.

use super::Screen;
use crate::hd44780::Field;
use crate::text::{Cell, Drawing};

const STEPS_PER_CELL: usize = 5;

impl Screen {
    pub fn draw_bar(&mut self, field: Field, value: f64, max: f64) {
        let full = (field.width * STEPS_PER_CELL) as f64;
        let steps = (value * full / max).clamp(0.0, full).round();
        let (whole, part) = (steps as usize / STEPS_PER_CELL, steps as usize % STEPS_PER_CELL);
        let block = Cell::full_block(self.rom);
        self.compose(|draft| {
            let tip = part.checked_sub(1).map(|part| Drawing::PARTIAL_BLOCKS[part]);
            let tip = match tip.map(Drawing::Character) {
                Some(drawing) if !draft.refused.contains(&drawing) => Cell::Drawn(drawing),
                Some(_) if part * 2 > STEPS_PER_CELL => block,
                _ => Cell::Space,
            };
            draft.fill(field, std::iter::repeat_n(block, whole).chain([tip]));
        });
    }
}
