//! Adds the host name and the address to the boot messages, and corrects the address until it is final.

use std::time::Duration;

use anyhow::Result;

use crate::driver::{EventLoop, Task};
use crate::scene::{CommandId, Scene, Time};
use crate::values::built_in::{Address, host_name};

const POLL_INTERVAL: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct ShowAddress {
    next_poll: Time,
    host: String,
    shown: Option<String>,
    /// An address that differs from the one that is shown.
    new: Option<String>,
    is_done: bool,
}

impl Task for ShowAddress {
    fn deadline(&self) -> Option<Time> {
        Some(self.next_poll)
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        if event_loop.now() < self.next_poll {
            return Ok(());
        }
        self.next_poll = event_loop.now() + POLL_INTERVAL;
        if let Some(address) = Address::main() {
            self.host = host_name().unwrap_or_default();
            self.new = Some(address.ip.to_string()).filter(|new| Some(new) != self.shown.as_ref());
            self.is_done = self.new.is_none() && address.is_settled();
        }
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        self.new.as_ref().map(|_| Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, _: CommandId, now: Time) -> Result<()> {
        let Some(new) = &self.new else { return Ok(()) };
        match &self.shown {
            Some(old) => scene.correct_log(old, new, now),
            None => scene.log(&format!("{}\n{new}", self.host), now),
        }
    }

    fn stored(&mut self, _: &mut EventLoop) -> Result<()> {
        self.shown = self.new.take();
        Ok(())
    }

    fn is_done(&self) -> bool {
        self.is_done
    }
}
