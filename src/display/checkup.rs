//! What `doctor` and `show` may ask of a display. None of it moves a pin.

use std::path::PathBuf;

use anyhow::Result;

use super::{Device, Display};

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

    /// What the state was written for, if the pin map now says otherwise.
    pub fn other_shape(&self) -> Option<String> {
        let scene = self.store.load().scene?;
        let screen = Some(scene.screen_in_view()).filter(|screen| !screen.fits(self.panel))?;
        Some(match screen.geometry.size() {
            size if size == self.panel.geometry.size() => "another split or font".into(),
            size => format!("a {size} display"),
        })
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
