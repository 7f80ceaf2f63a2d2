//! Runs a program repeatedly, and shows its output.

use std::ffi::OsString;
use std::mem::{replace, take};
use std::os::fd::BorrowedFd;
use std::time::Duration;

use anyhow::Result;
use humantime::format_duration;

use super::bad_lines::BadLines;
use super::owned_rows::OwnedRows;
use super::process::{Ending, Process};
use super::schedule::Schedule;
use super::{PrinterFor, not_started};
use crate::driver::{EventLoop, Task};
use crate::error::{bad_input, quote};
use crate::output;
use crate::scene::{CommandId, Destination, Scene, Time};
use crate::text::{INPUT_LIMIT, Text};

/// A run may take this long even if the interval is shorter.
const MIN_TIME_LIMIT: Duration = Duration::from_secs(2);
const MAX_DOUBLINGS: u32 = 5;

pub struct Watch<'a> {
    command: &'a [OsString],
    interval: Duration,
    printer: PrinterFor<'a>,
    destination: Destination,
    process: Option<Process>,
    schedule: Schedule,
    /// How often the time limit has been doubled, because runs took too long.
    doublings: u32,
    has_started: bool,
    /// What to do about the last failure to start the program.
    hint: &'static str,
    has_noted_silence: bool,
    last_trouble: Option<String>,
    bad_output: BadLines,
    /// The output that has not been stored yet. The next run waits for that.
    unshown: Option<Text>,
    rows: OwnedRows,
    edited_rows: OwnedRows,
}

impl<'a> Watch<'a> {
    pub fn new(
        command: &'a [OsString],
        interval: Duration,
        printer: PrinterFor<'a>,
        destination: Destination,
    ) -> Self {
        Self {
            command,
            interval,
            printer,
            destination,
            process: None,
            schedule: Schedule::new(Some(interval)),
            doublings: 0,
            has_started: false,
            hint: "",
            has_noted_silence: false,
            last_trouble: None,
            bad_output: BadLines::new(false),
            unshown: None,
            rows: OwnedRows::default(),
            edited_rows: OwnedRows::default(),
        }
    }

    pub fn into_result(self) -> Result<()> {
        match self.last_trouble {
            Some(trouble) if !self.has_started => Err(bad_input(trouble, self.hint)),
            _ => self.bad_output.into_result(),
        }
    }

    fn time_limit(&self) -> Duration {
        self.interval.max(MIN_TIME_LIMIT) * (1 << self.doublings)
    }

    fn program(&self) -> String {
        quote(&self.command[0].to_string_lossy())
    }

    fn start(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        let now = event_loop.now();
        self.schedule.start(now);
        match Process::start_program(self.command, now + self.time_limit(), event_loop) {
            Ok(process) => {
                (self.process, self.has_started) = (Some(process), true);
                Ok(())
            }
            Err(error) => {
                self.schedule.fail(now);
                self.hint = not_started::hint(self.command[0].as_ref(), &error);
                self.report(Some(format!("cannot run {}: {error}", self.program())), event_loop)
            }
        }
    }

    fn end(
        &mut self,
        mut process: Process,
        ending: Ending,
        event_loop: &mut EventLoop,
    ) -> Result<()> {
        let (now, limit) = (event_loop.now(), self.time_limit());
        let trouble = match ending {
            Ending::Exited(status) if !status.success() => {
                Some(format!("{} failed ({status})", self.program()))
            }
            Ending::Hung => {
                Some(format!("{} was killed after {}", self.program(), format_duration(limit)))
            }
            Ending::Exited(_) | Ending::Flooded => None,
        };
        let time_left = process.deadline.saturating_sub(now);
        if matches!(ending, Ending::Hung) {
            self.doublings = MAX_DOUBLINGS.min(self.doublings + 1);
        } else if time_left > limit * 3 / 4 {
            self.doublings = self.doublings.saturating_sub(1);
        }
        if trouble.is_none() || !process.output.is_empty() {
            self.schedule.succeed();
            if process.output.trim_ascii().is_empty() {
                self.note_silence(event_loop)?;
            }
            process.output.truncate(INPUT_LIMIT);
            let printer = (self.printer)(event_loop.config().panel);
            let text = printer.and_then(|printer| printer.prepare(take(&mut process.output)));
            self.bad_output.check(now, || text.map(|text| self.unshown = Some(text)));
            self.bad_output.warn(event_loop)?;
        } else {
            self.schedule.fail(now);
        }
        self.report(trouble, event_loop)
    }

    fn note_silence(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        if replace(&mut self.has_noted_silence, true) || !output::wants_notices() {
            return Ok(());
        }
        event_loop.say(&format!(
            "lcdctl: {} printed nothing, so its part of the screen is blank\nhint: \
             watch shows standard output; a program that calls lcdctl itself does not need watch",
            self.program()
        ))
    }

    /// Reports trouble only if it differs from that of the last run.
    fn report(&mut self, trouble: Option<String>, event_loop: &mut EventLoop) -> Result<()> {
        if let Some(new) = trouble.as_ref().filter(|_| trouble != self.last_trouble) {
            let hint =
                if self.has_started { String::new() } else { format!("\nhint: {}", self.hint) };
            event_loop.say(&format!("lcdctl: {new}; trying again{hint}"))?;
        }
        self.last_trouble = trouble;
        Ok(())
    }
}

impl Task for Watch<'_> {
    fn deadline(&self) -> Option<Time> {
        match &self.process {
            Some(process) => Some(process.deadline),
            None => self.schedule.next_run().filter(|_| self.unshown.is_none()),
        }
    }

    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        self.process.iter().flat_map(Process::pipes).collect()
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        let Some(mut process) = self.process.take() else {
            let is_due = self.deadline().is_some_and(|time| event_loop.now() >= time);
            return if is_due { self.start(event_loop) } else { Ok(()) };
        };
        match process.check_program(event_loop)? {
            Some(ending) => return self.end(process, ending, event_loop),
            None => self.process = Some(process),
        }
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        self.unshown.as_ref().map(|_| Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, _: CommandId, now: Time) -> Result<()> {
        let Some(text) = &self.unshown else { return Ok(()) };
        let printer = (self.printer)(scene.panel)?;
        self.edited_rows = self.rows.clone();
        self.edited_rows.print(&printer, scene.write_to(&self.destination, now)?, text, now)
    }

    fn stored(&mut self, _: &mut EventLoop) -> Result<()> {
        (self.rows, self.unshown) = (take(&mut self.edited_rows), None);
        Ok(())
    }

    fn stop(&mut self) -> bool {
        self.process = None;
        true
    }
}
