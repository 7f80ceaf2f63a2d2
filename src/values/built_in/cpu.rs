//! The use of the CPU.

use std::fs::File;
use std::io::{BufRead, BufReader};

use super::{Probe, Value, rate};

pub fn percent(probe: &mut Probe) -> Option<Value> {
    let read_ticks = || {
        let first_line = BufReader::new(File::open("/proc/stat").ok()?).lines().next()?.ok()?;
        busy_and_all_ticks(&first_line)
    };
    Some(Value::from((100.0 * rate::measure(probe, "cpu", read_ticks)?).round().min(100.0)))
}

/// The columns are user, nice, system, idle, iowait, irq, softirq and steal. Later columns are
/// already included in the first two.
fn busy_and_all_ticks(line: &str) -> Option<[u64; 2]> {
    let ticks: Vec<u64> =
        line.split_whitespace().skip(1).take(8).map_while(|count| count.parse().ok()).collect();
    let all: u64 = ticks.iter().sum();
    let idle: u64 = ticks.get(3..5)?.iter().sum();
    Some([all - idle, all])
}

#[test]
fn waiting_for_a_disk_is_not_busy() {
    assert_eq!(busy_and_all_ticks("cpu  10 1 5 70 10 1 2 1 7 0"), Some([20, 100]));
}
