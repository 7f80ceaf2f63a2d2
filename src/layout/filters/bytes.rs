//! The filter `bytes`.

use super::{Argument, Parsed, of_number};
use crate::text::number::round;
use crate::values::Value;

const UNITS: &str = "BKMGTPEZY";

pub fn bytes(argument: &mut Argument) -> Parsed {
    of_number(argument, |number| Some(Value::WithUnit { number, spellings: spell(number)? }))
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
