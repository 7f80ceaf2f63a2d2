//! Queueing for the display. The lock dies with its holder.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;
use humantime::format_duration;
use rustix::fs::{FlockOperation, flock, major, minor};
use rustix::io::{Errno, retry_on_intr};

use crate::error::failure;

/// How often a waiting command looks whether it has been told to stop.
const GLANCE: Duration = Duration::from_millis(250);

/// How long a command waits its turn.
pub struct Wait {
    pub timeout: Duration,
    /// Set by a signal handler.
    pub stopping: Arc<AtomicBool>,
}

impl Wait {
    pub fn new(timeout: Duration) -> Self {
        Self { timeout, stopping: Arc::default() }
    }

    pub fn is_stopping(&self) -> bool {
        self.stopping.load(Ordering::Relaxed)
    }
}

/// The lock lasts until the file is closed.
pub fn take(path: &Path, wait: &Wait) -> Result<File> {
    let cannot = |error: io::Error| {
        failure(format!("cannot lock {}: {error}", path.display()), "see `lcdctl doctor`")
    };
    let file = File::open(path).map_err(cannot)?;
    match flock(&file, FlockOperation::NonBlockingLockExclusive) {
        Err(Errno::WOULDBLOCK) => {}
        other => return other.map(|()| file).map_err(|errno| cannot(errno.into())),
    }

    // flock has no timeout, and polling would let a busy writer starve the others.
    let (sender, receiver) = mpsc::channel();
    let queue = move || {
        let locked = retry_on_intr(|| flock(&file, FlockOperation::LockExclusive));
        // If nobody is waiting any more, the file is dropped, and the lock with it.
        let _ = sender.send(locked.map(|()| file));
    };
    thread::Builder::new().spawn(queue).map_err(cannot)?;
    let began = Instant::now();
    loop {
        let left = wait.timeout.saturating_sub(began.elapsed());
        match receiver.recv_timeout(left.min(GLANCE)) {
            Ok(locked) => return locked.map_err(|errno| cannot(errno.into())),
            Err(_) if left > GLANCE && !wait.is_stopping() => {}
            Err(_) => return Err(timed_out(path, wait.timeout)),
        }
    }
}

fn timed_out(path: &Path, timeout: Duration) -> anyhow::Error {
    let cause = format!("timed out after {} waiting for the display", format_duration(timeout));
    let Some(pid) = holder(path) else {
        let hint = "raise --timeout, or look for a stopped or waiting lcdctl with `ps ax`";
        return failure(format!("{cause}, which another process holds"), hint);
    };
    // "123 (name) S …", where the name may itself hold brackets.
    let stat = fs::read_to_string(format!("/proc/{pid}/stat")).unwrap_or_default();
    let name_and_rest = stat.split_once('(').and_then(|(_, rest)| rest.rsplit_once(") "));
    let (name, rest) = name_and_rest.unwrap_or(("unknown", ""));
    let cause = format!("{cause}, which process {pid} ({name}) holds");
    if rest.starts_with(['T', 't']) {
        let hint =
            format!("let it go on with `kill -CONT {pid}`, or end it with `kill -KILL {pid}`");
        return failure(format!("{cause}; that process is stopped"), hint);
    }
    failure(cause, format!("raise --timeout, or end it with `kill {pid}`"))
}

fn holder(path: &Path) -> Option<u32> {
    let node = fs::metadata(path).ok()?;
    let device = format!("{:02x}:{:02x}:", major(node.dev()), minor(node.dev()));
    let inode = format!(":{}", node.ino());
    // In one read: between two, other locks come and go, and the kernel skips a line.
    let mut locks = String::with_capacity(1 << 16);
    File::open("/proc/locks").and_then(|mut list| list.read_to_string(&mut locks)).ok()?;
    let holders =
        locks.lines().filter_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [_, "FLOCK", _, _, pid, file, ..] if file.ends_with(&inode) => Some((pid, file)),
            _ => None,
        });
    // On btrfs and overlays, the list has another device number than the file.
    holders.max_by_key(|(_, file)| file.starts_with(&device))?.0.parse().ok()
}
