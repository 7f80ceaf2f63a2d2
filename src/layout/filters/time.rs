//! The filters for timestamps.

use std::rc::Rc;

use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::{Argument, Parsed};
use crate::error::{Mistake, quote};
use crate::values::built_in::CLOCK;
use crate::values::{Kind, LocalTime, Value};

pub fn since(argument: &mut Argument) -> Parsed {
    difference(argument, |then, now| now - then)
}

pub fn until(argument: &mut Argument) -> Parsed {
    difference(argument, |then, now| then - now)
}

fn difference(argument: &mut Argument, subtract: fn(i64, i64) -> i64) -> Parsed {
    argument.require_none()?;
    argument.names.push(CLOCK.into());
    Ok(Rc::new(move |value, lookup| {
        let now = lookup.snapshot.clock.as_ref()?;
        let then = value?.timestamp(now.time_zone()).filter(|then| !then.means_never())?;
        Some(Value::from(subtract(then.second(), now.timestamp().as_second()) as f64))
    }))
}

/// Shows a timestamp in local time, and any other value unchanged.
pub fn format(argument: &mut Argument) -> Parsed {
    let format = argument.text.to_owned();
    let epoch = LocalTime::new(Timestamp::UNIX_EPOCH.to_zoned_datetime(TimeZone::UTC));
    if !format.contains('%') || epoch.format(&format).is_none() {
        return Err(Mistake::new(
            format!("{} is not a time format", quote(&format)),
            "use the codes of `date`, as in {@time|%H:%M:%S}, and write %% to show a %; to round a number, write {value:.1}",
        ));
    }
    // The time zone is read together with the clock.
    argument.names.push(CLOCK.into());
    Ok(Rc::new(move |value, lookup| {
        let value = value?;
        let zone = lookup.snapshot.clock.as_ref()?.time_zone();
        let formatted = match value.timestamp(zone) {
            Some(time) if time.means_never() => return None,
            time => time.and_then(|time| Value::time(time, &format)),
        };
        Some(formatted.unwrap_or_else(|| value.unchanged_as(Kind::UnknownTime)))
    }))
}
