//! `--for`: keeps the command running until its alert or backlight setting ends.

use anyhow::Result;

use crate::driver::{EventLoop, Task};
use crate::scene::{CommandId, Owner, Scene, Time};

/// Adds something temporary for an owner.
type Add<'a> = &'a dyn Fn(&mut Scene, Owner, Time) -> Result<()>;

pub struct Temporary<'a> {
    /// This is `None` once it has been applied.
    add: Option<Add<'a>>,
    has_ended: bool,
}

impl<'a> Temporary<'a> {
    pub fn new(add: Add<'a>) -> Self {
        Self { add: Some(add), has_ended: false }
    }
}

impl Task for Temporary<'_> {
    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        self.has_ended = self.add.is_none() && !event_loop.scene().has_anything_of(event_loop.id());
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        self.add.map(|_| Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        self.add.map_or(Ok(()), |add| add(scene, Owner::Process(id), now))
    }

    fn stored(&mut self, _: &mut EventLoop) -> Result<()> {
        self.add = None;
        Ok(())
    }

    fn is_done(&self) -> bool {
        self.has_ended
    }
}
