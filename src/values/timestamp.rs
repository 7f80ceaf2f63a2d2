//! Recognises a timestamp in a text, and formats it.

use jiff::civil::{Date, DateTime, Time};
use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};
use jiff::fmt::temporal::Pieces;
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

/// The forms of a date and a time that ISO 8601 does not have: with 12 hours, systemd's, and HTTP's.
const FORMATS: [&str; 4] = [
    "%Y-%m-%d %I:%M %p",
    "%Y-%m-%d %I:%M:%S%.f %p",
    "%a %Y-%m-%d %H:%M:%S%.f",
    "%a, %d %b %Y %H:%M:%S",
];

/// A timestamp in local time.
#[derive(Clone, Debug, PartialEq)]
pub struct LocalTime {
    time: ZonedDateTime,
    /// This is false for a date alone, which begins at midnight.
    has_time_of_day: bool,
}

impl LocalTime {
    pub fn new(time: ZonedDateTime) -> Self {
        Self { time, has_time_of_day: true }
    }

    /// A text that names no zone is in `local`.
    pub fn parse(text: &str, local: &TimeZone) -> Option<Self> {
        let text = text.trim();
        if let Some(date) = parse_date(text) {
            let time = date.to_zoned_datetime(local.clone()).ok()?;
            return Some(Self { time, has_time_of_day: false });
        }
        let timestamp = unix_time(text).or_else(|| date_and_time(text, local))?;
        Some(Self::new(timestamp.to_zoned_datetime(local.clone())))
    }

    /// Returns the seconds since 1970.
    pub fn second(&self) -> i64 {
        self.time.timestamp().as_second()
    }

    pub fn date(&self) -> Date {
        self.time.date()
    }

    pub fn time_of_day(&self) -> Option<Time> {
        self.has_time_of_day.then(|| self.time.time())
    }

    /// Programs in Go print the start of the year 1 for something that has never happened.
    pub fn means_never(&self) -> bool {
        self.time.year() <= 1
    }

    /// Returns `None` if the strftime format is not valid, or needs the time of day of a date.
    pub fn format(&self, format: &str) -> Option<String> {
        let mut parts = BrokenDownTime::from(&self.time);
        if !self.has_time_of_day {
            parts = BrokenDownTime::from(self.date());
            parts.set_timestamp(Some(self.time.timestamp()));
        }
        parts.to_string_with_config(&Config::new().custom(PosixCustom::new()), format).ok()
    }
}

/// Accepts only the form 2026-12-24, because 20261224 may be any number.
pub fn parse_date(text: &str) -> Option<Date> {
    text.parse().ok().filter(|date: &Date| date.to_string() == text)
}

/// With 11, 12 or 14 digits, the text is more likely a date and a time, such as 202612251500.
fn unix_time(text: &str) -> Option<Timestamp> {
    let number = text.strip_prefix('@').unwrap_or(text);
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    match whole.len() {
        9 | 10 => Timestamp::from_second(whole.parse().ok()?).ok(),
        13 => Timestamp::from_millisecond(whole.parse().ok()?).ok(),
        _ => None,
    }
}

fn date_and_time(text: &str, local: &TimeZone) -> Option<Timestamp> {
    // Go adds the reading of a second clock, as in `m=+0.25`.
    let text = text.split(" m=").next()?;
    let mut words: Vec<_> = text.split_whitespace().collect();
    let is_zone = |word: &str| {
        let is_half_day = ["am", "pm"].contains(&word.to_lowercase().as_str());
        word.starts_with(['+', '-']) || word.starts_with(char::is_uppercase) && !is_half_day
    };
    let mut zone = words.split_off(words.iter().rposition(|word| !is_zone(word))? + 1);
    let text = words.join(" ");
    let text = in_other_format(&text).map_or(text, |time| time.to_string());
    // Go prints the zone's abbreviation after an offset such as +0100.
    if zone.len() == 2 && zone[0].len() == "+0100".len() && zone[0].starts_with(['+', '-']) {
        zone.pop();
    }
    match zone[..] {
        [] => in_iso_format(&text, local),
        [offset] if offset.starts_with(['+', '-']) => {
            in_iso_format(&format!("{text}{offset}"), local)
        }
        ["UTC" | "GMT"] => in_iso_format(&format!("{text}Z"), local),
        [abbreviation] => {
            // With the Z, a text that has an offset of its own is refused.
            let time = TimeZone::UTC.to_datetime(in_iso_format(&format!("{text}Z"), local)?);
            with_abbreviation(time, abbreviation, local)
        }
        _ => None,
    }
}

