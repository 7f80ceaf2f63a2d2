//! The state file's format.

use std::fs;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::screen::Screen;

/// A change to the fields below, or to `Screen`'s, needs a new number and a migration in `parse`.
const VERSION: u32 = 1;

static THIS_BOOT: LazyLock<String> = LazyLock::new(|| {
    fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap_or_default().trim().into()
});

#[derive(Serialize, Deserialize)]
pub struct State {
    version: u32,
    /// Counts the writes, so that the newest of several copies can be told.
    pub generation: u64,
    boot: String,
    pub screen: Screen,
}

impl State {
    pub fn new(generation: u64, screen: Screen) -> Self {
        Self { version: VERSION, generation, boot: THIS_BOOT.clone(), screen }
    }

    /// `None` if it is damaged, or from a later release.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let state: Self = serde_json::from_slice(bytes).ok()?;
        (state.version == VERSION && state.screen.is_valid()).then_some(state)
    }

    /// Only a state directory outside /run can hold one from an earlier boot.
    pub fn is_from_this_boot(&self) -> bool {
        self.boot == *THIS_BOOT
    }
}
