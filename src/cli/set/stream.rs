//! `set --follow`: collects the updates that arrive between two frames.

use std::time::Duration;

use anyhow::Result;

use crate::cli::common::follow::Follower;
use crate::scene::{Batch, Scene, Time};
use crate::text::{LineSplitter, decode};
use crate::values::Update;
use crate::values::input::{InputOptions, MAX_JSON_BYTES};

/// A line may be this much longer than its JSON, because of a topic or of terminal escapes.
const ROOM_AROUND_JSON: usize = 1024;

#[derive(Clone)]
pub struct Backlog<'a> {
    /// If this is set, each line is a value for this name.
    name: Option<&'a str>,
    options: InputOptions<'a>,
    lifetime: Option<Duration>,
    batch: Option<Batch>,
}

impl<'a> Backlog<'a> {
    pub fn new(
        name: Option<&'a str>,
        options: InputOptions<'a>,
        lifetime: Option<Duration>,
    ) -> Self {
        Self { name, options, lifetime, batch: None }
    }

    fn parse(&self, line: &[u8]) -> Result<Option<Update>> {
        let line = String::from_iter(decode(line));
        let Some(name) = self.name else { return self.options.parse_line(&line) };
        Update::of_one(name, &line).map(Some)
    }

    /// An empty batch is replaced, because its copy of the values may be old.
    fn batch(&mut self, scene: &Scene) -> &mut Batch {
        self.batch.take_if(|batch| batch.is_empty());
        self.batch.get_or_insert_with(|| Batch::new(scene))
    }
}

impl Follower for Backlog<'_> {
    fn splitter(&self) -> LineSplitter {
        LineSplitter::with_limit(MAX_JSON_BYTES + ROOM_AROUND_JSON).ending_lines_at_cr()
    }

    fn push(&mut self, line: &[u8], scene: &Scene) -> Result<()> {
        let Some(update) = self.parse(line)? else { return Ok(()) };
        let batch = self.batch(scene);
        batch.add(update).map(|()| batch.take_samples())
    }

    fn preview(&mut self, lines: &[Vec<u8>], scene: &Scene) {
        // Half of a NAME=VALUE line must not be used. An error is reported when the line has ended.
        let (Some(_), Some(line)) = (self.name, lines.last()) else { return };
        if let (false, Ok(Some(update))) = (line.trim_ascii().is_empty(), self.parse(line)) {
            drop(self.batch(scene).add_incomplete(update));
        }
    }

    fn has_news(&self) -> bool {
        self.batch.as_ref().is_some_and(|batch| !batch.is_empty())
    }

    fn show(&mut self, scene: &mut Scene, now: Time) -> Result<()> {
        // These lines have already been accepted. They are stored even if another command has added
        // values since then, so the limit may be exceeded. No more values can be added after that.
        if let Some(batch) = self.batch.take() {
            scene.set_values(&batch, self.lifetime, now);
        }
        Ok(())
    }
}
