//! Opening a device's node, and saying why that failed.

use std::fs;
use std::io::{self, ErrorKind};
use std::os::unix::fs::FileTypeExt;
use std::path::Path;

use rustix::io::Errno;

use super::Access;
use crate::error::failure;

/// Asked first, since opening a pipe would hang.
pub fn require_device(path: &Path) -> io::Result<()> {
    match fs::metadata(path)?.file_type().is_char_device() {
        true => Ok(()),
        false => Err(Errno::NOTTY.into()),
    }
}

/// `kind` is what it should have been, and `choices` a hint at those that there are.
pub fn cannot_open(
    path: &Path,
    error: &io::Error,
    kind: &str,
    choices: impl FnOnce() -> String,
) -> anyhow::Error {
    let name = path.display();
    if Errno::from_io_error(error) == Some(Errno::NOTTY) {
        return failure(format!("{name} is not {kind}"), choices());
    }
    let hint = match fs::metadata(path) {
        Ok(node) if error.kind() == ErrorKind::PermissionDenied => Access::of(&node).how_to_get(),
        _ => choices(),
    };
    failure(format!("cannot open {name}: {error}"), hint)
}
