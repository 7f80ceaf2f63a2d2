//! The result of loading a display's state.

use std::path::{Path, PathBuf};

use super::directory::StateDir;
use super::format::State;
use super::{DeviceState, Unreadable};
use crate::hd44780::Start;
use crate::scene::Scene;
use crate::screen::Panel;

pub struct Stored {
    /// The newest copy that could be read.
    pub(super) state: Option<State>,
    /// The name of the file, without its extension.
    pub(super) stem: String,
    /// Every directory that was searched. They stay open, so that nobody can replace them.
    pub(super) directories: Vec<StateDir>,
    /// The index of the directory that has the newest copy.
    pub(super) home: Option<usize>,
    /// This is set if there was a file that could not be used.
    pub unreadable: Option<Unreadable>,
    /// Whether the dirty flag is set, which means that a command did not finish its writes.
    pub(super) is_dirty: bool,
}

impl Stored {
    /// Returns the scene as it was stored, which may be for another size.
    pub fn scene(&self) -> Option<&Scene> {
        self.state.as_ref().map(|state| &state.scene)
    }

    /// Returns why stored things are missing from the scene.
    pub fn loss(&self) -> Option<Unreadable> {
        self.unreadable.filter(|&reason| self.state.is_none() || reason == Unreadable::Values)
    }

    pub fn home(&self) -> Option<&Path> {
        self.home.map(|home| self.directories[home].path.as_path())
    }

    pub fn file(&self) -> Option<PathBuf> {
        self.home().map(|home| home.join(format!("{}.json", self.stem)))
    }

    pub fn scene_on(&self, panel: Panel) -> Scene {
        let Some(state) = &self.state else { return Scene::new(panel) };
        let mut scene = state.scene.adapted_to(panel);
        if !state.is_from_this_boot() {
            scene.after_reboot();
        }
        scene
    }

    pub fn device_state(&self, panel: Panel) -> DeviceState {
        match &self.state {
            Some(state) if state.scene.fits(panel) && state.is_from_this_boot() => {
                let least = if self.is_dirty { Start::Full } else { Start::Quick };
                let device = state.header.device;
                DeviceState { required_start: device.required_start.max(least), ..device }
            }
            _ => DeviceState::UNKNOWN,
        }
    }
}
