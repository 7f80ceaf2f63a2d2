//! Horizontal bars, and graphs that are made of vertical bars.

use super::Screen;
use crate::hd44780::Field;
use crate::text::{AutoGlyph, Cell, Rom, SlotBudget};

const STEPS_PER_CELL: usize = 5;

impl Screen {
    /// Draws a bar. A fraction of 1 or more fills the field.
    pub fn draw_bar(&mut self, field: Field, fraction: f64) {
        let cells = bar_cells(field.width, fraction, self.rom, &mut self.slot_budget(&[field]));
        self.fill_fields(&[(field, cells)]);
    }
}

/// Returns the cells of a bar. If no slot is free for its tip, the nearest available width is used.
pub fn bar_cells(width: usize, fraction: f64, rom: Rom, budget: &mut SlotBudget) -> Vec<Cell> {
    let steps = to_steps(fraction, width * STEPS_PER_CELL);
    let partial = AutoGlyph::PARTIAL_BLOCKS.map(|c| Cell::Auto(AutoGlyph::Character(c)));
    let mut cells = Vec::new();
    for column in 0..steps.div_ceil(STEPS_PER_CELL) {
        let level = (steps - column * STEPS_PER_CELL).min(STEPS_PER_CELL);
        cells.push(nearest_level(level, &partial, rom, budget));
    }
    cells
}

/// Returns one vertical bar for each height. The last bars get their glyph slots first.
pub fn graph_cells(heights: &[Option<f64>], rom: Rom, budget: &mut SlotBudget) -> Vec<Cell> {
    let partial: Vec<_> = ('▁'..='▇').map(|c| Cell::Auto(AutoGlyph::Character(c))).collect();
    let mut cells = vec![Cell::Space; heights.len()];
    for (cell, height) in cells.iter_mut().zip(heights).rev() {
        let level = height.map_or(0, |height| to_steps(height, partial.len() + 1));
        *cell = nearest_level(level, &partial, rom, budget);
    }
    cells
}

/// Rounds a fraction to a whole number of steps, from 0 to `all`.
fn to_steps(fraction: f64, all: usize) -> usize {
    // The small addition keeps an exact half from being rounded down by a floating-point error.
    (fraction.clamp(0.0, 1.0) * all as f64 + 1e-9).round() as usize
}

/// Chooses the cell for a level. Level 0 is blank, `partial` has the levels after it, and the last
/// level is a full block.
fn nearest_level(level: usize, partial: &[Cell], rom: Rom, budget: &mut SlotBudget) -> Cell {
    let full = partial.len() + 1;
    let mut candidates: Vec<_> = (0..=full).collect();
    candidates.sort_by_key(|candidate| candidate.abs_diff(level));
    for candidate in candidates {
        let cell = match candidate {
            0 => Cell::Space,
            _ if candidate == full => Cell::full_block(rom),
            _ => partial[candidate - 1],
        };
        match cell {
            // Some ROMs have no full block. A bar that vanished would be worse than one made of `#`.
            Cell::Auto(glyph) if !budget.take(glyph) && candidate == full => {
                return Cell::Code(b'#');
            }
            Cell::Auto(glyph) if !budget.take(glyph) => {}
            _ => return cell,
        }
    }
    Cell::Space
}
