//! Turns a value into the text of a field. A number loses decimals, but is never cut.

use crate::text::number::{Reading, Scale};

/// What a placeholder shows if its value is unset, or is not a number where one is needed.
pub const MISSING: &str = "--";

#[derive(Clone, Debug, PartialEq)]
pub enum Formatted {
    Missing,
    Text(String),
    /// `unit` is any text after the number. Unlike the number, it may be cut.
    Number {
        text: String,
        value: f64,
        decimals: usize,
        unit: String,
    },
}

impl Formatted {
    pub fn new(value: Option<String>, decimals: Option<usize>) -> Self {
        let Some(text) = value else { return Self::Missing };
        let Some(decimals) = decimals else {
            return leading_number(&text).unwrap_or(Self::Text(text));
        };
        match find_number(&text) {
            Some(value) => {
                Self::Number { text: round(value, decimals), value, decimals, unit: String::new() }
            }
            None => Self::Missing,
        }
    }

    pub fn is_plain_number(&self) -> bool {
        matches!(self, Self::Number { unit, .. } if unit.is_empty())
    }

    pub fn full_text(&self) -> String {
        match self {
            Self::Missing => MISSING.into(),
            Self::Text(text) => text.clone(),
            Self::Number { text, unit, .. } => format!("{text}{unit}"),
        }
    }

    /// Returns the full text, and then the same with fewer and fewer decimals.
    pub fn shorter_forms(&self) -> impl Iterator<Item = String> {
        let (value, decimals, unit, has_comma) = match self {
            Self::Number { text, value, decimals, unit } => {
                (*value, *decimals, unit.as_str(), text.contains(','))
            }
            _ => (0.0, 0, "", false),
        };
        let shorter = (0..decimals).rev().map(move |decimals| {
            let number = round(value, decimals);
            (if has_comma { number.replace('.', ",") } else { number }) + unit
        });
        std::iter::once(self.full_text()).chain(shorter)
    }

    /// Returns the text for a field of this width. The caller cuts off what is still too long.
    pub fn fit(&self, width: usize) -> String {
        let Self::Number { unit, .. } = self else { return self.full_text() };
        let fits = |text: &String| text.chars().count() <= width;
        let number_fits = |text: &String| text.len() - unit.len() <= width;
        let fitted =
            self.shorter_forms().find(fits).or_else(|| self.shorter_forms().find(number_fits));
        fitted.unwrap_or_else(|| "#".repeat(width))
    }
}

fn find_number(text: &str) -> Option<f64> {
    let reading = Reading::find(text, Scale::ANY).ok()?;
    let is_fraction = text.contains('/') && reading.whole.is_some() && !text.contains(['%', '％']);
    Some(if is_fraction { reading.fraction(Scale::ANY) } else { reading.value })
        .filter(|it| it.is_finite())
}

/// Recognises a value that starts with a number and has no other digits, such as `-4.5` or `1200 rpm`.
fn leading_number(value: &str) -> Option<Formatted> {
    const MAX_USEFUL_DECIMALS: usize = 17;
    let trimmed = value.trim();
    let end = trimmed.rfind(|c: char| c.is_ascii_digit())? + 1;
    let (text, unit) = trimmed.split_at(end);
    let is_number_char = |c: char| c.is_ascii_digit() || "+-.,eE".contains(c);
    if !text.chars().all(is_number_char) {
        return None;
    }
    let Ok(reading) = Reading::find(text, Scale::ANY) else {
        // 1,500 has two meanings. It is shown whole or not at all, because it cannot be rounded.
        let is_ambiguous = text.replacen(',', "", 1).parse::<i64>().is_ok();
        let unit = unit.to_owned();
        return is_ambiguous.then(|| Formatted::Number {
            text: text.into(),
            value: 0.0,
            decimals: 0,
            unit,
        });
    };
    // `text.len()` is an upper limit, which also covers separators and an exponent.
    let decimals = match text.rfind(['.', ',']) {
        _ if text.contains(['e', 'E']) => text.len(),
        Some(point) if reading.value.fract() != 0.0 || text.matches(['.', ',']).count() == 1 => {
            text.len() - point - 1
        }
        _ => 0,
    };
    let decimals = decimals.min(MAX_USEFUL_DECIMALS);
    Some(Formatted::Number { text: text.into(), value: reading.value, decimals, unit: unit.into() })
}

/// Rounds halves away from zero, as people do. Rust's formatting would round 2.5 to 2.
fn round(value: f64, decimals: usize) -> String {
    let factor = 10_f64.powi(decimals as i32);
    let rounded =
        Some((value * factor).round() / factor).filter(|it| it.is_finite()).unwrap_or(value);
    // Adding zero turns -0 into 0.
    format!("{:.decimals$}", rounded + 0.0)
}
