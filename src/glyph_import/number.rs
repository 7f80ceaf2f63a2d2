//! Reads one row of a glyph that is written as a number, in the notation of any common language.

use anyhow::Result;

use crate::error::{bad_input, quote};

pub const FULL_ROW: u8 = 31;

/// The base of numbers that have no prefix or suffix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Radix {
    Decimal,
    /// `read cgram` prints its bytes in this way.
    Hexadecimal,
}

impl Radix {
    pub fn of<'a>(mut words: impl Iterator<Item = &'a str>) -> Self {
        let has_letter =
            |word: &str| matches!(word.as_bytes(), [b'0'..=b'9', b'a'..=b'f' | b'A'..=b'F']);
        if words.any(has_letter) { Self::Hexadecimal } else { Self::Decimal }
    }
}

/// Whether rows that look decimal could be a hexadecimal dump that happens to contain no letters.
pub fn could_be_hexadecimal<'a>(mut words: impl Iterator<Item = &'a str> + Clone) -> bool {
    words.clone().all(|word| matches!(word.as_bytes(), [b'0' | b'1', b'0'..=b'9']))
        && words.clone().any(|word| word.starts_with('0'))
        && words.any(|word| word.starts_with('1'))
}

/// Recognises a binary number with exactly five digits, which is almost certainly the row of a
/// glyph.
pub fn is_five_bits(word: &str) -> bool {
    let bits = ["0b", "B", "%"].iter().find_map(|prefix| word.strip_prefix(prefix));
    bits.is_some_and(|bits| bits.len() == 5)
}

/// Whether a word is meant as a number, even a mistyped one.
pub fn is_numeric(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit() || "$%-+".contains(c))
        || word.strip_prefix(['B', 'b']).is_some_and(|bits| bits.starts_with(['0', '1']))
        || matches!(word.as_bytes(), [_, b'\'', .., b'\''])
}

/// Two digits do not count, because `04` in a column with `14` is clearly decimal.
fn has_leading_zeros(word: &str) -> bool {
    let is_digits = word.chars().all(|c| c.is_ascii_digit());
    is_digits && word.len() > 2 && word.starts_with('0') && word.contains(|c| c != '0')
}

/// Rewrites PIC assembler's `b'01010'`, string escapes, and the suffixes of C and Rust in simpler
/// forms.
fn plain(word: &str) -> String {
    let lower = word.to_ascii_lowercase().replace('_', "");
    let quoted = |base| lower.strip_prefix(base)?.strip_prefix('\'')?.strip_suffix('\'');
    let escape = [(r"\0", "0x0"), (r"\t", "0x9"), (r"\n", "0xa"), (r"\r", "0xd")]
        .into_iter()
        .find(|&(written, _)| written == lower);
    (quoted('b').map(|digits| format!("0b{digits}")))
        .or_else(|| quoted('h').map(|digits| format!("0x{digits}")))
        .or_else(|| quoted('d').or(escape.map(|(_, number)| number)).map(String::from))
        .unwrap_or_else(|| lower.trim_end_matches("u8").trim_end_matches('u').into())
}

pub fn row(word: &str, radix: Radix, largest: u8) -> Result<u8> {
    let lower = plain(word);
    let is_binary = |digits: &str| digits.chars().all(|c| c == '0' || c == '1');
    let is_bare = word.len() <= 2 && word.chars().all(|c| c.is_ascii_hexdigit());
    let (digits, radix) = if is_bare && radix == Radix::Hexadecimal {
        (lower.as_str(), 16)
    } else if let Some(digits) = lower.strip_suffix('h') {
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
    match u8::from_str_radix(digits, radix) {
        Ok(value) if value <= largest => Ok(value & FULL_ROW),
        _ => Err(bad_input(
            format!("{} is over 31", quote(word)),
            "a row has five dots, so its value must be from 0 to 31 (0x1F)",
        )),
    }
}
