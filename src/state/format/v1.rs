//! Version 1: one screen, which becomes the page `main`, and a backlight that is on or off.

use serde::Deserialize;

use super::State;
use super::screen::ScreenRecord;
use crate::backlight::Backlight;
use crate::scene::Scene;

#[derive(Deserialize)]
struct File {
    version: u32,
    generation: u64,
    boot: String,
    screen: LitScreen,
}

#[derive(Deserialize)]
struct LitScreen {
    #[serde(flatten)]
    screen: ScreenRecord,
    backlight: bool,
}

pub fn parse(bytes: &[u8]) -> Option<State> {
    let File { version, generation, boot, screen } = serde_json::from_slice(bytes).ok()?;
    let backlight = Backlight { on: screen.backlight, ..Backlight::DEFAULT };
    let scene = Scene { backlight, ..Scene::of(screen.screen.into()) };
    (version == 1).then_some(State { generation, boot, scene })
}
