//! Finds the one number in a program's output, such as `temp=48.3'C`, `[80%]` or `3/10`.

mod numeral;
mod quantity;
mod rounding;
pub(super) mod unit;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::Text;
use crate::error::{bad_input, quote};
pub(super) use numeral::{Numeral, numerals, to_half_width};
pub use quantity::{NoNumber, Quantity};
pub use rounding::round;

const EXAMPLES: &str = "give a number such as 42, 42.5, 42% or 3/10";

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

impl Scale {
    pub const PERCENT: Self = Self { min: 0.0, max: 100.0 };
    pub const ANY: Self = Self { min: f64::MIN, max: f64::MAX };

    pub fn new(min: f64, max: f64) -> Option<Self> {
        (min < max && (max - min).is_finite()).then_some(Self { min, max })
    }

    /// Returns how full a bar is for the number in this text.
    pub fn fraction_of(self, text: &Text) -> Result<f64> {
        Ok(Reading::find(&String::from_iter(text.chars()), self)?.fraction(self))
    }
}

impl Reading {
    /// `scale` decides between the meanings of a comma, if only one of them is on the scale.
    pub fn find(text: &str, scale: Scale) -> Result<Self> {
        let quantity = Quantity::parse(text).ok_or(NoNumber::Missing);
        quantity.and_then(|quantity| quantity.reading(scale)).map_err(|reason| {
            let (problem, hint) = match reason {
                NoNumber::Missing => ("has no number".into(), EXAMPLES),
                NoNumber::Invalid => ("is not a number".into(), EXAMPLES),
                NoNumber::Several => {
                    ("has several numbers".into(), "select one first, with `cut` or `awk`")
                }
                NoNumber::Ambiguous([small, large]) => {
                    (format!("could be {small} or {large}"), "write the one that you mean")
                }
            };
            bad_input(format!("{} {problem}", quote(text.trim())), hint)
        })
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
    let quantity = Quantity::parse(text).filter(Quantity::ends_with_its_number);
    match quantity.ok_or(NoNumber::Missing).and_then(|quantity| quantity.number()) {
        Ok(number) => Ok(number),
        Err(NoNumber::Ambiguous([small, large])) => {
            Err(format!("that could be {small} or {large}; write the one that you mean"))
        }
        Err(_) => Err("expected a number".into()),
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
            let _ = exact(&text);
            if let Some(quantity) = Quantity::parse(&text) {
                let _ = (quantity.spellings(), quantity.without_label(), quantity.rounded(2));
            }
            match Reading::find(&text, SCALE) {
                Ok(reading) => assert!(!reading.fraction(SCALE).is_nan()),
                Err(problem) => assert_eq!(crate::error::status(&problem), 2),
            }
        }
    }
}
