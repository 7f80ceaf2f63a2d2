//! The one loop of every long-running command. It moves the scene on, heals the glass, and wakes
//! its caller for the caller's own work.

use std::io;
use std::os::fd::{AsFd, BorrowedFd};
use std::time::Duration;

use anyhow::Result;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;

use super::Display;
use super::signals::Signals;
use crate::hd44780::{Extent, Start};
use crate::preview::Terminal;
use crate::scene::{Motion, Scene, Time};
use crate::screen::Script;
use crate::{error, output};

/// Leaves half a second of the promised two for the repaint itself and for the queue.
const HEAL_EVERY: Duration = Duration::from_millis(1500);
/// How often to look whether another command has left something to move or to end.
const GLANCE_EVERY: Duration = Duration::from_millis(200);
/// The least time between two frames, so that other commands get their turn.
const REST: Duration = Duration::from_millis(5);
const RETRY_AFTER: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wake {
    Due,
    Input,
    /// The scene may have changed, or a child may have ended.
    Changed,
    /// By a signal, or because the time is up, or nobody is reading the simulator any more.
    Stop,
}

pub struct Live {
    display: Display,
    motion: Motion,
    signals: Signals,
    ends_at: Option<Time>,
    /// As it was last seen.
    scene: Scene,
    /// `None` until the first frame.
    healed_at: Option<Time>,
    painted_at: Time,
    glanced_at: Time,
}

impl Live {
    pub fn new(display: Display, motion: Motion, lifetime: Option<Duration>) -> Result<Self> {
        let now = display.now();
        Ok(Self {
            motion,
            signals: Signals::catch(&display.wait.stopping)?,
            ends_at: lifetime.map(|lifetime| now + lifetime),
            scene: Scene::new(display.panel),
            healed_at: None,
            painted_at: now,
            glanced_at: now,
            display,
        })
    }

    /// Lets the simulator redraw in place, for commands that write nothing else to the terminal.
    pub fn animated(mut self) -> Self {
        if let (None, Some(terminal)) = (&self.display.log, &mut self.display.terminal) {
            terminal.animate();
        }
        self
    }

    /// If so, all other text for the terminal must go through [`Live::say`].
    pub fn draws_in_place(&self) -> bool {
        self.display.terminal.as_ref().is_some_and(Terminal::is_in_place)
    }

    /// On standard error, and above the simulator's sketch.
    pub fn say(&mut self, text: &str) -> Result<()> {
        self.display.terminal.iter_mut().try_for_each(Terminal::make_way)?;
        output::diagnostic(text);
        self.display.draw()
    }

    pub fn turning_pages(mut self) -> Self {
        self.motion.turning_since = Some(self.now());
        self
    }

    pub fn now(&self) -> Time {
        self.display.now()
    }

    /// Sends what `edit` and the time have changed, or everything when a repaint is due. Once the
    /// device has worked, it is tried again for as long as a busy one would be waited for.
    pub fn frame(&mut self, mut edit: impl FnMut(&mut Scene, Time) -> Result<()>) -> Result<()> {
        let began = self.now();
        loop {
            let Err(problem) = self.try_frame(&mut edit) else { return Ok(()) };
            if self.display.wait.is_stopping() {
                output::remark(&error::describe(&problem));
                return Ok(());
            }
            let has_worked = self.healed_at.is_some() || self.display.device.has_answered();
            let is_out_of_time = self.now() - began >= self.display.wait.timeout;
            if !has_worked || is_out_of_time || error::status(&problem) == error::BAD_INPUT {
                return Err(problem);
            }
            std::thread::sleep(RETRY_AFTER);
        }
    }

