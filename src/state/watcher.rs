//! Noticing another command's work without reading it.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;

/// Tells, for the cost of a `stat`, whether another command has written the state since.
pub struct Bookmark {
    path: PathBuf,
    stamp: Option<(u64, i64, i64)>,
}

impl Bookmark {
    pub(super) fn new(path: PathBuf) -> Self {
        let file = fs::symlink_metadata(&path).ok();
        Self { stamp: file.map(|file| (file.ino(), file.mtime(), file.mtime_nsec())), path }
    }

    /// Returns whether it had to move.
    pub fn catch_up(&mut self) -> bool {
        std::mem::replace(self, Self::new(self.path.clone())).stamp != self.stamp
    }
}
