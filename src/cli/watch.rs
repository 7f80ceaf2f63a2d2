//! `lcdctl watch`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::{Args, ValueHint};
use humantime::format_duration;

use super::common::child::{self, Ending};
use super::field::FieldOptions;
use super::{Global, value};
use crate::error::{bad_input, quote};
use crate::scene::{Printer, Time};
use crate::screen::Target;
use crate::text::{Align, Wrap};

/// A short interval must not make every ordinary command look hung.
const LEAST_ALLOWANCE: Duration = Duration::from_secs(2);
const MOST_DOUBLINGS: u32 = 5;
const NO_SHELL: &str = "no shell is involved: for pipes, `;` and variables, use `-- sh -c '…'`";

/// Show a command's output again and again, over the whole screen or in a field
///
/// No shell is involved. A run that fails without output leaves the screen as it is. One that
/// outlasts the interval, or 2s if that is longer, is killed, and the next gets twice the time.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl watch --interval 5s -- sh -c 'hostname -I; uptime -p'")]
pub struct Watch {
    /// The time from the start of one run to the start of the next
    #[arg(long, value_name = "DURATION", default_value = "2s", value_parser = value::interval)]
    interval: Duration,

    /// Stop after this long [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    #[command(flatten)]
    field: FieldOptions,

    /// Align each line
    #[arg(long, default_value = "left", ignore_case = true)]
    align: Align,

    /// What to do with long lines
    #[arg(long, default_value = "none", ignore_case = true)]
    wrap: Wrap,

    /// The program and its arguments, after `--`
    #[arg(required = true, trailing_var_arg = true)]
    #[arg(value_parser = value::word(), value_hint = ValueHint::CommandWithArguments)]
    command: Vec<OsString>,
}

impl Watch {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let target = self.field.named(config.panel.geometry)?.map_or(Target::Screen, Target::Field);
        let printer = Printer::plain(config.panel, target, self.wrap).aligned(self.align);
        let mut live = global.open_live(&config, self.lifetime)?.animated();
        let first_run = live.now();
        let program = quote(&self.command[0].to_string_lossy());
        let (mut doublings, mut has_started, mut last_trouble) = (0, false, None);
        loop {
            let allowance = self.interval.max(LEAST_ALLOWANCE) * (1 << doublings);
            let (began, mut written) = (live.now(), Vec::new());
            let ending = child::run(&self.command, &mut live, began + allowance, &mut written)?;
            has_started |= !matches!(ending, Ending::NotStarted(_));
            let trouble = match ending {
                Ending::Stopped => break,
                Ending::Exited(status) if status.success() => None,
                Ending::Exited(status) => Some(format!("{program} failed ({status})")),
                Ending::Flooded => None,
                Ending::NotStarted(error) => Some(format!("cannot run {program}: {error}")),
                Ending::Hung => {
                    doublings = MOST_DOUBLINGS.min(doublings + 1);
                    Some(format!("{program} was killed after {}", format_duration(allowance)))
                }
            };
            if live.now() - began < allowance / 4 {
                doublings = doublings.saturating_sub(1);
            }
            if trouble.is_none() || !written.is_empty() {
                let text = printer.prepare(written)?;
                live.frame(|scene, now| {
                    printer.print(scene.write_to(&global.destination(), now)?, &text, now).map(drop)
                })?;
            }
            if let Some(trouble) = trouble.as_ref().filter(|_| trouble != last_trouble) {
                let hint = if has_started { String::new() } else { format!("\nhint: {NO_SHELL}") };
                live.say(&format!("lcdctl: {trouble}; trying again{hint}"))?;
            }
            last_trouble = trouble;
            if !live.run_until(Some(next_beat(first_run, self.interval, began)), |_| true)? {
                break;
            }
        }
        live.finish(|_, _| {})?;
        match last_trouble.filter(|_| !has_started) {
            Some(trouble) => Err(bad_input(trouble, NO_SHELL)),
            None => Ok(()),
        }
    }
}

/// Slow runs do not move the beat, and those that were missed are not made up for.
fn next_beat(first: Time, interval: Duration, after: Time) -> Time {
    after + interval
        - Duration::from_nanos(((after - first).as_nanos() % interval.as_nanos()) as u64)
}

#[test]
fn late_runs_do_not_move_the_beat() {
    let at = Duration::from_millis;
    assert_eq!([340, 1299].map(|now| next_beat(at(0), at(300), at(now))), [at(600), at(1500)]);
}
