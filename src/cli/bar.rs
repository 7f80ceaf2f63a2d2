//! `lcdctl bar`

use anyhow::Result;
use clap::Args;

use super::{Global, value};

/// Draw a bar graph, five steps to a cell
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl bar --row 1 --col 6 --max 85 47.2")]
pub struct Bar {
    /// The row
    #[arg(long, value_name = "R", value_parser = value::count)]
    row: usize,

    /// The first column
    #[arg(long, value_name = "C", default_value = "0", value_parser = value::count)]
    col: usize,

    /// The width in cells [default: to the end of the row]
    #[arg(long, value_name = "W", value_parser = value::count)]
    width: Option<usize>,

    /// The value of a full bar
    #[arg(long, default_value = "100", value_parser = maximum)]
    max: f64,

    /// 42, 42.5 or 42,5; or 42% of a full bar. Values beyond either end are clamped
    #[arg(value_parser = reading)]
    value: Reading,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Reading {
    Absolute(f64),
    Percent(f64),
}

impl Bar {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field = config.panel.geometry.field(self.row, self.col, self.width)?;
        let (value, max) = match self.value {
            Reading::Absolute(value) => (value, self.max),
            Reading::Percent(percent) => (percent, 100.0),
        };
        global.edit(&config, |screen| screen.draw_bar(field, value, max))
    }
}

fn number(text: &str) -> Option<f64> {
    let text = value::without_marks(text).trim().replace(',', ".").replace('\u{2212}', "-");
    // Rust also reads "inf" and "NaN", which are a script's failure, not its measurement.
    text.parse().ok().filter(|_| text.contains(|c: char| c.is_ascii_digit()))
}

fn reading(text: &str) -> Result<Reading, &'static str> {
    match text.trim_end().strip_suffix('%') {
        Some(percent) => number(percent).map(Reading::Percent),
        None => number(text).map(Reading::Absolute),
    }
    .ok_or("expected a number such as 42, 42.5, 42,5 or 42%")
}

fn maximum(text: &str) -> Result<f64, &'static str> {
    number(text).filter(|max| max.is_finite() && *max > 0.0).ok_or("expected a number above 0")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_as_programs_print_them() {
        assert_eq!(reading(" 42,5\n"), Ok(Reading::Absolute(42.5)));
        assert_eq!(reading("42\u{A0}%"), Ok(Reading::Percent(42.0)));
        assert_eq!(reading("1e3"), Ok(Reading::Absolute(1000.0)));
        for text in ["", "%", "NaN", "inf", "1,234.5", "42°"] {
            assert!(reading(text).is_err(), "{text}");
        }
    }
}
