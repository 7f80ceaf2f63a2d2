//! Starts an AiP31068. It has I2C built in and receives whole bytes, so it cannot lose a nibble.

use std::time::Duration;

use super::{StartStep, function_set_code};
use crate::hd44780::{BusConfig, Start};

/// The makers' drivers send the function set three times, this far apart.
const WAKE_UP_WAIT: Duration = Duration::from_millis(5);

pub fn start_sequence(start: Start, config: &BusConfig) -> Vec<StartStep> {
    let timing = config.fixed_timing();
    let short = timing.any_short();
    let gap = if start == Start::Quick { short } else { WAKE_UP_WAIT.max(timing.any()) };
    [gap, gap, short].map(|wait| StartStep { bits: function_set_code(config), wait }).into()
}
