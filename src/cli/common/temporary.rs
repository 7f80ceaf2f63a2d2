//! `--for`: keeps the command running until its alert or backlight setting ends.

use anyhow::Result;

use super::global::Global;
use crate::config::Config;
use crate::scene::{Owner, Role, Scene, Time};

/// Applies `add`, which adds something temporary for an owner, and waits until that has expired or
/// has been replaced. A signal ends it at once.
pub fn show_and_wait<T>(
    global: &Global,
    config: &Config,
    add: impl Fn(&mut Scene, Owner, Time) -> Result<T>,
) -> Result<()> {
    let mut event_loop = global.open_event_loop(config, Role::Background, None)?.animated();
    let id = event_loop.id();
    if event_loop.apply(|scene, now| add(scene, Owner::Process(id), now))?.is_some() {
        event_loop.run_while(None, |scene| scene.has_anything_of(id))?;
    }
    event_loop.finish()
}
