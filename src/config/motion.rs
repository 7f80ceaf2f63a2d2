//! The `[motion]` table, and the durations in a config file.

use std::time::Duration;

use anyhow::Result;

use super::section::Section;
use super::table::Table;
use crate::scene::Motion;

pub const SECTION: Section = Section::table("motion", &["step", "pause", "page"]);
/// With a shorter time, a command would hold the display's lock without a break.
pub const SHORTEST: Duration = Duration::from_millis(1);
const DURATION_HINT: &str = "give a time of up to a day with its unit, such as \"300ms\" or \"5s\"";

pub fn read(file: &Table) -> Result<Motion> {
    Ok(Motion {
        step: duration(file, "motion.step", SHORTEST)?.unwrap_or(Motion::DEFAULT.step),
        pause: duration(file, "motion.pause", Duration::ZERO)?.unwrap_or(Motion::DEFAULT.pause),
        page: turn(file, "motion.page")?.unwrap_or(Motion::DEFAULT.page),
    })
}

pub fn duration(table: &Table, key: &str, shortest: Duration) -> Result<Option<Duration>> {
    table.duration(key, shortest..=Motion::LONGEST, DURATION_HINT)
}

/// Reads the time for which a page is shown.
pub fn turn(table: &Table, key: &str) -> Result<Option<Duration>> {
    match table.entry(key) {
        Some(entry) if is_never(&entry.text()?) => Ok(Some(Motion::NEVER)),
        _ => table.duration(
            key,
            SHORTEST..=Motion::LONGEST,
            &format!("{DURATION_HINT}, or \"never\""),
        ),
    }
}

pub fn is_never(text: &str) -> bool {
    text.eq_ignore_ascii_case("never")
}
