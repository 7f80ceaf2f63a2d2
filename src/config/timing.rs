//! The `[timing]` table.

use std::time::Duration;

use anyhow::Result;

use super::pins::{READ_DANGER, Wiring};
use super::section::Section;
use super::table::Table;
use crate::error::bad_input;
use crate::hd44780::Timing;

pub const SECTION: Section =
    Section::table("timing", &["profile", "instruction", "data", "clear", "pulse", "busy_flag"]);
const PROFILES: [(&str, Timing); 3] =
    [("safe", Timing::SAFE), ("typical", Timing::TYPICAL), ("slow", Timing::SLOW)];
/// A longer wait is probably a mistake in the unit, and would hold the display for minutes.
const LONGEST: Duration = Duration::from_secs(1);

/// Returns the waits, and whether to poll the busy flag instead of waiting.
pub fn read(file: &Table, wiring: &Wiring) -> Result<(Timing, bool)> {
    let profile = file.choice("timing.profile", &PROFILES)?.unwrap_or(Timing::SAFE);
    let instruction = duration(file, "timing.instruction")?.unwrap_or(profile.instruction);
    // No controller writes or clears faster than it runs its simplest instruction.
    let timing = Timing {
        instruction,
        data: duration(file, "timing.data")?.unwrap_or(profile.data.max(instruction)),
        clear: duration(file, "timing.clear")?.unwrap_or(profile.clear.max(instruction)),
        pulse: duration(file, "timing.pulse")?.unwrap_or(profile.pulse),
    };
    let busy_flag = file.flag("timing.busy_flag")?.unwrap_or(false);
    if busy_flag && !wiring.allow_read {
        let missing = if wiring.has("rw") { "" } else { "pins.rw and " };
        return Err(bad_input(
            format!(
                "timing.busy_flag reads the module, so it needs {missing}pins.allow_read = true"
            ),
            READ_DANGER,
        ));
    }
    Ok((timing, busy_flag))
}

fn duration(file: &Table, key: &str) -> Result<Option<Duration>> {
    let hint = "give a time of up to 1s with its unit, such as \"62us\" or \"7ms\"";
    file.duration(key, Duration::from_nanos(1)..=LONGEST, hint)
}
