//! The boundary between lcdctl and the computer that it describes.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::slow::SlowReader;
use super::{Probe, Query, Reader, Value};
use crate::file::Stamp;

/// Supplies the built-in values. Tests have their own implementation.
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
    slow_readers: BTreeMap<Query, SlowReader>,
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
                let reader = self.slow_readers.entry(query.clone()).or_default();
                let mut own_probe = std::mem::take(probe);
                let value = reader.read(move || read(&mut own_probe));
                probe.is_late = reader.is_late();
                value
            }
        }
    }
}

/// The local time zone, which may change while a command runs.
///
/// The zone's file is read again whenever it changes. jiff's own lookup would notice a change only
/// after five minutes, and would first list the whole time zone database.
#[derive(Default)]
struct LocalZone {
    loaded: Option<(Option<Stamp>, TimeZone)>,
}

impl LocalZone {
    fn current(&mut self) -> TimeZone {
        let variable = env::var("TZ").ok();
        let path = match variable.as_deref() {
            Some(name) => {
                let database =
                    env::var_os("TZDIR").map_or("/usr/share/zoneinfo".into(), PathBuf::from);
                database.join(name.trim_start_matches(':'))
            }
            None => "/etc/localtime".into(),
        };
        let stamp = Stamp::of(&path);
        self.loaded.take_if(|(old, _)| *old != stamp);
        self.loaded.get_or_insert_with(|| (stamp, load_zone(&path, variable.as_deref()))).1.clone()
    }
}

/// `TZ` may also hold the rules themselves, as in `CET-1CEST,M3.5.0,M10.5.0/3`.
fn load_zone(path: &Path, variable: Option<&str>) -> TimeZone {
    let bytes = path.is_file().then(|| fs::read(path).ok()).flatten();
    let from_file = bytes.and_then(|bytes| TimeZone::tzif("Local", &bytes).ok());
    from_file.or_else(|| zone_from_rules(variable?)).unwrap_or(TimeZone::UTC)
}

/// Like the C library, this ignores a leading colon, and uses the dates of the USA for a summer time
/// that has none.
fn zone_from_rules(variable: &str) -> Option<TimeZone> {
    let rules = variable.trim_start_matches(':');
    TimeZone::posix(rules).or_else(|_| TimeZone::posix(&format!("{rules},M3.2.0,M11.1.0"))).ok()
}

#[test]
fn rules_give_the_same_offsets_as_date_does() {
    for (variable, expected) in
        [(":JST-9", [9, 9]), ("AEST-10AEDT", [10, 11]), (":AEST-10AEDT,M10.1.0,M4.1.0/3", [11, 10])]
    {
        let zone = zone_from_rules(variable).unwrap();
        let hours = ["2026-01-15T00:00Z", "2026-07-15T00:00Z"]
            .map(|time| zone.to_offset(time.parse().unwrap()).seconds() / 3600);
        assert_eq!(hours, expected, "{variable}");
    }
}
