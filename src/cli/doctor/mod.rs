//! `lcdctl doctor`

mod backlight;
mod checks;
mod pattern;

use anyhow::Result;
use clap::Args;

use super::Global;
use crate::error::{self, failure};
use crate::output;

/// Check the pin map, the chip or I2C board, access, busy lines and the state, and say what to do
///
/// Exits with 1 on a fault; warnings alone do not count. Moves no pin without --pattern.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl doctor --pattern")]
pub struct Doctor {
    /// Then show a screen that reveals a wrong size, a wrong ROM or swapped data wires
    #[arg(long)]
    pattern: bool,
}

#[derive(Default)]
struct Report {
    lines: Vec<String>,
    faults: usize,
}

impl Doctor {
    pub fn run(self, global: &Global) -> Result<()> {
        let mut report = Report::default();
        let config = checks::run(global, &mut report);
        output::line(&report.lines.join("\n"))?;
        match config.filter(|_| report.faults == 0) {
            Some(config) if self.pattern => pattern::show(global, &config),
            Some(_) => Ok(()),
            None => Err(failure(
                format!(
                    "doctor found {} fault{}",
                    report.faults,
                    if report.faults == 1 { "" } else { "s" }
                ),
                "follow the hints in its report, then run it again",
            )),
        }
    }
}

impl Report {
    fn ok(&mut self, finding: String) {
        self.add("ok", &finding);
    }

    fn warn(&mut self, finding: String, hint: &str) {
        self.add("warning", &format!("{finding}\nhint: {hint}"));
    }

    /// Records a failure as a fault.
    fn check<T>(&mut self, outcome: Result<T>) -> Option<T> {
        outcome
            .inspect_err(|problem| {
                self.faults += 1;
                self.add("FAULT", &error::describe(problem));
            })
            .ok()
    }

    fn add(&mut self, verdict: &str, text: &str) {
        self.lines.push(format!("{verdict:<9}{}", text.replace('\n', "\n         ")));
    }
}
