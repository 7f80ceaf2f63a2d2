//! `--follow`: shows each line of standard input as it arrives.

mod bar;
mod text;
mod values;

use std::io::{self, Stdin};
use std::os::fd::{AsFd, BorrowedFd};
use std::time::Duration;

use anyhow::Result;
use rustix::io::Errno;

use super::bad_lines::BadLines;
use crate::driver::{EventLoop, Task};
use crate::error::bad_input;
use crate::scene::{CommandId, Scene, Time};
use crate::text::LineSplitter;
pub use bar::BarLines;
pub use text::TextLines;
pub use values::ValueLines;

/// The shortest time from the start of one frame to the next. Liquid crystal changes more slowly
/// than this, so more frames would only keep other commands waiting.
const FRAME_INTERVAL: Duration = Duration::from_millis(20);
const READ_SIZE: usize = 1 << 16;

/// Collects the lines that arrive between two frames. It must keep only what can still be seen,
/// because frames may be delayed for hours.
pub trait Follower: Clone {
    fn splitter(&self) -> LineSplitter {
        LineSplitter::default()
    }

    /// Accepts a complete line. If the line is invalid, nothing changes. The scene is as this
    /// process last saw it.
    fn push(&mut self, line: &[u8], scene: &Scene) -> Result<()>;

    /// Accepts what a progress meter has written on a line that has not ended yet.
    fn preview(&mut self, _lines: &[Vec<u8>], _scene: &Scene) {}

    fn has_news(&self) -> bool;

    /// Applies the collected lines to the scene, and forgets them. An error counts as an invalid line:
    /// the scene is stored anyway, so it must not have half of a change.
    fn show(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()>;
}

pub struct Follow<F> {
    stdin: Stdin,
    buffer: Vec<u8>,
    splitter: LineSplitter,
    follower: F,
    /// What the follower becomes if the last edit is stored, and the result of that edit.
    edited: Option<(F, Result<()>)>,
    bad_lines: BadLines,
    next_frame: Time,
    has_ended: bool,
}

impl<F: Follower> Follow<F> {
    /// An invalid line gives a warning, and an error at the end. With `is_strict` it ends the task.
    pub fn new(follower: F, is_strict: bool) -> Self {
        Self {
            stdin: io::stdin(),
            buffer: vec![0; READ_SIZE],
            splitter: follower.splitter(),
            follower,
            edited: None,
            bad_lines: BadLines::new(is_strict),
            next_frame: Time::ZERO,
            has_ended: false,
        }
    }

    /// After a signal, skipped lines are not an error.
    pub fn into_result(self) -> Result<()> {
        if self.is_done() { self.bad_lines.into_result() } else { Ok(()) }
    }

    fn read(&mut self, scene: &Scene, now: Time) {
        let mut push = |line: &[u8]| self.bad_lines.check(now, || self.follower.push(line, scene));
        match rustix::io::read(&self.stdin, &mut self.buffer[..]) {
            Ok(0) => {
                self.splitter.finish(&mut push);
                self.has_ended = true;
            }
            Ok(count) => self.splitter.feed(&self.buffer[..count], &mut push),
            Err(Errno::INTR | Errno::AGAIN) => {}
            Err(errno) => {
                let cause = format!("cannot read standard input: {errno}");
                self.bad_lines.abort(bad_input(cause, "send lines of text through a pipe"));
            }
        }
        if !self.bad_lines.is_fatal() {
            self.follower.preview(&self.splitter.unfinished(), scene);
        }
    }
}

impl<F: Follower> Task for Follow<F> {
    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        Vec::from_iter((!self.is_done()).then(|| self.stdin.as_fd()))
    }

    fn update(&mut self, event_loop: &mut EventLoop, has_input: bool) -> Result<()> {
        if has_input {
            self.read(event_loop.scene(), event_loop.now());
        }
        self.bad_lines.warn(event_loop)
    }

    fn edit_due(&self) -> Option<Time> {
        self.follower.has_news().then_some(self.next_frame)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        self.next_frame = now + FRAME_INTERVAL;
        let mut copy = self.follower.clone();
        let result = copy.show(scene, id, now);
        self.edited = Some((copy, result));
        Ok(())
    }

    fn stored(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        let Some((follower, result)) = self.edited.take() else { return Ok(()) };
        self.follower = follower;
        self.bad_lines.check(event_loop.now(), || result);
        self.bad_lines.warn(event_loop)
    }

    fn is_done(&self) -> bool {
        self.has_ended || self.bad_lines.is_fatal()
    }

    fn stop(&mut self) -> bool {
        true
    }
}
