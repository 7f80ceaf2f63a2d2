//! Notices when the config file or `config.d` changes, so that a long-running command can read it again.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::location;
use super::panel::Overrides;
use crate::file::Stamp;

/// An editor may empty the file before it writes it. The file must stay the same for this long.
const SETTLE_TIME: Duration = Duration::from_millis(50);
const MAX_WAITS: usize = 10;

/// How a config was found, and which version of the file it was read from.
#[derive(Clone, Debug)]
pub struct Provenance {
    pub explicit: Option<PathBuf>,
    pub overrides: Overrides,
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

    /// Returns true once for each change of the file.
    pub(super) fn has_changed(&mut self, sleep: impl Fn(Duration)) -> bool {
        let explicit = self.explicit.as_deref();
        has_changed(&mut self.version, || current_version(explicit).map(Some), sleep)
    }
}

/// Identifies the `*.toml` files in `config.d`, without reading them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DirectoryVersion {
    config_file: Option<PathBuf>,
    files: Vec<(PathBuf, Option<Stamp>)>,
    /// The other entries, apart from hidden files.
    pub ignored: Vec<PathBuf>,
    /// The directory, if this user has no permission to list it.
    pub(super) private_directory: Option<PathBuf>,
}

impl DirectoryVersion {
    pub(super) fn of(config_file: Option<&Path>) -> Self {
        let mut version = Self { config_file: config_file.map(PathBuf::from), ..Self::default() };
        let is_toml = |path: &Path| path.extension().is_some_and(|extension| extension == "toml");
        // A symbolic link without a directory of its own shares that of its target.
        let target = config_file.and_then(|path| path.canonicalize().ok());
        let files =
            [config_file, target.as_deref()].into_iter().flatten().filter(|path| is_toml(path));
        let Some(directory) = files.map(|path| path.with_extension("d")).find(|path| path.is_dir())
        else {
            return version;
        };
        let is_denied = |error: &std::io::Error| error.kind() == ErrorKind::PermissionDenied;
        let listing = fs::read_dir(&directory);
        version.private_directory = listing.as_ref().is_err_and(is_denied).then_some(directory);
        for entry in listing.into_iter().flatten().flatten() {
            // Editors and macOS leave files whose names begin with a dot.
            let (path, is_hidden) =
                (entry.path(), entry.file_name().as_encoded_bytes().starts_with(b"."));
            let is_file =
                || path.metadata().map_or_else(|error| is_denied(&error), |found| found.is_file());
            if is_hidden {
                continue;
            }
            if is_toml(&path) && is_file() {
                version.files.push((path.clone(), Stamp::of(&path)));
            } else {
                version.ignored.push(path);
            }
        }
        version.ignored.sort();
        version.files.sort_by(|a, b| a.0.cmp(&b.0));
        version
    }

    /// Returns the files in the order of their names.
    pub(super) fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|(path, _)| path.as_path())
    }

    /// Returns true once for each change.
    pub fn has_changed(&mut self, sleep: impl Fn(Duration)) -> bool {
        let config_file = self.config_file.clone();
        has_changed(self, || Some(Self::of(config_file.as_deref())), sleep)
    }
}

/// If `current` differs from `known`, this waits until it stops changing, and updates `known`.
fn has_changed<T: PartialEq>(
    known: &mut T,
    current: impl Fn() -> Option<T>,
    sleep: impl Fn(Duration),
) -> bool {
    let Some(mut version) = current().filter(|version| version != known) else { return false };
    for _ in 0..MAX_WAITS {
        sleep(SETTLE_TIME);
        let Some(newer) = current() else { return false };
        if std::mem::replace(&mut version, newer) == version {
            break;
        }
    }
    *known = version;
    true
}

/// Returns `None` for a missing file, and for a pipe, which cannot be read twice.
fn current_version(explicit: Option<&Path>) -> Option<Stamp> {
    location::find(explicit).filter(|path| path.is_file()).and_then(|path| Stamp::of(&path))
}
