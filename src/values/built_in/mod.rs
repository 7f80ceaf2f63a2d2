//! The values that lcdctl reads from the kernel by itself. No program is run for them.

mod address;
mod cpu;
mod disk;
mod memory;
mod network;
mod query;
mod rate;
mod routes;
mod sampler;
mod sensors;
mod slow;
mod system;
mod temperature;
mod usage;
mod voltage;

use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};
use serde::{Deserialize, Serialize};

use super::Value;
use Parameter::{Interface, MountPoint};
use Reader::{Clock, Continuous, Quick, Slow};
pub use address::Address;
use disk::disk;
use memory::{memory, swap};
pub use query::{Query, SHORT_NAMES};
pub use sampler::{Sampler, Snapshot};
pub use sensors::{Kernel, Sensors};
pub use system::host_name;
pub use temperature::has_temperature_sensor;
use usage::Metric::{Free, Percent, Total, Used};

/// The value that a filter must ask for if it needs the time or the time zone.
pub const CLOCK: &str = "@time";

#[rustfmt::skip]
pub static BUILT_INS: &[BuiltIn] = &[
    row("time", Clock("%H:%M"), "The local time"),
    row("date", Clock("%Y-%m-%d"), "The local date"),
    row("host", Quick(system::host), "The host name"),
    row("ip", Quick(address::read), "The IP address").with(Interface),
    row("uptime", Quick(system::uptime), "The time since the boot"),
    row("load", Quick(system::load), "The load average of the last minute"),
    row("cpu", Quick(cpu::percent), "The processor's use, in percent"),
    row("temp", Slow(temperature::read), "The processor's temperature, in °C"),
    row("mem", Quick(|_| memory(Percent)), "The memory in use, in percent"),
    row("mem.used", Quick(|_| memory(Used)), "The memory in use, in bytes"),
    row("mem.free", Quick(|_| memory(Free)), "The available memory, in bytes"),
    row("mem.total", Quick(|_| memory(Total)), "The size of the memory, in bytes"),
    row("swap", Quick(|_| swap(Percent)), "The swap space in use, in percent"),
    row("swap.used", Quick(|_| swap(Used)), "The swap space in use, in bytes"),
    row("swap.free", Quick(|_| swap(Free)), "The free swap space, in bytes"),
    row("swap.total", Quick(|_| swap(Total)), "The size of the swap space, in bytes"),
    row("disk", Slow(|probe| disk(probe, Percent)), "The disk space in use, in percent").with(MountPoint),
    row("disk.used", Slow(|probe| disk(probe, Used)), "The disk space in use, in bytes").with(MountPoint),
    row("disk.free", Slow(|probe| disk(probe, Free)), "The free disk space, in bytes").with(MountPoint),
    row("disk.total", Slow(|probe| disk(probe, Total)), "The size of the disk, in bytes").with(MountPoint),
    row("net.down", Quick(network::down), "The bytes received in a second").with(Interface),
    row("net.up", Quick(network::up), "The bytes sent in a second").with(Interface),
    row("wifi", Slow(network::wifi), "The Wi-Fi signal, in dBm"),
    row("undervoltage", Continuous(voltage::undervoltage), "Whether the Pi's supply was too low in the last minute"),
];

pub struct BuiltIn {
    /// The name without its `@`.
    pub name: &'static str,
    /// What may follow the name in brackets.
    pub parameter: Option<Parameter>,
    pub about: &'static str,
    reader: Reader,
}

#[derive(Clone, Copy)]
pub enum Parameter {
    MountPoint,
    Interface,
}

type ReadFn = fn(&mut Probe) -> Option<Value>;

enum Reader {
    /// The current time, in this strftime format.
    Clock(&'static str),
    Quick(ReadFn),
    /// This function may hang, so it runs on another thread. It cannot keep a measurement.
    Slow(ReadFn),
    /// This function would miss events if it ran only while its page is visible.
    Continuous(ReadFn),
}

/// What a reader is given each time that it is read.
#[derive(Default)]
pub struct Probe {
    /// The text in the brackets after the value's name.
    pub parameter: Option<String>,
    /// What the reader left here the last time, perhaps in another process.
    pub measurement: Option<Measurement>,
    /// This is set if a slow reader has not given its first answer yet.
    pub is_late: bool,
}

/// What a reader must remember from one read to the next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    /// The time since boot.
    #[serde(with = "crate::nanoseconds")]
    pub taken_at: Duration,
    /// What the counters belong to, such as a network interface.
    pub subject: String,
    pub counters: [u64; 2],
    pub result: f64,
}

const fn row(name: &'static str, reader: Reader, about: &'static str) -> BuiltIn {
    BuiltIn { name, parameter: None, about, reader }
}

impl BuiltIn {
    const fn with(self, parameter: Parameter) -> Self {
        Self { parameter: Some(parameter), ..self }
    }
}

impl Measurement {
    /// An older measurement says little about the present, and is dropped.
    pub const MAX_AGE: Duration = Duration::from_secs(120);
}

/// This is the clock of measurements, and of every deadline in the scene.
pub fn time_since_boot() -> Duration {
    clock_gettime(ClockId::Boottime).try_into().unwrap_or_default()
}
