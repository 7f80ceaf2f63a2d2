//! Reads and writes the current version.

use serde::{Deserialize, Serialize};

use super::client::ClientRecord;
use super::light::{BacklightRecord, TimedLightRecord};
use super::overlay::OverlayRecord;
use super::page::{PageRecord, scene_with_pages};
use super::released::CURRENT_VERSION;
use super::values::ValuesRecord;
use super::{DeviceState, Header, State, nanoseconds};
use crate::hd44780::Start;
use crate::scene::{Scene, Time};

#[derive(Serialize, Deserialize)]
struct File {
    version: usize,
    generation: u64,
    boot: String,
    display: Option<String>,
    #[serde(with = "StartRecord")]
    required_start: Start,
    refreshed_at: u64,
    pages: Vec<PageRecord>,
    current_page: String,
    history: Vec<String>,
    shown_at: u64,
    overlays: Vec<OverlayRecord>,
    current_overlay: usize,
    backlight: BacklightRecord,
    timed_light: Option<TimedLightRecord>,
    active_at: Option<u64>,
    is_idle: bool,
    is_paused: bool,
    values: ValuesRecord,
    clients: Vec<ClientRecord>,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Start", rename_all = "lowercase")]
enum StartRecord {
    Quick,
    Full,
    Cold,
}

pub fn parse(bytes: &[u8]) -> Option<State> {
    let file =
        serde_json::from_slice(bytes).ok().filter(|file: &File| file.version == CURRENT_VERSION)?;
    let scene = Scene {
        current_page: file.current_page.parse().ok()?,
        history: file.history.iter().filter_map(|name| name.parse().ok()).collect(),
        shown_at: Time::from_nanos(file.shown_at),
        overlays: file.overlays.into_iter().map(OverlayRecord::read).collect::<Option<_>>()?,
        current_overlay: file.current_overlay,
        backlight: file.backlight.into(),
        timed_light: file.timed_light.map(Into::into),
        active_at: file.active_at.map(Time::from_nanos),
        is_idle: file.is_idle,
        is_paused: file.is_paused,
        values: file.values.into(),
        clients: file.clients.into_iter().map(Into::into).collect(),
        ..scene_with_pages(file.pages)?
    };
    let refreshed_at = Time::from_nanos(file.refreshed_at);
    let device = DeviceState { required_start: file.required_start, refreshed_at };
    let header = Header { generation: file.generation, display: file.display, device };
    Some(State { header, boot: file.boot, scene })
}

pub fn write(header: Header, boot: &str, scene: &Scene) -> serde_json::Result<Vec<u8>> {
    serde_json::to_vec(&File {
        version: CURRENT_VERSION,
        generation: header.generation,
        boot: boot.into(),
        display: header.display,
        required_start: header.device.required_start,
        refreshed_at: nanoseconds(header.device.refreshed_at),
        pages: scene.pages.iter().map(Into::into).collect(),
        current_page: scene.current_page.to_string(),
        history: scene.history.iter().map(ToString::to_string).collect(),
        shown_at: nanoseconds(scene.shown_at),
        overlays: scene.overlays.iter().map(Into::into).collect(),
        current_overlay: scene.current_overlay,
        backlight: scene.backlight.into(),
        timed_light: scene.timed_light.map(Into::into),
        active_at: scene.active_at.map(nanoseconds),
        is_idle: scene.is_idle,
        is_paused: scene.is_paused,
        values: (&scene.values).into(),
        clients: scene.clients.iter().map(Into::into).collect(),
    })
}
