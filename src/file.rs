//! Replacing a user's file whole: the old one stays as it is until the new one is complete.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::Path;

/// An existing file keeps its mode and its owner. A new one gets `new_mode`, or else the umask's.
pub fn replace(path: &Path, bytes: &[u8], new_mode: Option<u32>) -> io::Result<()> {
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let is_special = target.symlink_metadata().is_ok_and(|it| !it.is_file());
    // Whoever gave us /dev/stdout has that very file open.
    if is_special || ["/dev/stdout", "/dev/fd", "/proc"].iter().any(|it| path.starts_with(it)) {
        return fs::write(path, bytes);
    }
    match swap(&target, bytes, new_mode) {
        // Another's file, one in another's directory, or a container's mount can only be overwritten.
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
