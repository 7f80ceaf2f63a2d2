//! The `[motion]` table, and the durations in a config file.

use std::time::Duration;

use anyhow::Result;

use super::document::Document;
use crate::scene::Motion;
use crate::text::pasted;

/// With a shorter time, a command would hold the display's lock without a break.
pub const SHORTEST: Duration = Duration::from_millis(1);
pub const DURATION_HINT: &str =
    "give a time of up to a day with its unit, such as \"300ms\" or \"5s\"";

pub fn read(document: &Document) -> Result<Motion> {
    let duration = |key, shortest, default| {
        let time = document.duration(key, shortest..=Motion::LONGEST, DURATION_HINT)?;
        anyhow::Ok(time.unwrap_or(default))
    };
    let page = match document.entry("motion.page") {
        Some(entry) if is_never(&entry.text()?) => Motion::NEVER,
        _ => duration("motion.page", SHORTEST, Motion::DEFAULT.page)?,
    };
    Ok(Motion {
        step: duration("motion.step", SHORTEST, Motion::DEFAULT.step)?,
        pause: duration("motion.pause", Duration::ZERO, Motion::DEFAULT.pause)?,
        page,
    })
}

pub fn duration(text: &str, shortest: Duration) -> Option<Duration> {
    pasted::duration(&text.to_lowercase())
        .filter(|time| (shortest..=Motion::LONGEST).contains(time))
}

/// Reads the time for which a page is shown.
pub fn turn(text: &str) -> Option<Duration> {
    if is_never(text) { Some(Motion::NEVER) } else { duration(text, SHORTEST) }
}

pub fn is_never(text: &str) -> bool {
    text.eq_ignore_ascii_case("never")
}
