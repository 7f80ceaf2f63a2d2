//! `lcdctl watch`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::{Args, ValueHint};

use super::common::field::FieldOptions;
use super::{Global, choice, value};
use crate::scene::Printer;
use crate::screen::{Panel, Target};
use crate::tasks;
use crate::text::{Align, Wrap};

/// Run a program repeatedly and show its output
///
/// The output fills the whole screen, or the field that you name. The program is run without a shell.
/// If a run fails and prints nothing, the screen stays as it is, and the program is tried again after 1s,
/// 2s, 4s and so on, up to the interval. The time limit for a run is the interval, but at least 2s. A run
/// that takes longer is killed, and the next run gets twice as much time.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl watch --interval 5s -- sh -c 'hostname; uptime -p'")]
pub struct Watch {
    /// The time from the start of one run to the start of the next
    #[arg(long, value_name = "DURATION", default_value = "2s", value_parser = value::interval)]
    interval: Duration,

    /// Stop after this time [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    #[command(flatten)]
    field: FieldOptions,

    /// How to align each line
    #[arg(long, default_value = "left", ignore_case = true, value_parser = choice::align())]
    align: Align,

    /// What to do with long lines
    #[arg(long, default_value = "none", ignore_case = true, value_parser = choice::wrap())]
    wrap: Wrap,

    /// Interpret the same escapes as `print -e` in the output
    #[arg(short, long)]
    escapes: bool,

    /// The program and its arguments, after `--`
    #[arg(required = true, trailing_var_arg = true)]
    #[arg(value_parser = value::word(), value_hint = ValueHint::CommandWithArguments)]
    command: Vec<OsString>,
}

impl Watch {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let printer = |panel| self.printer(panel);
        printer(config.panel)?;
        let mut watch =
            tasks::Watch::new(&self.command, self.interval, &printer, global.destination());
        global.run(&config, self.lifetime, vec![&mut watch])?;
        watch.into_result()
    }

    fn printer(&self, panel: Panel) -> Result<Printer> {
        let target = self.field.named(panel.geometry)?.map_or(Target::Screen, Target::Field);
        let printer = Printer::plain(panel, target, self.wrap).aligned(self.align);
        Ok(Printer { escapes: self.escapes, ..printer })
    }
}
