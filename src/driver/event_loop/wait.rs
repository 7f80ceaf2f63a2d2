//! Sleeps until the command has work, and writes the frames that become due meanwhile.

use std::io;
use std::os::fd::{AsFd, BorrowedFd};
use std::time::Duration;

use anyhow::Result;
use rustix::event::{PollFd, PollFlags};

use super::{Event, EventLoop};
use crate::driver::transaction::REFRESH_INTERVAL;
use crate::scene::{ClientId, Scene, Time};
use crate::state::StateWatcher;

/// The shortest pause between two frames, in which other commands can take the lock.
const MIN_PAUSE: Duration = Duration::from_millis(5);
/// The pause between two frames while the display is unusable.
const RETRY_INTERVAL: Duration = Duration::from_millis(200);
/// How often the state file is checked if inotify is not available, and how often we check that
/// a command that has taken keys is still running.
const POLL_INTERVAL: Duration = Duration::from_millis(200);

/// Which descriptors `poll` found ready.
struct Ready {
    signal: bool,
    input: bool,
    closed_output: bool,
}

impl EventLoop {
    /// Returns at the time `due`, when one of `inputs` is readable, or when something else happens.
    pub fn wait(&mut self, due: Option<Time>, inputs: &[BorrowedFd]) -> Result<Event> {
        self.wait_for(due, inputs, true)
    }

    /// Without `wants_keys`, key presses stay in the queue.
    fn wait_for(
        &mut self,
        due: Option<Time>,
        inputs: &[BorrowedFd],
        wants_keys: bool,
    ) -> Result<Event> {
        let pause = if self.frames.outage.is_active() { RETRY_INTERVAL } else { MIN_PAUSE };
        let earliest = self.frames.written_at + pause;
        let due = due.map(|due| due.max(earliest));
        let frame_at = self.next_frame().max(earliest);
        loop {
            let now = self.now();
            if self.signals.is_stopping() || self.ends_at.is_some_and(|end| now >= end) {
                return Ok(Event::Stop);
            }
            self.update_keypad()?;
            if wants_keys && self.keys.keypad.has_keys() {
                return Ok(Event::Keys);
            }
            // The earlier of the two goes first, so that neither can block the other for ever.
            if due.is_some_and(|due| now >= due && due <= frame_at) {
                return Ok(Event::Due);
            }
            if now >= frame_at || now >= earliest && self.has_ended_key_reader() {
                return self.frame(|_, _| Ok(())).map(|_| Event::Changed);
            }
            let must_poll =
                self.notifications().is_none() || self.other_key_readers().next().is_some();
            let poll_at = must_poll.then_some(now + POLL_INTERVAL);
            let until = [due, self.ends_at, poll_at, self.keys.keypad.next_update()]
                .into_iter()
                .flatten()
                .fold(frame_at, Time::min);
            let ready = self.poll(until.saturating_sub(now), inputs)?;
            if ready.closed_output {
                return Ok(Event::Stop);
            }
            if ready.signal {
                self.signals.acknowledge();
            }
            let has_changed = self.follow_state()?;
            if ready.input {
                return Ok(Event::Input);
            }
            if has_changed || ready.signal && !self.signals.is_stopping() {
                return Ok(Event::Changed);
            }
        }
    }

    /// Runs the loop until the time `due`, but at least for a short pause. Returns false if the
    /// command must stop.
    pub fn sleep_until(&mut self, due: Time) -> Result<bool> {
        self.run_while(Some(due), |_| true)
    }

    /// Runs the loop until the time `due`, and then returns true. Returns false if the command must
    /// stop, or as soon as `goes_on` is false for the scene.
    pub fn run_while(
        &mut self,
        due: Option<Time>,
        goes_on: impl Fn(&Scene) -> bool,
    ) -> Result<bool> {
        loop {
            match self.wait_for(due, &[], false)? {
                Event::Stop => return Ok(false),
                _ if !goes_on(self.scene()) => return Ok(false),
                Event::Due => return Ok(true),
                _ => {}
            }
        }
    }

    /// All commands share one refresh: whichever is first writes it, and stores the time.
    fn next_frame(&self) -> Time {
        if !self.frames.is_up_to_date {
            return Time::ZERO;
        }
        let refresh_at = self.display.device_state.refreshed_at.min(self.now()) + REFRESH_INTERVAL;
        let is_ticking =
            !self.scene().wanted_built_ins(Some(self.keys.role), self.now()).is_empty();
        let tick = is_ticking.then(|| self.display.sampler.time_to_next_tick() + self.now());
        self.scene().next_change(self.motion()).min(refresh_at).min(tick.unwrap_or(Time::MAX))
    }

    /// Returns the other `menu` and `buttons` commands.
    fn other_key_readers(&self) -> impl Iterator<Item = ClientId> {
        let readers = self.scene().clients().filter(|(_, role)| role.is_interactive());
        readers.map(|(id, _)| id).filter(|&id| id != self.id)
    }

    /// A command that was killed has left its menu on the display, and has not given its keys back.
    fn has_ended_key_reader(&self) -> bool {
        self.other_key_readers().any(|id| !self.display.is_running(id))
    }

    fn notifications(&self) -> Option<BorrowedFd<'_>> {
        self.display.watcher.as_ref().and_then(StateWatcher::notifications)
    }

    /// Reads the state if another command has written it. Returns true in that case.
    fn follow_state(&mut self) -> Result<bool> {
        if !self.display.watcher.as_mut().is_some_and(StateWatcher::has_changed) {
            return Ok(false);
        }
        self.reload_config()?;
        self.display.read_state();
        self.display.draw().map(|()| true)
    }

    fn poll(&self, timeout: Duration, inputs: &[BorrowedFd]) -> Result<Ready> {
        let stdout = io::stdout();
        let readable = |fd| PollFd::from_borrowed_fd(fd, PollFlags::IN);
        let mut fds = vec![readable(self.signals.as_fd())];
        fds.extend(inputs.iter().copied().map(readable));
        fds.extend(
            self.notifications().into_iter().chain(self.keys.keypad.descriptors()).map(readable),
        );
        let first_output = fds.len();
        fds.extend(self.needs_reader.then(|| PollFd::new(&stdout, PollFlags::empty())));
        self.display.system.poll(&mut fds, timeout)?;
        let any_ready = |fds: &[PollFd]| fds.iter().any(|fd| !fd.revents().is_empty());
        Ok(Ready {
            signal: any_ready(&fds[..1]),
            input: any_ready(&fds[1..=inputs.len()]),
            closed_output: any_ready(&fds[first_output..]),
        })
    }
}
