//! Records a running command in the scene, so that other commands notice when it has ended.

use anyhow::Result;

use super::EventLoop;
use crate::input::Keypad;
use crate::scene::{Client, ClientId, Role, Scene, Time};
use crate::state::Lease;

impl EventLoop {
    /// This is false at the start, after `init`, and after the config file or the device has changed.
    /// The command must then call [`EventLoop::register`] and set up its part of the scene again.
    pub fn is_registered(&self) -> bool {
        self.is_set_up && self.client_id().is_some_and(|id| self.scene().has_client(id))
    }

    pub fn client_id(&self) -> Option<ClientId> {
        self.lease.as_ref().map(|(lease, _)| lease.id)
    }

    /// Adds this command to the scene and applies `set_up`, in one frame. Returns `None` if the
    /// command must stop first.
    pub fn register<T>(
        &mut self,
        role: Role,
        mut set_up: impl FnMut(&mut Scene, ClientId, Time) -> Result<T>,
    ) -> Result<Option<T>> {
        // A config that is reloaded during one of these frames resets this, and the command then
        // registers once more.
        self.is_set_up = true;
        self.prepare_keypad(role);
        loop {
            // While the device is missing there is nothing to hold a lease on. The frame then fails,
            // and reports the outage.
            let lease = self.take_lease();
            let registered = self.frame(|scene, now| {
                let Ok(id) = lease else { return Ok(None) };
                scene.add_client(Client { id, role });
                set_up(scene, id, now).map(Some)
            })?;
            match (registered, lease) {
                (Some(Some(value)), _) => return Ok(Some(value)),
                (Some(None), Err(problem)) if self.take_lease().is_err() => return Err(problem),
                _ if !self.pause_before_retry()? => return Ok(None),
                _ => {}
            }
        }
    }

    /// Removes this command from the scene, and with it whatever depends on the command.
    pub fn leave(mut self) -> Result<()> {
        // The lines must be free before another command learns that it can have the keys.
        self.keypad = Keypad::new(Vec::new());
        self.lease = None;
        // Every transaction removes the clients that no longer hold their lease.
        self.clean_up(|_, _| {})
    }

    /// Keeps the old lease if the display is still the same one.
    fn take_lease(&mut self) -> Result<ClientId> {
        self.display.device()?;
        let path = self.display.store.lock_path()?;
        let lease = match self.lease.take() {
            Some((lease, old_path)) if old_path == path => lease,
            _ => Lease::take(&path)?,
        };
        Ok(self.lease.insert((lease, path)).0.id)
    }
}
