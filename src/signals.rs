//! Delays signals while a process must not be stopped or ended.

use nix::sys::signal::{SigSet, SigmaskHow, Signal};

const TERMINATING: [Signal; 3] = [Signal::SIGHUP, Signal::SIGINT, Signal::SIGTERM];
const STOPPING: [Signal; 3] = [Signal::SIGTSTP, Signal::SIGTTIN, Signal::SIGTTOU];

/// While this value exists, Ctrl-C, Ctrl-Z and a normal `kill` have no effect. They take effect when
/// it is dropped.
pub struct DeferredSignals {
    previous_mask: Option<SigSet>,
}

impl DeferredSignals {
    pub fn new() -> Self {
        let signals = SigSet::from_iter(TERMINATING.into_iter().chain(STOPPING));
        Self { previous_mask: signals.thread_swap_mask(SigmaskHow::SIG_BLOCK).ok() }
    }

    /// Lets signals end the process again. They still cannot stop it.
    pub fn allow_termination(&self) {
        let Some(mut mask) = self.previous_mask else { return };
        STOPPING.into_iter().for_each(|signal| mask.add(signal));
        // Setting a valid mask cannot fail.
        let _ = mask.thread_set_mask();
    }
}

impl Drop for DeferredSignals {
    fn drop(&mut self) {
        let _ = self.previous_mask.map(|mask| mask.thread_set_mask());
    }
}
