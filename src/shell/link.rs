//! Lets `lcdctl` inside a command mean this program, even if it is not installed.
//!
//! The program's own directory could have files that hide the system's commands, so a directory with only a
//! link is put before the `PATH`. It is never removed, because another user could then take its name.

use std::env;
use std::ffi::{OsStr, OsString};
use std::fs::{self, DirBuilder, File, Permissions};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::PathBuf;

use nix::unistd::geteuid;
use rustix::fs::{FlockOperation, Mode, OFlags};

use crate::file::Stamp;

const MODE: u32 = 0o755;

pub struct Link {
    directory: PathBuf,
    /// systemd does not clean up a directory that is locked.
    locked: File,
}

impl Link {
    /// Returns `None` if `path` already leads to this program, or if no safe directory can be made.
    pub fn if_not_found_in(path: &OsStr) -> Option<Self> {
        let program = env::current_exe().ok()?;
        let found =
            env::split_paths(path).find_map(|directory| Stamp::of(&directory.join("lcdctl")));
        if found == Some(Stamp::of(&program)?) {
            return None;
        }
        let user = geteuid();
        let parent = if user.is_root() { "/run".into() } else { env::temp_dir() };
        let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(&program);
        let directory = parent.join(format!("lcdctl-link-{user}-{hash:x}"));
        // The directory may exist already, so its owner is checked afterwards.
        let _ = DirBuilder::new().mode(MODE).create(&directory);
        let flags = OFlags::DIRECTORY | OFlags::NOFOLLOW | OFlags::CLOEXEC;
        let locked = File::from(rustix::fs::open(&directory, flags, Mode::empty()).ok()?);
        locked.metadata().ok().filter(|found| found.uid() == user.as_raw())?;
        locked.set_permissions(Permissions::from_mode(MODE)).ok()?;
        let _ = rustix::fs::flock(&locked, FlockOperation::NonBlockingLockShared);
        let _ = rustix::fs::symlinkat(program, &locked, "lcdctl");
        Some(Self { directory, locked })
    }

    /// Puts the directory before `path`, unless something has removed or replaced it.
    pub fn before(&self, path: &OsStr) -> Option<OsString> {
        let (own, found) =
            (self.locked.metadata().ok()?, fs::symlink_metadata(&self.directory).ok()?);
        let is_same = (own.dev(), own.ino()) == (found.dev(), found.ino());
        is_same.then(|| [self.directory.as_os_str(), path].join(":".as_ref()))
    }
}
