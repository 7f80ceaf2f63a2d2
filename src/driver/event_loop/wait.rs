//! Decides when the next frame is due, and sleeps until then or until a task has work.

use std::io;
use std::os::fd::{AsFd, BorrowedFd};
use std::time::Duration;

use anyhow::Result;
use rustix::event::{PollFd, PollFlags};

use super::{EventLoop, Tasks};
use crate::driver::transaction::REFRESH_INTERVAL;
use crate::key::KeySet;
use crate::scene::{CommandId, Time};
use crate::state::StateWatcher;

/// The shortest pause between two frames, in which other commands can take the lock.
const MIN_PAUSE: Duration = Duration::from_millis(5);
/// The pause between two frames while the display is unusable.
const RETRY_INTERVAL: Duration = Duration::from_millis(200);
/// How often the state file is checked if inotify is not available, and how often we check that
/// a command that has taken keys is still running.
const POLL_INTERVAL: Duration = Duration::from_millis(200);

impl EventLoop {
    /// Writes a frame if one is due, and sleeps otherwise. Returns for each task whether it has input.
    pub(super) fn wait_or_write(&mut self, tasks: &mut Tasks) -> Result<Vec<bool>> {
        let now = self.now();
        let pause = if self.frames.outage.is_active() { RETRY_INTERVAL } else { MIN_PAUSE };
        let earliest = self.frames.written_at + pause;
        let edits = tasks.iter().filter_map(|task| task.edit_due());
        let frame_at = edits.fold(self.next_frame(now), Time::min).max(earliest);
        if now >= frame_at || now >= earliest && self.has_ended_key_reader() {
            return self.frame(tasks).map(|()| Vec::new());
        }
        let must_poll = self.notifications().is_none() || self.other_key_readers().next().is_some();
        let others =
            [self.ends_at, must_poll.then_some(now + POLL_INTERVAL), self.keypad.next_update()];
        let deadlines = tasks.iter().map(|task| task.deadline()).chain(others);
        let until = deadlines.flatten().fold(frame_at, Time::min);
        let inputs = self.poll(until.saturating_sub(now), tasks)?;
        self.follow_state().map(|()| inputs)
    }

    /// All commands share one refresh: whichever is first writes it, and stores the time.
    fn next_frame(&self, now: Time) -> Time {
        let scene = self.scene();
        let has_its_keys = scene.command(self.id).is_some_and(|own| own.keys == self.keys);
        if !self.frames.is_up_to_date || !has_its_keys {
            return Time::ZERO;
        }
        let refresh_at = self.display.device_state.refreshed_at.min(now) + REFRESH_INTERVAL;
        let is_ticking = !scene.wanted_built_ins(Some(self.id), now).is_empty();
        let tick = is_ticking.then(|| now + self.display.sampler.time_to_next_tick());
        let change_at = scene.next_change(self.id, self.config().motion);
        change_at.min(refresh_at).min(tick.unwrap_or(Time::MAX))
    }

    /// Returns the other commands that have taken keys.
    fn other_key_readers(&self) -> impl Iterator<Item = CommandId> {
        let readers = self.scene().commands().iter().filter(|other| other.keys != KeySet::NONE);
        readers.map(|other| other.id).filter(|&id| id != self.id)
    }

    /// A command that was killed has left its menu on the display, and has not given its keys back.
    fn has_ended_key_reader(&self) -> bool {
        self.other_key_readers().any(|id| !self.display.is_running(id))
    }

    fn notifications(&self) -> Option<BorrowedFd<'_>> {
        self.display.watcher.as_ref().and_then(StateWatcher::notifications)
    }

    /// Reads the state if another command has written it.
    fn follow_state(&mut self) -> Result<()> {
        if !self.display.watcher.as_mut().is_some_and(StateWatcher::has_changed) {
            return Ok(());
        }
        self.reload_config()?;
        self.display.read_state();
        self.display.draw()
    }

    fn poll(&mut self, timeout: Duration, tasks: &Tasks) -> Result<Vec<bool>> {
        let stdout = io::stdout();
        let readable = |fd| PollFd::from_borrowed_fd(fd, PollFlags::IN);
        let mut fds = vec![readable(self.signals.as_fd())];
        let mut ranges = Vec::new();
        for task in tasks {
            let first = fds.len();
            fds.extend(task.descriptors().into_iter().map(readable));
            ranges.push(first..fds.len());
        }
        fds.extend(self.notifications().into_iter().chain(self.keypad.descriptors()).map(readable));
        let first_output = fds.len();
        if self.prints_answers || self.display.terminal.is_some() {
            fds.push(PollFd::new(&stdout, PollFlags::empty()));
        }
        self.display.system.poll(&mut fds, timeout)?;
        let ready = Vec::from_iter(fds.iter().map(|fd| !fd.revents().is_empty()));
        if ready[0] {
            self.signals.acknowledge();
        }
        if ready[first_output..].contains(&true) {
            // Nobody reads the output any more.
            self.ends_at = Some(Time::ZERO);
        }
        Ok(ranges.into_iter().map(|range| ready[range].contains(&true)).collect())
    }
}
