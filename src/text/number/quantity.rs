//! Splits a text into a label, a number and a unit, such as `temp=`, `48.3` and `'C`.

use super::numeral::{CURRENCY_SIGNS, MINUS_SIGNS, ends_in_a_name};
use super::{Numeral, Reading, Scale, numerals, round, to_half_width, unit};

/// Only these and a currency belong to the number that follows them. Anything else is a label, as in
/// `Track 12`.
const PREFIX_SIGNS: &str = "%~≈<>≤≥±+-− ";
const MAX_PREFIX_LENGTH: usize = 2;
const MAX_USEFUL_DECIMALS: usize = 17;

/// The parts of a text that has digits. The text may still have no number that can be used.
#[derive(Clone, Debug, PartialEq)]
pub struct Quantity {
    /// The text before the first number and its minus sign.
    label: String,
    /// The text up to the end of that number, or of the ratio.
    head: String,
    /// The rest of the text, which begins with the unit.
    pub rest: String,
    digits: String,
    notation: Notation,
    /// The number if a comma separates decimals, and the number if it separates thousands.
    meanings: Option<[f64; 2]>,
    /// The same for the whole of which the number is a share: 100 for `42%`, and 10 for `3/10`.
    wholes: Option<[f64; 2]>,
    /// Why the first number is not the text's number, as in `sda1` or `12:30`.
    obstacle: Option<NoNumber>,
    /// Whether the text is only a number with a prefix and a unit, such as `$12` or `12 m3`.
    pub is_measurement: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Notation {
    /// The decimal separator, and the number of decimals. With an exponent, that is an upper limit.
    Decimal(char, usize),
    Hexadecimal,
    Ratio,
}

/// Why a text has no number.
#[derive(Clone, Debug, PartialEq)]
pub enum NoNumber {
    Missing,
    Invalid,
    Several,
    /// The two numbers that a text such as `1,500` could mean.
    Ambiguous([String; 2]),
}

impl Quantity {
    /// Returns `None` if the text has no digit.
    pub fn parse(text: &str) -> Option<Self> {
        let text: String = text.trim().chars().map(to_half_width).collect();
        let mut numerals = numerals(&text).peekable();
        let first = numerals.next()?;
        let denominator = numerals.next_if(|next| first.is_over(next));
        let rest = denominator.as_ref().unwrap_or(&first).rest;
        let obstacle = match numerals.peek() {
            Some(_) => Some(NoNumber::Several),
            None => ends_in_a_name(first.before).then_some(NoNumber::Missing),
        };
        let (notation, wholes) = match &denominator {
            Some(whole) => (Notation::Ratio, whole.meanings()),
            None => (Notation::of(&first), first.whole_of_share_sign().map(|whole| [whole; 2])),
        };
        // A unit may have digits, as in `12 m3`. Without the space, the text may be a version.
        let is_in_unit = |numeral: Numeral| {
            rest.starts_with(' ')
                && !numeral.is_negative
                && numeral.before.ends_with(char::is_alphabetic)
        };
        let meanings = first.meanings();
        Some(Self {
            is_measurement: meanings.is_some()
                && is_prefix(first.before)
                && !is_identifier(&first)
                && !is_short_date(&first)
                && numerals.all(is_in_unit),
            label: first.before.into(),
            head: text[..text.len() - rest.len()].into(),
            rest: rest.into(),
            digits: first.digits.into(),
            notation,
            meanings,
            wholes,
            obstacle,
        })
    }

    /// The number of `50%` is 50, and the number of `3/10` is 0.3. A ratio above 1, such as a blood
    /// pressure of `120/80`, is not a share of anything, and has no number.
    pub fn number(&self) -> Result<f64, NoNumber> {
        let readings = self.readings()?;
        let numbers = readings.map(|Reading { value, whole }| match (self.notation, whole) {
            (Notation::Ratio, Some(whole)) => {
                Some(value / whole).filter(|ratio| ratio.abs() <= 1.0)
            }
            _ => Some(value).filter(|value| value.is_finite()),
        });
        match numbers {
            [Some(small), large] if Some(small) != large && !self.has_like_ratios(readings) => {
                Err(self.ambiguous(readings))
            }
            [small, large] => small.or(large).ok_or(NoNumber::Invalid),
        }
    }

    /// Returns the number for a bar. `scale` decides between the meanings of a comma, if only one of
    /// them is on the scale.
    pub fn reading(&self, scale: Scale) -> Result<Reading, NoNumber> {
        match self.readings()? {
            [small, large] if !large.is_on(scale) || small.is_like(large) => Ok(small),
            [small, large] if !small.is_on(scale) => Ok(large),
            readings => Err(self.ambiguous(readings)),
        }
    }

    pub fn rounded(&self, decimals: usize) -> Option<String> {
        let digits = if self.notation == Notation::Ratio { "" } else { &self.digits };
        Some(round(digits, self.number().ok()?, decimals))
    }

    /// Returns the unit, which may also be a sign before the number, or the `/` of a ratio.
    pub fn unit(&self) -> &str {
        let sign = self.label.trim_end_matches(|c| c == '%' || CURRENCY_SIGNS.contains(c)).len();
        match &self.label[sign..] {
            _ if self.notation == Notation::Ratio => "/",
            "" => &self.rest[unit::find(&self.rest)],
            sign => sign,
        }
    }

