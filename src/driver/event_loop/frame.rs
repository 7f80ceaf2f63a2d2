//! Writes frames, and retries them when the display is busy or does not answer.

use std::time::Duration;

use anyhow::Result;

use super::EventLoop;
use crate::driver::outage::Reaction;
use crate::driver::transaction::{Outcome, Request};
use crate::driver::{DEFAULT_TIMEOUT, Device, Display, Edit};
use crate::error::{self, BAD_INPUT, Remedy, failure};
use crate::hd44780::Extent;
use crate::input::Keypad;
use crate::output;
use crate::scene::{ClientId, Time};
use crate::state::Lease;

/// The longest wait for the lock. Between two waits, the command reads its input and its signals.
const LOCK_WAIT: Duration = Duration::from_millis(250);
/// The pause between two attempts at the last frame.
const FINAL_RETRY_INTERVAL: Duration = Duration::from_millis(50);
/// How long `menu` waits for the lock before it answers. The next command that writes removes a menu.
const ANSWER_DELAY: Duration = Duration::from_secs(1);
/// Signals that arrive this close together count as one. A shell and `timeout` may each send one.
const SIGNAL_BURST: Duration = Duration::from_secs(1);

impl EventLoop {
    /// Edits the scene and sends what has changed. Returns `None` if the edit could not be stored
    /// yet, and the caller should try again later.
    pub fn frame<T>(&mut self, edit: impl Edit<T>) -> Result<Option<T>> {
        let default_limit = (!self.frames.has_worked).then_some(DEFAULT_TIMEOUT);
        self.frame_within(self.display.options.timeout.or(default_limit), edit)
    }

    /// Repeats a frame until its edit is stored. Returns `None` if the command must stop first.
    pub fn apply<T>(&mut self, edit: impl Edit<T>) -> Result<Option<T>> {
        loop {
            if let Some(value) = self.frame(&edit)? {
                return Ok(Some(value));
            }
            if !self.sleep_until(Time::ZERO)? {
                return Ok(None);
            }
        }
    }

    /// Ends the command. The last frame removes everything that the command owns. It also refreshes
    /// the display, because no other command may be left to repair it.
    pub fn finish(self) -> Result<()> {
        self.finish_with(|_, _| Ok(())).map(drop)
    }

    /// Ends the command with a last edit, such as showing the last line of the input. Returns `None`
    /// if a signal has cancelled that edit.
    pub fn finish_with<T>(mut self, edit: impl Edit<T>) -> Result<Option<T>> {
        // The lines must be free before another command learns that it can have the keys.
        self.keys.keypad = Keypad::new(Vec::new(), None);
        self.lease = None;
        self.frames.is_last = true;
        self.frames.is_up_to_date = false;
        self.frames.outage.end();
        match self.last_frame(edit) {
            // The user has answered, and a script needs that answer even if the display has failed.
            Err(_) if self.keys.role.is_interactive() => Ok(None),
            result => result,
        }
    }

    /// If the command has something to remove, this waits for the lock even after a signal. A second
    /// signal ends the wait.
    fn last_frame<T>(&mut self, edit: impl Edit<T>) -> Result<Option<T>> {
        let has_something_to_remove = self.scene().has_anything_of(self.id);
        let mut value = None;
        let mut stopped_at = None;
        loop {
            if self.signals.take_stop_request() {
                let now = self.now();
                if now > *stopped_at.get_or_insert(now) + SIGNAL_BURST {
                    return Err(self.display.timed_out());
                }
            }
            let limit = match self.keys.role.is_interactive() {
                true => Some(ANSWER_DELAY),
                false => stopped_at.is_none().then(|| self.display.timeout()),
            };
            match value {
                None => value = self.frame_within(limit, &edit)?,
                Some(_) => drop(self.frame_within(limit, |_, _| Ok(()))?),
            }
            let outage = &self.frames.outage;
            if !outage.is_active() {
                return Ok(value);
            }
            let is_in_a_hurry = stopped_at.is_some() || self.keys.role.is_interactive();
            if is_in_a_hurry && !(has_something_to_remove && value.is_none() && outage.is_busy) {
                output::notice("the display could not be refreshed before exiting");
                return Ok(value);
            }
            self.display.system.poll(&mut [], FINAL_RETRY_INTERVAL)?;
        }
    }

