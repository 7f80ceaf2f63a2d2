//! The filter `bytes`.

use super::{Argument, Parsed, with_unit};
use crate::text::number::round;

const UNITS: &str = "BKMGTPEZY";

pub fn bytes(argument: &mut Argument) -> Parsed {
    with_unit(argument, is_larger_unit, spell)
}

/// Recognises `k`, `kb`, `ki` and `kib`, and the same for the larger units.
fn is_larger_unit(word: &str) -> bool {
    let rest = word.strip_prefix(['k', 'm', 'g', 't', 'p']);
    rest.is_some_and(|rest| ["", "b", "i", "ib"].contains(&rest))
}

/// Uses the smallest unit in which the number has at most three digits.
fn spell(bytes: f64) -> Option<Vec<String>> {
    let mut amount = bytes;
    for unit in UNITS.chars() {
        let with_decimals = |decimals| format!("{}{unit}", round("", amount, decimals));
        match amount.abs() {
            ..9.95 if unit != 'B' => return Some(vec![with_decimals(1), with_decimals(0)]),
            ..999.5 => return Some(vec![with_decimals(0)]),
            _ => amount /= 1024.0,
        }
    }
    None
}
