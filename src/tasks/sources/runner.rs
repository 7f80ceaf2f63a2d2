//! Keeps one source running, and collects its values until they are stored.

use std::io;
use std::mem::take;
use std::os::fd::BorrowedFd;
use std::time::Duration;

use anyhow::{Error, Result};

use crate::config::SourceDefinition;
use crate::driver::EventLoop;
use crate::error::{self, bad_input};
use crate::scene::{Batch, Failure, Health, Scene, Time};
use crate::shell::{DisplayVariables, Supervision};
use crate::tasks::log::Log;
use crate::tasks::process::{Ending, Process};
use crate::tasks::schedule::Schedule;
use crate::text::LineSplitter;
use crate::values::input::Format;
use crate::values::{Limit, Update};

/// Reading more lines or JSON documents than this from one run would hold up the keys and the clock.
const MAX_LINES: usize = 20_000;
/// The most bytes of a stream that are used at a time, for the same reason.
const STREAM_PORTION: usize = 4096;
/// After each read, the source is left alone for this many times as long as the read took. A command that
/// prints without end then has to wait, and lcdctl uses only a part of the processor.
const REST_PER_WORK: u32 = 9;
const SHORTEST_REST: Duration = Duration::from_millis(5);
const LONGEST_REST: Duration = Duration::from_secs(1);
/// Most commands end within this time, and then wake the loop only once.
const FIRST_REST: Duration = Duration::from_millis(30);
/// The supervisor of a source with a longer interval is not kept between runs, to save memory.
const SHORT_INTERVAL: Duration = Duration::from_secs(10);
/// If a command that is followed ends after this long, it is started again without a long wait.
const HEALTHY_RUN: Duration = Duration::from_secs(10);

pub struct Runner {
    pub definition: SourceDefinition,
    pub health: Health,
    /// The values that have not been stored yet, and when the newest of them arrived.
    batch: Option<(Batch, Time)>,
    /// Why the last edit left the batch out.
    refusal: Option<Error>,
    process: Option<Process>,
    /// The supervisor of the last run, which waits for the next one.
    idle: Option<Process>,
    /// A process that has been killed. The next run waits for its end.
    killed: Option<Process>,
    started_at: Time,
    rests_until: Option<Time>,
    schedule: Schedule,
    splitter: LineSplitter,
    log: Log,
}

impl Runner {
    pub fn new(definition: SourceDefinition) -> Self {
        Self {
            health: Health::default(),
            batch: None,
            refusal: None,
            process: None,
            idle: None,
            killed: None,
            started_at: Time::ZERO,
            rests_until: None,
            schedule: Schedule::new(definition.every),
            splitter: definition.input_options().splitter(),
            log: Log::default(),
            definition,
        }
    }

    /// Makes the runner for a table that has been edited.
    pub fn replaced_by(self, definition: SourceDefinition, scene: &Scene, now: Time) -> Self {
        let followed = self.definition.follows;
        let mut new = Self { killed: self.kill(), ..Self::new(definition) };
        if followed {
            new.end_stream(scene, now);
        }
        new
    }

    /// Returns the process, which may not have ended yet.
    pub fn kill(self) -> Option<Process> {
        let mut process = self.process.or(self.idle).or(self.killed)?;
        process.kill();
        Some(process)
    }

    pub fn deadline(&self) -> Option<Time> {
        match &self.process {
            Some(process) => {
                let own = self.log.errors_due().unwrap_or(Time::MAX).min(process.deadline);
                Some(self.rests_until.unwrap_or(own))
            }
            None => {
                let next_run = self.schedule.next_run().filter(|_| self.killed.is_none())?;
                Some(next_run.max(self.rests_until.unwrap_or_default()))
            }
        }
    }

