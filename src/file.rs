//! Replaces a user's file atomically, and notices when a file has changed.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::Path;

/// An existing file keeps its mode and its owner. A new file gets `new_mode`, or else follows the
/// umask.
pub fn replace(path: &Path, bytes: &[u8], new_mode: Option<u32>) -> io::Result<()> {
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let is_special = target.symlink_metadata().is_ok_and(|metadata| !metadata.is_file());
    // Another process has such a file open, so it must be written in place and not replaced.
    if is_special
        || ["/dev/stdout", "/dev/fd", "/proc"].iter().any(|prefix| path.starts_with(prefix))
    {
        return fs::write(path, bytes);
    }
    match swap(&target, bytes, new_mode) {
        // Another user's file, a file in another user's directory and a bind mount can only be
        // overwritten.
        Err(error) if target.exists() && is_not_ours_to_swap(&error) => fs::write(target, bytes),
        outcome => outcome,
    }
}

fn is_not_ours_to_swap(error: &io::Error) -> bool {
    use ErrorKind::*;
    matches!(error.kind(), PermissionDenied | ReadOnlyFilesystem | ResourceBusy)
}

fn swap(path: &Path, bytes: &[u8], new_mode: Option<u32>) -> io::Result<()> {
    let old = path.metadata().ok();
    let mode = old.as_ref().map(|old| old.mode() & 0o7777).or(new_mode);
    let mut builder = tempfile::Builder::new();
    builder.prefix(".lcdctl").permissions(Permissions::from_mode(mode.unwrap_or(0o666)));
    let mut new = builder.tempfile_in(path.parent().unwrap_or(Path::new(".")))?;
    if let Some(old) = old {
        fchown(&new, Some(old.uid()), Some(old.gid()))?;
    }
    if let Some(mode) = mode {
        new.as_file().set_permissions(Permissions::from_mode(mode))?;
    }
    new.as_file_mut().write_all(bytes)?;
    new.as_file().sync_all()?;
    new.persist(path).map(drop).map_err(|failure| failure.error)
}

/// Identifies one version of a file, without reading it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    inode: (u64, u64),
    size: u64,
    changed_at: (i64, i64),
}

impl Stamp {
    pub fn of(path: &Path) -> Option<Self> {
        let file = fs::metadata(path).ok()?;
        let changed_at = (file.ctime(), file.ctime_nsec());
        Some(Self { inode: (file.dev(), file.ino()), size: file.size(), changed_at })
    }
}
