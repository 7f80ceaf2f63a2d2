//! Shows a menu, and waits for the user's choice.

use std::time::Duration;

use anyhow::{Error, Result};

use crate::driver::{EventLoop, Task};
use crate::error::{self, failure};
use crate::hd44780::Direction;
use crate::key::{Key, KeyUse, Keystroke};
use crate::scene::{CommandId, Menu, Scene, Time};

pub struct Ask<'a> {
    menu: Menu<'a>,
    /// The menu is cancelled if no key is pressed for this time.
    idle: Option<Duration>,
    idle_at: Option<Time>,
    progress: Progress,
    /// The item that is marked in the stored menu. This is `None` if the scene has no such menu.
    marked: Option<usize>,
    change: Option<Change>,
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Open,
    /// The user has chosen the current item. That counts only when the item has been marked.
    Choosing,
    Chosen,
    Cancelled,
}

/// What must happen to the menu in the scene.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Change {
    Draw,
    Raise,
    Close,
}

impl<'a> Ask<'a> {
    pub fn new(menu: Menu<'a>, idle: Option<Duration>) -> Self {
        Self { menu, idle, idle_at: None, progress: Progress::Open, marked: None, change: None }
    }

    /// Returns the position of the chosen item.
    pub fn answer(&self) -> Option<usize> {
        (self.progress == Progress::Chosen).then(|| self.menu.current())
    }

    fn request(&mut self, change: Change) {
        self.change = self.change.max(Some(change));
    }

    fn end(&mut self, progress: Progress) {
        self.progress = progress;
        self.request(Change::Close);
    }
}

impl Task for Ask<'_> {
    fn configure(&mut self, _: &mut EventLoop) -> Result<()> {
        // `update` draws the menu again, for the new size.
        self.marked = None;
        Ok(())
    }

    fn deadline(&self) -> Option<Time> {
        self.idle_at.filter(|_| self.progress == Progress::Open)
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        let now = event_loop.now();
        self.idle_at = self.idle_at.or(self.idle.map(|idle| now + idle));
        if self.is_done() {
            return Ok(());
        }
        if self.progress == Progress::Choosing && self.marked == Some(self.menu.current()) {
            self.end(Progress::Chosen);
        } else if self.deadline().is_some_and(|time| now >= time) {
            self.end(Progress::Cancelled);
        } else if self.marked.is_none() || !event_loop.scene().has_menu_of(event_loop.id()) {
            self.request(Change::Draw);
        }
        Ok(())
    }

    fn keys(&self) -> Option<KeyUse> {
        (!self.is_done()).then_some(KeyUse::Menu)
    }

    fn press(&mut self, event_loop: &mut EventLoop, stroke: Keystroke) -> Result<()> {
        if self.progress != Progress::Open {
            return Ok(());
        }
        self.idle_at = None;
        // If an alert covers the menu, the first key only brings the menu back.
        let is_covered =
            event_loop.scene().shown_alert().is_some() && self.change != Some(Change::Raise);
        let geometry = event_loop.config().panel.geometry;
        self.request(Change::Raise);
        match stroke.key {
            _ if is_covered => {}
            Key::Down => self.menu.step(Direction::Right, geometry),
            Key::Up => self.menu.step(Direction::Left, geometry),
            Key::Select | Key::Right => self.progress = Progress::Choosing,
            Key::Back | Key::Left => self.end(Progress::Cancelled),
        }
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        self.change.map(|_| Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        if matches!(self.change, Some(Change::Raise | Change::Close)) {
            scene.close_menu(id, now);
        }
        if self.is_done() { Ok(()) } else { scene.draw_menu(id, &self.menu, now) }
    }

    fn stored(&mut self, _: &mut EventLoop) -> Result<()> {
        (self.marked, self.change) = (Some(self.menu.current()), None);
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