    /// Sleeps until something happens.
    pub fn wait(&mut self, due: Option<Time>, inputs: &[BorrowedFd]) -> Result<Wake> {
        let rested_at = self.painted_at + REST;
        let due = due.map(|due| due.max(rested_at));
        let heal_at = self.healed_at.map_or(Time::ZERO, |at| at + HEAL_EVERY);
        let paint_at =
            self.scene.next_change(self.motion).unwrap_or(heal_at).min(heal_at).max(rested_at);
        loop {
            let now = self.now();
            if self.display.wait.is_stopping() || self.ends_at.is_some_and(|end| now >= end) {
                return Ok(Wake::Stop);
            }
            // Whichever is the later waits, so that neither starves the other.
            if due.is_some_and(|due| now >= due && due <= paint_at) {
                return Ok(Wake::Due);
            }
            if now >= paint_at {
                return self.frame(|_, _| Ok(())).map(|()| Wake::Changed);
            }
            if now >= self.glanced_at + GLANCE_EVERY && self.glance(now) {
                return Ok(Wake::Changed);
            }
            let times = [due, self.ends_at, Some(self.glanced_at + GLANCE_EVERY)];
            let until = times.into_iter().flatten().fold(paint_at, Time::min);
            if let Some(wake) = self.poll(until.saturating_sub(now), inputs)? {
                return Ok(wake);
            }
        }
    }

    /// Returns at `due`, or as soon as `goes_on` no longer holds: whether it was the former.
    pub fn run_until(
        &mut self,
        due: Option<Time>,
        goes_on: impl Fn(&Scene) -> bool,
    ) -> Result<bool> {
        loop {
            match self.wait(due, &[])? {
                Wake::Stop => return Ok(false),
                _ if !goes_on(&self.scene) => return Ok(false),
                Wake::Due => return Ok(true),
                Wake::Input | Wake::Changed => {}
            }
        }
    }

    /// Nobody will heal the glass after this, so it is painted whole once more.
    pub fn finish(mut self, edit: impl Fn(&mut Scene, Time)) -> Result<()> {
        self.healed_at = None;
        self.frame(|scene, now| {
            edit(scene, now);
            Ok(())
        })
    }

    fn try_frame(&mut self, edit: &mut impl FnMut(&mut Scene, Time) -> Result<()>) -> Result<()> {
        let began = self.now();
        let heals = self.healed_at.is_none_or(|at| began >= at + HEAL_EVERY);
        let extent = if heals { Extent::Glass } else { Extent::Changes };
        let painted =
            self.display.transact(Start::Quick, extent, &Script::default(), |scene, now| {
                edit(scene, now)?;
                scene.advance(now, self.motion);
                Ok(scene.clone())
            });
        (self.painted_at, self.glanced_at) = (self.now(), self.now());
        self.scene = painted?;
        self.healed_at = if heals { Some(began) } else { self.healed_at };
        Ok(())
    }

    /// Returns whether another command has written.
    fn glance(&mut self, now: Time) -> bool {
        self.glanced_at = now;
        let has_changed = self.display.bookmark.as_mut().is_some_and(|mark| mark.catch_up());
        if has_changed {
            self.scene = self.display.remembered();
        }
        has_changed
    }

    fn poll(&mut self, time: Duration, inputs: &[BorrowedFd]) -> Result<Option<Wake>> {
        let stdout = io::stdout();
        let readable = [self.signals.as_fd()].into_iter().chain(inputs.iter().copied());
        let mut sources: Vec<_> =
            readable.map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
        sources.extend(
            self.display.terminal.as_ref().map(|_| PollFd::new(&stdout, PollFlags::empty())),
        );
        match poll(&mut sources, Some(&Timespec::try_from(time)?)) {
            Ok(_) | Err(Errno::INTR) => {}
            Err(errno) => return Err(errno.into()),
        }
        let is_ready = |sources: &[PollFd]| sources.iter().any(|fd| !fd.revents().is_empty());
        if is_ready(&sources[1 + inputs.len()..]) {
            return Ok(Some(Wake::Stop));
        }
        let (signalled, has_input) = (is_ready(&sources[..1]), is_ready(&sources[1..]));
        if signalled {
            self.signals.acknowledge();
            return Ok((!self.display.wait.is_stopping()).then_some(Wake::Changed));
        }
        Ok(has_input.then_some(Wake::Input))
    }
}
