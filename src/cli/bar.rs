//! `lcdctl bar`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;

use super::common::field::{self, FieldOptions};
use super::{Global, value};
use crate::error::bad_input;
use crate::screen::Panel;
use crate::tasks::follow::BarLines;
use crate::text::Text;
use crate::text::number::{self, Scale};

/// Draw a horizontal bar
///
/// The text must contain exactly one number, such as 42, 42,5, 0xFF or temp=48.3'C. A percentage or a
/// fraction, such as 42% or 3/10, is a share of a full bar. Each cell has five steps. A value outside
/// the range gives an empty or a full bar.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  lcdctl bar --row 1 --col 6 --max 85 47.2
  lcdctl bar --row 0 --min -90 --max -40 'level=-52 dBm'")]
#[command(mut_arg("row", field::required))]
pub struct Bar {
    #[command(flatten)]
    field: FieldOptions,

    /// The value of an empty bar
    #[arg(long, default_value = "0", value_parser = limit)]
    min: f64,

    /// The value of a full bar
    #[arg(long, default_value = "100", value_parser = limit)]
    max: f64,

    /// Draw each value on standard input as it arrives
    #[arg(short, long, conflicts_with = "value")]
    follow: bool,

    /// With --follow, stop at the first line that has no number
    #[arg(long)]
    strict: bool,

    /// The text that contains the number; without it, standard input is read
    #[arg(value_parser = value::word())]
    value: Option<OsString>,
}

impl Bar {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field_on = |panel: Panel| self.field.field(panel.geometry);
        let (field, scale) = (field_on(config.panel)?, self.scale()?);
        if self.follow {
            let lines = BarLines::new(&field_on, scale, global.destination());
            return global.follow(&config, lines, self.strict);
        }
        let fraction =
            scale.fraction_of(&Text::new(value::text_or_stdin(self.value.as_slice())?))?;
        global.edit(&config, |screen| screen.draw_bar(field, fraction))
    }

    fn scale(&self) -> Result<Scale> {
        Scale::new(self.min, self.max).ok_or_else(|| {
            let cause = format!("--max is {}, but it must be above {}", self.max, self.min);
            bad_input(cause, "give a higher --max, or a lower --min")
        })
    }
}

fn limit(text: &str) -> Result<f64, String> {
    number::exact(&value::without_marks(text))
}
