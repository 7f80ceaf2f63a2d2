//! The use of the CPU, the memory and the disk, and the time since boot.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::time::Duration;

use crate::layout::CpuSample;

/// With fewer ticks since the previous sample, a new percentage would be too coarse.
const MIN_TICKS: u64 = 40;
/// An older sample says little about the present, so a new measurement is made.
const MAX_AGE_SECONDS: u64 = 120;
const MEASURING_TIME: Duration = Duration::from_millis(100);

pub fn cpu(previous: Option<CpuSample>, second: i64) -> Option<CpuSample> {
    let mut current = read_cpu_counters(second)?;
    let is_usable = |old: &CpuSample| {
        old.all_ticks <= current.all_ticks && old.second.abs_diff(second) <= MAX_AGE_SECONDS
    };
    let earlier = match previous.filter(is_usable) {
        Some(old) if current.all_ticks - old.all_ticks < MIN_TICKS => return Some(old),
        Some(old) => old,
        None => {
            std::thread::sleep(MEASURING_TIME);
            std::mem::replace(&mut current, read_cpu_counters(second)?)
        }
    };
    let busy = current.busy_ticks.saturating_sub(earlier.busy_ticks);
    let all = current.all_ticks.saturating_sub(earlier.all_ticks);
    Some(CpuSample { percent: percent(busy, all).round() as u8, ..current })
}

fn read_cpu_counters(second: i64) -> Option<CpuSample> {
    let first_line = BufReader::new(File::open("/proc/stat").ok()?).lines().next()?.ok()?;
    let (busy_ticks, all_ticks) = parse_cpu_line(&first_line)?;
    Some(CpuSample { busy_ticks, all_ticks, second, percent: 0 })
}

/// The columns are user, nice, system, idle, iowait, irq, softirq and steal. Later columns are
/// already included in the first two.
fn parse_cpu_line(line: &str) -> Option<(u64, u64)> {
    let ticks: Vec<u64> =
        line.split_whitespace().skip(1).take(8).map_while(|it| it.parse().ok()).collect();
    let (all, idle): (u64, u64) = (ticks.iter().sum(), ticks.get(3..5)?.iter().sum());
    Some((all - idle, all))
}

/// Caches count as free, as they do in the "available" column of `free`.
pub fn memory(meminfo: &str) -> Option<String> {
    let field = |name| {
        let rest = meminfo.lines().find_map(|line| line.strip_prefix(name))?;
        rest.split_whitespace().next()?.parse::<u64>().ok()
    };
    let (total, available) = (field("MemTotal:")?, field("MemAvailable:")?);
    Some(percent(total.saturating_sub(available), total).round().to_string())
}

/// Calculates the use of the root file system as `df` does: without reserved blocks, and rounded up.
pub fn disk() -> Option<String> {
    let stats = rustix::fs::statvfs("/").ok()?;
    let used = stats.f_blocks.saturating_sub(stats.f_bfree);
    let usable = used.saturating_add(stats.f_bavail);
    (usable > 0).then(|| percent(used, usable).ceil().to_string())
}

pub fn describe_uptime(seconds: u64) -> String {
    let (days, hours, minutes) = (seconds / 86_400, seconds / 3600 % 24, seconds / 60 % 60);
    match (days, hours) {
        (0, 0) => format!("{minutes}m"),
        (0, _) => format!("{hours}h {minutes}m"),
        _ => format!("{days}d {hours}h"),
    }
}

fn percent(part: u64, whole: u64) -> f64 {
    (100.0 * part as f64 / whole.max(1) as f64).min(100.0)
}

#[test]
fn the_kernels_numbers_become_percentages_and_durations() {
    assert_eq!(parse_cpu_line("cpu  10 1 5 70 10 1 2 1 7 0"), Some((20, 100)));
    let meminfo = "MemTotal:  1000 kB\nMemFree:  100 kB\nMemAvailable:  746 kB\n";
    assert_eq!(memory(meminfo).as_deref(), Some("25"));
    assert_eq!([59, 3900, 273_600].map(describe_uptime), ["0m", "1h 5m", "3d 4h"]);
}