    /// Fails if the display has been unusable for as long as `limit`.
    fn frame_within<T>(
        &mut self,
        limit: Option<Duration>,
        edit: impl Edit<T>,
    ) -> Result<Option<T>> {
        let began = self.now();
        let mut outcome = self.attempt(false, &edit);
        if let Ok(Outcome::OtherSize) = outcome {
            // The config file may have changed a moment ago. The second attempt reads it again
            // before it replaces the scene.
            outcome = self.attempt(true, &edit);
        }
        self.frames.written_at = self.now();
        let (value, problem) = match outcome {
            Ok(Outcome::Shown(value)) => return self.succeed().map(|()| Some(value)),
            Ok(Outcome::Stored(value, problem)) => (Some(value), Some(problem)),
            Ok(Outcome::Busy | Outcome::OtherSize) => (None, None),
            Ok(Outcome::LaterVersion) => {
                let cause = "lcdctl has been upgraded, and this command cannot read the new state";
                return Err(failure(cause, Remedy::RestartAfterUpgrade));
            }
            Err(problem) if error::status(&problem) == BAD_INPUT => return Err(problem),
            Err(problem) => (None, Some(problem)),
        };
        self.fail(began, limit, problem).map(|()| value)
    }

    fn attempt<T>(&mut self, may_resize: bool, edit: &impl Edit<T>) -> Result<Outcome<T>> {
        self.reload_config()?;
        let client = if self.frames.is_last { None } else { Some(self.hold_lease()?) };
        let extent = if self.frames.is_up_to_date { Extent::Changes } else { Extent::Visible };
        let lock_timeout = LOCK_WAIT.min(self.display.timeout());
        let motion = self.motion();
        let off_when = self.config().definition_tables.off_when.clone();
        self.display.transact(
            &Request {
                extent,
                may_resize,
                role: Some(self.keys.role),
                ..Request::new(lock_timeout)
            },
            |scene, now| {
                if let Some(id) = client {
                    scene.add_client(id, off_when.as_ref(), now);
                }
                let value = edit(scene, now)?;
                scene.advance(now, motion);
                Ok(value)
            },
        )
    }

    /// Keeps the old lease if the display is still the same one.
    fn hold_lease(&mut self) -> Result<ClientId> {
        self.display.device()?;
        let path = self.display.store.lock_path()?;
        if self.lease.as_ref().is_none_or(|lease| lease.path != path) {
            self.lease = Some(Lease::take(path, self.id)?);
        }
        Ok(self.id)
    }

    fn succeed(&mut self) -> Result<()> {
        self.frames.has_worked = true;
        self.frames.is_up_to_date = true;
        if self.frames.outage.end() {
            self.say("lcdctl: the display works again")?;
        }
        if let Err(problem) = self.display.check_backlight() {
            if !std::mem::replace(&mut self.frames.has_reported_backlight, true) {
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
        self.frames.is_up_to_date = false;
        self.frames.outage.is_busy = problem.is_none();
        self.frames.has_worked |= self.display.device.as_ref().is_some_and(Device::has_answered);
        // An open descriptor would keep the kernel from giving a returning USB adapter its old name.
        if self.display.device.take_if(|device| device.is_gone()).is_some() {
            self.lease = None;
        }
        let is_hopeless =
            problem.is_some() && !self.frames.has_worked && !self.signals.is_stopping();
        let limit = if is_hopeless { Some(Duration::ZERO) } else { limit };
        let error = |display: &Display| problem.unwrap_or_else(|| display.timed_out());
        match self.frames.outage.record(began, self.frames.written_at, limit) {
            Reaction::Retry => Ok(()),
            Reaction::ReportAndRetry => self.warn(&error(&self.display), "trying again"),
            Reaction::GiveUp => Err(error(&self.display)),
        }
    }
}
