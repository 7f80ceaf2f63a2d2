//! Keeps the built-in values for one second, so that they are never read while the display is locked.

use std::collections::BTreeSet;
use std::time::Duration;

use jiff::tz::TimeZone;

use crate::layout::{BuiltIn, Readings};
use crate::scene::Scene;
use crate::system::Sensors;

pub struct Sampler {
    sensors: Box<dyn Sensors>,
    readings: Readings,
    zone: TimeZone,
    /// The values that were read during the second `read_in`.
    fresh: BTreeSet<BuiltIn>,
    read_in: i64,
    /// The second of the last call to [`Sampler::readings`].
    drawn_in: i64,
}

impl Sampler {
    pub fn new(sensors: Box<dyn Sensors>) -> Self {
        let (readings, fresh) = Default::default();
        Self { sensors, readings, zone: TimeZone::UTC, fresh, read_in: 0, drawn_in: 0 }
    }

    /// Drops the values if they were read in an earlier second.
    pub fn drop_stale(&mut self) {
        let second = self.sensors.now().as_second();
        if std::mem::replace(&mut self.read_in, second) != second {
            self.fresh.clear();
            self.readings = Readings::default();
        }
    }

    pub fn has_all(&self, wanted: &BTreeSet<BuiltIn>) -> bool {
        wanted.is_subset(&self.fresh)
    }

    /// Reads those of the values that are missing. This may take some time.
    pub fn read(&mut self, wanted: BTreeSet<BuiltIn>, scene: &Scene) {
        for built_in in wanted {
            if !self.fresh.insert(built_in) {
                continue;
            }
            let text = match built_in {
                BuiltIn::Time | BuiltIn::Date => {
                    self.zone = self.sensors.time_zone();
                    continue;
                }
                BuiltIn::Cpu => {
                    self.readings.cpu = self.sensors.cpu(scene.values.cpu);
                    self.readings.cpu.map(|sample| sample.percent.to_string())
                }
                _ => self.sensors.read(built_in),
            };
            self.readings.texts.insert(built_in, text);
        }
    }

    /// Returns the values that were read, together with the exact current time.
    pub fn readings(&mut self) -> &Readings {
        let now = self.sensors.now();
        self.drawn_in = now.as_second();
        self.readings.clock = Some(now.to_zoned_datetime(self.zone.clone()));
        &self.readings
    }

    /// Returns the time until the values must be drawn again, which is at the start of each second.
    pub fn time_to_next_tick(&self) -> Duration {
        let now = self.sensors.now();
        match now.as_second() == self.drawn_in {
            true => {
                Duration::from_secs(1)
                    - Duration::from_nanos(now.subsec_nanosecond().unsigned_abs().into())
            }
            false => Duration::ZERO,
        }
    }
}
