//! Read-only views of a display, for `doctor`, `show` and `set --list`. Nothing is sent to the
//! module.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::Result;

use super::Display;
use crate::scene::{Name, View};
use crate::values::built_in::{BUILT_INS, SHORT_NAMES};
use crate::values::{Lookup, Values};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StateStatus {
    Good,
    Missing,
    Damaged,
    DamagedValues,
}

impl Display {
    /// Takes the lock first, so that another lcdctl's write is not reported as a busy line.
    pub fn check_free(&mut self) -> Result<()> {
        let timeout = self.timeout();
        let _lock = self.lock(timeout)?.ok_or_else(|| self.timed_out())?;
        self.device()?.prepare(None, timeout)
    }

    /// Describes the display that the state was stored for, if that is another kind of display.
    pub fn other_stored_display(&self) -> Option<String> {
        let stored = self.store.load();
        let screen =
            stored.scene().filter(|scene| !scene.fits(self.config.panel))?.visible_screen();
        Some(match screen.geometry.size() {
            size if size == self.config.panel.geometry.size() => "another split or font".into(),
            size => format!("a {size} display"),
        })
    }

    /// Returns a page as it would look if it were shown now.
    pub fn preview_page(&mut self, name: &Name) -> Result<View> {
        let mut scene = self.current_scene();
        let now = self.now();
        scene.uncover(name)?;
        self.sampler.read(scene.wanted_built_ins(None, now), &scene.values);
        let snapshot = self.sampler.snapshot();
        scene.find_items(snapshot);
        scene.record(snapshot, false, now);
        scene.draw(snapshot, now);
        Ok(scene.view())
    }

    /// Returns the values that users have set, and the built-in values that have short names.
    pub fn all_values(&mut self) -> BTreeMap<String, String> {
        let values = self.current_scene().values;
        let names = values.names().cloned().chain(SHORT_NAMES.map(String::from));
        self.texts_of(names.collect(), &values)
    }

    pub fn built_in_values(&mut self) -> BTreeMap<String, String> {
        let names = BUILT_INS.iter().map(|built_in| format!("@{}", built_in.name));
        self.texts_of(names.collect(), &self.current_scene().values)
    }

    /// Reads the built-in values among these names.
    pub fn look_up<'a, 'n>(
        &'a mut self,
        names: impl Iterator<Item = &'n str>,
        values: &'a Values,
    ) -> Lookup<'a> {
        self.sampler.read(names.filter_map(|name| values.built_in(name)).collect(), values);
        Lookup::new(values, self.sampler.snapshot())
    }

    /// A value that is not available is left out.
    fn texts_of(&mut self, names: Vec<String>, values: &Values) -> BTreeMap<String, String> {
        let lookup = self.look_up(names.iter().map(String::as_str), values);
        names
            .into_iter()
            .filter_map(|name| lookup.get(&name).map(|value| (name, value.text().into())))
            .collect()
    }

    /// Returns the directory in which the state is or would be stored, and the condition of the
    /// state.
    pub fn check_state(&self) -> Result<(PathBuf, StateStatus)> {
        let writable = self.store.writable_directory()?;
        let stored = self.store.load();
        Ok(match (stored.home(), stored.loss()) {
            (Some(home), None) => (home.into(), StateStatus::Good),
            (Some(home), Some(_)) => (home.into(), StateStatus::DamagedValues),
            (None, Some(_)) => (writable, StateStatus::Damaged),
            (None, None) => (writable, StateStatus::Missing),
        })
    }
}
