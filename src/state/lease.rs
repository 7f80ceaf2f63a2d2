//! Lets other commands find out whether a long-running command is still alive.
//!
//! The command holds a read lock on one byte of the display's lock file. The kernel drops that lock
//! however the process ends. Unlike a process id, this also works across users and containers.

use std::fs::{File, OpenOptions};
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::OpenOptionsExt;
use std::path::PathBuf;

use anyhow::Result;
use nix::fcntl::{FcntlArg, fcntl};
use nix::libc::{F_RDLCK, F_UNLCK, F_WRLCK, SEEK_SET, c_int, flock};

use super::lock::cannot_lock;
use crate::scene::CommandId;

/// An id is a file offset, which has only 31 bits on a 32-bit system.
const ID_LIMIT: u64 = 1 << 30;
const ROOT_LOCK_FILE: &str = "/run/lcdctl-root.lock";

pub struct Lease {
    pub path: PathBuf,
    file: File,
    id: CommandId,
}

impl Lease {
    pub fn take(path: PathBuf, id: CommandId) -> Result<Self> {
        let take = || -> io::Result<File> {
            let file = File::open(&path)?;
            fcntl(file.as_raw_fd(), FcntlArg::F_OFD_SETLK(&one_byte(F_RDLCK, id)))?;
            Ok(file)
        };
        let file = take().map_err(|error| cannot_lock(&path, &error))?;
        Ok(Self { path, file, id })
    }
}

impl Drop for Lease {
    /// Closing the file would not be enough while a child that is just starting has a copy of it.
    fn drop(&mut self) {
        let _ = fcntl(self.file.as_raw_fd(), FcntlArg::F_OFD_SETLK(&one_byte(F_UNLCK, self.id)));
    }
}

/// A second lease, on a file that only root can open. It proves that a command is root's.
pub struct RootLease(Lease);

impl RootLease {
    /// Returns `None` if the file cannot be created, as in a container with a read-only `/run`.
    pub fn take(id: CommandId) -> Option<Self> {
        OpenOptions::new().append(true).create(true).mode(0o600).open(ROOT_LOCK_FILE).ok()?;
        Lease::take(ROOT_LOCK_FILE.into(), id).ok().map(Self)
    }

    pub fn is_held_by(&self, other: CommandId) -> bool {
        is_held(&self.0.file, other)
    }
}

/// Returns a random id, which is never 0.
pub fn new_id() -> CommandId {
    (1 + RandomState::new().hash_one(std::process::id()) % (ID_LIMIT - 1)) as CommandId
}

/// If the kernel cannot tell, the lease counts as held, so that nothing is removed by mistake.
pub fn is_held(lock_file: &File, id: CommandId) -> bool {
    let mut request = one_byte(F_WRLCK, id);
    let answered = fcntl(lock_file.as_raw_fd(), FcntlArg::F_OFD_GETLK(&mut request));
    answered.is_err() || c_int::from(request.l_type) != F_UNLCK
}

fn one_byte(kind: c_int, id: CommandId) -> flock {
    let offset = (u64::from(id) % ID_LIMIT) as _;
    flock { l_type: kind as _, l_whence: SEEK_SET as _, l_start: offset, l_len: 1, l_pid: 0 }
}
