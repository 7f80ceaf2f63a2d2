//! The local time zone, which may change while a command runs.

use std::path::{Path, PathBuf};
use std::{env, fs};

use jiff::tz::TimeZone;

use crate::file::Stamp;

/// Reads the zone's file again whenever it changes. jiff's own lookup would notice a change only
/// after five minutes, and would first list the whole time zone database.
#[derive(Default)]
pub struct LocalZone {
    loaded: Option<(Option<Stamp>, TimeZone)>,
}

impl LocalZone {
    pub fn current(&mut self) -> TimeZone {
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
        self.loaded.get_or_insert_with(|| (stamp, load(&path, variable.as_deref()))).1.clone()
    }
}

/// `TZ` may also hold the rules themselves, as in `CET-1CEST,M3.5.0,M10.5.0/3`.
fn load(path: &Path, variable: Option<&str>) -> TimeZone {
    let bytes = path.is_file().then(|| fs::read(path).ok()).flatten();
    let from_file = bytes.and_then(|bytes| TimeZone::tzif("Local", &bytes).ok());
    from_file.or_else(|| from_rules(variable?)).unwrap_or(TimeZone::UTC)
}

/// Like the C library, this ignores a leading colon, and uses the dates of the USA for a summer time
/// that has none.
fn from_rules(variable: &str) -> Option<TimeZone> {
    let rules = variable.trim_start_matches(':');
    TimeZone::posix(rules).or_else(|_| TimeZone::posix(&format!("{rules},M3.2.0,M11.1.0"))).ok()
}

#[test]
fn rules_give_the_same_offsets_as_date_does() {
    for (variable, expected) in
        [(":JST-9", [9, 9]), ("AEST-10AEDT", [10, 11]), (":AEST-10AEDT,M10.1.0,M4.1.0/3", [11, 10])]
    {
        let zone = from_rules(variable).unwrap();
        let hours = ["2026-01-15T00:00Z", "2026-07-15T00:00Z"]
            .map(|time| zone.to_offset(time.parse().unwrap()).seconds() / 3600);
        assert_eq!(hours, expected, "{variable}");
    }
}
