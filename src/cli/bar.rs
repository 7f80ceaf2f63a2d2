//! `lcdctl bar`

use anyhow::Result;
use clap::Args;

use super::field::{self, FieldOptions};
use super::follow::{self, Follower};
use super::{Global, value};
use crate::error::bad_input;
use crate::hd44780::Field;
use crate::scene::{Page, Time};
use crate::text::Text;

/// Draw a bar graph, five steps to a cell
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl bar --row 1 --col 6 --max 85 47.2")]
#[command(mut_arg("row", field::required))]
pub struct Bar {
    #[command(flatten)]
    field: FieldOptions,

    /// The value of a full bar
    #[arg(long, default_value = "100", value_parser = maximum)]
    max: f64,

    /// Draw each value on standard input as it arrives
    #[arg(short, long, conflicts_with = "value")]
    follow: bool,

    /// 42, 42.5 or 42,5; or 42% of a full bar. Values beyond either end are clamped
    #[arg(value_parser = reading, required_unless_present = "follow")]
    value: Option<Reading>,
}

struct Gauge {
    field: Field,
    max: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Reading {
    Absolute(f64),
    Percent(f64),
}

impl Bar {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let gauge = Gauge { field: self.field.field(config.panel.geometry)?, max: self.max };
        let Some(value) = self.value else { return follow::run(global, &config, gauge) };
        global.open(&config)?.update(|scene, now| {
            gauge.show(&value, scene.write_to(&global.destination(), now)?, now)
        })
    }
}

impl Follower for Gauge {
    type Item = Reading;

    fn read(&self, line: &[u8]) -> Result<Option<Reading>> {
        let text = Text::new(line.into());
        let read = || {
            reading(&String::from_iter(text.chars())).map_err(|hint| bad_input(text.quoted(), hint))
        };
        (!text.is_blank()).then(read).transpose()
    }

    fn show(&self, reading: &Reading, page: &mut Page, _: Time) -> Result<()> {
        let (value, max) = match *reading {
            Reading::Absolute(value) => (value, self.max),
            Reading::Percent(percent) => (percent, 100.0),
        };
        page.edit(|screen| screen.draw_bar(self.field, value, max));
        Ok(())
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
