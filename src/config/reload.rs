//! Notices when the config file changes, so that a long-running command can read it again.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use super::{Config, Overrides, location};
use crate::file::Stamp;

/// An editor may empty the file before it writes it. The file must stay the same for this long.
const SETTLE_TIME: Duration = Duration::from_millis(50);
const MAX_WAITS: usize = 10;

/// How a config was found, and which version of the file it was read from.
#[derive(Clone, Debug)]
pub struct Provenance {
    explicit: Option<PathBuf>,
    overrides: Overrides,
    version: Option<Stamp>,
}

impl Provenance {
    /// Call this before the file is read, so that no change is missed.
    pub(super) fn new(explicit: Option<&Path>, overrides: Overrides) -> Self {
        Self {
            explicit: explicit.map(PathBuf::from),
            overrides,
            version: current_version(explicit),
        }
    }
}

impl Config {
    /// Returns the new config, or the error in it, once for each change of the file.
    pub fn reload_if_changed(&mut self, sleep: impl Fn(Duration)) -> Option<Result<Self>> {
        let provenance = self.provenance.as_mut()?;
        let explicit = provenance.explicit.as_deref();
        let mut version =
            current_version(explicit).filter(|&now| Some(now) != provenance.version)?;
        for _ in 0..MAX_WAITS {
            sleep(SETTLE_TIME);
            let previous = std::mem::replace(&mut version, current_version(explicit)?);
            if version == previous {
                break;
            }
        }
        provenance.version = Some(version);
        Some(Self::load(explicit, provenance.overrides))
    }
}

/// Returns `None` for a missing file, and for a pipe, which cannot be read twice.
fn current_version(explicit: Option<&Path>) -> Option<Stamp> {
    location::find(explicit).filter(|path| path.is_file()).and_then(|path| Stamp::of(&path))
}
