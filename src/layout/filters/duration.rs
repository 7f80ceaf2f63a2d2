//! The filter `duration`.

use super::{Argument, Parsed, with_unit};
use crate::values::AmountUnit;

const SECONDS: [&str; 8] = ["s", "S", "sec", "secs", "second", "seconds", "Second", "Seconds"];

pub fn duration(argument: &mut Argument) -> Parsed {
    with_unit(argument, AmountUnit::Seconds, &SECONDS, spell_with_sign)
}

fn spell_with_sign(seconds: f64) -> Option<Vec<String>> {
    if seconds.abs() >= u64::MAX as f64 {
        return None;
    }
    let sign = if seconds <= -1.0 { "-" } else { "" };
    Some(spell(seconds.abs() as u64).iter().map(|text| format!("{sign}{text}")).collect())
}

/// Like a clock, this drops what is too small to show and does not round.
fn spell(total: u64) -> Vec<String> {
    let (days, hours) = (total / 86_400, total / 3600 % 24);
    let (minutes, seconds) = (total / 60 % 60, total % 60);
    match total {
        ..60 => vec![format!("0:{seconds:02}"), format!("{seconds}s")],
        60..3600 => vec![format!("{minutes}:{seconds:02}"), format!("{minutes}m")],
        3600..86_400 => vec![
            format!("{hours}:{minutes:02}:{seconds:02}"),
            format!("{hours}h{minutes:02}m"),
            format!("{hours}h"),
        ],
        86_400.. => vec![format!("{days}d {hours}h"), format!("{days}d")],
    }
}
