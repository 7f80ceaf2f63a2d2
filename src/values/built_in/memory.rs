//! The use of the memory and of the swap space.

use std::fs;

use super::Value;
use super::usage::{Metric, Usage};

/// Caches count as free, as they do in the "available" column of `free`.
pub fn memory(metric: Metric) -> Option<Value> {
    read("MemTotal:", "MemAvailable:").map(|usage| usage.value(metric, f64::round))
}

pub fn swap(metric: Metric) -> Option<Value> {
    read("SwapTotal:", "SwapFree:").map(|usage| usage.value(metric, f64::round))
}

fn read(total: &str, free: &str) -> Option<Usage> {
    parse(&fs::read_to_string("/proc/meminfo").ok()?, total, free)
}

fn parse(meminfo: &str, total: &str, free: &str) -> Option<Usage> {
    let bytes = |label| {
        let rest = meminfo.lines().find_map(|line| line.strip_prefix(label))?;
        rest.split_whitespace().next()?.parse::<u64>().ok()?.checked_mul(1024)
    };
    let total = bytes(total)?;
    let free = bytes(free)?;
    Some(Usage { used: total.saturating_sub(free), free, total })
}

#[test]
fn kibibytes_become_bytes_and_a_percentage() {
    let meminfo = "MemTotal:  1000 kB\nMemAvailable:  746 kB\nSwapTotal:  0 kB\nSwapFree:  0 kB\n";
    let texts = |total, free| {
        let usage = parse(meminfo, total, free).unwrap();
        let metrics = [Metric::Percent, Metric::Used, Metric::Free, Metric::Total];
        metrics.map(|metric| usage.value(metric, f64::round).text().to_owned())
    };
    assert_eq!(texts("MemTotal:", "MemAvailable:"), ["25", "260096", "763904", "1024000"]);
    assert_eq!(texts("SwapTotal:", "SwapFree:"), ["0"; 4]);
}
