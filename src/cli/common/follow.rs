//! `--follow`: a frame for what arrives on standard input.

use std::collections::VecDeque;
use std::io::{self, IsTerminal};
use std::os::fd::AsFd;
use std::time::Duration;

use anyhow::Result;
use rustix::io::Errno;

use super::global::Global;
use crate::config::Config;
use crate::driver::{Live, Wake};
use crate::error::bad_input;
use crate::scene::{Destination, Page, Time};
use crate::screen::Screen;
use crate::text::LineSplitter;

/// Liquid crystal takes longer than this to change, so faster frames would only keep others waiting.
const FRAME_GAP: Duration = Duration::from_millis(20);

/// What a command makes of each line.
pub trait Follower {
    type Item;

    /// `None` for a line that leaves the display as it is.
    fn read(&self, line: &[u8]) -> Result<Option<Self::Item>>;

    fn show(&self, item: &Self::Item, page: &mut Page, now: Time) -> Result<()>;

    /// Whether items add to the earlier ones, instead of replacing them.
    fn is_log(&self) -> bool {
        false
    }
}

/// What has arrived since the last frame, less what later lines would hide.
struct Backlog<F: Follower> {
    follower: F,
    destination: Destination,
    most_visible: usize,
    items: VecDeque<F::Item>,
    /// A meter's line as it stands, which a later frame will replace.
    unfinished: Vec<F::Item>,
    /// The screen without such a line and with it, for a log to take it back.
    undo: Option<[Screen; 2]>,
    /// A bad line ends the stream, after the lines before it are shown.
    problem: Option<anyhow::Error>,
}

pub fn run<F: Follower>(global: &Global, config: &Config, follower: F) -> Result<()> {
    let (stdin, live) = (io::stdin(), global.open_live(config, None)?);
    let mut live = if stdin.is_terminal() { live } else { live.animated() };
    let mut backlog = Backlog {
        most_visible: if follower.is_log() { config.panel.geometry.rows } else { 1 },
        follower,
        destination: global.destination(),
        items: VecDeque::new(),
        unfinished: Vec::new(),
        undo: None,
        problem: None,
    };
    let (mut splitter, mut buffer) = (LineSplitter::default(), vec![0; 1 << 16]);
    let mut next_frame = live.now();
    while backlog.problem.is_none() {
        match live.wait((!backlog.is_empty()).then_some(next_frame), &[stdin.as_fd()])? {
            Wake::Stop => break,
            Wake::Changed => {}
            Wake::Due => {
                backlog.show(&mut live)?;
                next_frame = live.now() + FRAME_GAP;
            }
            Wake::Input => match rustix::io::read(&stdin, &mut buffer[..]) {
                Ok(0) => {
                    splitter.finish(&mut |line| backlog.push(line));
                    break;
                }
                Ok(count) => {
                    splitter.feed(&buffer[..count], &mut |line| backlog.push(line));
                    backlog.preview(&splitter.unfinished());
                }
                Err(Errno::INTR | Errno::AGAIN) => {}
                Err(errno) => {
                    let cause = format!("cannot read standard input: {errno}");
                    backlog.problem = Some(bad_input(cause, "pipe lines of text into --follow"));
                }
            },
        }
    }
    backlog.show(&mut live)?;
    live.finish(|_, _| {})?;
    backlog.problem.map_or(Ok(()), Err)
}

impl<F: Follower> Backlog<F> {
    fn is_empty(&self) -> bool {
        self.items.is_empty() && self.unfinished.is_empty()
    }

    fn push(&mut self, line: &[u8]) {
        if self.problem.is_some() {
            return;
        }
        match self.follower.read(line) {
            Ok(item) => {
                self.unfinished.clear();
                self.items.extend(item);
                self.items.drain(..self.items.len().saturating_sub(self.most_visible));
            }
            Err(problem) => self.problem = Some(problem),
        }
    }

    /// Half a line may well be no good yet.
    fn preview(&mut self, lines: &[Vec<u8>]) {
        let items = lines.iter().filter_map(|line| self.follower.read(line).ok().flatten());
        let items: Vec<_> = items.collect();
        if self.problem.is_none() && !items.is_empty() {
            self.unfinished = items;
        }
    }

    fn show(&mut self, live: &mut Live) -> Result<()> {
        if self.is_empty() {
            return Ok(());
        }
        let (items, unfinished) =
            (std::mem::take(&mut self.items), std::mem::take(&mut self.unfinished));
        let undo = self.undo.take();
        live.frame(|scene, now| {
            let page = scene.write_to(&self.destination, now)?;
            if let Some([without, _]) = undo.as_ref().filter(|[_, with]| *with == page.screen) {
                page.screen = without.clone();
            }
            items.iter().try_for_each(|item| self.follower.show(item, page, now))?;
            let without = page.screen.clone();
            unfinished.iter().try_for_each(|item| self.follower.show(item, page, now))?;
            self.undo = self.follower.is_log().then(|| [without, page.screen.clone()]);
            Ok(())
        })
    }
}
