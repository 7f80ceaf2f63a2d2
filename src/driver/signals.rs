//! Catches the signals that end a long-running command.

use std::fs;
use std::io::{self, Read};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::consts::{SIGCHLD, SIGHUP, SIGINT, SIGTERM};

/// Its descriptor becomes readable when the command is told to end, and when a child process ends.
pub struct Signals {
    socket: UnixStream,
    for_handlers: UnixStream,
    pub(super) is_stopping: Arc<AtomicBool>,
}

impl Signals {
    pub fn new() -> io::Result<Self> {
        let (socket, for_handlers) = UnixStream::pair()?;
        socket.set_nonblocking(true)?;
        Ok(Self { socket, for_handlers, is_stopping: Arc::default() })
    }

    pub fn install_handlers(&self) -> io::Result<()> {
        let hangup = (!is_under_nohup()).then_some(SIGHUP);
        for signal in [SIGINT, SIGTERM].into_iter().chain(hangup) {
            signal_hook::flag::register(signal, self.is_stopping.clone())?;
            signal_hook::low_level::pipe::register(signal, self.for_handlers.try_clone()?)?;
        }
        signal_hook::low_level::pipe::register(SIGCHLD, self.for_handlers.try_clone()?).map(drop)
    }

    pub fn is_stopping(&self) -> bool {
        self.is_stopping.load(Ordering::Relaxed)
    }

    /// Returns whether the command was told to end, and clears that request.
    pub fn take_stop_request(&self) -> bool {
        self.is_stopping.swap(false, Ordering::Relaxed)
    }

    pub fn acknowledge(&mut self) {
        let _ = self.socket.read(&mut [0; 64]);
    }
}

impl AsFd for Signals {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.socket.as_fd()
    }
}

/// Reads /proc, because calling `sigaction` would need unsafe code.
fn is_under_nohup() -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let ignored = ignored.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
    ignored.is_some_and(|mask| mask >> (SIGHUP - 1) & 1 == 1)
}
