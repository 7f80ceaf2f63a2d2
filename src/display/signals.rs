//! Keeping signals from cutting a paint short.

use nix::sys::signal::{SigSet, SigmaskHow, Signal};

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
