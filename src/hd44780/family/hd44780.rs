//! Resynchronises an HD44780, which may be in 8-bit mode, in 4-bit mode, or in the middle of a byte.
//!
//! docs/architecture.md has a table of what each nibble does in each of these states.

use std::time::Duration;

use super::{StartStep, function_set_code};
use crate::hd44780::{BusConfig, Function, Start};

/// The datasheet's waits after the first two function sets of "initialising by instruction".
const FIRST_WAIT: Duration = Duration::from_micros(4100);
const SECOND_WAIT: Duration = Duration::from_micros(100);

/// The high nibbles of the function sets that select the width of the bus.
const EIGHT_BIT: u8 = 0x3;
const FOUR_BIT: u8 = 0x2;

// Each quick sequence starts with 6. As a low nibble, that cannot complete Clear or Return home, so
// short waits are enough. A controller that was already synchronised loses only its address.
const QUICK_ON_EIGHT_BITS: &[u8] = &[6, EIGHT_BIT, EIGHT_BIT, EIGHT_BIT];
/// Whichever nibble the controller expects next, one of the 3s is paired with an 8. That is the
/// function set for an 8-bit bus and two lines, so the number of lines does not change.
const QUICK_FOR_TWO_LINES: &[u8] = &[6, EIGHT_BIT, 8, 8, EIGHT_BIT, 8, FOUR_BIT];
/// DB3 is not connected and reads high, so a visit to 8-bit mode would select two lines. A
/// synchronised controller reads this sequence as two addresses, and stays in 4-bit mode.
const QUICK_FOR_ONE_LINE: &[u8] = &[6, EIGHT_BIT, 8, FOUR_BIT];

pub fn start_sequence(start: Start, config: &BusConfig) -> Vec<StartStep> {
    let timing = config.fixed_timing();
    // An 8-bit bus can keep the number of lines and the font correct, in the low nibble.
    let low_nibble = if config.function.eight_bit { function_set_code(config) & 0x0F } else { 0 };
    let step = |nibble: u8, wait| StartStep { bits: nibble << 4 | low_nibble, wait };
    if start == Start::Quick {
        let nibbles = match config.function {
            Function { eight_bit: true, .. } => QUICK_ON_EIGHT_BITS,
            Function { two_lines: true, .. } => QUICK_FOR_TWO_LINES,
            Function { two_lines: false, .. } => QUICK_FOR_ONE_LINE,
        };
        return nibbles.iter().map(|&nibble| step(nibble, timing.any_short())).collect();
    }
    let mut steps = vec![
        // If the controller already has a high nibble of 0, this completes a Return home.
        step(EIGHT_BIT, FIRST_WAIT.max(timing.any())),
        step(EIGHT_BIT, SECOND_WAIT.max(timing.any_short())),
        step(EIGHT_BIT, timing.any_short()),
    ];
    if !config.function.eight_bit {
        steps.push(step(FOUR_BIT, timing.any_short()));
    }
    steps
}
