//! Writing a pin map to its place.

use std::fs::{self, DirBuilder, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

/// Readable by all whatever the umask, since other users' commands need it. An old map stays
/// whole until the new one is.
pub fn save(path: &Path, text: &str) -> io::Result<()> {
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    if path.metadata().is_ok_and(|existing| !existing.is_file()) {
        return fs::write(path, text);
    }
    if let Some(folder) =
        path.parent().filter(|folder| !folder.as_os_str().is_empty() && !folder.exists())
    {
        DirBuilder::new().recursive(true).create(folder)?;
        fs::set_permissions(folder, Permissions::from_mode(0o755))?;
    }
    let partial = path.with_extension(format!("new{}", std::process::id()));
    let mut file = fs::File::create_new(&partial)?;
    (file.write_all(text.as_bytes()))
        .and_then(|()| file.set_permissions(Permissions::from_mode(0o644)))
        .and_then(|()| file.sync_all())
        .and_then(|()| fs::rename(&partial, &path))
        .inspect_err(|_| drop(fs::remove_file(&partial)))
}
