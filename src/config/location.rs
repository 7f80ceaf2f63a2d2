//! The places where the config file can be.

use std::env;
use std::path::{Path, PathBuf};

use crate::error::sudo;

pub const SYSTEM: &str = "/etc/lcdctl/config.toml";

/// Returns the file that the option or the environment names, even if it does not exist.
pub fn named(explicit: Option<&Path>) -> Option<PathBuf> {
    let from_environment = || env::var_os("LCDCTL_CONFIG").filter(|path| !path.is_empty());
    explicit.map(Path::to_owned).or_else(|| from_environment().map(PathBuf::from))
}

/// Returns the path of the user's own file, or `None` if there is no home directory, as in a system
/// unit.
pub fn users() -> Option<PathBuf> {
    let directory = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let base = directory("XDG_CONFIG_HOME").or_else(|| Some(directory("HOME")?.join(".config")))?;
    Some(base.join("lcdctl/config.toml"))
}

pub fn find(explicit: Option<&Path>) -> Option<PathBuf> {
    // A dangling symbolic link counts as found. Skipping it could select a file with other pins.
    named(explicit).or_else(|| defaults().find(|path| path.symlink_metadata().is_ok()))
}

pub fn searched() -> String {
    defaults().map(|path| path.display().to_string()).collect::<Vec<_>>().join(" or ")
}

/// Returns the shell command that installs a config file as the system's.
pub fn how_to_install(path: &Path) -> String {
    format!("{}install -Dm644 {} {SYSTEM}", sudo(), path.display())
}

fn defaults() -> impl Iterator<Item = PathBuf> {
    users().into_iter().chain([SYSTEM.into()])
}
