//! Writes frames, and retries them when the display is busy or does not answer.

use std::time::Duration;

use anyhow::{Error, Result};

use super::{EventLoop, Tasks};
use crate::driver::outage::Reaction;
use crate::driver::transaction::{Outcome, Request};
use crate::driver::{DEFAULT_TIMEOUT, Device};
use crate::error::{self, BAD_INPUT, Hint, failure};
use crate::hd44780::Extent;
use crate::input::Keypad;
use crate::output;
use crate::scene::{Frame, Scene, Time};
use crate::state::Lease;

/// The longest wait for the lock. Between two waits, the command reads its input and its signals.
const LOCK_WAIT: Duration = Duration::from_millis(250);
/// The pause between two attempts at the last frame.
const FINAL_RETRY_INTERVAL: Duration = Duration::from_millis(50);
/// How long `menu` waits for the lock before it answers. The next command that writes removes a menu.
const ANSWER_DELAY: Duration = Duration::from_secs(1);
/// Signals that arrive this close together count as one. A shell and `timeout` may each send one.
const SIGNAL_BURST: Duration = Duration::from_secs(1);

/// What has become of an edit.
enum Written<T> {
    Stored(T),
    /// The edit must be tried again. The error is `None` if another process held the lock.
    Delayed(Option<Error>),
}

impl EventLoop {
    /// Writes a frame with the edits that are due.
    pub(super) fn frame(&mut self, tasks: &mut Tasks) -> Result<()> {
        self.frame_within(self.usual_limit(), tasks, self.now()).map(drop)
    }

