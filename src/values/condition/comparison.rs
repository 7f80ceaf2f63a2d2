//! Compares a value with a number, a date, a time of day or a text.

use std::cmp::Ordering;

use jiff::civil::Date;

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
}

#[derive(Clone)]
pub struct Comparison {
    operator: Operator,
    constant: Constant,
}

#[derive(Clone)]
enum Constant {
    Number(f64),
    Date(Date),
    TimeOfDay(TimeOfDay),
    Text(String),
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
        }
    }
}

impl Comparison {
    /// Quotes make a text out of a number or a time, but only for `=` and `!=`. In the order of
    /// texts, 9 would be more than 80.
    pub fn new(operator: Operator, text: &str, is_quoted: bool) -> Result<Self, Mistake> {
        let is_equality = matches!(operator, Operator::Equal | Operator::NotEqual);
        let text = text.trim();
        let constant = if is_quoted && is_equality {
            Constant::Text(text.into())
        } else if let Some(time) = TimeOfDay::parse(text) {
            Constant::TimeOfDay(time)
        } else if let Some(date) = parse_date(text) {
            Constant::Date(date)
        } else if let Some(number) = plain_number(text) {
            Constant::Number(number)
        } else if is_equality || is_quoted && !starts_like_a_number(text) {
            Constant::Text(text.into())
        } else {
            return Err(has_no_order(text));
        };
        Ok(Self { operator, constant })
    }

    /// Whether the constant is a time of day or a date.
    pub fn suits_a_clock(&self) -> bool {
        match &self.constant {
            Constant::Number(_) => false,
            Constant::Date(_) | Constant::TimeOfDay(_) => true,
            Constant::Text(text) => parse_date(text).is_some() || TimeOfDay::parse(text).is_some(),
        }
    }

    /// Whether the two are the ends of a span of time in the wrong order, such as `> 22:00` and `< 6:00`.
    pub fn begins_after_end_of(&self, other: &Self) -> bool {
        let (Constant::TimeOfDay(start), Constant::TimeOfDay(end)) =
            (&self.constant, &other.constant)
        else {
            return false;
        };
        matches!(self.operator, Operator::Greater | Operator::AtLeast)
            && matches!(other.operator, Operator::Less | Operator::AtMost)
            && start.minute > end.minute
    }

    /// The value may be a timestamp, which is compared in local time.
    pub fn needs_time_zone(&self) -> bool {
        matches!(self.constant, Constant::Date(_) | Constant::TimeOfDay(_))
    }

    pub fn uses_number(&self) -> bool {
        matches!(self.constant, Constant::Number(_))
    }

    /// A value without a number or a time is like an unset value: every comparison is false.
    pub fn holds(&self, value: &Value, lookup: Lookup) -> bool {
        let timestamp = || value.timestamp(lookup.snapshot.clock.as_ref()?.time_zone());
        let order = match &self.constant {
            Constant::Number(number) => {
                value.number().and_then(|actual| actual.partial_cmp(number))
            }
            Constant::Date(date) => timestamp().map(|time| time.date().cmp(date)),
            Constant::TimeOfDay(constant) => {
                TimeOfDay::of(value, timestamp()).map(|time| time.compare(*constant))
            }
            Constant::Text(text) => Some(value.text().trim().cmp(text)),
        };
        order.is_some_and(|order| self.operator.accepts(order))
    }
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

    fn of(value: &Value, timestamp: Option<LocalTime>) -> Option<Self> {
        let Some(timestamp) = timestamp else { return Self::parse(value.text().trim()) };
        let time = timestamp.time_of_day()?;
        let minute = 60 * time.hour() as u16 + time.minute() as u16;
        Some(Self { minute, second: Some(time.second() as u16) })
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
    let hint = if !starts_like_a_number(text) {
        "< and > need a number or a time on their right; a condition cannot compare two values"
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
    Mistake::new(format!("{} is not a number or a time of day", quote(text)), hint)
}
