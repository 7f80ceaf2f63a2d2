//! The lock that makes commands wait for each other. The kernel releases it when its holder ends.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::Result;
use humantime::format_duration;
use rustix::fs::{FlockOperation, flock, major, minor};
use rustix::io::Errno;

use crate::error::{Hint, failure};
use crate::signals::DeferredSignals;

/// The time between two attempts. It is shorter than the pause between two frames of a long-running
/// command, so that a waiting command gets its turn.
const RETRY_INTERVAL: Duration = Duration::from_millis(2);

/// The lock is released before the fields are dropped, and so before a signal can stop us.
pub struct Lock {
    pub file: File,
    pub signals: DeferredSignals,
}

impl Drop for Lock {
    /// Closing the file would not be enough while a child that is just starting has a copy of it.
    fn drop(&mut self) {
        let _ = flock(&self.file, FlockOperation::Unlock);
    }
}

/// Waits for the lock. Returns `None` if it is still held by another process after `timeout`.
pub fn take(path: &Path, timeout: Duration) -> Result<Option<Lock>> {
    let file = File::open(path).map_err(|error| cannot_lock(path, &error))?;
    let began = Instant::now();
    loop {
        // A blocking call could not do this: signals must work while we wait, but must already be
        // deferred at the moment when we get the lock.
        let signals = DeferredSignals::new();
        match flock(&file, FlockOperation::NonBlockingLockExclusive) {
            Ok(()) => return Ok(Some(Lock { file, signals })),
            Err(Errno::WOULDBLOCK | Errno::INTR) => drop(signals),
            Err(errno) => return Err(cannot_lock(path, &errno.into())),
        }
        if began.elapsed() >= timeout {
            return Ok(None);
        }
        std::thread::sleep(RETRY_INTERVAL);
    }
}

pub(super) fn cannot_lock(path: &Path, error: &io::Error) -> anyhow::Error {
    failure(format!("cannot lock {}: {error}", path.display()), Hint::RunDoctor)
}

/// Makes the error for a lock that was not released in time, and names the process that holds it.
pub fn timed_out(path: &Path, timeout: Duration) -> anyhow::Error {
    let cause = format!("timed out after {} waiting for the display", format_duration(timeout));
    let Some(pid) = holder(path) else {
        let hint = Hint::WaitLonger.or("look for a stopped or waiting lcdctl with `ps ax`");
        return failure(format!("{cause}, which another process holds"), hint);
    };
    // The file has the form "123 (name) S …", and the name may contain brackets.
    let stat = fs::read_to_string(format!("/proc/{pid}/stat")).unwrap_or_default();
    let name_and_rest = stat.split_once('(').and_then(|(_, rest)| rest.rsplit_once(") "));
    let (name, rest) = name_and_rest.unwrap_or(("unknown", ""));
    let cause = format!("{cause}, which process {pid} ({name}) holds");
    if rest.starts_with(['T', 't']) {
        let hint =
            format!("continue it with `kill -CONT {pid}`, or end it with `kill -KILL {pid}`");
        return failure(format!("{cause}; that process is stopped"), hint);
    }
    failure(cause, Hint::WaitLonger.or(format!("end that process with `kill {pid}`")))
}

fn holder(path: &Path) -> Option<u32> {
    let node = fs::metadata(path).ok()?;
    let device = format!("{:02x}:{:02x}:", major(node.dev()), minor(node.dev()));
    let inode = format!(":{}", node.ino());
    // Read the file in one call. If other locks change between two calls, the kernel may skip a
    // line.
    let mut locks = String::with_capacity(1 << 16);
    File::open("/proc/locks").and_then(|mut list| list.read_to_string(&mut locks)).ok()?;
    let holders =
        locks.lines().filter_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [_, "FLOCK", _, _, pid, file, ..] if file.ends_with(&inode) => Some((pid, file)),
            _ => None,
        });
    // On btrfs and overlayfs, the list has a different device number than the file.
    holders.max_by_key(|(_, file)| file.starts_with(&device))?.0.parse().ok()
}

#[test]
fn a_copy_of_the_descriptor_does_not_keep_the_lock() {
    let directory = tempfile::tempdir().unwrap();
    let take = || take(directory.path(), Duration::ZERO).unwrap();
    let _copy = take().unwrap().file.try_clone().unwrap();
    assert!(take().is_some());
}
