//! Recognises a text that is one number, perhaps with a unit, such as `-4.5`, `$12` or `1200 rpm`.

use super::{CURRENCY_SIGNS, Comma, MINUS_SIGNS, Number, numbers, round, to_half_width};

/// Only these and a currency may come before the number. Anything else is a label, as in `Track 12`.
const PREFIX_SIGNS: &str = "%~≈<>≤≥±+-− ";
const MAX_PREFIX_LENGTH: usize = 2;
const MAX_USEFUL_DECIMALS: usize = 17;

pub struct Quantity {
    /// The number with its sign and its prefix: first as it was written, and then with fewer and
    /// fewer decimals.
    pub spellings: Vec<String>,
    /// Any text after the number.
    pub unit: String,
    /// Whether this is a decimal number with no prefix and no unit.
    pub is_plain: bool,
}

impl Quantity {
    pub fn parse(text: &str) -> Option<Self> {
        let text = &*to_half_width(text.trim());
        let mut numbers = numbers(text).peekable();
        let first = numbers.next()?;
        let denominator = numbers.next_if(|next| first.is_over(next));
        let unit = denominator.as_ref().unwrap_or(&first).rest;
        let prefix = first.before;
        let is_prefix = prefix.chars().count() <= MAX_PREFIX_LENGTH
            && prefix.chars().all(|c| PREFIX_SIGNS.contains(c) || CURRENCY_SIGNS.contains(c));
        // A unit may have digits, as in `12 m3`. Without the space, the text may be a version.
        let is_in_unit = |number: Number| {
            unit.starts_with(' ')
                && !number.is_negative
                && number.before.ends_with(char::is_alphabetic)
        };
        // The address 35e0:: and the commit id 3e0ab only begin like a number with an exponent.
        let is_identifier = first.hexadecimal().is_none()
            && first.digits.contains(['e', 'E'])
            && unit.starts_with(|c: char| c.is_ascii_hexdigit() || c == ':');
        if is_identifier || !is_prefix || !numbers.all(is_in_unit) {
            return None;
        }
        let value = first.value(Comma::Decimal)?;
        let is_decimal = denominator.is_none() && first.hexadecimal().is_none();
        let mut spellings = vec![text[..text.len() - unit.len()].to_owned()];
        let prefix = prefix.trim_start_matches('+');
        // 1,500 has two meanings, and <0.004 would become <0. Neither can be rounded.
        let is_exact =
            first.value(Comma::Thousands) == Some(value) && !prefix.contains(['<', '>', '≤', '≥']);
        if is_decimal && is_exact && value.is_finite() {
            // In `-$5`, the prefix already has the sign.
            let value = if prefix.contains(MINUS_SIGNS) { value.abs() } else { value };
            let shorter = with_fewer_decimals(first.digits, value);
            spellings.extend(shorter.map(|number| format!("{prefix}{number}")));
        }
        let is_plain = is_decimal && prefix.is_empty() && unit.is_empty();
        Some(Self { spellings, unit: unit.into(), is_plain })
    }
}

fn with_fewer_decimals(digits: &str, value: f64) -> impl Iterator<Item = String> {
    // A separator that occurs twice, as in 1,048,576, separates thousands.
    let separator = digits.chars().rfind(|c| ".,".contains(*c));
    let separator = separator.filter(|&last| digits.matches(last).count() == 1);
    let decimals = match separator.and_then(|separator| digits.rsplit_once(separator)) {
        // The length is an upper limit for the decimals that a shorter spelling can have.
        _ if digits.contains(['e', 'E']) => digits.len(),
        Some((_, fraction)) => fraction.len(),
        None => 0,
    };
    let point = separator.unwrap_or('.').to_string();
    (0..decimals.min(MAX_USEFUL_DECIMALS))
        .rev()
        .map(move |decimals| round(digits, value, decimals).replace('.', &point))
}
