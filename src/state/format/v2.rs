//! Version 2, which is the one that is written. Times are nanoseconds since boot.

use serde::{Deserialize, Serialize};

use super::State;
use super::page::{PageRecord, nanoseconds};
use super::screen::ScreenRecord;
use crate::backlight::{Backlight, Setting};
use crate::scene::{Alert, Overlay, Scene, Time};

const VERSION: u32 = 2;

#[derive(Serialize, Deserialize)]
struct File {
    version: u32,
    generation: u64,
    boot: String,
    pages: Vec<PageRecord>,
    in_view: String,
    shown_at: u64,
    alert: Option<OverlayRecord<AlertRecord>>,
    backlight: BacklightRecord,
    timed_light: Option<OverlayRecord<SettingRecord>>,
}

#[derive(Serialize, Deserialize)]
struct BacklightRecord {
    on: bool,
    level: u8,
    #[serde(with = "hex")]
    colour: [u8; 3],
}

#[derive(Serialize, Deserialize)]
struct OverlayRecord<T> {
    value: T,
    began_at: u64,
    ends_at: Option<u64>,
}

#[derive(Serialize, Deserialize)]
struct AlertRecord {
    screen: ScreenRecord,
    light: SettingRecord,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum SettingRecord {
    On,
    Off,
    Level(u8),
    Colour(#[serde(with = "hex")] [u8; 3]),
}

pub fn parse(bytes: &[u8]) -> Option<State> {
    let file = serde_json::from_slice(bytes).ok().filter(|file: &File| file.version == VERSION)?;
    let BacklightRecord { on, level, colour } = file.backlight;
    let alert =
        |AlertRecord { screen, light }| Alert { screen: screen.into(), light: light.into() };
    let scene = Scene {
        pages: file.pages.into_iter().map(PageRecord::read).collect::<Option<_>>()?,
        in_view: file.in_view.parse().ok()?,
        shown_at: Time::from_nanos(file.shown_at),
        alert: file.alert.map(|overlay| overlay.read(alert)),
        backlight: Backlight { on, level, colour },
        timed_light: file.timed_light.map(|overlay| overlay.read(Into::into)),
    };
    Some(State { generation: file.generation, boot: file.boot, scene })
}

pub fn write(generation: u64, boot: &str, scene: &Scene) -> serde_json::Result<Vec<u8>> {
    let Backlight { on, level, colour } = scene.backlight;
    let alert = |it: &Alert| AlertRecord { screen: (&it.screen).into(), light: it.light.into() };
    serde_json::to_vec(&File {
        version: VERSION,
        generation,
        boot: boot.into(),
        pages: scene.pages.iter().map(Into::into).collect(),
        in_view: scene.in_view.to_string(),
        shown_at: nanoseconds(scene.shown_at),
        alert: scene.alert.as_ref().map(|overlay| OverlayRecord::of(overlay, alert)),
        backlight: BacklightRecord { on, level, colour },
        timed_light: scene.timed_light.as_ref().map(|it| OverlayRecord::of(it, |&set| set.into())),
    })
}

impl<R> OverlayRecord<R> {
    fn of<T>(overlay: &Overlay<T>, record: impl FnOnce(&T) -> R) -> Self {
        let (began_at, ends_at) = (nanoseconds(overlay.began_at), overlay.ends_at.map(nanoseconds));
        Self { value: record(&overlay.value), began_at, ends_at }
    }

    fn read<T>(self, value: impl FnOnce(R) -> T) -> Overlay<T> {
        let (began_at, ends_at) =
            (Time::from_nanos(self.began_at), self.ends_at.map(Time::from_nanos));
        Overlay { value: value(self.value), began_at, ends_at }
    }
}

impl From<Setting> for SettingRecord {
    fn from(setting: Setting) -> Self {
        match setting {
            Setting::On => Self::On,
            Setting::Off => Self::Off,
            Setting::Level(level) => Self::Level(level),
            Setting::Colour(colour) => Self::Colour(colour),
        }
    }
}

impl From<SettingRecord> for Setting {
    fn from(record: SettingRecord) -> Self {
        match record {
            SettingRecord::On => Self::On,
            SettingRecord::Off => Self::Off,
            SettingRecord::Level(level) => Self::Level(level),
            SettingRecord::Colour(colour) => Self::Colour(colour),
        }
    }
}
