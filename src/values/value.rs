//! The type of a value. Formats and styles ask it what a value means.

use jiff::ZonedDateTime;
use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};

use crate::text::number::{self, Reading, Scale};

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

    /// Returns the value's number. The number of `50%` is 50, and the number of `3/10` is 0.3.
    pub fn number(&self) -> Option<f64> {
        let reading = self.reading(Scale::ANY)?;
        let text = self.text();
        let is_fraction = text.contains('/') && !text.contains(['%', '％']);
        let divisor = reading.whole.filter(|_| is_fraction).unwrap_or(1.0);
        Some(reading.value / divisor).filter(|number| number.is_finite())
    }

    pub fn rounded(&self, decimals: usize) -> Option<String> {
        Some(number::round(&self.text(), self.number()?, decimals))
    }
}

/// Returns `None` if the format is not valid.
pub fn format_time(format: &str, time: &ZonedDateTime) -> Option<String> {
    let config = Config::new().custom(PosixCustom::new());
    BrokenDownTime::from(time).to_string_with_config(&config, format).ok()
}
