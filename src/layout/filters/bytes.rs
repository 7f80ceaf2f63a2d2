//! The filter `bytes`.

use super::{Argument, Parsed, with_unit};
use crate::text::number::round;
use crate::values::AmountUnit;

const UNITS: &str = "BKMGTPEZY";

pub fn bytes(argument: &mut Argument) -> Parsed {
    with_unit(argument, AmountUnit::Bytes, &["B", "byte", "bytes", "Byte", "Bytes"], spell)
}

/// Uses the smallest unit in which the number has at most three digits.
fn spell(bytes: f64) -> Option<Vec<String>> {
    let mut amount = bytes;
    for unit in UNITS.chars() {
        let with_decimals = |decimals| format!("{}{unit}", round("", amount, decimals));
        match amount.abs() {
            ..9.95 if unit != 'B' => {
                // A size is not rounded again to fit, so only a decimal of 0 can be left out.
                let full = with_decimals(1);
                let shorter = full.contains(".0").then(|| with_decimals(0));
                return Some([full].into_iter().chain(shorter).collect());
            }
            ..999.5 => return Some(vec![with_decimals(0)]),
            _ => amount /= 1024.0,
        }
    }
    None
}
