//! What every menu does, whether it comes from the command `menu` or from the config file: it follows the
//! keys, keeps its layer in the scene, and closes when it is idle.

mod ask;

use std::time::Duration;

use anyhow::Result;

use crate::driver::EventLoop;
use crate::hd44780::Direction;
use crate::key::{Key, KeySet, Keystroke, LongPresses, Stroke};
use crate::scene::{CommandId, Menu, Scene, Time};
pub use ask::Ask;

/// With one button, holding it for a second chooses.
pub const ONE_BUTTON: LongPresses = LongPresses::of(KeySet::only(Key::Select));

/// What a key means in a menu.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    Next,
    Previous,
    Choose,
    Back,
}

pub struct OpenMenu {
    pub menu: Menu,
    /// The menu as it is in the scene, if it is there.
    stored: Option<Menu>,
    must_raise: bool,
    /// The menu closes if no key is pressed for this time.
    pub idle: Option<Duration>,
    idle_at: Option<Time>,
}

impl Move {
    pub fn of(stroke: Keystroke, has_one_button: bool) -> Self {
        match stroke.key {
            Key::Select if has_one_button && stroke.kind != Stroke::Long => Self::Next,
            Key::Down => Self::Next,
            Key::Up => Self::Previous,
            Key::Select | Key::Right => Self::Choose,
            Key::Back | Key::Left => Self::Back,
        }
    }
}

impl OpenMenu {
    pub fn new(menu: Menu, idle: Option<Duration>) -> Self {
        Self { menu, stored: None, must_raise: true, idle, idle_at: None }
    }

    /// Makes the next edit draw the menu, for example after another menu has used its layer.
    pub fn redraw(&mut self) {
        self.stored = None;
    }

    /// Returns false if something covers the menu. The key then only brings the menu back.
    pub fn note_key(&mut self, event_loop: &EventLoop) -> bool {
        let is_visible = self.must_raise || event_loop.scene().shows_menu_of(event_loop.id());
        self.raise();
        is_visible
    }

    /// Puts the menu on top of everything, and starts its idle time again.
    pub fn raise(&mut self) {
        (self.must_raise, self.idle_at) = (true, None);
    }

    /// Moves the cursor if that is what the key means.
    pub fn follow(&mut self, meaning: Move, event_loop: &EventLoop) {
        let geometry = event_loop.config().panel.geometry;
        match meaning {
            Move::Next => self.menu.step(Direction::Right, geometry),
            Move::Previous => self.menu.step(Direction::Left, geometry),
            Move::Choose | Move::Back => {}
        }
    }

    /// Whether the stored menu has its cursor on the current item.
    pub fn is_marked(&self) -> bool {
        self.stored.as_ref().is_some_and(|stored| stored.current() == self.menu.current())
    }

    pub fn idle_at(&self) -> Option<Time> {
        self.idle_at
    }

    /// Returns whether the menu has been idle for too long.
    pub fn update(&mut self, event_loop: &EventLoop) -> bool {
        let now = event_loop.now();
        // Otherwise, a long press that was meant for the menu could start the action of a key.
        self.idle_at.take_if(|_| event_loop.is_key_held());
        self.idle_at = self.idle_at.or(self.idle.map(|idle| now + idle));
        self.stored.take_if(|_| !event_loop.scene().has_menu_of(event_loop.id()));
        self.idle_at.is_some_and(|time| now >= time)
    }

    pub fn needs_edit(&self) -> bool {
        self.must_raise || self.stored.as_ref() != Some(&self.menu)
    }

    pub fn edit(&self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        if self.must_raise {
            scene.close_menu(id, now);
        }
        scene.draw_menu(id, &self.menu, now)
    }

    pub fn stored(&mut self) {
        (self.stored, self.must_raise) = (Some(self.menu.clone()), false);
    }
}
