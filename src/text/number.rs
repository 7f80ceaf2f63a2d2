//! The one number in what a command prints, such as `temp=48.3'C`, `[80%]` or `3/10`.

use anyhow::Result;

use crate::error::{bad_input, quote};

/// So much of a whole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub value: f64,
    pub full: f64,
}

/// Digits with their sign, separators and exponent.
struct Number<'a> {
    digits: &'a str,
    is_negative: bool,
    /// As in `sda1`, so it measures nothing.
    ends_a_name: bool,
    /// All of the text after it.
    rest: &'a str,
}

/// What the comma in `1,500` is.
#[derive(Clone, Copy)]
enum Comma {
    Decimal,
    Thousands,
}

impl Reading {
    /// `max` is the whole, unless the text is a percentage or a fraction.
    pub fn find(text: &str, max: f64) -> Result<Self> {
        let text = text.trim();
        let refuse =
            |complaint: &str, hint: &str| bad_input(format!("{} {complaint}", quote(text)), hint);
        let numbers: Vec<_> = numbers(text).take(3).collect();
        let (value, denominator) = match &numbers[..] {
            [value] if !value.ends_a_name => (value, None),
            [value, whole] if value.is_over(whole) => (value, Some(whole)),
            [] | [_] => {
                return Err(refuse("has no number", "give one such as 42, 42.5, 42% or 3/10"));
            }
            _ => {
                return Err(refuse(
                    "has several numbers",
                    "pick one out first, with `cut` or `awk`",
                ));
            }
        };
        let full = if value.rest.trim_start().starts_with('%') { 100.0 } else { max };
        let read = |comma| {
            let full = denominator.map_or(Some(full), |whole| whole.value(comma))?;
            Some(Self { value: value.value(comma)?, full })
                .filter(|_| full > 0.0 && full.is_finite())
        };
        let lies_within = |reading: Self| (0.0..=reading.full).contains(&reading.value);
        match read(Comma::Decimal).zip(read(Comma::Thousands)) {
            None => {
                Err(refuse("is not a number to draw", "give one such as 42, 42.5, 42% or 3/10"))
            }
            Some((small, large)) if !lies_within(large) || small.is_like(large) => Ok(small),
            Some((small, large)) if !lies_within(small) => Ok(large),
            Some((small, large)) => {
                let [small, large] = [small, large].map(|it| match denominator {
                    Some(_) => format!("{}/{}", it.value, it.full),
                    None => it.value.to_string(),
                });
                Err(refuse(&format!("could be {small} or {large}"), "write the one that you mean"))
            }
        }
    }

    fn is_like(self, other: Self) -> bool {
        self == other || (self.value / self.full - other.value / other.full).abs() < 1e-12
    }
}

/// For `--max`.
pub fn maximum(text: &str) -> Result<f64, String> {
    let expected = || "expected a number above 0".to_string();
    let numbers: Vec<_> = numbers(text).take(2).collect();
    let [number] = &numbers[..] else { return Err(expected()) };
    match number.value(Comma::Decimal).zip(number.value(Comma::Thousands)) {
        Some((small, large)) if small != large => {
            Err(format!("that could be {small} or {large}; write the one that you mean"))
        }
        Some((max, _))
            if max > 0.0
                && max.is_finite()
                && !number.ends_a_name
                && ["", ".", ","].contains(&number.rest.trim()) =>
        {
            Ok(max)
        }
        _ => Err(expected()),
    }
}

fn numbers(text: &str) -> impl Iterator<Item = Number<'_>> {
    let (bytes, mut end) = (text.as_bytes(), 0);
    let is_digit = move |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is = move |at: usize, signs: &[u8]| bytes.get(at).is_some_and(|byte| signs.contains(byte));
    std::iter::from_fn(move || {
        let first_digit = (end..bytes.len()).find(|&at| is_digit(at))?;
        // `.5` is a half, but `Loading...5` is not.
        let before_point = text[..first_digit].strip_suffix(['.', ',']);
        let has_point = before_point
            .is_some_and(|it| !it.ends_with(|c: char| c.is_alphanumeric() || ".,%".contains(c)));
        let start = first_digit - usize::from(has_point);
        end = (first_digit..).find(|&at| !(is_digit(at) || is(at, b".,") && is_digit(at + 1)))?;
        let exponent = end + 1 + usize::from(is(end + 1, b"+-"));
        if is(end, b"eE") && is_digit(exponent) {
            end = (exponent..).find(|&at| !is_digit(at))?;
        }
        let unsigned = text[..start].strip_suffix(['-', '\u{2212}', '–']);
        let before = unsigned.unwrap_or(&text[..start]);
        Some(Number {
            digits: &text[start..end],
            is_negative: unsigned.is_some(),
            ends_a_name: before.ends_with(|c: char| c.is_alphanumeric() || c == '_'),
            rest: &text[end..],
        })
    })
}

impl Number<'_> {
    fn is_over(&self, next: &Self) -> bool {
        let between = &self.rest[..self.rest.len() - next.rest.len() - next.digits.len()];
        between.trim() == "/" && !self.ends_a_name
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
                (1, 0, Comma::Thousands) => {
                    grouped(self.digits, ',').unwrap_or(self.digits.replace(',', "."))
                }
                (1, 0, _) | (0, 0 | 1, _) => self.digits.replace(',', "."),
                (_, 0, _) => grouped(self.digits, ',')?,
                (0, ..) => grouped(self.digits, '.')?,
                // With both marks, the last is the point.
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

    #[test]
    fn numbers_as_programs_print_them() {
        for (text, value, full) in [
            (" 42,5\n", 42.5, 2000.0),
            ("Use%\n 42\u{A0}%", 42.0, 100.0),
            ("temp=48.3'C", 48.3, 2000.0),
            ("Outside: −.5°C.", -0.5, 2000.0),
            ("Loading...5", 5.0, 2000.0),
            ("1e3", 1000.0, 2000.0),
            ("[3 / 10]", 3.0, 10.0),
            ("500/1,000", 500.0, 1000.0),
            ("42,000", 42.0, 2000.0),
            ("0,500", 0.5, 2000.0),
            ("1,234.5", 1234.5, 2000.0),
            ("1.234.567,5", 1234567.5, 2000.0),
        ] {
            assert_eq!(Reading::find(text, 2000.0).unwrap(), Reading { value, full }, "{text}");
        }
    }

    #[test]
    fn doubt_is_an_error_that_names_the_readings() {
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
            ("3/0", "not a number"),
        ] {
            let message = Reading::find(text, 2000.0).unwrap_err().to_string();
            assert!(message.contains(says), "{text}: {message}");
        }
        assert!(maximum("1,024").unwrap_err().contains("1.024 or 1024"));
        assert_eq!(
            ["2,5", "1e3", "5.", "1,048,576"].map(maximum),
            [Ok(2.5), Ok(1000.0), Ok(5.0), Ok(1048576.0)]
        );
    }

    proptest::proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn any_text_is_a_reading_or_bad_input(text in r"([0-9]{1,4}|[-−+.,/%eE ]|\PC){0,8}") {
            let _ = maximum(&text);
            match Reading::find(&text, 100.0) {
                Ok(reading) => assert!(!(reading.value / reading.full).is_nan()),
                Err(problem) => assert_eq!(crate::error::status(&problem), 2),
            }
        }
    }
}
