//! Reads the built-in values from the kernel. No program is run and nothing is sent to the network.

mod address;
mod slow;
mod temperature;
mod time_zone;
mod usage;

use std::fs;
use std::path::Path;

use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::layout::{BuiltIn, CpuSample};
use slow::SlowSource;
use time_zone::LocalZone;

/// The source of the built-in values. Tests supply their own.
pub trait Sensors {
    /// This is called while the display is locked, so it must be quick.
    fn now(&self) -> Timestamp;

    fn time_zone(&mut self) -> TimeZone;

    /// Measures the use of the CPU since the previous sample.
    fn cpu(&mut self, previous: Option<CpuSample>) -> Option<CpuSample>;

    /// Reads any value other than the time, the date and the use of the CPU.
    fn read(&mut self, built_in: BuiltIn) -> Option<String>;
}

#[derive(Default)]
pub struct Kernel {
    zone: LocalZone,
    disk: SlowSource,
    temperature: SlowSource,
}

pub fn has_temperature_sensor() -> bool {
    temperature::find_sensor(Path::new("/")).is_some()
}

impl Sensors for Kernel {
    fn now(&self) -> Timestamp {
        Timestamp::try_from(std::time::SystemTime::now()).unwrap_or_default()
    }

    fn time_zone(&mut self) -> TimeZone {
        self.zone.current()
    }

    fn cpu(&mut self, previous: Option<CpuSample>) -> Option<CpuSample> {
        usage::cpu(previous, self.now().as_second())
    }

    fn read(&mut self, built_in: BuiltIn) -> Option<String> {
        let first_word =
            |path| Some(fs::read_to_string(path).ok()?.split_whitespace().next()?.to_owned());
        match built_in {
            BuiltIn::Host => first_word("/proc/sys/kernel/hostname"),
            BuiltIn::Ip => address::of_default_route().map(|address| address.to_string()),
            BuiltIn::Uptime => Some(usage::describe_uptime(
                first_word("/proc/uptime")?.parse::<f64>().ok()? as u64,
            )),
            BuiltIn::Load => first_word("/proc/loadavg"),
            BuiltIn::Mem => usage::memory(&fs::read_to_string("/proc/meminfo").ok()?),
            BuiltIn::Disk => self.disk.read(usage::disk),
            BuiltIn::Temp => self.temperature.read(|| temperature::read(Path::new("/"))),
            BuiltIn::Time | BuiltIn::Date | BuiltIn::Cpu => None,
        }
    }
}
