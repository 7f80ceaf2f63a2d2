//! `lcdctl bar`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;

use super::common::field::{self, FieldOptions};
use super::common::follow::{self, Follower};
use super::{Global, value};
use crate::error::bad_input;
use crate::scene::{Canvas, ClientId, Destination, Scene, Time};
use crate::text::Text;
use crate::text::number::{self, Reading, Scale};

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

/// The newest value of `--follow` that has not been shown yet.
#[derive(Clone)]
struct Latest<'a> {
    options: &'a Bar,
    destination: Destination,
    fraction: Option<f64>,
}

impl Bar {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let destination = global.destination();
        self.field.field(config.panel.geometry)?;
        self.scale()?;
        if self.follow {
            let latest = Latest { options: &self, destination, fraction: None };
            return follow::run(global, &config, latest, self.strict);
        }
        let fraction = self.find(&Text::new(value::text_or_stdin(self.value.as_slice())?))?;
        global.update(&config, |scene, now| self.draw(fraction, scene.write_to(&destination, now)?))
    }

    fn scale(&self) -> Result<Scale> {
        Scale::new(self.min, self.max).ok_or_else(|| {
            let cause = format!("--max is {}, but it must be above {}", self.max, self.min);
            bad_input(cause, "give a higher --max, or a lower --min")
        })
    }

    /// Returns how full the bar is for this text.
    fn find(&self, text: &Text) -> Result<f64> {
        let scale = self.scale()?;
        Ok(Reading::find(&String::from_iter(text.chars()), scale)?.fraction(scale))
    }

    fn draw(&self, fraction: f64, canvas: &mut Canvas) -> Result<()> {
        let field = self.field.field(canvas.screen.geometry)?;
        canvas.edit(|screen| screen.draw_bar(field, fraction));
        Ok(())
    }
}

impl Follower for Latest<'_> {
    fn push(&mut self, line: &[u8], _: &Scene) -> Result<()> {
        let text = Text::new(line.into());
        if !text.is_blank() {
            self.fraction = Some(self.options.find(&text)?);
        }
        Ok(())
    }

    fn preview(&mut self, lines: &[Vec<u8>], scene: &Scene) {
        // An unfinished line may not be valid yet.
        lines.iter().for_each(|line| drop(self.push(line, scene)));
    }

    fn has_news(&self) -> bool {
        self.fraction.is_some()
    }

    fn show(&mut self, scene: &mut Scene, _: ClientId, now: Time) -> Result<()> {
        let Some(fraction) = self.fraction.take() else { return Ok(()) };
        self.options.draw(fraction, scene.write_to(&self.destination, now)?)
    }
}

fn limit(text: &str) -> Result<f64, String> {
    number::exact(&value::without_marks(text))
}
