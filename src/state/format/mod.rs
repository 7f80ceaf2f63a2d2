//! The state file, which is JSON.
//!
//! The file has the same structure as the types of the scene. Once a version is released, a change to
//! those types needs a new version, and a step in `released`. A fixture of the current version makes a
//! test fail if that is forgotten.

mod released;

use std::fs;
use std::sync::LazyLock;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::values_file::ValuesFile;
use crate::error::{Hint, bad_input};
use crate::hd44780::Start;
use crate::nanoseconds;
use crate::scene::{Scene, Time};
use crate::values::Entries;
use released::CURRENT_VERSION;

/// This is enough for the longest text in every row of every page, and in every alert.
pub const LARGEST_FILE: usize = 8 << 20;

static THIS_BOOT: LazyLock<String> = LazyLock::new(|| {
    fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap_or_default().trim().into()
});

/// What is known about the module itself.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct DeviceState {
    /// This is not `Quick` if the scene was stored while the module could not be reached.
    pub required_start: Start,
    /// When any command last woke the module and wrote all visible cells.
    #[serde(with = "nanoseconds")]
    pub refreshed_at: Time,
}

/// What the file holds in addition to the scene.
#[derive(Clone, Serialize, Deserialize)]
pub struct Header {
    /// This counts the writes. If there are several copies of the file, the highest one is used.
    pub generation: u64,
    /// Identifies a simulated display, because the file's name may not.
    pub display: Option<String>,
    pub device: DeviceState,
    /// This is `None` if there are no values.
    pub values: Option<ValuesFile>,
}

/// `S` is a reference to the scene while the file is written.
#[derive(Serialize, Deserialize)]
pub struct State<S = Scene> {
    version: usize,
    boot: String,
    pub header: Header,
    pub scene: S,
    /// The values of an earlier version, which had no values file.
    #[serde(default, skip_serializing)]
    old_values: Entries,
}

/// Why a state file cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unreadable {
    Damaged,
    /// Only the values are damaged.
    Values,
    LaterVersion,
}

impl DeviceState {
    pub const UNKNOWN: Self = Self { required_start: Start::Cold, refreshed_at: Time::ZERO };
}

impl State {
    /// The caller must add the values that `header.values` refers to.
    pub fn parse(bytes: &[u8]) -> Result<Self, Unreadable> {
        match Self::parse_current(bytes) {
            Some(state) => Ok(state),
            None => Self::parse_current(&released::upgrade(bytes)?).ok_or(Unreadable::Damaged),
        }
    }

    fn parse_current(bytes: &[u8]) -> Option<Self> {
        let mut state: Self = serde_json::from_slice(bytes).ok()?;
        state.scene.values.entries = std::mem::take(&mut state.old_values);
        (state.version == CURRENT_VERSION && state.scene.is_valid()).then_some(state)
    }

    /// A state can be from an earlier boot only if its directory is outside /run.
    pub fn is_from_this_boot(&self) -> bool {
        self.boot == *THIS_BOOT
    }
}

pub fn write(header: Header, scene: &Scene) -> Result<Vec<u8>> {
    let state = State {
        version: CURRENT_VERSION,
        boot: THIS_BOOT.clone(),
        header,
        scene,
        old_values: Entries::default(),
    };
    let bytes = serde_json::to_vec(&state)?;
    if bytes.len() > LARGEST_FILE {
        let cause = "the pages would need more than 8 MiB of storage";
        return Err(bad_input(cause, Hint::RemovePage));
    }
    Ok(bytes)
}

#[test]
fn the_current_format_has_not_changed() {
    let fixture = include_str!("../../../tests/fixtures/state-v5.json");
    let state = State::parse_current(fixture.as_bytes()).unwrap();
    assert_eq!(serde_json::to_string(&state).unwrap(), fixture);
}
