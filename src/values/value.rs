//! A value with its type. A text is split into its parts once, when it becomes a value. Filters,
//! formats, styles and conditions all use those parts.

use jiff::tz::TimeZone;

use super::LocalTime;
use crate::text::Text;
use crate::text::number::{NoNumber, Quantity, Reading, Scale, round};

/// An `f64` holds 15 digits, and a few calculations may make the last one wrong.
const RELIABLE_DIGITS: usize = 14;

#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    text: String,
    /// The parts of the text. A number and an amount have none, because they were never a text.
    quantity: Option<Quantity>,
    pub kind: Kind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// A text as it was received. It may have a number or be a timestamp.
    Received,
    /// A received text that `bytes` or `duration` has not converted, because it has another unit.
    InOtherUnit,
    /// A received text that a time format has not understood.
    UnknownTime,
    /// A text from a template, which may have custom characters.
    FromTemplate(Text),
    Number(f64),
    /// A size or a duration. The shorter spellings are for narrower fields.
    Amount {
        number: f64,
        unit: AmountUnit,
        shorter: Vec<String>,
    },
    /// A time and its formatted text.
    Time(LocalTime, Text),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AmountUnit {
    Bytes,
    Seconds,
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self { quantity: Quantity::parse(&text), text, kind: Kind::Received }
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self { text: without_noise(number).to_string(), quantity: None, kind: Kind::Number(number) }
    }
}

impl Value {
    pub fn from_template(text: Text) -> Self {
        let value = Self::from(text.without_codes());
        Self { kind: Kind::FromTemplate(text), ..value }
    }

    /// The first spelling is the full one.
    pub fn amount(number: f64, unit: AmountUnit, spellings: Vec<String>) -> Self {
        let mut spellings = spellings.into_iter();
        let text = spellings.next().unwrap_or_default();
        let kind = Kind::Amount { number, unit, shorter: spellings.collect() };
        Self { text, quantity: None, kind }
    }

    /// Returns `None` if the time cannot be shown in this format. The format is in the escaped form in
    /// which templates are stored.
    pub fn time(time: LocalTime, format: &str) -> Option<Self> {
        let text = Text::from_line(&time.format(format)?, false);
        let value = Self::from(text.without_codes());
        Some(Self { kind: Kind::Time(time, text), ..value })
    }

    /// Records that a filter has left a received text as it is.
    pub fn unchanged_as(self, kind: Kind) -> Self {
        if self.is_received() { Self { kind, ..self } } else { self }
    }

    pub fn is_received(&self) -> bool {
        matches!(self.kind, Kind::Received | Kind::InOtherUnit | Kind::UnknownTime)
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn is_empty(&self) -> bool {
        match &self.kind {
            Kind::FromTemplate(text) => text.is_blank(),
            _ => self.text.trim().is_empty(),
        }
    }

    /// Returns the label, the number and the unit of a text. A formatted time has them only if it is
    /// all digits, because the 25.06 of a date is not a number.
    pub fn quantity(&self) -> Option<&Quantity> {
        let is_all_digits = || self.text.trim().bytes().all(|byte| byte.is_ascii_digit());
        self.quantity.as_ref().filter(|_| !matches!(self.kind, Kind::Time(..)) || is_all_digits())
    }

    /// Whether the text looks like a number with a unit, whatever it means.
    pub fn looks_like_a_measurement(&self) -> bool {
        self.quantity.as_ref().is_some_and(|quantity| quantity.is_measurement)
    }

    /// Whether the text looks like a number without a unit, whatever it means.
    pub fn looks_like_a_plain_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
            || self.quantity.as_ref().is_some_and(Quantity::is_plain)
    }

    pub fn number(&self) -> Option<f64> {
        self.own_number().or_else(|| self.quantity()?.number().ok())
    }

    /// Returns the number for a bar. `scale` decides between the two meanings of a text such as `1,500`.
    pub fn reading(&self, scale: Scale) -> Option<Reading> {
        match self.own_number() {
            Some(value) => Some(Reading { value, whole: None }),
            None => self.quantity()?.reading(scale).ok(),
        }
    }

    pub fn rounded(&self, decimals: usize) -> Option<String> {
        match self.own_number() {
            Some(number) => Some(round("", number, decimals)),
            None => self.quantity()?.rounded(decimals),
        }
    }

    /// Returns the two numbers that a text such as `1,500` could mean.
    pub fn ambiguous_numbers(&self) -> Option<[String; 2]> {
        match self.quantity()?.number() {
            Err(NoNumber::Ambiguous(numbers)) => Some(numbers),
            _ => None,
        }
    }

    /// A date and time without a zone is in `local`.
    pub fn timestamp(&self, local: &TimeZone) -> Option<LocalTime> {
        match &self.kind {
            Kind::Time(time, _) => Some(time.clone()),
            _ => LocalTime::parse(&self.text, local),
        }
    }

    fn own_number(&self) -> Option<f64> {
        match self.kind {
            Kind::Number(number) | Kind::Amount { number, .. } => Some(without_noise(number)),
            _ => None,
        }
    }
}

/// Removes the errors of binary arithmetic, in which 0.57 times 100 is 56.99999999999999.
fn without_noise(number: f64) -> f64 {
    if number.fract() == 0.0 || number.abs() >= 10_f64.powi(RELIABLE_DIGITS as i32) {
        // Adding zero turns -0 into 0.
        return number.round() + 0.0;
    }
    format!("{number:.0$e}", RELIABLE_DIGITS - 1).parse().unwrap_or(number)
}
