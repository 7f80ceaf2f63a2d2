//! Runs the commands of actions. A command never runs twice at the same time.

use std::collections::VecDeque;
use std::io;
use std::mem::take;
use std::os::fd::BorrowedFd;
use std::process::Command;

use anyhow::Result;

use super::entry::Entry;
use crate::driver::EventLoop;
use crate::scene::{Failure, Time};
use crate::shell::{CANNOT_START, ShellCommand};
use crate::tasks::log::Log;
use crate::tasks::process::{Ending, Process};
use crate::tasks::sources::advice;

const MAX_WAITING: usize = 20;

/// Makes the process for a command, which already has its `LCDCTL_VALUE`.
pub type Launcher<'a> = &'a dyn Fn(&ShellCommand, &EventLoop) -> io::Result<Command>;

/// A request to run the command of an action.
pub struct Run {
    pub entry: Entry,
    /// The text that an edit has replaced.
    pub old_value: Option<String>,
}

/// What has caused a request. That decides whether it waits if its command is already running.
#[derive(Clone, Copy)]
pub enum Trigger {
    /// The request waits unless it repeats the one before it.
    Choice,
    /// The request waits only if no other one does, so that the runs end soon after the key's release.
    HeldKey,
    /// The request always waits.
    DirectionKey,
}

pub struct Jobs<'a> {
    launcher: Launcher<'a>,
    jobs: Vec<Job>,
}

struct Job {
    command: ShellCommand,
    /// The first run is the one that has started. Its process is missing if that has failed.
    runs: VecDeque<Run>,
    process: Option<Process>,
    log: Log,
}

impl<'a> Jobs<'a> {
    pub fn new(launcher: Launcher<'a>) -> Self {
        Self { launcher, jobs: Vec::new() }
    }

    pub fn request(
        &mut self,
        command: &ShellCommand,
        run: Run,
        trigger: Trigger,
        event_loop: &EventLoop,
    ) {
        let Some(job) = self.jobs.iter_mut().find(|job| job.command == *command) else {
            let mut job = Job {
                command: command.clone(),
                runs: [run].into(),
                process: None,
                log: Log::default(),
            };
            job.start(self.launcher, event_loop);
            return self.jobs.push(job);
        };
        let may_wait = match trigger {
            Trigger::Choice => job.runs.back().is_none_or(|last| !run.entry.repeats(&last.entry)),
            Trigger::HeldKey => job.runs.len() == 1,
            Trigger::DirectionKey => true,
        };
        if may_wait && job.runs.len() <= MAX_WAITING {
            job.runs.push_back(run);
        }
    }

    pub fn deadline(&self) -> Option<Time> {
        let deadline =
            |job: &Job| if job.process.is_some() { job.log.errors_due() } else { Some(Time::ZERO) };
        self.jobs.iter().filter_map(deadline).min()
    }

    pub fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        self.jobs.iter().flat_map(|job| &job.process).flat_map(Process::pipes).collect()
    }

    /// Returns the runs that have ended, each with its exit status.
    pub fn update(&mut self, event_loop: &mut EventLoop) -> Result<Vec<(Run, i32)>> {
        let mut ended = Vec::new();
        for job in &mut self.jobs {
            let Some(status) = job.check(event_loop)? else { continue };
            let Some(run) = job.runs.pop_front() else { continue };
            // If the next edit fails too, it must restore the value from before this edit.
            if let Some(next) = job
                .runs
                .front_mut()
                .filter(|next| status != 0 && next.entry.edited_name() == run.entry.edited_name())
            {
                next.old_value = run.old_value.clone();
            }
            ended.push((run, status));
            job.start(self.launcher, event_loop);
        }
        self.jobs.retain(|job| !job.runs.is_empty());
        Ok(ended)
    }
}

impl Job {
    fn start(&mut self, launcher: Launcher, event_loop: &EventLoop) {
        let Some(run) = self.runs.front() else { return };
        let mut command = self.command.clone();
        command
            .variables
            .insert("LCDCTL_VALUE".into(), run.entry.value.clone().unwrap_or_default());
        self.log.begin_run();
        let started = launcher(&command, event_loop).and_then(Process::start_detached);
        let report = |error: &io::Error| {
            self.log.add_errors(format!("cannot start: {error}").as_bytes(), event_loop.now())
        };
        self.process = started.inspect_err(report).ok();
    }

    /// Passes on the command's standard error. Returns its exit status if it has ended.
    fn check(&mut self, event_loop: &mut EventLoop) -> Result<Option<i32>> {
        let now = event_loop.now();
        let mut status = Some(CANNOT_START.into());
        if let Some(process) = &mut self.process {
            let ending = process.check(now)?;
            self.log.add_errors(&take(&mut process.errors), now);
            status = ending.map(|ending| {
                if let Ending::Exited(status) = ending { status.code().unwrap_or(-1) } else { -1 }
            });
        }
        if status.is_none() && self.log.errors_due().is_none_or(|time| now < time) {
            return Ok(None);
        }
        let subject =
            format!("lcdctl: action \"{}\"", self.runs.front().map_or("", |run| &run.entry.text));
        self.log.report_errors(&subject, now);
        if let Some(failure) = status.filter(|&status| status != 0).map(Failure::Status) {
            self.log.report(
                format!("{subject} {}\nhint: {}", failure.describe(), advice(failure, None)),
                now,
            );
        }
        for message in take(&mut self.log.unprinted) {
            event_loop.say(&self.command.hide_variables(message))?;
        }
        Ok(status)
    }
}
