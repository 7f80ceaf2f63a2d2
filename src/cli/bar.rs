//! `lcdctl bar`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;

use super::field::{self, FieldOptions};
use super::follow::{self, Follower};
use super::{Global, value};
use crate::hd44780::Field;
use crate::scene::{Page, Time};
use crate::text::Text;
use crate::text::number::{self, Reading};

/// Draw a bar graph, five steps to a cell
///
/// The value is the one number in the text: 42, 42,5 or temp=48.3'C; or 42% or 3/10 of a full bar.
/// Several numbers are an error. Values beyond either end are clamped.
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

    /// The text that has the number; with none, standard input is read
    #[arg(value_parser = value::word())]
    value: Option<OsString>,
}

struct Gauge {
    field: Field,
    max: f64,
}

impl Bar {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let gauge = Gauge { field: self.field.field(config.panel.geometry)?, max: self.max };
        if self.follow {
            return follow::run(global, &config, gauge);
        }
        let value = gauge.find(&Text::new(value::text_or_stdin(self.value.as_slice())?))?;
        global.write(&config, |page, now| gauge.show(&value, page, now))
    }
}

impl Gauge {
    fn find(&self, text: &Text) -> Result<Reading> {
        Reading::find(&String::from_iter(text.chars()), self.max)
    }
}

impl Follower for Gauge {
    type Item = Reading;

    fn read(&self, line: &[u8]) -> Result<Option<Reading>> {
        let text = Text::new(line.into());
        (!text.is_blank()).then(|| self.find(&text)).transpose()
    }

    fn show(&self, reading: &Reading, page: &mut Page, _: Time) -> Result<()> {
        page.edit(|screen| screen.draw_bar(self.field, reading.value, reading.full));
        Ok(())
    }
}

fn maximum(text: &str) -> Result<f64, String> {
    number::maximum(&value::without_marks(text))
}
