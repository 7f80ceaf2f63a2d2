//! Finds the numbers in a text, as they are written.

use std::net::Ipv4Addr;

/// The signs that make a number a share of a whole, each with the size of the whole.
pub(super) const SHARE_SIGNS: [(char, f64); 4] =
    [('%', 100.0), ('﹪', 100.0), ('٪', 100.0), ('‰', 1000.0)];
pub(super) const MINUS_SIGNS: [char; 3] = ['-', '\u{2212}', '–'];
pub(super) const CURRENCY_SIGNS: &str = "$€£¥¢₹₽₩₺₪";

/// One number in a text.
pub struct Numeral<'a> {
    /// The text before the number and its sign.
    pub before: &'a str,
    pub is_negative: bool,
    /// The digits with their separators and their exponent.
    pub digits: &'a str,
    /// The text after the number.
    pub rest: &'a str,
}

/// The two possible meanings of the comma in `1,500`.
#[derive(Clone, Copy)]
enum Comma {
    Decimal,
    Thousands,
}

/// Japanese and Chinese text may have full-width digits and signs.
pub fn to_half_width(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        _ => c,
    }
}

pub fn numerals(text: &str) -> impl Iterator<Item = Numeral<'_>> {
    let bytes = text.as_bytes();
    let mut end = 0;
    let is_digit = move |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is = move |at: usize, signs: &[u8]| bytes.get(at).is_some_and(|byte| signs.contains(byte));
    std::iter::from_fn(move || {
        let first_digit = (end..bytes.len()).find(|&at| is_digit(at))?;
        // `.5` means a half, but `Loading...5` means five.
        let before_point = text[..first_digit].strip_suffix(['.', ',']);
        let has_point = before_point.is_some_and(|before| {
            !before.ends_with(|c: char| c.is_alphanumeric() || ".,%".contains(c))
        });
        let start = first_digit - usize::from(has_point);
        end = (first_digit..).find(|&at| !(is_digit(at) || is(at, b".,") && is_digit(at + 1)))?;
        let exponent = end + 1 + usize::from(is(end + 1, b"+-"));
        if is(end, b"eE") && is_digit(exponent) {
            end = (exponent..).find(|&at| !is_digit(at))?;
        }
        let is_hex_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_hexdigit);
        if &text[start..end] == "0" && is(end, b"xX") && is_hex_digit(end + 1) {
            end = (end + 1..).find(|&at| !is_hex_digit(at))?;
        }
        let unsigned = text[..start].strip_suffix(MINUS_SIGNS);
        let before = unsigned.unwrap_or(&text[..start]);
        Some(Numeral {
            digits: &text[start..end],
            is_negative: unsigned.is_some() || ends_with_negative_currency(before),
            before,
            rest: &text[end..],
        })
    })
}

/// Whether the digits after this text are part of a name such as `sda1`, and so do not measure anything.
pub(super) fn ends_in_a_name(before: &str) -> bool {
    before.ends_with(|c: char| c.is_alphanumeric() || c == '_')
}

/// Recognises the `-$` of `-$5`.
fn ends_with_negative_currency(text: &str) -> bool {
    let label = text
        .strip_suffix(|c| CURRENCY_SIGNS.contains(c))
        .and_then(|before| before.strip_suffix(MINUS_SIGNS));
    label.is_some_and(|label| !label.ends_with(char::is_alphanumeric))
}

impl Numeral<'_> {
    /// Turkish puts the sign directly before the number. `Use% 42` is a heading and a plain number.
    pub(super) fn whole_of_share_sign(&self) -> Option<f64> {
        let is_prefix = |sign| {
            self.before
                .strip_suffix(sign)
                .is_some_and(|before| !before.ends_with(char::is_alphanumeric))
        };
        let has = |sign| self.rest.trim_start().starts_with(sign) || is_prefix(sign);
        SHARE_SIGNS.into_iter().find(|&(sign, _)| has(sign)).map(|(_, whole)| whole)
    }

    pub(super) fn hexadecimal(&self) -> Option<&str> {
        self.digits.strip_prefix("0x").or(self.digits.strip_prefix("0X"))
    }

    /// Whether this number and the next one are a ratio, such as `3/10`.
    pub(super) fn is_over(&self, next: &Self) -> bool {
        let between = &self.rest[..self.rest.len() - next.rest.len() - next.digits.len()];
        between.trim() == "/" && !ends_in_a_name(self.before)
    }

    /// Returns the decimal separator and the digits after it. A separator that occurs twice, as in
    /// 1,048,576, separates thousands.
    pub fn decimals(&self) -> Option<(char, &str)> {
        let separator = self.digits.chars().rfind(|c| ".,".contains(*c))?;
        let (_, decimals) = self.digits.split_once(separator)?;
        (!decimals.contains(separator)).then_some((separator, decimals))
    }

    /// Returns the number that the digits mean if a comma separates decimals, and the one that they
    /// mean if it separates thousands. The two differ only for digits such as `1,500`.
    pub fn meanings(&self) -> Option<[f64; 2]> {
        Some([self.value(Comma::Decimal)?, self.value(Comma::Thousands)?])
    }

    fn value(&self, comma: Comma) -> Option<f64> {
        let grouped = |digits: &str, mark| {
            let (first, groups) = digits.split_once(mark)?;
            let is_first = (1..=3).contains(&first.len()) && !first.starts_with('0');
            let are_threes = groups
                .split(mark)
                .all(|group| group.len() == 3 && group.bytes().all(|c| c.is_ascii_digit()));
            (is_first && are_threes).then(|| digits.replace(mark, ""))
        };
        let plain =
            match (self.digits.matches(',').count(), self.digits.matches('.').count(), comma) {
                // An address such as 192.168.178.123 looks like a number with three separators.
                (0, 3, _) if self.digits.parse::<Ipv4Addr>().is_ok() => return None,
                _ if self.hexadecimal().is_some() => {
                    u128::from_str_radix(self.hexadecimal()?, 16).ok()?.to_string()
                }
                (1, 0, Comma::Thousands) => {
                    grouped(self.digits, ',').unwrap_or(self.digits.replace(',', "."))
                }
                (1, 0, _) | (0, 0 | 1, _) => self.digits.replace(',', "."),
                (_, 0, _) => grouped(self.digits, ',')?,
                (0, ..) => grouped(self.digits, '.')?,
                // If there are both commas and points, the last one is the decimal separator.
                _ => {
                    let (whole, fraction) = self.digits.split_at(self.digits.rfind([',', '.'])?);
                    grouped(whole, if fraction.starts_with('.') { ',' } else { '.' })?
                        + "."
                        + &fraction[1..]
                }
            };
        plain.parse().ok().map(|value: f64| if self.is_negative { -value } else { value })
    }
}
