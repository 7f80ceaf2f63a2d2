//! The `[motion]` table.

use std::time::Duration;

use anyhow::Result;

use super::document::Document;
use crate::scene::Motion;

/// With a shorter time, a command would hold the display's lock without a break.
pub const SHORTEST: Duration = Duration::from_millis(1);
pub const LONGEST: Duration = Duration::from_secs(24 * 3600);

pub fn read(document: &Document) -> Result<Motion> {
    let duration = |key, shortest, default| {
        let hint = "give a time of up to a day with its unit, such as \"300ms\" or \"5s\"";
        document.duration(key, shortest..=LONGEST, hint).map(|time| time.unwrap_or(default))
    };
    Ok(Motion {
        step: duration("motion.step", SHORTEST, Motion::DEFAULT.step)?,
        pause: duration("motion.pause", Duration::ZERO, Motion::DEFAULT.pause)?,
        page: duration("motion.page", SHORTEST, Motion::DEFAULT.page)?,
        ..Motion::DEFAULT
    })
}