    /// Writes a frame with an edit that belongs to no task. Returns `None` if the edit was not stored.
    pub(in crate::driver) fn edit_now<T>(
        &mut self,
        edit: impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Option<T>> {
        Ok(match self.write(self.usual_limit(), edit)? {
            Written::Stored(value) => Some(value),
            Written::Delayed(_) => None,
        })
    }

    fn usual_limit(&self) -> Option<Duration> {
        self.display.options.timeout.or((!self.frames.has_worked).then_some(DEFAULT_TIMEOUT))
    }

    /// Writes the last frame, which removes everything that the command owns. It also refreshes the
    /// display, because no other command may be left to repair it.
    ///
    /// If the command has something to remove, this waits for the lock even after a signal. A second
    /// signal ends the wait.
    pub(super) fn finish(mut self, tasks: &mut Tasks) -> Result<()> {
        // The lines must be free before another command learns that it can have the keys.
        self.keypad = Keypad::new(Vec::new());
        self.lease = None;
        self.frames.is_last = true;
        self.frames.is_up_to_date = false;
        self.frames.outage.end();
        let mut has_something_to_remove = self.scene().has_anything_of(self.id);
        let mut stopped_at = None;
        loop {
            if self.signals.take_stop_request() {
                let now = self.now();
                if now > *stopped_at.get_or_insert(now) + SIGNAL_BURST {
                    return Err(self.display.timed_out());
                }
            }
            let limit = if self.prints_answers {
                Some(ANSWER_DELAY)
            } else {
                stopped_at.is_none().then(|| self.display.timeout())
            };
            let is_stored = self.frame_within(limit, tasks, Time::MAX)?;
            has_something_to_remove &= !is_stored;
            let outage = &self.frames.outage;
            if is_stored && !outage.is_active() {
                return Ok(());
            }
            let is_in_a_hurry = outage.is_active() && (stopped_at.is_some() || self.prints_answers);
            if is_in_a_hurry && !(has_something_to_remove && outage.is_busy) {
                output::notice("the display could not be refreshed before exiting");
                return Ok(());
            }
            self.display.system.poll(&mut [], FINAL_RETRY_INTERVAL)?;
        }
    }

    /// Includes the edits that are due by the time `due_by`, and returns whether they were stored. If one
    /// of them fails, its task is dropped, and the others wait for the next frame.
    fn frame_within(
        &mut self,
        limit: Option<Duration>,
        tasks: &mut Tasks,
        due_by: Time,
    ) -> Result<bool> {
        let is_due = |&index: &usize| tasks[index].edit_due().is_some_and(|due| due <= due_by);
        let due: Vec<_> = (0..tasks.len()).filter(is_due).collect();
        let (id, mut failed) = (self.id, None);
        let written = self.write(limit, |scene, now| {
            due.iter().try_for_each(|&index| {
                tasks[index].edit(scene, id, now).inspect_err(|_| failed = Some(index))
            })
        });
        match (written, failed) {
            (Ok(Written::Stored(())), _) => {
                due.iter().try_for_each(|&index| tasks[index].stored(self))?;
                return Ok(true);
            }
            (Ok(Written::Delayed(Some(problem))), _) => {
                due.iter().try_for_each(|&index| tasks[index].not_stored(&problem))?;
            }
            (Ok(Written::Delayed(None)), _) => {}
            (Err(problem), Some(index)) if tasks.len() > 1 => {
                tasks.remove(index).stop();
                self.warn(&problem, "continuing with the other jobs of this command")?;
            }
            (Err(problem), _) => return Err(problem),
        }
        Ok(false)
    }

    /// Edits the scene and sends what has changed. Fails if the display has been unusable for as long as
    /// `limit`.
    fn write<T>(
        &mut self,
        limit: Option<Duration>,
        mut edit: impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Written<T>> {
        let began = self.now();
        let mut outcome = self.attempt(false, &mut edit);
        if let Ok(Outcome::OtherSize) = outcome {
            // The config file may have changed a moment ago. The second attempt reads it again
            // before it replaces the scene.
            outcome = self.attempt(true, &mut edit);
        }
        self.frames.written_at = self.now();
        match outcome {
            Ok(Outcome::Shown(value)) => self.succeed().map(|()| Written::Stored(value)),
            Ok(Outcome::Stored(value, problem)) => {
                self.fail(began, limit, Some(problem)).map(|_| Written::Stored(value))
            }
            Ok(Outcome::Busy | Outcome::OtherSize) => {
                self.fail(began, limit, None).map(Written::Delayed)
            }
            Ok(Outcome::LaterVersion) => {
                let cause = "lcdctl has been upgraded, and this command cannot read the new state";
                Err(failure(cause, Hint::RestartAfterUpgrade))
            }
            Err(problem) if error::status(&problem) == BAD_INPUT => Err(problem),
            Err(problem) => self.fail(began, limit, Some(problem)).map(Written::Delayed),
        }
    }

    fn attempt<T>(
        &mut self,
        may_resize: bool,
        edit: impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Outcome<T>> {
        self.reload_config()?;
        if !self.frames.is_last {
            self.hold_lease()?;
        }
        let frame = Frame {
            id: self.id,
            keys: self.keys,
            motion: self.config().motion,
            backlight_off_when: self.config().backlight_off_when.clone(),
            is_last: self.frames.is_last,
        };
        let extent = if self.frames.is_up_to_date { Extent::Changes } else { Extent::Visible };
        let request = Request::new(LOCK_WAIT.min(self.display.timeout()));
        self.display.transact(&Request { extent, may_resize, frame: Some(&frame), ..request }, edit)
    }

    /// Keeps the old lease if the display is still the same one.
    fn hold_lease(&mut self) -> Result<()> {
        self.display.device()?;
        let path = self.display.store.lock_path()?;
        if self.lease.as_ref().is_none_or(|lease| lease.path != path) {
            self.lease = Some(Lease::take(path, self.id)?);
        }
        Ok(())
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

    /// Records a failed frame. `problem` is `None` if another process held the lock.
    ///
    /// Returns `Ok(problem)` if the command can try again, and an error if it must end.
    fn fail(
        &mut self,
        began: Time,
        limit: Option<Duration>,
        problem: Option<Error>,
    ) -> Result<Option<Error>> {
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
        match (self.frames.outage.record(began, self.frames.written_at, limit), &problem) {
            (Reaction::Retry, _) => {}
            (Reaction::ReportAndRetry, Some(problem)) => self.warn(problem, "trying again")?,
            (Reaction::ReportAndRetry, None) => {
                self.warn(&self.display.timed_out(), "trying again")?
            }
            (Reaction::GiveUp, _) => {
                return Err(problem.unwrap_or_else(|| self.display.timed_out()));
            }
        }
        Ok(problem)
    }
}
