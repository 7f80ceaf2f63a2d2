//! Recognises a timestamp in a text.

use jiff::Timestamp;
use jiff::fmt::temporal::Pieces;
use jiff::tz::TimeZone;

/// Accepts a Unix time, and an ISO 8601 date and time. Without a zone, the time is in `local`.
pub fn parse(text: &str, local: &TimeZone) -> Option<Timestamp> {
    let text = text.trim();
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    if !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()) {
        return date_and_time(text, local);
    }
    // Nine digits are 1973 in seconds, and twelve digits are the same year in milliseconds.
    match whole.len() {
        9..=11 => Timestamp::from_second(whole.parse().ok()?).ok(),
        12..=13 => Timestamp::from_millisecond(whole.parse().ok()?).ok(),
        _ => None,
    }
}

fn date_and_time(text: &str, local: &TimeZone) -> Option<Timestamp> {
    // Many programs put a space before the zone, or write UTC in place of Z.
    let text = text.replace(" +", "+").replace(" -", "-").replace(" UTC", "Z");
    // jiff also accepts an hour alone, but `2025-03-01 12` may be a date and a number.
    if !text.contains([':', 'T']) {
        return None;
    }
    let pieces = Pieces::parse(&text).ok()?;
    let time = pieces.date().to_datetime(pieces.time()?);
    match pieces.to_numeric_offset() {
        Some(offset) => offset.to_timestamp(time).ok(),
        None => local.to_timestamp(time).ok(),
    }
}
