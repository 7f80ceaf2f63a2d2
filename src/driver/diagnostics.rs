//! What `doctor` and `show` may ask of a display. None of it moves a pin.

use std::path::PathBuf;

use anyhow::Result;

use super::{Device, Display};
use crate::scene::Scene;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Health {
    Good,
    Missing,
    Damaged,
}

impl Display {
    pub fn device(&mut self) -> &mut Device {
        &mut self.device
    }

    /// Queues like any command, so that another's frame is not taken for a busy line.
    pub fn check_free(&mut self) -> Result<()> {
        self.locked(|display| display.device.prepare(None, display.wait.timeout))
    }

    /// The remembered scene; and what it was written for, if the pin map now says otherwise.
    pub fn recall(&self) -> (Scene, Option<String>) {
        let stored = self.store.load();
        let screen = stored.scene.as_ref().map(Scene::screen_in_view);
        let misfit = screen.filter(|screen| !screen.fits(self.panel));
        let other_shape = misfit.map(|screen| match screen.geometry.size() {
            size if size == self.panel.geometry.size() => "another split or font".into(),
            size => format!("a {size} display"),
        });
        (stored.scene_on(self.panel), other_shape)
    }

    /// Where the state is, or would be.
    pub fn check_state(&self) -> Result<(PathBuf, Health)> {
        let writable = self.store.writable_folder()?;
        let stored = self.store.load();
        Ok(match stored.home() {
            Some(home) => (home.into(), Health::Good),
            None if stored.damaged => (writable, Health::Damaged),
            None => (writable, Health::Missing),
        })
    }
}
