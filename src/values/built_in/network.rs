//! The traffic of a network interface, and the signal of the Wi-Fi.

use std::fs;

use super::{Address, Probe, Value, rate, time_since_boot};

/// The columns of `/proc/net/dev` that count bytes, and the signal's column in `/proc/net/wireless`.
const RECEIVED: usize = 0;
const SENT: usize = 8;
const LEVEL: usize = 2;

pub fn down(probe: &mut Probe) -> Option<Value> {
    traffic(probe, RECEIVED)
}

pub fn up(probe: &mut Probe) -> Option<Value> {
    traffic(probe, SENT)
}

pub fn wifi(_: &mut Probe) -> Option<Value> {
    signal_level(&fs::read_to_string("/proc/net/wireless").ok()?).map(Value::from)
}

/// Returns bytes a second.
fn traffic(probe: &mut Probe, column: usize) -> Option<Value> {
    let interface = probe.parameter.clone().or_else(|| Some(Address::main()?.interface))?;
    let read_bytes_and_microseconds = || {
        let table = fs::read_to_string("/proc/net/dev").ok()?;
        let (_, columns) = rows(&table).find(|&(name, _)| name == interface)?;
        Some([columns.get(column)?.parse().ok()?, time_since_boot().as_micros() as u64])
    };
    Some(Value::from(
        (rate::measure(probe, &interface, read_bytes_and_microseconds)? * 1e6).round(),
    ))
}

/// Without statistics, the level is 0 or -256. Some drivers give a positive level, which is not in dBm.
fn signal_level(table: &str) -> Option<f64> {
    let mut levels = rows(table).filter_map(|(_, columns)| columns.get(LEVEL)?.parse().ok());
    levels.find(|level| (-255.0..0.0).contains(level))
}

/// Returns the name and the columns of each interface.
fn rows(table: &str) -> impl Iterator<Item = (&str, Vec<&str>)> {
    let rows = table.lines().filter_map(|line| line.split_once(':'));
    rows.map(|(name, columns)| (name.trim(), columns.split_whitespace().collect()))
}

#[test]
fn the_signal_is_that_of_the_first_connected_interface() {
    let idle = "Inter-| sta-|   Quality        |   Discarded packets\n \
                face | tus | link level noise |  nwid  crypt\n \
                wlan0: 0000    0     0     0        0      0\n";
    let connected = " wlan1: 0000   58.  -52.  -256        0      0\n";
    assert_eq!([idle, &[idle, connected].concat()].map(signal_level), [None, Some(-52.0)]);
}
