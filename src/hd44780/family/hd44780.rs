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

// These sequences follow the nibbles 6 and 3. As a low nibble, 6 cannot complete Clear or Return home,
// so short waits are enough. A controller that was already synchronised loses only its address.
const QUICK_ON_EIGHT_BITS: &[u8] = &[EIGHT_BIT, EIGHT_BIT];
/// Whichever nibble the controller expects next, one of the 3s is paired with an 8. That is the
/// function set for an 8-bit bus and two lines, so the number of lines does not change.
const QUICK_FOR_TWO_LINES: &[u8] = &[8, 8, EIGHT_BIT, 8, FOUR_BIT];
/// DB3 is not connected and reads high, so a visit to 8-bit mode would select two lines. A
/// synchronised controller reads the four nibbles as two addresses, and stays in 4-bit mode.
const QUICK_FOR_ONE_LINE: &[u8] = &[8, FOUR_BIT];

pub fn start_sequence(start: Start, config: &BusConfig) -> Vec<StartStep> {
    let timing = config.fixed_timing();
    // An 8-bit bus can keep the number of lines and the font correct, in the low nibble.
    let low_nibble = if config.function.eight_bit { function_set_code(config) & 0x0F } else { 0 };
    let step = |nibble: u8, wait| StartStep { bits: nibble << 4 | low_nibble, wait };
    let short = |nibble| step(nibble, timing.any_short());
    // In a full start, the first of these may complete a Return home.
    let [first, second] = [FIRST_WAIT.max(timing.any()), SECOND_WAIT.max(timing.any_short())]
        .map(|wait| step(EIGHT_BIT, wait));
    if start >= Start::Full {
        let mut steps = vec![first, second, short(EIGHT_BIT)];
        if !config.function.eight_bit {
            steps.push(short(FOUR_BIT));
        }
        return steps;
    }
    let mut steps = match start {
        // A healthy controller pairs each 3 with the 6 or with an 8, so its number of lines stays.
        Start::Wake => vec![short(6), first, short(8), second, short(8), short(EIGHT_BIT)],
        _ => vec![short(6), short(EIGHT_BIT)],
    };
    let quick = match config.function {
        Function { eight_bit: true, .. } => QUICK_ON_EIGHT_BITS,
        Function { two_lines: true, .. } => QUICK_FOR_TWO_LINES,
        Function { two_lines: false, .. } => QUICK_FOR_ONE_LINE,
    };
    steps.extend(quick.iter().copied().map(short));
    steps
}
