//! What long-running commands share: frames, healing between them, and ending on a signal.

use std::io::Read;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use signal_hook::consts::{SIGCHLD, SIGINT, SIGTERM};

use super::Display;
use crate::hd44780::{Extent, Start};
use crate::screen::{Screen, Script};
use crate::{error, output};

/// Leaves half a second of the promised two for the repaint itself and for the queue.
const HEAL_EVERY: Duration = Duration::from_millis(1500);
/// The least time between two frames, so that other commands get their turn.
const REST: Duration = Duration::from_millis(5);
const RETRY_AFTER: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wake {
    Due,
    Input,
    ChildChanged,
    /// By a signal, or because the time is up.
    Stop,
}

pub struct Live {
    display: Display,
    /// Has a byte to read after each signal.
    signals: UnixStream,
    ends_at: Option<Instant>,
    /// `None` until the first frame.
    healed_at: Option<Instant>,
    painted_at: Instant,
}

impl Live {
    pub fn new(display: Display, lifetime: Option<Duration>) -> Result<Self> {
        let (signals, handlers_end) = UnixStream::pair()?;
        signals.set_nonblocking(true)?;
        for signal in [SIGINT, SIGTERM] {
            signal_hook::flag::register(signal, display.wait.stopping.clone())?;
        }
        for signal in [SIGINT, SIGTERM, SIGCHLD] {
            signal_hook::low_level::pipe::register(signal, handlers_end.try_clone()?)?;
        }
        let now = Instant::now();
        let ends_at = lifetime.map(|lifetime| now + lifetime);
        Ok(Self { display, signals, ends_at, healed_at: None, painted_at: now })
    }

    /// Lets the simulator redraw in place, for commands that write nothing else to the terminal.
    pub fn animated(mut self) -> Self {
        if let (None, Some(terminal)) = (&self.display.log, &mut self.display.terminal) {
            terminal.animate();
        }
        self
    }

    /// Sends what `edit` changes, or everything when a repaint is due. Once a frame has worked, a
    /// failing device is tried again for as long as a busy one would be waited for.
    pub fn frame(&mut self, mut edit: impl FnMut(&mut Screen) -> Result<()>) -> Result<()> {
        let began = Instant::now();
        loop {
            let now = Instant::now();
            let heals = self.healed_at.is_none_or(|at| now >= at + HEAL_EVERY);
            let extent = if heals { Extent::Glass } else { Extent::Changes };
            let painted =
                self.display.transact(Start::Quick, extent, &Script::default(), |scene| {
                    edit(&mut scene.screen)
                });
            self.painted_at = Instant::now();
            let Err(problem) = painted else {
                self.healed_at = if heals { Some(now) } else { self.healed_at };
                return Ok(());
            };
            if self.display.wait.is_stopping() {
                output::remark(&error::describe(&problem));
                return Ok(());
            }
            let is_out_of_time = began.elapsed() >= self.display.wait.timeout;
            if self.healed_at.is_none() && !self.display.device.has_answered()
                || is_out_of_time
                || error::status(&problem) == error::BAD_INPUT
            {
                return Err(problem);
            }
            std::thread::sleep(RETRY_AFTER);
        }
    }

    /// Sleeps until something happens, keeping the glass healed meanwhile.
    pub fn wait(&mut self, due: Option<Instant>, input: Option<BorrowedFd>) -> Result<Wake> {
        let rested_at = self.painted_at + REST;
        let due = due.map(|due| due.max(rested_at));
        loop {
            let now = Instant::now();
            if self.display.wait.is_stopping() || self.ends_at.is_some_and(|end| now >= end) {
                return Ok(Wake::Stop);
            }
            let heal_at = self.healed_at.map_or(now, |at| at + HEAL_EVERY);
            if now >= heal_at.max(self.painted_at + REST) {
                self.frame(|_| Ok(()))?;
                continue;
            }
            if due.is_some_and(|due| now >= due) {
                return Ok(Wake::Due);
            }
            let times = [due, self.ends_at].into_iter().flatten();
            let until = times.fold(heal_at.max(self.painted_at + REST), Instant::min);
            if let Some(wake) = self.poll(until - now, input)? {
                return Ok(wake);
            }
        }
    }

    /// Returns whether to go on.
    pub fn sleep_until(&mut self, due: Instant) -> Result<bool> {
        loop {
            match self.wait(Some(due), None)? {
                Wake::Due => return Ok(true),
                Wake::Stop => return Ok(false),
                Wake::Input | Wake::ChildChanged => {}
            }
        }
    }

    /// Nobody will heal the glass after this, so it is painted whole once more.
    pub fn finish(mut self) -> Result<()> {
        self.healed_at = None;
        self.frame(|_| Ok(()))
    }

    fn poll(&mut self, time: Duration, input: Option<BorrowedFd>) -> Result<Option<Wake>> {
        let sources = [Some(self.signals.as_fd()), input].into_iter().flatten();
        let mut sources: Vec<_> =
            sources.map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
        match poll(&mut sources, Some(&Timespec::try_from(time)?)) {
            Ok(_) | Err(Errno::INTR) => {}
            Err(errno) => return Err(errno.into()),
        }
        let is_ready =
            |index| sources.get(index).is_some_and(|fd: &PollFd| !fd.revents().is_empty());
        let (signalled, has_input) = (is_ready(0), is_ready(1));
        if signalled {
            let _ = self.signals.read(&mut [0; 64]);
            return Ok((!self.display.wait.is_stopping()).then_some(Wake::ChildChanged));
        }
        Ok(has_input.then_some(Wake::Input))
    }
}
