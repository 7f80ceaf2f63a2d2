//! Signals: kept from cutting a paint short, and caught to end a long-running command.

use std::fs;
use std::io::{self, Read};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use nix::sys::signal::{SigSet, SigmaskHow, Signal};
use signal_hook::consts::{SIGCHLD, SIGHUP, SIGINT, SIGTERM};

/// Has a byte to read after each signal that stops a command, and when a child ends.
pub struct Signals(UnixStream);

impl Signals {
    pub fn catch(stopping: &Arc<AtomicBool>) -> io::Result<Self> {
        let (ours, handlers) = UnixStream::pair()?;
        ours.set_nonblocking(true)?;
        let hangup = (!is_under_nohup()).then_some(SIGHUP);
        for signal in [SIGINT, SIGTERM].into_iter().chain(hangup) {
            signal_hook::flag::register(signal, stopping.clone())?;
            signal_hook::low_level::pipe::register(signal, handlers.try_clone()?)?;
        }
        signal_hook::low_level::pipe::register(SIGCHLD, handlers)?;
        Ok(Self(ours))
    }

    pub fn acknowledge(&mut self) {
        let _ = self.0.read(&mut [0; 64]);
    }
}

impl AsFd for Signals {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.0.as_fd()
    }
}

/// Asking `sigaction` would take unsafe code.
fn is_under_nohup() -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let ignored = ignored.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
    ignored.is_some_and(|mask| mask >> (SIGHUP - 1) & 1 == 1)
}

/// While this lives, Ctrl-C, Ctrl-Z and a polite `kill` wait for the paint to end.
pub struct DeferredSignals(Option<SigSet>);

impl DeferredSignals {
    pub fn new() -> Self {
        let polite = [Signal::SIGHUP, Signal::SIGINT, Signal::SIGTERM, Signal::SIGTSTP];
        Self(SigSet::from_iter(polite).thread_swap_mask(SigmaskHow::SIG_BLOCK).ok())
    }
}

impl Drop for DeferredSignals {
    fn drop(&mut self) {
        // Setting a mask that the kernel gave us cannot fail.
        let _ = self.0.map(|mask| mask.thread_set_mask());
    }
}
