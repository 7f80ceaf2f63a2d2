//! Version 2, which is the one that is written.

use serde::{Deserialize, Serialize};

use super::State;
use super::screen::ScreenRecord;
use crate::backlight::Backlight;
use crate::scene::Scene;

const VERSION: u32 = 2;

#[derive(Serialize, Deserialize)]
struct File {
    version: u32,
    generation: u64,
    boot: String,
    screen: ScreenRecord,
    backlight: BacklightRecord,
}

#[derive(Serialize, Deserialize)]
struct BacklightRecord {
    on: bool,
    level: u8,
    #[serde(with = "hex")]
    colour: [u8; 3],
}

pub fn parse(bytes: &[u8]) -> Option<State> {
    let file: File = serde_json::from_slice(bytes).ok()?;
    let BacklightRecord { on, level, colour } = file.backlight;
    let scene = Scene { screen: file.screen.into(), backlight: Backlight { on, level, colour } };
    (file.version == VERSION).then_some(State {
        generation: file.generation,
        boot: file.boot,
        scene,
    })
}

pub fn write(generation: u64, boot: &str, scene: &Scene) -> serde_json::Result<Vec<u8>> {
    let Backlight { on, level, colour } = scene.backlight;
    serde_json::to_vec(&File {
        version: VERSION,
        generation,
        boot: boot.into(),
        screen: (&scene.screen).into(),
        backlight: BacklightRecord { on, level, colour },
    })
}
