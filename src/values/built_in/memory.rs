//! The use of the memory.

use std::fs;

use super::{Probe, Value};

pub fn percent(_: &mut Probe) -> Option<Value> {
    parse(&fs::read_to_string("/proc/meminfo").ok()?).map(Value::Number)
}

/// Caches count as free, as they do in the "available" column of `free`.
fn parse(meminfo: &str) -> Option<f64> {
    let field = |name| {
        let rest = meminfo.lines().find_map(|line| line.strip_prefix(name))?;
        rest.split_whitespace().next()?.parse::<u64>().ok()
    };
    let total = field("MemTotal:")?;
    Some(super::percent(total.saturating_sub(field("MemAvailable:")?), total).round())
}

#[test]
fn caches_count_as_free() {
    assert_eq!(parse("MemTotal:  1000 kB\nMemFree:  100 kB\nMemAvailable:  746 kB\n"), Some(25.0));
}
