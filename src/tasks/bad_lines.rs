//! Reports the invalid lines of a stream, without filling the log.

use std::time::Duration;

use anyhow::Result;

use crate::driver::EventLoop;
use crate::error::{self, bad_input};
use crate::scene::Time;

/// This many lines are always reported. After that, there is one warning in each interval.
const ALWAYS_REPORTED: u64 = 5;
const WARNING_INTERVAL: Duration = Duration::from_secs(60);

pub struct BadLines {
    is_strict: bool,
    count: u64,
    warned_at: Time,
    /// The errors to report, each with the number of invalid lines up to it.
    warnings: Vec<(anyhow::Error, u64)>,
    last_hint: Option<error::Hint>,
    fatal: Option<anyhow::Error>,
}

impl BadLines {
    pub fn new(is_strict: bool) -> Self {
        let warnings = Vec::new();
        Self { is_strict, count: 0, warned_at: Time::ZERO, warnings, last_hint: None, fatal: None }
    }

    /// Runs `read`, unless the stream has already failed, and records its error.
    pub fn check(&mut self, now: Time, read: impl FnOnce() -> Result<()>) {
        if self.is_fatal() {
            return;
        }
        let Err(problem) = read() else { return };
        if self.is_strict {
            return self.abort(problem);
        }
        self.count += 1;
        self.last_hint = Some(error::hint(&problem));
        if self.count <= ALWAYS_REPORTED || now >= self.warned_at + WARNING_INTERVAL {
            self.warned_at = now;
            self.warnings.push((problem, self.count));
        }
    }

    pub fn abort(&mut self, problem: anyhow::Error) {
        self.fatal = Some(problem);
    }

    pub fn is_fatal(&self) -> bool {
        self.fatal.is_some()
    }

    pub fn warn(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        for (problem, count) in self.warnings.drain(..) {
            let consequence = match count {
                ..ALWAYS_REPORTED => "skipping it".into(),
                _ => format!("skipping it ({count} so far; from now on, one warning a minute)"),
            };
            event_loop.warn(&problem, &consequence)?;
        }
        Ok(())
    }

    pub fn into_result(self) -> Result<()> {
        match (self.fatal, self.last_hint) {
            (Some(problem), _) => Err(problem),
            (None, Some(hint)) if self.count == 1 => {
                Err(bad_input("1 invalid line was skipped", hint))
            }
            (None, Some(hint)) => {
                Err(bad_input(format!("{} invalid lines were skipped", self.count), hint))
            }
            (None, None) => Ok(()),
        }
    }
}
