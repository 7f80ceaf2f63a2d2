//! Writes frames, and retries them when the display is busy or does not answer.

use std::time::Duration;

use anyhow::Result;

use super::EventLoop;
use crate::driver::outage::Reaction;
use crate::driver::transaction::{Outcome, Request};
use crate::driver::{DEFAULT_TIMEOUT, Device, Display};
use crate::error::{self, BAD_INPUT};
use crate::hd44780::Extent;
use crate::output;
use crate::scene::{Scene, Time};

/// The longest wait for the lock. Between two waits, the command reads its input and its signals.
const LOCK_WAIT: Duration = Duration::from_millis(250);
/// The pause between two attempts at the last frame.
const FINAL_RETRY_INTERVAL: Duration = Duration::from_millis(50);
/// Signals that arrive this close together count as one. A shell and `timeout` may each send one.
const SIGNAL_BURST: Duration = Duration::from_secs(1);

impl EventLoop {
    /// Edits the scene and sends what has changed. Returns `None` if the edit could not be stored
    /// yet, and the caller should try again later. `edit` may be called more than once.
    pub fn frame<T>(
        &mut self,
        edit: impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Option<T>> {
        let default_limit = (!self.has_worked).then_some(DEFAULT_TIMEOUT);
        self.frame_within(self.display.options.timeout.or(default_limit), edit)
    }

    /// Repeats a frame until its edit is stored. Returns `None` if the command must stop first.
    pub fn apply<T>(
        &mut self,
        mut edit: impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Option<T>> {
        loop {
            if let Some(value) = self.frame(&mut edit)? {
                return Ok(Some(value));
            }
            if !self.pause_before_retry()? {
                return Ok(None);
            }
        }
    }

    /// Returns false if the command must stop.
    pub(super) fn pause_before_retry(&mut self) -> Result<bool> {
        self.run_until(Some(Time::ZERO), |_| true)
    }

    /// Refreshes the display a last time, because no other command may be left to repair it.
    pub fn finish(self) -> Result<()> {
        self.last_frame(false, |_, _| Ok(()))
    }

    /// Makes a last edit that a signal may cancel, such as showing the last line of the input.
    pub fn finish_with(self, edit: impl FnMut(&mut Scene, Time) -> Result<()>) -> Result<()> {
        self.last_frame(false, edit)
    }

    /// Makes a last edit that removes something of this command's from the scene. Even after a
    /// signal, this waits for the lock as long as necessary. A second signal ends the wait.
    pub fn clean_up(self, mut edit: impl FnMut(&mut Scene, Time)) -> Result<()> {
        self.last_frame(true, |scene, now| {
            edit(scene, now);
            Ok(())
        })
    }

    fn last_frame(
        mut self,
        is_essential: bool,
        mut edit: impl FnMut(&mut Scene, Time) -> Result<()>,
    ) -> Result<()> {
        self.needs_refresh = true;
        self.outage.end();
        let (mut is_stored, mut stopped_at) = (false, None);
        loop {
            if self.signals.take_stop_request() {
                let now = self.now();
                if now > *stopped_at.get_or_insert(now) + SIGNAL_BURST {
                    return Err(self.display.timed_out());
                }
            }
            let limit = stopped_at.is_none().then(|| self.display.timeout());
            let edit_once =
                |scene: &mut Scene, now| if is_stored { Ok(()) } else { edit(scene, now) };
            is_stored |= self.frame_within(limit, edit_once)?.is_some();
            if !self.outage.is_active() {
                return Ok(());
            }
            let is_worth_waiting = is_essential && !is_stored && self.outage.is_busy;
            if stopped_at.is_some() && !is_worth_waiting {
                output::notice("the display could not be refreshed before exiting");
                return Ok(());
            }
            std::thread::sleep(FINAL_RETRY_INTERVAL);
        }
    }

    /// Fails if the display has been unusable for as long as `limit`.
    fn frame_within<T>(
        &mut self,
        limit: Option<Duration>,
        mut edit: impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Option<T>> {
        let began = self.now();
        let mut outcome = self.attempt(false, &mut edit);
        if let Ok(Outcome::OtherSize) = outcome {
            // The config file may have changed a moment ago. The second attempt reads it again
            // before it replaces the scene.
            outcome = self.attempt(true, &mut edit);
        }
        self.written_at = self.now();
        let (value, problem) = match outcome {
            Ok(Outcome::Shown(value)) => return self.succeed().map(|()| Some(value)),
            Ok(Outcome::Stored(value, problem)) => (Some(value), Some(problem)),
            Ok(Outcome::Busy | Outcome::OtherSize) => (None, None),
            Err(problem) if error::status(&problem) == BAD_INPUT => return Err(problem),
            Err(problem) => (None, Some(problem)),
        };
        self.fail(began, limit, problem).map(|()| value)
    }

    fn attempt<T>(
        &mut self,
        may_resize: bool,
        edit: &mut impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Outcome<T>> {
        self.reload_config()?;
        let extent = if self.needs_refresh { Extent::Visible } else { Extent::Changes };
        let lock_timeout = LOCK_WAIT.min(self.display.timeout());
        let motion = self.motion();
        self.display.transact(
            &Request { extent, may_resize, is_long_running: true, ..Request::new(lock_timeout) },
            |scene, now| {
                let value = edit(scene, now)?;
                scene.advance(now, motion);
                Ok(value)
            },
        )
    }

    fn succeed(&mut self) -> Result<()> {
        self.has_worked = true;
        self.needs_refresh = false;
        if self.outage.end() {
            self.say("lcdctl: the display works again")?;
        }
        if let Err(problem) = self.display.check_backlight() {
            if !std::mem::replace(&mut self.has_reported_backlight, true) {
                self.warn(&problem, "continuing without dimming")?;
            }
        }
        self.display.draw()
    }

    /// `problem` is `None` if another process held the lock.
    fn fail(
        &mut self,
        began: Time,
        limit: Option<Duration>,
        problem: Option<anyhow::Error>,
    ) -> Result<()> {
        self.needs_refresh = true;
        self.outage.is_busy = problem.is_none();
        self.has_worked |= self.display.device.as_ref().is_some_and(Device::has_answered);
        // An open descriptor would keep the kernel from giving a returning USB adapter its old name.
        if self.display.device.take_if(|device| device.is_gone()).is_some() {
            self.lease = None;
        }
        let is_hopeless = problem.is_some() && !self.has_worked && !self.signals.is_stopping();
        let limit = if is_hopeless { Some(Duration::ZERO) } else { limit };
        let error = |display: &Display| problem.unwrap_or_else(|| display.timed_out());
        match self.outage.record(began, self.written_at, limit) {
            Reaction::Retry => Ok(()),
            Reaction::ReportAndRetry => self.warn(&error(&self.display), "trying again"),
            Reaction::GiveUp => Err(error(&self.display)),
        }
    }
}
