//! Writes a config file.

use std::fs::{self, Permissions};
use std::io;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::file;

/// A new file is readable by everyone, whatever the umask is, because other users' commands need
/// it.
pub fn save(path: &Path, text: &str) -> io::Result<()> {
    if let Some(directory) = path.parent().filter(|it| !it.as_os_str().is_empty() && !it.exists()) {
        fs::create_dir_all(directory)?;
        fs::set_permissions(directory, Permissions::from_mode(0o755))?;
    }
    file::replace(path, text.as_bytes(), Some(0o644))
}
