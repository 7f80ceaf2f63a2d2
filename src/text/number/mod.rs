//! Finds the one number in a program's output, such as `temp=48.3'C`, `[80%]` or `3/10`.

mod quantity;
mod rounding;

use std::net::Ipv4Addr;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::error::{bad_input, quote};
pub use quantity::Quantity;
pub use rounding::round;

const EXAMPLES: &str = "give a number such as 42, 42.5, 42% or 3/10";
/// The signs that make a number a share of a whole, each with the size of the whole.
const SHARE_SIGNS: [(char, f64); 4] = [('%', 100.0), ('﹪', 100.0), ('٪', 100.0), ('‰', 1000.0)];
const MINUS_SIGNS: [char; 3] = ['-', '\u{2212}', '–'];
const CURRENCY_SIGNS: &str = "$€£¥¢₹₽₩₺₪";

/// The values of an empty and of a full bar.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub min: f64,
    pub max: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub value: f64,
    /// The whole that the value is a share of, if the text is a percentage or a fraction.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub whole: Option<f64>,
}

/// Digits with their sign, separators and exponent.
struct Number<'a> {
    digits: &'a str,
    is_negative: bool,
    /// The text before the number and its sign.
    before: &'a str,
    /// The text after the number.
    rest: &'a str,
}

/// The two possible meanings of the comma in `1,500`.
#[derive(Clone, Copy)]
enum Comma {
    Decimal,
    Thousands,
}

impl Scale {
    pub const PERCENT: Self = Self { min: 0.0, max: 100.0 };
    pub const ANY: Self = Self { min: f64::MIN, max: f64::MAX };

    pub fn new(min: f64, max: f64) -> Option<Self> {
        (min < max && (max - min).is_finite()).then_some(Self { min, max })
    }
}

impl Reading {
    /// `scale` decides between the meanings of a comma, if only one of them is on the scale.
    pub fn find(text: &str, scale: Scale) -> Result<Self> {
        let text = &*to_half_width(text.trim());
        let refuse =
            |message: &str, hint: &str| bad_input(format!("{} {message}", quote(text)), hint);
        let numbers: Vec<_> = numbers(text).take(3).collect();
        let (value, denominator) = match &numbers[..] {
            [value] if !value.ends_a_name() => (value, None),
            [value, whole] if value.is_over(whole) => (value, Some(whole)),
            [] | [_] => return Err(refuse("has no number", EXAMPLES)),
            _ => {
                return Err(refuse("has several numbers", "select one first, with `cut` or `awk`"));
            }
        };
        let read = |comma| {
            let whole = match denominator {
                Some(whole) => Some(whole.value(comma).filter(|it| *it > 0.0 && it.is_finite())?),
                None => value.whole_of_share_sign(),
            };
            Some(Self { value: value.value(comma)?, whole })
        };
        match read(Comma::Decimal).zip(read(Comma::Thousands)) {
            None => Err(refuse("is not a number", EXAMPLES)),
            Some((small, large)) if !large.is_on(scale) || small.is_like(large) => Ok(small),
            Some((small, large)) if !small.is_on(scale) => Ok(large),
            Some((small, large)) => {
                let [small, large] = [small, large].map(|it| match denominator.and(it.whole) {
                    Some(whole) => format!("{}/{whole}", it.value),
                    None => it.value.to_string(),
                });
                Err(refuse(&format!("could be {small} or {large}"), "write the one that you mean"))
            }
        }
    }

    /// Returns how full a bar is: 0 for empty and 1 for full. The result may be outside that range.
    pub fn fraction(self, scale: Scale) -> f64 {
        match self.whole {
            Some(whole) => self.value / whole,
            None => (self.value - scale.min) / (scale.max - scale.min),
        }
    }

    fn is_on(self, scale: Scale) -> bool {
        let Scale { min, max } = self.whole.map_or(scale, |max| Scale { min: 0.0, max });
        (min..=max).contains(&self.value)
    }

