//! `lcdctl doctor`

mod backlight;
mod checks;
mod conditions;
mod controls;
mod pages;
mod pattern;
mod sources;
mod visibility;

use anyhow::Result;
use clap::Args;

use super::Global;
use super::common::global::hidden_page_options;
use crate::error::failure;
use crate::output;

/// Check the config file, the wiring and your permissions
///
/// Each problem comes with a hint on how to fix it. The exit status is 1 if there is a fault;
/// warnings do not count. The report also says what hides your text, whether each source works, how many
/// items each list has, and which conditions are true now. It does not run the sources. Nothing
/// is sent to the display unless you add --pattern.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl doctor --pattern")]
pub struct Doctor {
    /// Afterwards, show a test screen that reveals a wrong size, a wrong ROM or swapped data wires;
    /// the next command that writes brings your screen back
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
        match (config, report.faults) {
            (Some(config), 0) if self.pattern => pattern::show(global, &config),
            (Some(_), 0) => Ok(()),
            (_, faults) => Err(failure(
                format!("doctor found {faults} fault{}", if faults == 1 { "" } else { "s" }),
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

    /// Records a finding, as a warning if there is a hint for it.
    fn judge(&mut self, finding: String, hint: Option<String>) {
        match hint {
            Some(hint) => self.warn(finding, &hint),
            None => self.ok(finding),
        }
    }

    /// Records an error as a fault, and returns the value if there was no error.
    fn check<T>(&mut self, outcome: Result<T>) -> Option<T> {
        outcome
            .inspect_err(|problem| {
                self.faults += 1;
                self.add("FAULT", &super::describe(problem));
            })
            .ok()
    }

    fn add(&mut self, verdict: &str, text: &str) {
        self.lines.push(format!("{verdict:<9}{}", text.replace('\n', "\n         ")));
    }
}
