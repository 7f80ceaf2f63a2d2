//! Finds the unit in the text that follows a number.

use std::ops::Range;

use super::numeral::{CURRENCY_SIGNS, SHARE_SIGNS};

/// Without one of these, the number before it is wrong by a factor of 1,000 or more.
const LONE_PREFIXES: [&str; 11] = ["k", "K", "M", "G", "T", "P", "Ki", "Mi", "Gi", "Ti", "Pi"];
const HALF_DAYS: [&str; 4] = ["am", "pm", "a.m", "p.m"];
/// The beginnings of the units that are often written as whole words.
#[rustfmt::skip]
const SPELLED_OUT: [&str; 23] = [
    "kilo", "mega", "giga", "tera", "milli", "micro", "mikro", "nano", "centi", "zenti", "billion",
    "second", "sekund", "minut", "stund", "month", "degree", "percent", "prozent", "meter", "metre",
    "liter", "litre",
];

/// Returns the place of the unit, such as `ms`, `°C` or `m3/h`. It is empty if there is no unit.
pub fn find(rest: &str) -> Range<usize> {
    let word = rest.trim_start().trim_start_matches(['(', '[', '_']);
    let start = rest.len() - word.len();
    let mut unit = word.split(|c| !is_in_unit(c)).next().unwrap_or_default();
    if start == 0 {
        unit = before_next_number(unit);
    } else if unit.starts_with(|c: char| c == '/' || c.is_ascii_digit()) {
        // This is a path, as `du` prints it, or another number.
        unit = "";
    }
    start..start + unit.trim_end_matches('/').len()
}

pub fn is_spelled_out(word: &str) -> bool {
    let word = word.to_lowercase();
    SPELLED_OUT.iter().any(|start| word.starts_with(start))
}

/// Returns how much of the text must be shown with the number, because the number is wrong without it.
pub fn essential_length(rest: &str) -> usize {
    lone_prefix_length(rest).or(half_day_length(rest)).unwrap_or(0)
}

/// Returns the length up to the end of a prefix that stands alone, such as the G of `76G` or `76 G/s`.
pub fn lone_prefix_length(rest: &str) -> Option<usize> {
    let word = rest.trim_start();
    let letters = word.split(|c: char| !c.is_alphanumeric()).next()?;
    // In `45 T:21`, the letter is the label of the next number.
    let is_label = word[letters.len()..].starts_with([':', '=']);
    (LONE_PREFIXES.contains(&letters) && !is_label).then(|| rest.len() - word.len() + letters.len())
}

/// Returns the length up to the end of the first letter of AM or PM.
pub fn half_day_length(rest: &str) -> Option<usize> {
    let word = rest.trim_start();
    let letters =
        word.split(|c: char| !c.is_alphanumeric() && c != '.').next()?.trim_end_matches('.');
    HALF_DAYS
        .iter()
        .any(|name| name.eq_ignore_ascii_case(letters))
        .then(|| rest.len() - word.len() + 1)
}

/// Without a space, digits begin the next number, as in `1h30m`. Only areas and volumes have a digit.
fn before_next_number(word: &str) -> &str {
    let Some(at) = word.find(|c: char| c.is_ascii_digit()) else { return word };
    let is_power =
        word[..at].ends_with('m') && matches!(word[at..].split('/').next(), Some("2" | "3"));
    if is_power { word } else { &word[..at] }
}

fn is_in_unit(c: char) -> bool {
    c.is_alphanumeric()
        || "/·°'℃℉".contains(c)
        // Unicode has one character for each of many units, such as ㎆.
        || ('㍱'..='㏿').contains(&c)
        || CURRENCY_SIGNS.contains(c)
        || SHARE_SIGNS.iter().any(|&(sign, _)| sign == c)
}

#[test]
fn a_unit_is_the_word_after_the_number() {
    for (rest, unit) in [
        (" Mbit/s down", "Mbit/s"),
        ("'C", "'C"),
        (" days, 4:05", "days"),
        (" m3/h", "m3/h"),
        ("µg/m3", "µg/m3"),
        ("m30s", "m"),
        ("G/100G", "G"),
        ("%]", "%"),
        (" /srv", ""),
        (" 234", ""),
        ("'", "'"),
        (" (ms)", "ms"),
        (" ㎆", "㎆"),
    ] {
        assert_eq!(&rest[find(rest)], unit, "{rest}");
    }
}
