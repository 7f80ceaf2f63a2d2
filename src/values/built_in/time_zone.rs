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
    from_file.or_else(|| TimeZone::posix(variable?).ok()).unwrap_or(TimeZone::UTC)
}
