//! What a command needs from the operating system, apart from the display. Tests replace it.

use std::time::Duration;

use anyhow::Result;
use rustix::event::{PollFd, Timespec, poll};
use rustix::io::Errno;

use super::Device;
use super::signals::Signals;
use crate::config::Config;
use crate::input::{KeyDevice, TerminalKeys};
use crate::key::KeySet;
use crate::scene::Time;
use crate::state::Store;
use crate::values::built_in::time_since_boot;

pub trait System {
    fn now(&self) -> Time;

    /// Sleeps until a descriptor is ready, a signal arrives, or the time is over.
    fn poll(&self, descriptors: &mut [PollFd], timeout: Duration) -> Result<()>;

    /// Makes `signals` report the requests to end the command.
    fn catch(&self, signals: &Signals) -> Result<()>;

    fn store(&self, device: &Device, config: &Config) -> Store;

    fn simulator_keys(&self) -> Option<KeyDevice>;

    /// Writes a line to standard error.
    fn say(&self, text: &str);
}

pub struct Linux;

impl System for Linux {
    fn now(&self) -> Time {
        time_since_boot()
    }

    fn poll(&self, descriptors: &mut [PollFd], timeout: Duration) -> Result<()> {
        match poll(descriptors, Some(&Timespec::try_from(timeout)?)) {
            Ok(_) | Err(Errno::INTR) => Ok(()),
            Err(errno) => Err(errno.into()),
        }
    }

    fn catch(&self, signals: &Signals) -> Result<()> {
        Ok(signals.install_handlers()?)
    }

    fn store(&self, device: &Device, config: &Config) -> Store {
        device.store(config)
    }

    fn simulator_keys(&self) -> Option<KeyDevice> {
        let open = Box::new(|| Ok(Box::new(TerminalKeys::open()?) as _));
        let terminal = KeyDevice { keys: KeySet::ALL, is_exclusive: false, open };
        TerminalKeys::is_available().then_some(terminal)
    }

    fn say(&self, text: &str) {
        crate::output::diagnostic(text);
    }
}
