//! The state file. Its records are types of their own, so that the model can change while the
//! file stays as it is. A change to a record needs a new version, and the old one stays readable.

mod page;
mod screen;
mod v1;
mod v2;

use std::fs;
use std::sync::LazyLock;

use anyhow::Result;

use crate::error::bad_input;
use crate::scene::Scene;

/// Enough for a marquee of the greatest length in every row of every page.
pub const LARGEST_FILE: usize = 1 << 20;

static THIS_BOOT: LazyLock<String> = LazyLock::new(|| {
    fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap_or_default().trim().into()
});

pub struct State {
    /// Counts the writes, so that the newest of several copies can be told.
    pub generation: u64,
    boot: String,
    pub scene: Scene,
}

impl State {
    /// `None` if it is damaged, or from a later release.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        v2::parse(bytes).or_else(|| v1::parse(bytes)).filter(|state| state.scene.is_valid())
    }

    /// Only a state directory outside /run can hold one from an earlier boot.
    pub fn is_from_this_boot(&self) -> bool {
        self.boot == *THIS_BOOT
    }
}

pub fn write(generation: u64, scene: &Scene) -> Result<Vec<u8>> {
    let bytes = v2::write(generation, &THIS_BOOT, scene)?;
    if bytes.len() > LARGEST_FILE {
        let hint = "shorten some marquees, or remove a page with `lcdctl page remove NAME`";
        return Err(bad_input("the pages would take more than 1 MiB to store", hint));
    }
    Ok(bytes)
}
