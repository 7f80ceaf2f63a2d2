//! What the loop needs to know about each job that it runs.

use std::os::fd::BorrowedFd;

use anyhow::{Error, Result};

use super::EventLoop;
use crate::key::{KeyUse, Keystroke, LongPresses};
use crate::scene::{CommandId, Scene, Time};

/// One job of a long-running command.
///
/// No method may wait, because all tasks share one thread. A task says what it waits for, handles that
/// in [`Task::update`] without the lock, and changes the scene in [`Task::edit`] under the lock. An error
/// from `edit` ends the task. An error from any other method ends the command.
pub trait Task {
    /// Called at the start, and when the config file has changed.
    fn configure(&mut self, _: &mut EventLoop) -> Result<()> {
        Ok(())
    }

    /// Returns when `update` must be called, even if nothing else happens.
    fn deadline(&self) -> Option<Time> {
        None
    }

    /// Returns the descriptors that wake the loop when they are readable.
    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        Vec::new()
    }

    /// Called whenever the loop wakes up, for example because the scene has changed or a child process
    /// has ended. `has_input` says whether one of the task's descriptors is readable.
    fn update(&mut self, _: &mut EventLoop, _has_input: bool) -> Result<()> {
        Ok(())
    }

    fn keys(&self) -> Option<KeyUse> {
        None
    }

    fn long_presses(&self) -> Option<LongPresses> {
        None
    }

    /// Each key goes to the last task in the list that wants it.
    fn press(&mut self, _: &mut EventLoop, _: Keystroke) -> Result<()> {
        Ok(())
    }

    /// Returns when the task wants to edit the scene. [`Time::ZERO`] means as soon as possible.
    fn edit_due(&self) -> Option<Time> {
        None
    }

    /// The transaction may start again or fail, and then repeats this on a fresh copy of the scene. So
    /// the task must not consider its work done until [`Task::stored`] is called.
    fn edit(&mut self, _: &mut Scene, _: CommandId, _now: Time) -> Result<()> {
        Ok(())
    }

    /// Called when the last edit has been stored.
    fn stored(&mut self, _: &mut EventLoop) -> Result<()> {
        Ok(())
    }

    /// Called when the edit was not stored because the device or the system failed. The loop tries again.
    fn not_stored(&mut self, _problem: &Error) -> Result<()> {
        Ok(())
    }

    /// The command ends when all of its tasks are done.
    fn is_done(&self) -> bool {
        false
    }

    /// Called when the command ends. Returns whether the last frame must include the task's edit.
    fn stop(&mut self) -> bool {
        false
    }
}
