//! `--for`: keeps the command running until its alert or backlight setting ends.

use anyhow::Result;

use super::global::Global;
use crate::config::Config;
use crate::scene::{Scene, Time};

/// Applies `edit`, which adds something temporary, and waits until that has expired or has been
/// replaced. A signal ends it at once.
pub fn show_and_wait<T>(
    global: &Global,
    config: &Config,
    mut edit: impl FnMut(&mut Scene, Time) -> Result<T>,
) -> Result<()> {
    let mut event_loop = global.open_event_loop(config, None)?.animated();
    let shown = event_loop.apply(|scene, now| edit(scene, now).map(|_| now))?;
    let Some(began_at) = shown else { return Ok(()) };
    event_loop.run_until(None, |scene| scene.has_overlay(began_at))?;
    event_loop.clean_up(|scene, now| scene.end_overlay(began_at, now))
}