    /// Whether both have a unit, and those differ.
    pub fn has_other_unit_than(&self, other: &Self) -> bool {
        differ(self.unit(), other.unit())
    }

    /// Whether both have a label, and those differ.
    pub fn has_other_label_than(&self, other: &Self) -> bool {
        differ(self.label.trim(), other.label.trim())
    }

    /// Whether the digits only end a name, such as `eth0`.
    pub fn is_name(&self) -> bool {
        ends_in_a_name(&self.label)
    }

    /// Whether this is a decimal number with no prefix and no unit.
    pub fn is_plain(&self) -> bool {
        let is_decimal = matches!(self.notation, Notation::Decimal(..));
        self.is_measurement && is_decimal && self.label.is_empty() && self.rest.is_empty()
    }

    pub(super) fn ends_with_its_number(&self) -> bool {
        self.notation != Notation::Ratio && ["", ".", ","].contains(&self.rest.as_str())
    }

    /// Returns the number of a measurement with its prefix: first as it was written, and then with
    /// fewer and fewer decimals.
    pub fn spellings(&self) -> Vec<String> {
        let mut spellings = vec![self.head.clone()];
        let (Notation::Decimal(point, decimals), Some([value, other])) =
            (self.notation, self.meanings)
        else {
            return spellings;
        };
        let prefix = self.label.trim_start_matches('+');
        // 1,500 has two meanings, <0.004 would become <0, and 3.55 pm is a time.
        let can_be_rounded = value == other
            && !prefix.contains(['<', '>', '≤', '≥'])
            && unit::half_day_length(&self.rest).is_none();
        if can_be_rounded && value.is_finite() {
            // In `-$5`, the prefix already has the sign.
            let value = if prefix.contains(MINUS_SIGNS) { value.abs() } else { value };
            for decimals in (0..decimals.min(MAX_USEFUL_DECIMALS)).rev() {
                let number = round(&self.digits, value, decimals).replace('.', &point.to_string());
                spellings.push(format!("{prefix}{number}"));
            }
        }
        spellings
    }

    /// Returns the one number that follows a label, such as `80%` from `Use: [80%]`. It keeps only a
    /// unit that changes its size.
    pub fn without_label(&self) -> Option<String> {
        let [value, _] = self.meanings?;
        if self.label.is_empty() || self.obstacle.is_some() || self.notation == Notation::Ratio {
            return None;
        }
        let unit = match self.wholes {
            Some([100.0, _]) => "%",
            _ => &self.rest[..unit::lone_prefix_length(&self.rest).unwrap_or(0)],
        };
        let sign = if value.is_sign_negative() { "-" } else { "" };
        Some(match self.notation {
            Notation::Hexadecimal => format!("{value}{unit}"),
            _ => format!("{sign}{}{unit}", self.digits),
        })
    }

    /// Returns the number for each meaning of a comma.
    fn readings(&self) -> Result<[Reading; 2], NoNumber> {
        if let Some(obstacle) = &self.obstacle {
            return Err(obstacle.clone());
        }
        let is_usable =
            |wholes: [f64; 2]| wholes.iter().all(|whole| *whole > 0.0 && whole.is_finite());
        if self.notation == Notation::Ratio && !self.wholes.is_some_and(is_usable) {
            return Err(NoNumber::Invalid);
        }
        let values = self.meanings.ok_or(NoNumber::Invalid)?;
        Ok([0, 1]
            .map(|at| Reading { value: values[at], whole: self.wholes.map(|wholes| wholes[at]) }))
    }

    /// Both meanings of `1,500/3,000` are a half.
    fn has_like_ratios(&self, [small, large]: [Reading; 2]) -> bool {
        self.notation == Notation::Ratio && small.is_like(large)
    }

    fn ambiguous(&self, readings: [Reading; 2]) -> NoNumber {
        NoNumber::Ambiguous(readings.map(|reading| match (self.notation, reading.whole) {
            (Notation::Ratio, Some(whole)) => format!("{}/{whole}", reading.value),
            _ => reading.value.to_string(),
        }))
    }
}

fn differ(a: &str, b: &str) -> bool {
    !a.is_empty() && !b.is_empty() && a != b
}

impl Notation {
    fn of(numeral: &Numeral) -> Self {
        let (point, decimals) = numeral.decimals().unwrap_or(('.', ""));
        if numeral.hexadecimal().is_some() {
            Self::Hexadecimal
        } else if numeral.digits.contains(['e', 'E']) {
            Self::Decimal(point, numeral.digits.len())
        } else {
            Self::Decimal(point, decimals.len())
        }
    }
}

fn is_prefix(label: &str) -> bool {
    label.chars().count() <= MAX_PREFIX_LENGTH
        && label.chars().all(|c| PREFIX_SIGNS.contains(c) || CURRENCY_SIGNS.contains(c))
}

/// The address 35e0:: and the commit id 3e0ab only begin like a number with an exponent.
fn is_identifier(numeral: &Numeral) -> bool {
    numeral.hexadecimal().is_none()
        && numeral.digits.contains(['e', 'E'])
        && numeral.rest.starts_with(|c: char| c.is_ascii_hexdigit() || c == ':')
}

/// Germany writes 25 December as `25.12.`, which must not be rounded to `25.1.`.
fn is_short_date(numeral: &Numeral) -> bool {
    numeral.digits.contains('.') && numeral.rest.starts_with('.')
}
