//! `lcdctl watch`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::{Args, ValueHint};
use humantime::format_duration;

use super::common::bad_lines::BadLines;
use super::common::child::{self, Ending};
use super::common::field::FieldOptions;
use super::common::owned_rows::OwnedRows;
use super::{Global, choice, value};
use crate::driver::EventLoop;
use crate::error::{bad_input, quote};
use crate::scene::{Destination, Printer, Role, Time};
use crate::screen::{Panel, Target};
use crate::text::{Align, Text, Wrap};

/// A run may take this long even if the interval is shorter.
const MIN_TIME_LIMIT: Duration = Duration::from_secs(2);
const MAX_DOUBLINGS: u32 = 5;
const NO_SHELL: &str =
    "watch does not use a shell; for pipes, `;` and variables, write `-- sh -c '…'`";

/// Run a program repeatedly and show its output
///
/// The output fills the whole screen, or the field that you name. The program is run without a shell.
/// If a run fails and prints nothing, the screen stays as it is. The time limit for a run is the
/// interval, but at least 2s. A run that takes longer is killed, and the next run gets twice as much time.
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
        self.printer(config.panel)?;
        let mut event_loop =
            global.open_event_loop(&config, Role::Background, self.lifetime)?.animated();
        let first_run = event_loop.now();
        let mut owned_rows = OwnedRows::default();
        let mut bad_output = BadLines::new(false);
        let mut doublings = 0;
        let mut has_started = false;
        let mut last_trouble = None;
        loop {
            let time_limit = self.interval.max(MIN_TIME_LIMIT) * (1 << doublings);
            let began = event_loop.now();
            let mut output = Vec::new();
            let ending =
                child::run(&self.command, &mut event_loop, began + time_limit, &mut output)?;
            match ending {
                Ending::Stopped => break,
                Ending::Hung => doublings = MAX_DOUBLINGS.min(doublings + 1),
                _ if event_loop.now() - began < time_limit / 4 => {
                    doublings = doublings.saturating_sub(1)
                }
                _ => {}
            }
            has_started |= !matches!(ending, Ending::NotStarted(_));
            let trouble = self.describe_trouble(&ending, time_limit);
            if trouble.is_none() || !output.is_empty() {
                match self
                    .printer(event_loop.config().panel)
                    .and_then(|printer| printer.prepare(output))
                {
                    Ok(text) => {
                        self.show(&mut event_loop, &global.destination(), &text, &mut owned_rows)?
                    }
                    Err(problem) => bad_output.check(began, || Err(problem)),
                }
                bad_output.warn(&mut event_loop)?;
            }
            if let Some(trouble) =
                trouble.as_ref().filter(|&new| last_trouble.as_ref() != Some(new))
            {
                let hint = if has_started { String::new() } else { format!("\nhint: {NO_SHELL}") };
                event_loop.say(&format!("lcdctl: {trouble}; trying again{hint}"))?;
            }
            last_trouble = trouble;
            if !event_loop.sleep_until(next_run_time(first_run, self.interval, began))? {
                break;
            }
        }
        event_loop.finish()?;
        match last_trouble {
            Some(trouble) if !has_started => Err(bad_input(trouble, NO_SHELL)),
            _ => bad_output.into_result(),
        }
    }

    fn printer(&self, panel: Panel) -> Result<Printer> {
        let target = self.field.named(panel.geometry)?.map_or(Target::Screen, Target::Field);
        let printer = Printer::plain(panel, target, self.wrap).aligned(self.align);
        Ok(Printer { escapes: self.escapes, ..printer })
    }

    fn show(
        &self,
        event_loop: &mut EventLoop,
        destination: &Destination,
        text: &Text,
        owned_rows: &mut OwnedRows,
    ) -> Result<()> {
        let shown = event_loop.apply(|scene, now| {
            let printer = self.printer(scene.panel)?;
            let mut rows = owned_rows.clone();
            rows.print(&printer, scene.write_to(destination, now)?, text, now).map(|()| rows)
        })?;
        if let Some(rows) = shown {
            *owned_rows = rows;
        }
        Ok(())
    }

    fn describe_trouble(&self, ending: &Ending, time_limit: Duration) -> Option<String> {
        let program = quote(&self.command[0].to_string_lossy());
        match ending {
            Ending::Exited(status) if !status.success() => {
                Some(format!("{program} failed ({status})"))
            }
            Ending::NotStarted(error) => Some(format!("cannot run {program}: {error}")),
            Ending::Hung => {
                Some(format!("{program} was killed after {}", format_duration(time_limit)))
            }
            Ending::Exited(_) | Ending::Flooded | Ending::Stopped => None,
        }
    }
}

/// Keeps the runs on a fixed schedule. A slow run does not shift it, and missed runs are skipped.
fn next_run_time(first: Time, interval: Duration, after: Time) -> Time {
    after + interval
        - Duration::from_nanos(((after - first).as_nanos() % interval.as_nanos()) as u64)
}

#[test]
fn a_late_run_does_not_shift_the_schedule() {
    let at = Duration::from_millis;
    assert_eq!([340, 1299].map(|now| next_run_time(at(0), at(300), at(now))), [at(600), at(1500)]);
}
