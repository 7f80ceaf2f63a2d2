//! The type of a value. Formats, filters and styles all ask this type what a value means.

use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::timestamp;
use crate::text::Text;
use crate::text::number::{self, Reading, Scale};

/// An `f64` holds 15 digits, and a few calculations may make the last one wrong.
const RELIABLE_DIGITS: usize = 14;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A text as it was received. It may contain a number or a timestamp.
    Text(String),
    /// A text from a template. It is shown as it is, and may have custom characters.
    Label(Text),
    Number(f64),
    /// A number that is shown with a unit, such as `1.5K`. There is at least one spelling. Each
    /// later one is for a narrower field.
    WithUnit {
        number: f64,
        spellings: Vec<String>,
    },
    /// A local time, and the strftime format in which it is shown by default.
    Time(ZonedDateTime, &'static str),
}

impl Value {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Label(text) => text.without_codes(),
            Self::Number(number) => without_noise(*number).to_string(),
            Self::WithUnit { spellings, .. } => spellings[0].clone(),
            Self::Time(time, format) => format_time(format, time).unwrap_or_default(),
        }
    }

    pub fn is_empty(&self) -> bool {
        match self {
            Self::Label(text) => text.is_blank(),
            _ => self.text().trim().is_empty(),
        }
    }

    /// Finds the value's number. `scale` decides between the two meanings of a text such as `1,500`.
    pub fn reading(&self, scale: Scale) -> Option<Reading> {
        match *self {
            Self::Number(number) | Self::WithUnit { number, .. } => {
                Some(Reading { value: without_noise(number), whole: None })
            }
            _ => Reading::find(&self.text(), scale).ok(),
        }
    }

    /// Returns the value's number. The number of `50%` is 50, and the number of `3/10` is 0.3.
    pub fn number(&self) -> Option<f64> {
        let reading = self.reading(Scale::ANY)?;
        let text = self.text();
        let is_fraction = text.contains('/') && !text.contains(['%', '％']);
        let divisor = if is_fraction { reading.whole.unwrap_or(1.0) } else { 1.0 };
        Some(reading.value / divisor).filter(|number| number.is_finite())
    }

    pub fn rounded(&self, decimals: usize) -> Option<String> {
        Some(number::round(&self.text(), self.number()?, decimals))
    }

    /// A date and time without a zone is in `local`.
    pub fn timestamp(&self, local: &TimeZone) -> Option<Timestamp> {
        match self {
            Self::Time(time, _) => Some(time.timestamp()),
            _ => timestamp::parse(&self.text(), local),
        }
    }
}

/// Returns `None` if the format is not valid.
pub fn format_time(format: &str, time: &ZonedDateTime) -> Option<String> {
    let config = Config::new().custom(PosixCustom::new());
    BrokenDownTime::from(time).to_string_with_config(&config, format).ok()
}

/// Removes the errors of binary arithmetic, in which 0.57 times 100 is 56.99999999999999.
fn without_noise(number: f64) -> f64 {
    if number.fract() == 0.0 || number.abs() >= 10_f64.powi(RELIABLE_DIGITS as i32) {
        // Adding zero turns -0 into 0.
        return number.round() + 0.0;
    }
    format!("{number:.0$e}", RELIABLE_DIGITS - 1).parse().unwrap_or(number)
}
