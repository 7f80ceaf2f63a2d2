//! Notices when another command has written the state.

use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::path::PathBuf;

use rustix::fs::inotify::{self, CreateFlags, WatchFlags};

use crate::file::Stamp;

pub struct StateWatcher {
    /// This is `None` if the user has reached the kernel's limit of inotify instances.
    inotify: Option<OwnedFd>,
    is_notified: bool,
    file: Option<PathBuf>,
    stamp: Option<Stamp>,
}

impl StateWatcher {
    pub fn new() -> Self {
        let inotify = inotify::init(CreateFlags::CLOEXEC | CreateFlags::NONBLOCK).ok();
        Self { inotify, is_notified: false, file: None, stamp: None }
    }

    /// Records the current version of the state file. The caller should hold the lock.
    pub fn watch(&mut self, file: PathBuf) {
        if !self.is_notified || self.file.as_ref() != Some(&file) {
            let events = WatchFlags::MOVED_TO | WatchFlags::DELETE;
            let target = self.inotify.as_ref().zip(file.parent());
            self.is_notified =
                target.is_some_and(|(fd, parent)| inotify::add_watch(fd, parent, events).is_ok());
        }
        self.discard_events();
        self.stamp = Stamp::of(&file);
        self.file = Some(file);
    }

    /// Returns a descriptor that becomes readable when the state may have changed. If there is none,
    /// the caller must call [`StateWatcher::has_changed`] regularly.
    pub fn notifications(&self) -> Option<BorrowedFd<'_>> {
        if self.is_notified { self.inotify.as_ref().map(AsFd::as_fd) } else { None }
    }

    /// Whether the file has been replaced since the last call.
    pub fn has_changed(&mut self) -> bool {
        self.discard_events();
        let stamp = self.file.as_deref().and_then(Stamp::of);
        // If the file is gone, its directory may be gone too, and must then be watched again.
        self.is_notified &= stamp.is_some();
        std::mem::replace(&mut self.stamp, stamp) != stamp
    }

    fn discard_events(&self) {
        let Some(inotify) = &self.inotify else { return };
        let mut buffer = [0; 4096];
        while rustix::io::read(inotify, &mut buffer[..]).is_ok_and(|length| length > 2048) {}
    }
}
