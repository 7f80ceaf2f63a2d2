//! `--follow`: shows each line of standard input as it arrives.

use std::io::{self, IsTerminal};
use std::os::fd::AsFd;
use std::time::Duration;

use anyhow::Result;
use rustix::io::Errno;

use super::bad_lines::BadLines;
use super::global::Global;
use crate::config::Config;
use crate::driver::{Event, EventLoop};
use crate::error::bad_input;
use crate::scene::{ClientId, Role, Scene, Time};
use crate::text::LineSplitter;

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
    fn show(&mut self, scene: &mut Scene, client: ClientId, now: Time) -> Result<()>;
}

/// An invalid line gives a warning, and an error at the end. With `is_strict` it ends the command.
pub fn run(
    global: &Global,
    config: &Config,
    mut follower: impl Follower,
    is_strict: bool,
) -> Result<()> {
    let stdin = io::stdin();
    let event_loop = global.open_event_loop(config, Role::Background, None)?;
    let mut event_loop = if stdin.is_terminal() { event_loop } else { event_loop.animated() };
    let mut splitter = follower.splitter();
    let mut buffer = vec![0; READ_SIZE];
    let mut bad_lines = BadLines::new(is_strict);
    let mut next_frame = event_loop.now();
    let mut has_ended = false;
    while !has_ended && !bad_lines.is_fatal() {
        match event_loop.wait(follower.has_news().then_some(next_frame), &[stdin.as_fd()])? {
            Event::Stop => return finish(event_loop, &follower, &bad_lines),
            Event::Due => {
                next_frame = event_loop.now() + FRAME_INTERVAL;
                show(&mut event_loop, &mut follower, &mut bad_lines)?;
            }
            Event::Input => {
                let scene = event_loop.scene();
                let now = event_loop.now();
                let mut push = |line: &[u8]| bad_lines.check(now, || follower.push(line, scene));
                match rustix::io::read(&stdin, &mut buffer[..]) {
                    Ok(0) => {
                        splitter.finish(&mut push);
                        has_ended = true;
                    }
                    Ok(count) => splitter.feed(&buffer[..count], &mut push),
                    Err(Errno::INTR | Errno::AGAIN) => {}
                    Err(errno) => {
                        let cause = format!("cannot read standard input: {errno}");
                        bad_lines.abort(bad_input(cause, "send lines of text through a pipe"));
                    }
                }
                if !bad_lines.is_fatal() {
                    follower.preview(&splitter.unfinished(), scene);
                }
            }
            _ => {}
        }
        bad_lines.warn(&mut event_loop)?;
    }
    finish(event_loop, &follower, &bad_lines)?;
    bad_lines.into_result()
}

/// Works on a copy, so that the follower keeps its lines if the frame has to be repeated.
fn show<F: Follower>(
    event_loop: &mut EventLoop,
    follower: &mut F,
    bad_lines: &mut BadLines,
) -> Result<()> {
    let client = event_loop.id();
    let shown = event_loop.frame(|scene, now| {
        let mut copy = follower.clone();
        let outcome = copy.show(scene, client, now);
        Ok((copy, outcome))
    })?;
    if let Some((copy, outcome)) = shown {
        *follower = copy;
        bad_lines.check(event_loop.now(), || outcome);
    }
    Ok(())
}

fn finish(event_loop: EventLoop, follower: &impl Follower, bad_lines: &BadLines) -> Result<()> {
    let client = event_loop.id();
    let shown = event_loop.finish_with(|scene, now| {
        Ok(if follower.has_news() { follower.clone().show(scene, client, now) } else { Ok(()) })
    })?;
    if bad_lines.is_fatal() { Ok(()) } else { shown.unwrap_or(Ok(())) }
}
