//! The host name, the load and the time since boot.

use std::fs;

use super::{Probe, Value};
use crate::values::AmountUnit;

pub fn host(_: &mut Probe) -> Option<Value> {
    host_name().map(Value::from)
}

pub fn host_name() -> Option<String> {
    first_word("/proc/sys/kernel/hostname")
}

/// The load stays a text, so that it always has its two decimals.
pub fn load(_: &mut Probe) -> Option<Value> {
    first_word("/proc/loadavg").map(Value::from)
}

pub fn uptime(_: &mut Probe) -> Option<Value> {
    let seconds: f64 = first_word("/proc/uptime")?.parse().ok()?;
    Some(Value::amount(seconds.floor(), AmountUnit::Seconds, spell_uptime(seconds as u64)))
}

fn first_word(path: &str) -> Option<String> {
    Some(fs::read_to_string(path).ok()?.split_whitespace().next()?.to_owned())
}

fn spell_uptime(seconds: u64) -> Vec<String> {
    let (days, hours, minutes) = (seconds / 86_400, seconds / 3600 % 24, seconds / 60 % 60);
    match (days, hours) {
        (0, 0) => vec![format!("{minutes}m")],
        (0, _) => vec![format!("{hours}h {minutes}m"), format!("{hours}h")],
        _ => vec![format!("{days}d {hours}h"), format!("{days}d")],
    }
}

#[test]
fn the_uptime_has_at_most_two_units() {
    let spellings = [59, 3900, 273_600].map(|seconds| spell_uptime(seconds).join("|"));
    assert_eq!(spellings, ["0m", "1h 5m|1h", "3d 4h|3d"]);
}
