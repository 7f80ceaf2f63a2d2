//! The values that lcdctl reads from the kernel by itself.

use std::collections::BTreeMap;

use jiff::ZonedDateTime;
use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BuiltIn {
    Time,
    Date,
    Host,
    Ip,
    Uptime,
    Load,
    Cpu,
    Mem,
    Disk,
    Temp,
}

/// The built-in values at one moment.
#[derive(Clone, Debug, Default)]
pub struct Readings {
    /// The local time, from which `time` and `date` are made.
    pub clock: Option<ZonedDateTime>,
    /// The other values. An entry is `None` if the value was read but is not available.
    pub texts: BTreeMap<BuiltIn, Option<String>>,
    pub cpu: Option<CpuSample>,
}

/// The kernel's CPU counters. The next reading is the share of busy ticks since this sample.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CpuSample {
    pub busy_ticks: u64,
    pub all_ticks: u64,
    /// When the sample was taken, in seconds since 1970.
    pub second: i64,
    pub percent: u8,
}

impl BuiltIn {
    pub const ALL: [(&str, Self); 10] = [
        ("time", Self::Time),
        ("date", Self::Date),
        ("host", Self::Host),
        ("ip", Self::Ip),
        ("uptime", Self::Uptime),
        ("load", Self::Load),
        ("cpu", Self::Cpu),
        ("mem", Self::Mem),
        ("disk", Self::Disk),
        ("temp", Self::Temp),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|&(known, _)| known == name).map(|(_, built_in)| built_in)
    }

    pub fn is_clock(self) -> bool {
        matches!(self, Self::Time | Self::Date)
    }
}

impl Readings {
    /// `clock_format` replaces the default format of `time` and `date`.
    pub fn text(&self, built_in: BuiltIn, clock_format: Option<&str>) -> Option<String> {
        let default_format = match built_in {
            BuiltIn::Time => "%H:%M",
            BuiltIn::Date => "%Y-%m-%d",
            _ => return self.texts.get(&built_in)?.clone(),
        };
        format_time(clock_format.unwrap_or(default_format), self.clock.as_ref()?)
    }
}

pub(super) fn format_time(format: &str, time: &ZonedDateTime) -> Option<String> {
    let config = Config::new().custom(PosixCustom::new());
    BrokenDownTime::from(time).to_string_with_config(&config, format).ok()
}
