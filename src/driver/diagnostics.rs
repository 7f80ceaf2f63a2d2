//! Read-only views of a display, for `doctor`, `show` and `set --list`. Nothing is sent to the
//! module.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::Result;

use super::Display;
use crate::scene::{Name, Scene};
use crate::screen::Screen;
use crate::values::Lookup;
use crate::values::built_in::{Query, SHORT_NAMES};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StateStatus {
    Good,
    Missing,
    Damaged,
}

impl Display {
    /// Takes the lock first, so that another lcdctl's write is not reported as a busy line.
    pub fn check_free(&mut self) -> Result<()> {
        let timeout = self.timeout();
        let _lock = self.lock(timeout)?.ok_or_else(|| self.timed_out())?;
        self.device()?.prepare(None, timeout)
    }

    /// Returns the stored scene. If it was stored for another kind of display, also describes that
    /// display.
    pub fn recall(&self) -> (Scene, Option<String>) {
        let stored = self.store.load();
        let screen = stored.scene().map(Scene::visible_screen);
        let misfit = screen.filter(|screen| !screen.fits(self.config.panel));
        let other_shape = misfit.map(|screen| match screen.geometry.size() {
            size if size == self.config.panel.geometry.size() => "another split or font".into(),
            size => format!("a {size} display"),
        });
        (stored.scene_on(self.config.panel), other_shape)
    }

    /// Returns a page as it would look if it were shown now.
    pub fn preview_page(&mut self, name: &Name) -> Result<Screen> {
        let (mut scene, now) = (self.unexpired(), self.now());
        scene.uncover(name, now)?;
        self.sampler.read(scene.wanted_built_ins(), &scene.values);
        scene.draw(self.sampler.snapshot(), now);
        Ok(scene.visible_screen().clone())
    }

    /// Returns the values that users have set, and the built-in values that are available.
    pub fn all_values(&mut self) -> BTreeMap<String, String> {
        let scene = self.unexpired();
        let built_in = SHORT_NAMES.into_iter();
        self.sampler.read(built_in.clone().filter_map(Query::named).collect(), &scene.values);
        let lookup = Lookup { values: &scene.values, snapshot: self.sampler.snapshot() };
        let names = scene.values.entries.keys().map(String::as_str).chain(built_in);
        names.filter_map(|name| Some((name.into(), lookup.get(name)?.text()))).collect()
    }

    /// Returns the directory in which the state is or would be stored, and the condition of the
    /// state.
    pub fn check_state(&self) -> Result<(PathBuf, StateStatus)> {
        let writable = self.store.writable_directory()?;
        let stored = self.store.load();
        Ok(match stored.home() {
            Some(home) => (home.into(), StateStatus::Good),
            None if stored.is_damaged => (writable, StateStatus::Damaged),
            None => (writable, StateStatus::Missing),
        })
    }
}
