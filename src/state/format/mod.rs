//! The state file, which is JSON.
//!
//! The file's records are separate types, so that the model can change without changing the file.
//! Once a version is released, a change to it needs a new version, and a step in `released`.
//! Times are nanoseconds since boot.

mod client;
mod current;
mod light;
mod marquee;
mod overlay;
mod page;
mod released;
mod values;

use std::fs;
use std::sync::LazyLock;

use anyhow::Result;

use crate::error::{Remedy, bad_input};
use crate::hd44780::Start;
use crate::scene::{Scene, Time};

/// This is enough for the longest text in every row of every page, and in every alert and value.
pub const LARGEST_FILE: usize = 8 << 20;

static THIS_BOOT: LazyLock<String> = LazyLock::new(|| {
    fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap_or_default().trim().into()
});

/// What is known about the module itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeviceState {
    /// This is not `Quick` if the scene was stored while the module could not be reached.
    pub required_start: Start,
    /// When any command last wrote all visible cells.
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
    boot: String,
    pub scene: Scene,
}

impl DeviceState {
    pub const UNKNOWN: Self = Self { required_start: Start::Cold, refreshed_at: Time::ZERO };
}

impl State {
    /// Returns `None` if the file is damaged, or comes from a later release.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let state = current::parse(bytes).or_else(|| current::parse(&released::upgrade(bytes)?));
        state.filter(|state| state.scene.is_valid())
    }

    /// A state can be from an earlier boot only if its directory is outside /run.
    pub fn is_from_this_boot(&self) -> bool {
        self.boot == *THIS_BOOT
    }
}

pub fn write(header: Header, scene: &Scene) -> Result<Vec<u8>> {
    let bytes = current::write(header, &THIS_BOOT, scene)?;
    if bytes.len() > LARGEST_FILE {
        return Err(bad_input(
            "the pages would need more than 8 MiB of storage",
            Remedy::RemovePage,
        ));
    }
    Ok(bytes)
}

fn nanoseconds(time: Time) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}
