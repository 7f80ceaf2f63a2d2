//! Read-only views of a display, for `doctor`, `show` and `set --list`. Nothing is sent to the
//! module.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::Result;

use super::Display;
use crate::scene::{Name, Scene};
use crate::screen::Screen;
use crate::values::built_in::{BUILT_INS, SHORT_NAMES};
use crate::values::{Lookup, Values};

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
        self.sampler.read(scene.wanted_built_ins(false), &scene.values);
        let snapshot = self.sampler.snapshot();
        scene.record(snapshot, false, now);
        scene.draw(snapshot, now);
        Ok(scene.visible_screen().clone())
    }

    /// Returns the values that users have set, and the built-in values that have short names.
    pub fn all_values(&mut self) -> BTreeMap<String, String> {
        let values = self.unexpired().values;
        let names = values.entries().keys().cloned().chain(SHORT_NAMES.map(String::from));
        self.texts_of(names.collect(), &values)
    }

    pub fn built_in_values(&mut self) -> BTreeMap<String, String> {
        let names = BUILT_INS.iter().map(|built_in| format!("@{}", built_in.name));
        self.texts_of(names.collect(), &self.unexpired().values)
    }

    /// A value that is not available is left out.
    fn texts_of(&mut self, names: Vec<String>, values: &Values) -> BTreeMap<String, String> {
        self.sampler.read(names.iter().filter_map(|name| values.built_in(name)).collect(), values);
        let lookup = Lookup { values, snapshot: self.sampler.snapshot() };
        names
            .into_iter()
            .filter_map(|name| lookup.get(&name).map(|value| (name, value.text())))
            .collect()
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