fn in_other_format(text: &str) -> Option<DateTime> {
    let parse = |format| DateTime::strptime(format, text).ok();
    // `%Y` also accepts two digits, which would be a year in the first century.
    FORMATS.into_iter().find_map(parse).filter(|time| time.year() >= 100 || time.year() == 1)
}

fn in_iso_format(text: &str, local: &TimeZone) -> Option<Timestamp> {
    // jiff also accepts an hour alone, but `2025-03-01 12` may be a date and a number.
    if !text.contains([':', 'T']) {
        return None;
    }
    let pieces = Pieces::parse(text).ok()?;
    let time = pieces.date().to_datetime(pieces.time()?);
    match pieces.to_numeric_offset() {
        Some(offset) => offset.to_timestamp(time).ok(),
        None if pieces.time_zone_annotation().is_some() => None,
        None => local.to_timestamp(time).ok(),
    }
}

/// An abbreviation such as CST can mean several zones, so only the local zone's is accepted. It also
/// decides between the two meanings of a time in the hour that repeats when the summer time ends.
fn with_abbreviation(time: DateTime, name: &str, local: &TimeZone) -> Option<Timestamp> {
    let time = local.to_ambiguous_timestamp(time);
    let mut candidates = [time.earlier(), time.later()].into_iter().flatten();
    candidates.find(|&timestamp| local.to_offset_info(timestamp).abbreviation() == name)
}

#[test]
fn only_a_text_with_one_meaning_is_a_timestamp() {
    let berlin = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
    let in_utc = |text| {
        let time = LocalTime::parse(text, &berlin)?;
        Some(time.time.timestamp().strftime("%F %H:%M").to_string())
    };
    for text in [
        "1798210800",
        "@1798210800.25",
        "2026-12-25 04:00 PM",
        "2026-12-25 4:00:00pm",
        "2026-12-25 03:00:00 PM UTC",
        "Fri, 25 Dec 2026 15:00:00 GMT",
        "Fri, 25 Dec 2026 10:00:00 -0500",
        "2026-12-25 15:00:00 +0000 UTC",
        "2026-12-25 12:00:00.123456789 -0300 -03 m=+0.000012",
        "Fri 2026-12-25 15:00:00 UTC",
        "Fri 2026-12-25 16:00:00.250000 CET",
        "Fri 2026-12-25 18:00:00 +03",
        "20261225T160000",
    ] {
        assert_eq!(in_utc(text).as_deref(), Some("2026-12-25 15:00"), "{text}");
    }
    for (text, utc) in [
        ("2026-12-25", "2026-12-24 23:00"),
        ("2026-12-25 12:05 AM", "2026-12-24 23:05"),
        ("Sun 2026-10-25 02:30:00 CEST", "2026-10-25 00:30"),
        ("Sun 2026-10-25 02:30:00 CET", "2026-10-25 01:30"),
    ] {
        assert_eq!(in_utc(text).as_deref(), Some(utc), "{text}");
    }
    for text in [
        "20261225",
        "202612251500",
        "2026-12-25 15:00 PM",
        "26-12-25 03:00 PM",
        "Fri, 25 Dec 26 15:00:00 GMT",
        "Fri, 25 Dec 2026 15:00:00 JST",
        "Mon 2026-12-25 15:00:00 UTC",
        "Fri 2026-12-25 15:00:00 EST",
        "2026-12-25T15:00+05:00 CET",
        "2026-12-25T15:00[Asia/Tokyo]",
        "2026-12-25 15:00 -12 C",
        "UTC",
    ] {
        assert_eq!(in_utc(text), None, "{text}");
    }
}