    fn is_like(self, other: Self) -> bool {
        let ratios = self.whole.zip(other.whole).map(|(a, b)| (self.value / a, other.value / b));
        self == other || ratios.is_some_and(|(a, b)| (a - b).abs() < 1e-12)
    }
}

/// Reads a text that is nothing but a number, such as the end of a scale.
pub fn exact(text: &str) -> Result<f64, String> {
    let text = &*to_half_width(text.trim());
    let expected = || "expected a number".to_string();
    let numbers: Vec<_> = numbers(text).take(2).collect();
    let [number] = &numbers[..] else { return Err(expected()) };
    let is_alone = !number.ends_a_name() && ["", ".", ","].contains(&number.rest);
    match number.value(Comma::Decimal).zip(number.value(Comma::Thousands)) {
        Some((small, large)) if small != large => {
            Err(format!("that could be {small} or {large}; write the one that you mean"))
        }
        Some((value, _)) if value.is_finite() && is_alone => Ok(value),
        _ => Err(expected()),
    }
}

/// Returns the one number that follows a label, as it is written, such as `80%` from `Use: [80%]`.
pub fn after_label(text: &str) -> Option<String> {
    let text = &*to_half_width(text.trim());
    let numbers: Vec<_> = numbers(text).take(2).collect();
    let [number] = &numbers[..] else { return None };
    let value = number.value(Comma::Decimal)?;
    if number.before.is_empty() || number.ends_a_name() {
        return None;
    }
    let sign = if number.is_negative { "-" } else { "" };
    let unit = if number.whole_of_share_sign() == Some(100.0) { "%" } else { "" };
    Some(match number.hexadecimal() {
        Some(_) => format!("{value}{unit}"),
        None => format!("{sign}{}{unit}", number.digits),
    })
}

/// Japanese and Chinese text may have full-width digits and signs.
fn to_half_width(text: &str) -> String {
    let convert = |c: char| match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        _ => c,
    };
    text.chars().map(convert).collect()
}

fn numbers(text: &str) -> impl Iterator<Item = Number<'_>> {
    let bytes = text.as_bytes();
    let mut end = 0;
    let is_digit = move |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is = move |at: usize, signs: &[u8]| bytes.get(at).is_some_and(|byte| signs.contains(byte));
    std::iter::from_fn(move || {
        let first_digit = (end..bytes.len()).find(|&at| is_digit(at))?;
        // `.5` means a half, but `Loading...5` means five.
        let before_point = text[..first_digit].strip_suffix(['.', ',']);
        let has_point = before_point
            .is_some_and(|it| !it.ends_with(|c: char| c.is_alphanumeric() || ".,%".contains(c)));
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
        Some(Number {
            digits: &text[start..end],
            is_negative: unsigned.is_some() || ends_with_negative_currency(before),
            before,
            rest: &text[end..],
        })
    })
}

/// Recognises the `-$` of `-$5`.
fn ends_with_negative_currency(text: &str) -> bool {
    let label = text
        .strip_suffix(|c| CURRENCY_SIGNS.contains(c))
        .and_then(|it| it.strip_suffix(MINUS_SIGNS));
    label.is_some_and(|label| !label.ends_with(char::is_alphanumeric))
}

