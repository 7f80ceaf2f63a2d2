//! The values that lcdctl reads from the kernel by itself. No program is run for them.

mod address;
mod cpu;
mod disk;
mod memory;
mod rate;
mod sampler;
mod sensors;
mod slow;
mod system;
mod temperature;
mod time_zone;

use std::fmt;
use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};

use super::Value;
use Reader::{Clock, Quick, Slow};
pub use sampler::{Sampler, Snapshot};
pub use sensors::{Kernel, Sensors};
pub use temperature::has_temperature_sensor;

#[rustfmt::skip]
pub static BUILT_INS: &[BuiltIn] = &[
    row("time", Clock("%H:%M")),
    row("date", Clock("%Y-%m-%d")),
    row("host", Quick(system::host)),
    row("ip", Quick(address::read)),
    row("uptime", Quick(system::uptime)),
    row("load", Quick(system::load)),
    row("cpu", Quick(cpu::percent)),
    row("mem", Quick(memory::percent)),
    row("disk", Slow(disk::percent)),
    row("temp", Slow(temperature::read)),
];

pub struct BuiltIn {
    pub name: &'static str,
    reader: Reader,
}

type Read = fn(&mut Probe) -> Option<Value>;

enum Reader {
    /// The current time, in this strftime format.
    Clock(&'static str),
    Quick(Read),
    /// This function may hang, so it runs on another thread. It cannot keep a measurement.
    Slow(Read),
}

/// What a source is given each time that it is read.
#[derive(Default)]
pub struct Probe {
    /// What the source left here the last time, perhaps in another process.
    pub measurement: Option<Measurement>,
}

/// What a source must remember from one read to the next.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Measurement {
    /// The time since boot.
    pub taken_at: Duration,
    pub counters: [u64; 2],
    pub result: f64,
}

/// Selects one built-in value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Query {
    /// The index in [`BUILT_INS`].
    row: usize,
}

const fn row(name: &'static str, reader: Reader) -> BuiltIn {
    BuiltIn { name, reader }
}

impl Measurement {
    /// An older measurement says little about the present, and is dropped.
    pub const MAX_AGE: Duration = Duration::from_secs(120);
}

impl Query {
    pub fn named(name: &str) -> Option<Self> {
        BUILT_INS.iter().position(|built_in| built_in.name == name).map(|row| Self { row })
    }

    pub fn built_in(&self) -> &'static BuiltIn {
        &BUILT_INS[self.row]
    }

    pub fn is_clock(&self) -> bool {
        matches!(self.built_in().reader, Clock(_))
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "@{}", self.built_in().name)
    }
}

/// This is the clock of measurements, and of every deadline in the scene.
pub fn time_since_boot() -> Duration {
    clock_gettime(ClockId::Boottime).try_into().unwrap_or_default()
}

fn percent(part: u64, whole: u64) -> f64 {
    (100.0 * part as f64 / whole.max(1) as f64).min(100.0)
}