    pub fn descriptors(&self) -> impl Iterator<Item = BorrowedFd<'_>> {
        let pipes =
            self.process.iter().filter(|_| self.rests_until.is_none()).flat_map(Process::pipes);
        pipes.chain(self.process.iter().flat_map(Process::control))
    }

    pub fn has_values(&self) -> bool {
        self.batch.is_some()
    }

    pub fn update(&mut self, event_loop: &mut EventLoop, display: &DisplayVariables) -> Result<()> {
        let now = event_loop.now();
        self.killed.take_if(Process::has_ended);
        self.rests_until.take_if(|end| now >= *end);
        if self.process.is_none() {
            if self.deadline().is_some_and(|time| now >= time) {
                self.start(display, now);
            }
        } else if self.read(event_loop.scene(), now)? {
            let work = event_loop.now() - now;
            let rest = (REST_PER_WORK * work).clamp(SHORTEST_REST, LONGEST_REST);
            self.rests_until = Some(now + work + rest);
        }
        if self.log.errors_due().is_some_and(|time| now >= time) {
            self.log.report_errors(&self.subject(), now);
        }
        let mut messages = self.log.unprinted.drain(..);
        messages.try_for_each(|message| {
            event_loop.say(&self.definition.command.hide_variables(message))
        })
    }

    /// Runs a command that is not followed again, but not before this time has passed since its last start.
    pub fn run_after(&mut self, pause: Duration) {
        if !self.definition.follows {
            self.schedule.bring_forward(self.started_at + pause);
        }
    }

    fn subject(&self) -> String {
        format!("lcdctl: source \"{}\"", self.definition.id.name)
    }

    fn start(&mut self, display: &DisplayVariables, now: Time) {
        let SourceDefinition { id, command, follows, timeout, .. } = &self.definition;
        let deadline = if *follows { Time::MAX } else { now + *timeout };
        let started = match self.idle.take().and_then(|idle| idle.run_again(deadline)) {
            Some(process) => Ok(process),
            None => command
                .supervisor(&id.name, display, Supervision::Full)
                .and_then(|command| Process::start_supervisor(command, deadline)),
        };
        (self.started_at, self.rests_until) = (now, Some(now + FIRST_REST));
        self.schedule.start(now);
        self.log.begin_run();
        match started {
            Ok(process) => self.process = Some(process),
            Err(error) => self.fail(Failure::NotStarted, Some(error.into()), now),
        }
    }

    /// Returns whether there was something to read, or the command has ended.
    fn read(&mut self, scene: &Scene, now: Time) -> io::Result<bool> {
        let Some(mut process) = self.process.take() else { return Ok(false) };
        let (follows, is_running) = (self.definition.follows, process.status()?.is_none());
        if is_running && self.rests_until.is_some() {
            self.process = Some(process);
            return Ok(false);
        }
        // A stream's pipe is read only when all that came before has been used.
        let old_length = process.output.len();
        let has_unused_output = follows && old_length > 0;
        let ending = if is_running && has_unused_output { None } else { process.check(now)? };
        let has_input =
            has_unused_output || process.output.len() > old_length || !process.errors.is_empty();
        self.log.add_errors(&take(&mut process.errors), now);
        let Some(ending) = ending else {
            if follows {
                let portion = ..process.output.len().min(STREAM_PORTION);
                self.add_lines(process.output.drain(portion).as_slice(), scene, now);
            }
            self.process = Some(process);
            return Ok(has_input);
        };
        let output = take(&mut process.output);
        let runs_soon = self.definition.every.is_some_and(|every| every <= SHORT_INTERVAL);
        if runs_soon && matches!(ending, Ending::Exited(_)) {
            self.idle = Some(process);
        } else {
            process.kill();
            self.killed = (!process.has_ended()).then_some(process);
        }
        self.log.report_errors(&self.subject(), now);
        if follows {
            self.end_stream(scene, now);
        }
        match ending {
            Ending::Hung => self.fail(Failure::TimedOut, None, now),
            Ending::Flooded => self.fail(Failure::Refused, Some(too_long("1 MiB")), now),
            Ending::Exited(status) if follows || !status.success() => {
                self.fail(Failure::Status(status.code().unwrap_or(-1)), None, now);
            }
            Ending::Exited(_) => match self.add_output(&output, scene, now) {
                Ok(true) => self.succeed(now),
                Ok(false) => self.fail(Failure::NoOutput, None, now),
                Err(problem) => self.fail(Failure::Refused, Some(problem), now),
            },
        }
        Ok(true)
    }

    /// Accepts or refuses the whole output of a run. Returns false if the output is empty, except for
    /// topics: a broker may have no messages.
    fn add_output(&mut self, output: &[u8], scene: &Scene, now: Time) -> Result<bool> {
        if output.iter().filter(|&&byte| byte == b'\n').count() > MAX_LINES {
            return Err(too_long("20,000 lines"));
        }
        let options = self.definition.input_options();
        let mut batch = self.batch.clone().map_or_else(|| new_batch(scene), |(batch, _)| batch);
        if batch.add_input(options, output, MAX_LINES)?.is_empty {
            return Ok(options.format == Format::Topics);
        }
        batch.take_samples();
        self.batch = Some((batch, now));
        Ok(true)
    }

    fn add_lines(&mut self, bytes: &[u8], scene: &Scene, now: Time) {
        let mut lines = Vec::new();
        self.splitter.feed(bytes, &mut |line| lines.push(line.to_vec()));
        for line in lines {
            let update = self.definition.input_options().parse_line(&line).transpose();
            match update.map(|update| self.add_update(update?, scene, now)) {
                Some(Ok(())) => {
                    self.health = Health { succeeded_at: Some(now), failure: None };
                    self.log.note_success(now);
                }
                Some(Err(problem)) => {
                    self.health.failure = Some(Failure::Refused);
                    self.report(Failure::Refused, Some(problem), "skipping that line", now);
                }
                None => {}
            }
        }
    }

    fn add_update(&mut self, update: Update, scene: &Scene, now: Time) -> Result<()> {
        let (batch, time) = self.batch.get_or_insert_with(|| (new_batch(scene), now));
        *time = now;
        let added = batch.add(update).map(|()| batch.take_samples());
        self.batch.take_if(|(batch, _)| batch.is_empty());
        added
    }

    /// Nothing keeps the values of a stream up to date after its command has ended, so they are unset.
    fn end_stream(&mut self, scene: &Scene, now: Time) {
        self.splitter = self.definition.input_options().splitter();
        // A removal never exceeds a limit.
        let _ = self.add_update(Update::of_removal(&self.definition.id.name), scene, now);
        if now >= self.started_at + HEALTHY_RUN {
            self.schedule.succeed();
        }
    }

    fn succeed(&mut self, now: Time) {
        self.health = Health { succeeded_at: Some(now), failure: None };
        self.schedule.succeed();
        self.log.note_success(now);
    }

    fn fail(&mut self, failure: Failure, problem: Option<Error>, now: Time) {
        self.health.failure = Some(failure);
        self.schedule.fail(now);
        self.report(failure, problem, "trying again", now);
    }

    fn report(&mut self, failure: Failure, problem: Option<Error>, consequence: &str, now: Time) {
        let detail = problem.as_ref().map_or(String::new(), |problem| format!(": {problem:#}"));
        let hint = advice(failure, problem.as_ref());
        let (subject, failure) = (self.subject(), failure.describe());
        self.log.report(format!("{subject} {failure}{detail}; {consequence}\nhint: {hint}"), now);
    }

    /// Other sources may have filled the store since the values were accepted, so this checks again.
    pub fn store_values(&mut self, scene: &mut Scene, now: Time) {
        let Some((batch, arrived_at)) = &self.batch else { return };
        self.refusal = batch.check_limits(scene).err();
        if self.refusal.is_none() {
            let age = now.saturating_sub(*arrived_at);
            scene.set_values(
                batch,
                self.definition.lifetime.map(|time| time.saturating_sub(age)),
                now,
            );
        }
    }

    pub fn stored(&mut self, now: Time) {
        self.batch = None;
        if let Some(problem) = self.refusal.take() {
            self.fail(Failure::Refused, Some(problem), now);
        }
    }
}

