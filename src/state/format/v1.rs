//! Reads version 1. It has one screen, which becomes the page `main`, and a backlight switch.

use serde::Deserialize;

use super::State;
use super::screen::ScreenRecord;
use crate::backlight::Backlight;
use crate::scene::Scene;
use crate::screen::{Panel, Screen};

#[derive(Deserialize)]
struct File {
    version: u32,
    generation: u64,
    boot: String,
    screen: ScreenWithBacklight,
}

#[derive(Deserialize)]
struct ScreenWithBacklight {
    #[serde(flatten)]
    screen: ScreenRecord,
    backlight: bool,
}

pub fn parse(bytes: &[u8]) -> Option<State> {
    let file = serde_json::from_slice(bytes).ok().filter(|file: &File| file.version == 1)?;
    let screen = Screen::from(file.screen.screen);
    let mut scene = Scene::with_screen(Panel::of_size(screen.geometry), screen);
    scene.backlight = Backlight { on: file.screen.backlight, ..Backlight::DEFAULT };
    Some(State::migrated(file.generation, file.boot, scene))
}
