//! Reads version 2. It has pages with marquees, and at most one alert, which has no text or id.

use serde::Deserialize;

use super::State;
use super::light::{BacklightRecord, SettingRecord, TimedLightRecord};
use super::page::{PageRecord, scene_with_pages};
use super::screen::ScreenRecord;
use crate::scene::{Alert, Canvas, Content, Overlay, Scene, Time};
use crate::text::{Align, Text};

#[derive(Deserialize)]
struct File {
    version: u32,
    generation: u64,
    boot: String,
    pages: Vec<PageRecord>,
    in_view: String,
    shown_at: u64,
    alert: Option<OverlayRecord>,
    backlight: BacklightRecord,
    timed_light: Option<TimedLightRecord>,
}

#[derive(Deserialize)]
struct OverlayRecord {
    value: AlertRecord,
    began_at: u64,
    ends_at: Option<u64>,
}

#[derive(Deserialize)]
struct AlertRecord {
    screen: ScreenRecord,
    light: SettingRecord,
}

pub fn parse(bytes: &[u8]) -> Option<State> {
    let file = serde_json::from_slice(bytes).ok().filter(|file: &File| file.version == 2)?;
    let scene = Scene {
        current_page: file.in_view.parse().ok()?,
        shown_at: Time::from_nanos(file.shown_at),
        overlays: file.alert.into_iter().map(overlay).collect(),
        backlight: file.backlight.into(),
        timed_light: file.timed_light.map(Into::into),
        ..scene_with_pages(file.pages)?
    };
    Some(State::migrated(file.generation, file.boot, scene))
}

fn overlay(record: OverlayRecord) -> Overlay {
    let alert = Alert::new(None, &Text::default(), Align::Left, record.value.light.into());
    Overlay {
        content: Content::Alert(alert),
        canvas: Canvas::new(record.value.screen.into()),
        began_at: Time::from_nanos(record.began_at),
        ends_at: record.ends_at.map(Time::from_nanos),
    }
}
