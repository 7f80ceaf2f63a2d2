//! One row of a glyph, written as a number in any language's way.

use anyhow::Result;

use crate::error::{bad_input, quote};

const FULL_ROW: u32 = 31;

/// Whether a word is meant as a number, even a mistyped one.
pub fn is_numeric(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit() || "$%-+".contains(c))
        || word.strip_prefix(['B', 'b']).is_some_and(|bits| bits.starts_with(['0', '1']))
}

/// Two digits, as in a column of `04` and `14`, are plain enough.
fn has_leading_zeros(word: &str) -> bool {
    let is_digits = word.chars().all(|c| c.is_ascii_digit());
    is_digits && word.len() > 2 && word.starts_with('0') && word.contains(|c| c != '0')
}

pub fn row(word: &str) -> Result<u8> {
    let lower = word.to_ascii_lowercase().replace('_', "");
    let is_binary = |digits: &str| digits.chars().all(|c| c == '0' || c == '1');
    let (digits, radix) = if let Some(digits) = lower.strip_suffix('h') {
        (digits, 16)
    } else if let Some(digits) =
        ["0x", "$", "\\x"].iter().find_map(|prefix| lower.strip_prefix(prefix))
    {
        (digits, 16)
    } else if let Some(digits) =
        ["0b", "b", "%"].iter().find_map(|prefix| lower.strip_prefix(prefix))
    {
        (digits, 2)
    } else if let Some(digits) = lower.strip_suffix('b').filter(|digits| digits.len() >= 5) {
        (digits, 2)
    } else if lower.len() == 5 && is_binary(&lower) {
        (lower.as_str(), 2)
    } else if has_leading_zeros(&lower) {
        return Err(bad_input(
            format!("{} could be binary, octal or decimal", quote(word)),
            "write binary as five digits or with 0b, hex with 0x, and decimal without leading zeros",
        ));
    } else {
        (lower.as_str(), 10)
    };
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        return Err(bad_input(
            format!("{} is neither a number nor five dots", quote(word)),
            "write a row as .#.#., 0x0A, 0AH, 0b01010, B01010, 01010 or decimal 10",
        ));
    }
    match u32::from_str_radix(digits, radix) {
        Ok(value @ ..=FULL_ROW) => Ok(value as u8),
        _ => Err(bad_input(
            format!("{} is over 31", quote(word)),
            "a row has five dots, so it runs from 0 to 31 (0x1F)",
        )),
    }
}
