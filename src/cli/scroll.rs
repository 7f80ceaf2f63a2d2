//! `lcdctl scroll`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::field::{self, FieldOptions};
use super::{Global, value};
use crate::scene::{Motion, Printer};
use crate::screen::{Panel, Target};
use crate::tasks;
use crate::text::Wrap;

/// Scroll a long text through one row
///
/// Text that fits is printed, and the command exits. Other commands can use the display while the
/// text scrolls. The command exits with 0 when newer scrolling text takes its place, or when its page
/// is removed. For text that keeps scrolling after its command has exited, see `print --wrap scroll`.
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  lcdctl scroll --row 0 --once 'A headline too long for one row'"
)]
#[command(mut_arg("row", field::required))]
pub struct Scroll {
    #[command(flatten)]
    field: FieldOptions,

    /// The time for each step
    #[arg(long, value_name = "DURATION", default_value = "300ms", value_parser = value::interval)]
    interval: Duration,

    /// The extra time for which the beginning of the text is shown
    #[arg(long, value_name = "DURATION", default_value = "0s", value_parser = value::duration)]
    pause: Duration,

    /// Stop after this time [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// Stop when the end of the text is visible
    #[arg(long, conflicts_with = "lifetime")]
    once: bool,

    /// Interpret the same escapes as `print -e`
    #[arg(short, long)]
    escapes: bool,

    /// The text; without it, standard input is read
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,
}

impl Scroll {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field = |panel: Panel| self.field.field(panel.geometry);
        let printer = Printer::plain(config.panel, Target::Field(field(config.panel)?), Wrap::None);
        let printer = Printer { escapes: self.escapes, ..printer };
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        let motion = Motion { step: self.interval, pause: self.pause, ..Motion::DEFAULT };
        let mut scroll = tasks::Scroll::new(text, &field, global.destination(), motion, self.once);
        global.run(&config, self.lifetime, vec![&mut scroll])
    }
}
