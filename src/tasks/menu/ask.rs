//! Shows one menu, and waits for the user's choice.

use std::time::Duration;

use anyhow::{Error, Result};

use super::{Move, ONE_BUTTON, OpenMenu};
use crate::driver::{EventLoop, Task};
use crate::error::{self, failure};
use crate::key::{KeyUse, Keystroke, LongPresses};
use crate::scene::{CommandId, Menu, Scene, Time};

pub struct Ask {
    open: OpenMenu,
    pub has_one_button: bool,
    progress: Progress,
    is_removed: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Open,
    /// The user has chosen the current item. That counts only when the item has been marked.
    Choosing,
    Chosen,
    Cancelled,
}

impl Ask {
    pub fn new(menu: Menu, idle: Option<Duration>) -> Self {
        let open = OpenMenu::new(menu, idle);
        Self { open, has_one_button: false, progress: Progress::Open, is_removed: false }
    }

    /// Returns the position of the chosen item.
    pub fn answer(&self) -> Option<usize> {
        (self.progress == Progress::Chosen).then(|| self.open.menu.current())
    }
}

impl Task for Ask {
    fn configure(&mut self, _: &mut EventLoop) -> Result<()> {
        self.open.redraw();
        Ok(())
    }

    fn deadline(&self) -> Option<Time> {
        self.open.idle_at().filter(|_| self.progress == Progress::Open)
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        let is_idle = self.open.update(event_loop);
        match self.progress {
            Progress::Choosing if self.open.is_marked() => self.progress = Progress::Chosen,
            Progress::Open if is_idle => self.progress = Progress::Cancelled,
            _ => {}
        }
        Ok(())
    }

    fn keys(&self) -> Option<KeyUse> {
        (!self.is_done()).then_some(KeyUse::Menu)
    }

    fn long_presses(&self) -> Option<LongPresses> {
        self.has_one_button.then_some(ONE_BUTTON)
    }

    fn press(&mut self, event_loop: &mut EventLoop, stroke: Keystroke) -> Result<()> {
        if self.progress != Progress::Open || !self.open.note_key(event_loop) {
            return Ok(());
        }
        match Move::of(stroke, self.has_one_button) {
            Move::Choose => self.progress = Progress::Choosing,
            Move::Back => self.progress = Progress::Cancelled,
            other => self.open.follow(other, event_loop),
        }
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        let is_due = if self.is_done() { !self.is_removed } else { self.open.needs_edit() };
        is_due.then_some(Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        if !self.is_done() {
            return self.open.edit(scene, id, now);
        }
        scene.close_menu(id, now);
        Ok(())
    }

    fn stored(&mut self, _: &mut EventLoop) -> Result<()> {
        self.open.stored();
        self.is_removed = self.is_done();
        Ok(())
    }

    fn not_stored(&mut self, problem: &Error) -> Result<()> {
        if self.progress != Progress::Choosing {
            return Ok(());
        }
        let cause = format!("{problem:#}; the display could not show which item was chosen");
        Err(failure(cause, error::hint(problem)))
    }

    fn is_done(&self) -> bool {
        matches!(self.progress, Progress::Chosen | Progress::Cancelled)
    }
}
