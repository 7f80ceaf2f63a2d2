//! Compares a value with a number, a date, a time of day, a text or another value.

use std::cmp::Ordering;

use jiff::civil::{Date, Time};
use unicode_normalization::UnicodeNormalization;

use crate::error::{Mistake, quote};
use crate::text::number;
use crate::values::timestamp::parse_date;
use crate::values::{LocalTime, Lookup, Value};

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Contains,
}

#[derive(Clone)]
pub struct Comparison {
    operator: Operator,
    operand: Operand,
}

/// What follows the operator.
#[derive(Clone)]
enum Operand {
    Number(f64),
    Date(Date),
    TimeOfDay(TimeOfDay),
    Text { text: String, is_quoted: bool },
    Value { name: String },
}

#[derive(Clone, Copy)]
struct TimeOfDay {
    /// The minutes since midnight.
    minute: u16,
    second: Option<u16>,
}

impl Operator {
    pub fn parse(symbol: &str) -> Option<Self> {
        match symbol {
            "=" | "==" => Some(Self::Equal),
            "!=" => Some(Self::NotEqual),
            "<" => Some(Self::Less),
            "<=" => Some(Self::AtMost),
            ">" => Some(Self::Greater),
            ">=" => Some(Self::AtLeast),
            _ => None,
        }
    }

    fn accepts(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
            Self::Contains => false,
        }
    }

    fn accepts_texts(self, left: &str, right: &str) -> bool {
        // Unicode has two ways to write an accent.
        let [left, right] = [left, right].map(|text| String::from_iter(text.nfc()));
        if self == Self::Contains {
            left.contains(&right)
        } else {
            self.accepts(left.trim().cmp(&right))
        }
    }

    fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }
}

impl Comparison {
    /// Quotes make a text out of a number or a time, but only for `=` and `!=`. In the order of
    /// texts, 9 would be more than 80.
    pub fn new(operator: Operator, text: &str, is_quoted: bool) -> Result<Self, Mistake> {
        let is_equality = operator.is_equality();
        let as_text = |text: &str| Operand::Text { text: text.into(), is_quoted };
        if operator == Operator::Contains {
            return Ok(Self { operator, operand: as_text(text) });
        }
        let text = text.trim();
        let operand = if is_quoted && is_equality {
            as_text(text)
        } else if let Some(time) = TimeOfDay::parse(text) {
            Operand::TimeOfDay(time)
        } else if let Some(date) = parse_date(text) {
            Operand::Date(date)
        } else if let Some(number) = plain_number(text) {
            Operand::Number(number)
        } else if is_equality || is_quoted && !starts_like_a_number(text) {
            as_text(text)
        } else {
            return Err(has_no_order(text));
        };
        Ok(Self { operator, operand })
    }

    pub fn with_value(operator: Operator, name: String) -> Self {
        Self { operator, operand: Operand::Value { name } }
    }

    pub fn other_name(&self) -> Option<&str> {
        if let Operand::Value { name } = &self.operand { Some(name) } else { None }
    }

    /// Explains why a comparison with this value probably does not do what its author meant.
    pub fn doubt(&self, value: Option<Value>, lookup: Lookup) -> Option<String> {
        match &self.operand {
            Operand::Text { text, is_quoted: false } if self.operator.is_equality() => {
                lookup.values.get(&lookup.resolve(text))?;
                Some(format!(
                    "this compares with the word \"{text}\", which is also the name of a value; write {{{text}}} to compare with that value, or '{text}' to keep the word"
                ))
            }
            Operand::Text { text, .. } if text.starts_with('{') && text.ends_with('}') => {
                Some(format!("to compare with a value, write {text} without quotes"))
            }
            Operand::Value { name } if self.uses_number() && !self.operator.is_equality() => {
                let (left, right) = (value?, lookup.get(name)?);
                if order_of_values(&left, &right, lookup).is_none() {
                    return Some(
                        "the two values are not both numbers or both times, so the test is false"
                            .into(),
                    );
                }
                let units_differ = left.quantity()?.has_other_unit_than(right.quantity()?);
                let has_numbers = left.number().and(right.number()).is_some();
                (units_differ && has_numbers).then(|| {
                    "the two values have different units, but only their numbers are compared; send both in the same unit".into()
                })
            }
            _ => None,
        }
    }

    /// Whether the comparison can be true for the time or the date.
    pub fn suits_a_clock(&self) -> bool {
        match &self.operand {
            Operand::Number(_) => false,
            Operand::Text { text, .. } if self.operator != Operator::Contains => {
                parse_date(text).is_some() || TimeOfDay::parse(text).is_some()
            }
            _ => true,
        }
    }

    /// Whether the two are the ends of a span of time in the wrong order, such as `> 22:00` and `< 6:00`.
    pub fn begins_after_end_of(&self, other: &Self) -> bool {
        let (Operand::TimeOfDay(start), Operand::TimeOfDay(end)) = (&self.operand, &other.operand)
        else {
            return false;
        };
        matches!(self.operator, Operator::Greater | Operator::AtLeast)
            && matches!(other.operator, Operator::Less | Operator::AtMost)
            && start.minute > end.minute
    }

    /// The value may be a timestamp, which is compared in local time.
    pub fn needs_time_zone(&self) -> bool {
        let may_be_time = !matches!(self.operand, Operand::Number(_) | Operand::Text { .. });
        may_be_time && self.operator != Operator::Contains
    }

    pub fn uses_number(&self) -> bool {
        match self.operand {
            Operand::Number(_) => true,
            Operand::Value { .. } => self.operator != Operator::Contains,
            _ => false,
        }
    }

