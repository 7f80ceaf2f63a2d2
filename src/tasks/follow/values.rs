//! `set --follow`: collects the updates that arrive between two frames.

use std::time::Duration;

use anyhow::Result;

use super::Follower;
use crate::scene::{Batch, CommandId, Scene, Time};
use crate::text::LineSplitter;
use crate::values::input::{Format, InputOptions};
use crate::values::{Limit, Update};

#[derive(Clone)]
pub struct ValueLines<'a> {
    options: InputOptions<'a>,
    lifetime: Option<Duration>,
    batch: Option<Batch>,
    /// What the line that has not ended yet would set. It is empty if there is no such line.
    unfinished: Update,
    is_unfinished_new: bool,
}

impl<'a> ValueLines<'a> {
    pub fn new(options: InputOptions<'a>, lifetime: Option<Duration>) -> Self {
        let unfinished = Update::default();
        Self { options, lifetime, batch: None, unfinished, is_unfinished_new: false }
    }
}

impl Follower for ValueLines<'_> {
    fn splitter(&self) -> LineSplitter {
        self.options.splitter()
    }

    fn push(&mut self, line: &[u8], scene: &Scene) -> Result<()> {
        let Some(update) = self.options.parse_line(line)? else { return Ok(()) };
        // An empty batch is replaced, because its copy of the values may be old.
        self.batch.take_if(|batch| batch.is_empty());
        let batch = self.batch.get_or_insert_with(|| Batch::new(scene, Limit::STREAM));
        batch.add(update).map(|()| batch.take_samples())
    }

    fn preview(&mut self, lines: &[Vec<u8>], _: &Scene) {
        // Half of a NAME=VALUE line must not be used. An error is reported when the line has ended.
        let is_text = self.options.format == Format::Text;
        let line = lines.last().filter(|line| is_text && !line.trim_ascii().is_empty());
        let unfinished =
            line.and_then(|line| self.options.parse_line(line).ok()?).unwrap_or_default();
        self.is_unfinished_new |= !unfinished.is_empty() || !self.unfinished.is_empty();
        self.unfinished = unfinished;
    }

    fn has_news(&self) -> bool {
        self.is_unfinished_new || self.batch.as_ref().is_some_and(|batch| !batch.is_empty())
    }

    fn show(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        // These lines have already been accepted. They are stored even if another command has added
        // values since then, so the limit may be exceeded. No more values can be added after that.
        if let Some(batch) = self.batch.take() {
            scene.set_values(&batch, self.lifetime, now);
        }
        self.is_unfinished_new = false;
        scene.set_unfinished_line(id, &self.unfinished, self.lifetime, now);
        Ok(())
    }
}
