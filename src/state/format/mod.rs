//! The state file, which is JSON.
//!
//! The file has the same structure as the types of the scene. Once a version is released, a change to
//! those types needs a new version, and a step in `released`. A fixture of the current version makes a
//! test fail if that is forgotten.

mod released;
mod values;

use std::fs;
use std::sync::LazyLock;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::error::{Remedy, bad_input};
use crate::hd44780::Start;
use crate::nanoseconds;
use crate::scene::{Scene, Time};
use released::CURRENT_VERSION;
use values::ValuesRecord;

/// This is enough for the longest text in every row of every page, and in every alert and value.
pub const LARGEST_FILE: usize = 8 << 20;

static THIS_BOOT: LazyLock<String> = LazyLock::new(|| {
    fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap_or_default().trim().into()
});

/// What is known about the module itself.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct DeviceState {
    /// This is not `Quick` if the scene was stored while the module could not be reached.
    pub required_start: Start,
    /// When any command last wrote all visible cells.
    #[serde(with = "nanoseconds")]
    pub refreshed_at: Time,
}

/// What the file holds in addition to the scene.
pub struct Header {
    /// This counts the writes. If there are several copies of the file, the highest one is used.
    pub generation: u64,
    /// Identifies a simulated display, because the file's name may not.
    pub display: Option<String>,
    pub device: DeviceState,
}

pub struct State {
    pub header: Header,
    /// A state can be from an earlier boot only if its directory is outside /run.
    pub is_from_this_boot: bool,
    pub scene: Scene,
}

/// Why a state file cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unreadable {
    Damaged,
    LaterVersion,
}

/// `S` is a scene when the file is read, and a reference to one when the file is written.
#[derive(Serialize, Deserialize)]
struct File<S> {
    version: usize,
    generation: u64,
    boot: String,
    display: Option<String>,
    device: DeviceState,
    scene: S,
    values: ValuesRecord,
}

impl DeviceState {
    pub const UNKNOWN: Self = Self { required_start: Start::Cold, refreshed_at: Time::ZERO };
}

impl State {
    pub fn parse(bytes: &[u8]) -> Result<Self, Unreadable> {
        match Self::parse_current(bytes) {
            Some(state) => Ok(state),
            None => Self::parse_current(&released::upgrade(bytes)?).ok_or(Unreadable::Damaged),
        }
    }

    fn parse_current(bytes: &[u8]) -> Option<Self> {
        let File::<Scene> { version, generation, boot, display, device, mut scene, values } =
            serde_json::from_slice(bytes).ok()?;
        scene.values = values.into();
        let header = Header { generation, display, device };
        let is_usable = version == CURRENT_VERSION && scene.is_valid();
        is_usable.then(|| Self { header, is_from_this_boot: boot == *THIS_BOOT, scene })
    }
}

pub fn write(Header { generation, display, device }: Header, scene: &Scene) -> Result<Vec<u8>> {
    let boot = THIS_BOOT.clone();
    let values = (&scene.values).into();
    let file = File { version: CURRENT_VERSION, generation, boot, display, device, scene, values };
    let bytes = serde_json::to_vec(&file)?;
    if bytes.len() > LARGEST_FILE {
        let cause = "the pages would need more than 8 MiB of storage";
        return Err(bad_input(cause, Remedy::RemovePage));
    }
    Ok(bytes)
}