    /// A value without a number or a time is like an unset value: every comparison is false.
    pub fn holds(&self, value: &Value, lookup: Lookup) -> bool {
        let order = match &self.operand {
            Operand::Number(number) => value.number().and_then(|actual| actual.partial_cmp(number)),
            Operand::Date(date) => timestamp(value, lookup).map(|time| time.date().cmp(date)),
            Operand::TimeOfDay(constant) => {
                TimeOfDay::of(value, lookup).map(|time| time.compare(*constant))
            }
            Operand::Text { text, .. } => return self.operator.accepts_texts(value.text(), text),
            Operand::Value { name } => {
                return lookup.get(name).is_some_and(|other| self.holds_for(value, &other, lookup));
            }
        };
        order.is_some_and(|order| self.operator.accepts(order))
    }

    /// Texts have no order, because 9 would be more than 80.
    fn holds_for(&self, left: &Value, right: &Value, lookup: Lookup) -> bool {
        let as_texts = || self.operator.accepts_texts(left.text(), right.text().trim());
        // `Radio 1` is not `BBC 1`, and `76G` is not `76M`.
        let are_different_things = left.number().and(right.number()).is_some()
            && left.quantity().zip(right.quantity()).is_some_and(|(left, right)| {
                left.has_other_label_than(right) || left.has_other_unit_than(right)
            });
        if self.operator == Operator::Contains
            || self.operator.is_equality() && are_different_things
        {
            return as_texts();
        }
        match order_of_values(left, right, lookup) {
            Some(order) => self.operator.accepts(order),
            None => self.operator.is_equality() && as_texts(),
        }
    }
}

fn order_of_values(left: &Value, right: &Value, lookup: Lookup) -> Option<Ordering> {
    let of_numbers = || left.number()?.partial_cmp(&right.number()?);
    if left.looks_like_a_plain_number() && right.looks_like_a_plain_number() {
        of_numbers()
    } else {
        order_of_times(left, right, lookup).or_else(of_numbers)
    }
}

fn timestamp(value: &Value, lookup: Lookup) -> Option<LocalTime> {
    value.timestamp(lookup.snapshot.clock.as_ref()?.time_zone())
}

/// Compares only the parts that both values have. So a date covers its whole day, and 7:00 a whole minute.
fn order_of_times(left: &Value, right: &Value, lookup: Lookup) -> Option<Ordering> {
    if let (Some(left_time), Some(right_time)) = (timestamp(left, lookup), timestamp(right, lookup))
    {
        let has_date_alone =
            [left, right].iter().any(|value| parse_date(value.text().trim()).is_some());
        return Some(if has_date_alone {
            left_time.date().cmp(&right_time.date())
        } else {
            left_time.second().cmp(&right_time.second())
        });
    }
    let (left, right) = (TimeOfDay::of(left, lookup)?, TimeOfDay::of(right, lookup)?);
    Some(left.compare(TimeOfDay { second: left.second.and(right.second), ..right }))
}

impl TimeOfDay {
    /// Reads `H:MM` or `H:MM:SS`. The end of the day can be written as 24:00.
    fn parse(text: &str) -> Option<Self> {
        let part = |digits: &str, shortest: usize| {
            let is_valid = (shortest..=2).contains(&digits.len()) && !digits.starts_with('+');
            digits.parse::<u16>().ok().filter(|&number| is_valid && number < 60)
        };
        let mut parts = text.splitn(3, ':');
        let minute = 60 * part(parts.next()?, 1)? + part(parts.next()?, 2)?;
        let second = match parts.next() {
            Some(digits) => Some(part(digits, 2)?),
            None => None,
        };
        ((minute, second.unwrap_or(0)) <= (24 * 60, 0)).then_some(Self { minute, second })
    }

    fn of(value: &Value, lookup: Lookup) -> Option<Self> {
        let minute_of = |time: Time| 60 * time.hour() as u16 + time.minute() as u16;
        if let Some(timestamp) = timestamp(value, lookup) {
            let time = timestamp.time_of_day()?;
            return Some(Self { minute: minute_of(time), second: Some(time.second() as u16) });
        }
        let text = value.text().trim();
        let with_12_hours = || Time::strptime("%I:%M %p", text).ok();
        Self::parse(text)
            .or_else(|| Some(Self { minute: minute_of(with_12_hours()?), second: None }))
    }

    /// Seconds count only if the constant has them, so `@time = 7:00` holds for a whole minute.
    fn compare(self, constant: Self) -> Ordering {
        let seconds = constant.second.map(|second| self.second.unwrap_or(0).cmp(&second));
        self.minute.cmp(&constant.minute).then(seconds.unwrap_or(Ordering::Equal))
    }
}

fn starts_like_a_number(text: &str) -> bool {
    text.trim_start_matches(['+', '-', '−', '.']).starts_with(|c: char| c.is_ascii_digit())
}

fn plain_number(text: &str) -> Option<f64> {
    if starts_like_a_number(text) { number::exact(text).ok() } else { None }
}

fn has_no_order(text: &str) -> Mistake {
    let problem = format!("{} is not a number or a time of day", quote(text));
    let hint = if !starts_like_a_number(text) {
        return Mistake::new(
            problem,
            format!("to compare two values, write {{{text}}} with braces"),
        );
    } else if text.get(..10).and_then(parse_date).is_some() {
        "compare with a date or with a time of day, as in v = 2026-12-24 and v > 12:00"
    } else if text.contains(':')
        || ["am", "pm"].iter().any(|suffix| text.to_lowercase().ends_with(suffix))
    {
        "write a time with 24 hours, such as 6:30 or 22:30"
    } else if text.matches(['.', '/', '-']).count() == 2 {
        "write a date with the year first, such as 2026-12-24"
    } else {
        "write only the number, such as 1500 or 0.5, without a unit; sizes are in bytes, and @uptime is in seconds"
    };
    Mistake::new(problem, hint)
}
