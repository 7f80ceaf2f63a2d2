//! Keeps the built-in values for one second, so that they are never read while the display is locked.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use jiff::ZonedDateTime;
use jiff::tz::TimeZone;

use super::{Measurement, Probe, Query, Reader, Sensors};
use crate::values::{LocalTime, Value, Values};

/// The built-in values at one moment.
#[derive(Clone, Debug, Default)]
pub struct Snapshot {
    pub clock: Option<ZonedDateTime>,
    /// An entry is `None` if the value was read but is not available.
    pub values: BTreeMap<Query, Option<Value>>,
    /// The values whose readers are still working on their first answer.
    pub late: BTreeSet<Query>,
    /// What the readers want to have stored, by the name of their value.
    pub measurements: BTreeMap<String, Measurement>,
}

pub struct Sampler {
    sensors: Box<dyn Sensors>,
    snapshot: Snapshot,
    zone: TimeZone,
    /// The second in which the snapshot's values were read.
    read_in: i64,
    /// The second of the last call to [`Sampler::snapshot`].
    drawn_in: i64,
}

impl Snapshot {
    pub fn has_all(&self, wanted: &BTreeSet<Query>) -> bool {
        wanted.iter().all(|query| self.values.contains_key(query))
    }

    /// Returns the offset of the time zone in seconds, if the clock has been read.
    pub fn utc_offset(&self) -> Option<i32> {
        let clock = self.clock.as_ref().filter(|_| self.values.keys().any(Query::is_clock))?;
        Some(clock.offset().seconds())
    }

    pub fn has_answer(&self, query: &Query) -> bool {
        self.values.contains_key(query) && !self.late.contains(query)
    }

    pub fn get(&self, query: &Query) -> Option<Value> {
        match query.built_in().reader {
            Reader::Clock(format) => Value::time(LocalTime::new(self.clock.clone()?), format),
            _ => self.values.get(query)?.clone(),
        }
    }
}

impl Sampler {
    pub fn new(sensors: Box<dyn Sensors>) -> Self {
        let snapshot = Snapshot::default();
        Self { sensors, snapshot, zone: TimeZone::UTC, read_in: 0, drawn_in: 0 }
    }

    /// Drops the values if they were read in an earlier second.
    pub fn drop_stale(&mut self) {
        let second = self.sensors.now().as_second();
        if std::mem::replace(&mut self.read_in, second) != second {
            self.snapshot = Snapshot::default();
        }
    }

    /// Reads those of the values that are missing. This may take some time.
    pub fn read(&mut self, wanted: BTreeSet<Query>, stored: &Values) {
        for query in wanted {
            if !self.snapshot.values.contains_key(&query) {
                let value = self.read_one(&query, stored);
                self.snapshot.values.insert(query, value);
            }
        }
    }

    fn read_one(&mut self, query: &Query, stored: &Values) -> Option<Value> {
        if query.is_clock() {
            self.zone = self.sensors.time_zone();
            return None;
        }
        let name = query.to_string();
        let measurement = stored.measurements.get(&name).cloned();
        let mut probe = Probe { parameter: query.parameter.clone(), measurement, is_late: false };
        let value = self.sensors.read(query, &mut probe);
        if let Some(measurement) = probe.measurement {
            self.snapshot.measurements.insert(name, measurement);
        }
        if probe.is_late {
            self.snapshot.late.insert(query.clone());
        }
        value
    }

    /// Returns the values that were read, together with the exact current time.
    pub fn snapshot(&mut self) -> &Snapshot {
        let now = self.sensors.now();
        self.drawn_in = now.as_second();
        self.snapshot.clock = Some(now.to_zoned_datetime(self.zone.clone()));
        &self.snapshot
    }

    /// Does the same as [`Sampler::snapshot`] for a caller that does not draw the values.
    pub fn peek(&self) -> Snapshot {
        Snapshot {
            clock: Some(self.sensors.now().to_zoned_datetime(self.zone.clone())),
            ..self.snapshot.clone()
        }
    }

    /// Returns the time until the values must be drawn again, which is at the start of each second.
    pub fn time_to_next_tick(&self) -> Duration {
        let now = self.sensors.now();
        if now.as_second() != self.drawn_in {
            return Duration::ZERO;
        }
        Duration::from_secs(1) - Duration::from_nanos(now.subsec_nanosecond().unsigned_abs().into())
    }
}
