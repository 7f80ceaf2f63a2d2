//! `set --follow`: collects the updates that arrive between two frames.

use std::collections::VecDeque;
use std::time::Duration;

use anyhow::Result;

use crate::cli::common::follow::Follower;
use crate::error::{Remedy, bad_input};
use crate::scene::{Scene, Time};
use crate::screen::Panel;
use crate::text::{LineSplitter, decode};
use crate::values::input::{self, MAX_JSON_BYTES};
use crate::values::{MAX_SAMPLES, Update};

/// The most changes that can wait in the merged update. This is four times the limit on values.
const MAX_MERGED_CHANGES: usize = 1024;

#[derive(Clone)]
pub struct Backlog<'a> {
    /// If this is set, each line is a value for this name.
    name: Option<&'a str>,
    lifetime: Option<Duration>,
    /// The result of the updates that are older than those in `recent`.
    merged: Update,
    /// The newest updates. They are not merged, because each one adds a sample to a graph.
    recent: VecDeque<Update>,
}

impl<'a> Backlog<'a> {
    pub fn new(name: Option<&'a str>, lifetime: Option<Duration>) -> Self {
        Self { name, lifetime, merged: Update::default(), recent: VecDeque::new() }
    }

    fn parse(&self, line: &[u8]) -> Result<Update> {
        let line = String::from_iter(decode(line));
        let Some(name) = self.name else { return input::parse_line(&line) };
        let mut update = Update::default();
        update.set(name, &line).map(|()| update)
    }
}

impl Follower for Backlog<'_> {
    fn splitter(&self) -> LineSplitter {
        // The splitter cuts between characters, so this leaves room to see that a line is too long.
        LineSplitter::with_limit(MAX_JSON_BYTES + 8).ending_lines_at_cr()
    }

    fn push(&mut self, line: &[u8], _: Panel) -> Result<()> {
        let update = self.parse(line)?;
        if update.len() == 0 {
            return Ok(());
        }
        self.recent.push_back(update);
        if self.recent.len() > MAX_SAMPLES {
            let oldest = self.recent.pop_front().unwrap_or_default();
            if self.merged.len() + oldest.count_names_not_in(&self.merged) > MAX_MERGED_CHANGES {
                return Err(bad_input(
                    "the input has too many different names",
                    Remedy::UnsetValue,
                ));
            }
            self.merged.merge(oldest);
        }
        Ok(())
    }

    fn preview(&mut self, lines: &[Vec<u8>], panel: Panel) {
        // A progress meter ends its line with CR. Half of a NAME=VALUE line must not be used.
        if let (Some(_), Some(line)) = (self.name, lines.last()) {
            drop(self.push(line, panel));
        }
    }

    fn has_news(&self) -> bool {
        !self.recent.is_empty()
    }

    fn show(&mut self, scene: &mut Scene, now: Time) -> Result<()> {
        // The merged changes came from different lines, so one that fails must not stop the others.
        let updates: Vec<_> =
            std::mem::take(&mut self.merged).split().chain(self.recent.drain(..)).collect();
        scene.set_values(&updates, self.lifetime, now)
    }
}
