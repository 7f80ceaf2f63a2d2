//! The loop behind `menu`.

use std::time::Duration;

use anyhow::Result;

use super::EventLoop;
use crate::hd44780::Direction;
use crate::key::Key;
use crate::scene::{Menu, Scene};

impl EventLoop {
    /// Returns the position of the chosen item, or `None` if the menu was cancelled. The answer needs
    /// no frame, so it does not depend on a working display. The menu is cancelled if no key is
    /// pressed for the time `idle`.
    pub fn ask(&mut self, mut menu: Menu, idle: Option<Duration>) -> Result<Option<usize>> {
        let id = self.id;
        let deadline = self.ends_at;
        loop {
            let idle_at = idle.map(|idle| self.now() + idle);
            self.ends_at = deadline.into_iter().chain(idle_at).min();
            let draw = |scene: &mut Scene, now| scene.draw_menu(id, &menu, now);
            let Some(keys) = self.next_keys(|_| draw)? else { return Ok(None) };
            let geometry = self.config().panel.geometry;
            // If an alert covers the menu, the first key only brings the menu back.
            let is_covered = self.scene().shown_alert().is_some();
            for stroke in keys.iter().skip(usize::from(is_covered)) {
                match stroke.key {
                    Key::Down => menu.step(Direction::Right, geometry),
                    Key::Up => menu.step(Direction::Left, geometry),
                    Key::Select | Key::Right => return Ok(Some(menu.current())),
                    Key::Back | Key::Left => return Ok(None),
                }
            }
            if !keys.is_empty() {
                let stored = self.frame(|scene, now| scene.raise_menu(id, &menu, now))?;
                self.keys.needs_set_up |= stored.is_none();
            }
        }
    }
}
