//! The type of a value. Formats and styles ask it what a value means.

use jiff::ZonedDateTime;
use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};

use crate::text::number::{Reading, Scale};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A text as it was received. It may contain a number.
    Text(String),
    Number(f64),
    /// A local time, and the strftime format in which it is shown by default.
    Time(ZonedDateTime, &'static str),
}

impl Value {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string(),
            Self::Time(time, format) => format_time(format, time).unwrap_or_default(),
        }
    }

    /// Finds the value's number. `scale` decides between the two meanings of a text such as `1,500`.
    pub fn reading(&self, scale: Scale) -> Option<Reading> {
        match *self {
            Self::Number(value) => Some(Reading { value, whole: None }),
            _ => Reading::find(&self.text(), scale).ok(),
        }
    }
}

/// Returns `None` if the format is not valid.
pub fn format_time(format: &str, time: &ZonedDateTime) -> Option<String> {
    let config = Config::new().custom(PosixCustom::new());
    BrokenDownTime::from(time).to_string_with_config(&config, format).ok()
}
