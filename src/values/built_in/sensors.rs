//! The boundary between lcdctl and the computer that it describes.

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::slow::SlowSource;
use super::time_zone::LocalZone;
use super::{Probe, Query, Reader, Value};

/// The source of the built-in values. Tests supply their own.
pub trait Sensors {
    /// This is called while the display is locked, so it must be quick.
    fn now(&self) -> Timestamp;

    fn time_zone(&mut self) -> TimeZone;

    /// Reads any value other than the time and the date.
    fn read(&mut self, query: &Query, probe: &mut Probe) -> Option<Value>;
}

#[derive(Default)]
pub struct Kernel {
    zone: LocalZone,
    slow_sources: BTreeMap<Query, SlowSource>,
}

impl Sensors for Kernel {
    fn now(&self) -> Timestamp {
        Timestamp::try_from(std::time::SystemTime::now()).unwrap_or_default()
    }

    fn time_zone(&mut self) -> TimeZone {
        self.zone.current()
    }

    fn read(&mut self, query: &Query, probe: &mut Probe) -> Option<Value> {
        match query.built_in().reader {
            Reader::Clock(_) => None,
            Reader::Quick(read) | Reader::Continuous(read) => read(probe),
            Reader::Slow(read) => {
                let source = self.slow_sources.entry(query.clone()).or_default();
                let mut own_probe = std::mem::take(probe);
                let value = source.read(move || read(&mut own_probe));
                probe.is_late = source.is_late();
                value
            }
        }
    }
}
