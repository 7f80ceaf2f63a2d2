//! Where pin maps live.

use std::env;
use std::path::{Path, PathBuf};

use crate::error::sudo;

pub const SYSTEM: &str = "/etc/lcdctl/config.toml";

/// The file that the option or the environment names, whether or not it exists.
pub fn named(explicit: Option<&Path>) -> Option<PathBuf> {
    let from_environment = || env::var_os("LCDCTL_CONFIG").filter(|path| !path.is_empty());
    explicit.map(Path::to_owned).or_else(|| from_environment().map(PathBuf::from))
}

/// `None` without a home, as in a system unit.
pub fn users() -> Option<PathBuf> {
    let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let base = folder("XDG_CONFIG_HOME").or_else(|| Some(folder("HOME")?.join(".config")))?;
    Some(base.join("lcdctl/config.toml"))
}

pub fn find(explicit: Option<&Path>) -> Option<PathBuf> {
    // A dangling link is reported, not passed over for a map that may have other pins.
    named(explicit).or_else(|| defaults().find(|path| path.symlink_metadata().is_ok()))
}

pub fn searched() -> String {
    defaults().map(|path| path.display().to_string()).collect::<Vec<_>>().join(" or ")
}

/// The command that makes a pin map the system's.
pub fn how_to_install(path: &Path) -> String {
    format!("{}install -Dm644 {} {SYSTEM}", sudo(), path.display())
}

fn defaults() -> impl Iterator<Item = PathBuf> {
    users().into_iter().chain([SYSTEM.into()])
}