impl Number<'_> {
    /// Whether the digits are part of a name such as `sda1`, and so do not measure anything.
    fn ends_a_name(&self) -> bool {
        self.before.ends_with(|c: char| c.is_alphanumeric() || c == '_')
    }

    /// Turkish puts the sign directly before the number. `Use% 42` is a heading and a plain number.
    fn whole_of_share_sign(&self) -> Option<f64> {
        let is_prefix = |sign| {
            self.before.strip_suffix(sign).is_some_and(|it| !it.ends_with(char::is_alphanumeric))
        };
        let has = |sign| self.rest.trim_start().starts_with(sign) || is_prefix(sign);
        SHARE_SIGNS.into_iter().find(|&(sign, _)| has(sign)).map(|(_, whole)| whole)
    }

    fn hexadecimal(&self) -> Option<&str> {
        self.digits.strip_prefix("0x").or(self.digits.strip_prefix("0X"))
    }

    fn is_over(&self, next: &Self) -> bool {
        let between = &self.rest[..self.rest.len() - next.rest.len() - next.digits.len()];
        between.trim() == "/" && !self.ends_a_name()
    }

    fn value(&self, comma: Comma) -> Option<f64> {
        let grouped = |digits: &str, mark| {
            let (first, groups) = digits.split_once(mark)?;
            let is_first = (1..=3).contains(&first.len()) && !first.starts_with('0');
            let are_threes = groups
                .split(mark)
                .all(|it| it.len() == 3 && it.bytes().all(|c| c.is_ascii_digit()));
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

#[cfg(test)]
mod tests {
    use super::*;

    const SCALE: Scale = Scale { min: 0.0, max: 2000.0 };

    #[test]
    fn numbers_as_programs_print_them() {
        for (text, value, full) in [
            (" 42,5\n", 42.5, 2000.0),
            ("Use%\n 42\u{A0}%", 42.0, 100.0),
            ("temp=48.3'C", 48.3, 2000.0),
            ("Outside: −.5°C.", -0.5, 2000.0),
            ("Loading...5", 5.0, 2000.0),
            ("1e3", 1000.0, 2000.0),
            ("reg=0xFF", 255.0, 2000.0),
            ("0x1e3", 483.0, 2000.0),
            ("%50", 50.0, 100.0),
            ("５０％", 50.0, 100.0),
            ("5‰", 5.0, 1000.0),
            ("level=-52 dBm", -52.0, 2000.0),
            ("[3 / 10]", 3.0, 10.0),
            ("500/1,000", 500.0, 1000.0),
            ("42,000", 42.0, 2000.0),
            ("0,500", 0.5, 2000.0),
            ("1,234.5", 1234.5, 2000.0),
            ("1.234.567,5", 1234567.5, 2000.0),
        ] {
            let reading = Reading::find(text, SCALE).unwrap();
            assert_eq!(
                (reading.value, reading.whole.unwrap_or(SCALE.max)),
                (value, full),
                "{text}"
            );
        }
    }

    #[test]
    fn an_ambiguous_number_is_an_error_that_names_the_readings() {
        for (text, says) in [
            ("1,500", "could be 1.5 or 1500"),
            ("1,500/2000", "could be 1.5/2000 or 1500/2000"),
            ("sda1 42", "several"),
            ("12:34", "several"),
            ("1 500", "several"),
            ("21/12/2026", "several"),
            ("NaN", "no number"),
            ("eth0", "no number"),
            ("disk-1", "no number"),
            ("192.0.2.7", "not a number"),
            ("192.168.178.123", "not a number"),
            ("3/0", "not a number"),
        ] {
            let message = Reading::find(text, SCALE).unwrap_err().to_string();
            assert!(message.contains(says), "{text}: {message}");
        }
        assert!(exact("1,024").unwrap_err().contains("1.024 or 1024"));
        assert_eq!(
            ["2,5", "1e3", "5.", "1,048,576"].map(exact),
            [Ok(2.5), Ok(1000.0), Ok(5.0), Ok(1048576.0)]
        );
    }

    proptest::proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn any_text_is_a_reading_or_bad_input(text in r"([0-9]{1,4}|[-−+.,/%eEx ]|\PC){0,8}") {
            let _ = (exact(&text), after_label(&text));
            match Reading::find(&text, SCALE) {
                Ok(reading) => assert!(!reading.fraction(SCALE).is_nan()),
                Err(problem) => assert_eq!(crate::error::status(&problem), 2),
            }
        }
    }
}