fn new_batch(scene: &Scene) -> Batch {
    Batch::new(scene, Limit::STREAM)
}

fn too_long(limit: &str) -> Error {
    let hint = "for a command that keeps printing, use follow = true; otherwise select what you need, for example with `jq` or `grep`";
    bad_input(format!("the output has more than {limit}"), hint)
}

pub fn advice(failure: Failure, problem: Option<&Error>) -> String {
    match (failure, problem.map(error::hint)) {
        (_, Some(error::Hint::UnsetValue)) => {
            "select fewer values, for example with `jq` or `grep`".into()
        }
        (_, Some(error::Hint::SendRecords)) => {
            "by must be a key of JSON objects; if their list is inside an object, select it first, as in `lsblk -J | jq .blockdevices`".into()
        }
        (_, Some(error::Hint::Text(hint))) => hint,
        (Failure::NotStarted, _) => "check that the computer has free memory".into(),
        (Failure::Status(0), _) => {
            "follow is for a command that keeps running; for one that prints and ends, use every".into()
        }
        (Failure::Status(126), _) => "make the program executable with `chmod +x`".into(),
        (Failure::Status(127), _) => {
            "check that the program is installed, and give its full path, because commands start in the home directory; a script must not have Windows line ends".into()
        }
        (Failure::Status(_), _) => "run its command in a terminal to see what goes wrong".into(),
        (Failure::TimedOut, _) => {
            "check that its server answers, or raise timeout; for a command that keeps printing, use follow = true".into()
        }
        (Failure::NoOutput, _) => {
            "run its command in a terminal, because a program in a pipe may have failed; if empty output is normal, set format to 'text' or 'lines'".into()
        }
        (Failure::Refused, _) => {
            "the command must print JSON, or lines of NAME=VALUE; for other output, set format to 'text', 'lines' or 'topics'".into()
        }
    }
}
