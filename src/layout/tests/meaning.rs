//! Draws values through the filters at every width, and reads the cells back as a person would.

use jiff::Timestamp;
use jiff::tz::{TimeZone, offset};

use super::*;

/// The time of [`drawn`].
const NOW: i64 = 1_772_370_309;
const UNITS: [&str; 17] = [
    "",
    "%",
    "°C",
    " ms",
    " s",
    " kWh",
    " Mbit/s",
    " m3/h",
    " weeks",
    " Minuten",
    " Kilowattstunden",
    " Go",
    " bytes",
    "G",
    " M",
    "Ki",
    "k",
];
const LONE_PREFIXES: [&str; 4] = ["G", " M", "Ki", "k"];
/// Each filter, and the factor and the offset with which it calculates.
const CALCULATIONS: [(&str, f64, f64); 4] = [
    ("multiply 3", 3.0, 0.0),
    ("divide 7", 1.0 / 7.0, 0.0),
    ("add -5", 1.0, -5.0),
    ("fahrenheit", 1.8, 32.0),
];
/// These filters leave a value that is set as it is.
const FALLBACKS: [&str; 3] = ["map none=x", "or other", "default none"];
const TIME_FORMATS: [&str; 9] =
    ["%d.%m", "%H.%M", "%H:%M:%S", "%d/%m/%Y", "%I:%M %p", "%-I%P", "%b%d", "%Hh%M", "%Y"];

/// Returns the first row of a 40x2.
fn drawn_with(template: &str, value: &str) -> String {
    let mut scene = scene_with("40x2", Rom::A00, template).unwrap();
    set(&mut scene, "v", value);
    drawn(&mut scene).trim_end_matches('|').to_owned()
}

/// Returns what a field of each width shows, up to the first width at which the value is complete. The
/// last entry is for a whole row.
fn at_every_width(filter: &str, value: &str) -> Vec<String> {
    let show = |width| drawn_with(&format!("{{v:<{width}|{filter}}}"), value);
    let widest = show(40);
    (1..widest.chars().count()).map(show).chain([widest]).collect()
}

/// Splits a text such as `-1 234.5 ms` into its number, the size of its last digit, and its unit.
fn read_number(text: &str) -> (f64, f64, &str) {
    let end = text.find(|c: char| !c.is_ascii_digit() && !"-., ".contains(c)).unwrap_or(text.len());
    let digits = text[..end].trim_end();
    let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    (digits.replace([' ', ','], "").parse().unwrap(), 0.1_f64.powi(decimals), &text[digits.len()..])
}

#[track_caller]
fn assert_reads_as(shown: &str, label: &str, number: f64, unit: &str) {
    // A reader who sees a # or no digit knows that the number is missing.
    if shown.contains('#') || !shown.contains(|c: char| c.is_ascii_digit()) {
        return;
    }
    let (read, step, shown_unit) = read_number(shown.strip_prefix(label).unwrap());
    assert!((read - number).abs() <= 0.501 * step, "{shown:?} is not {number}");
    let has_no_letters = !shown_unit.contains(char::is_alphabetic) && unit.starts_with(shown_unit);
    assert!(
        shown_unit == unit || has_no_letters && !LONE_PREFIXES.contains(&unit),
        "{shown:?} has no {unit:?}"
    );
}

/// Returns the seconds of `1:11:52`, `1h11m` or `3d 4h`, and the seconds in the last digit.
fn read_duration(text: &str) -> (i64, i64) {
    if text.contains(':') {
        return (text.split(':').fold(0, |sum, part| 60 * sum + part.parse::<i64>().unwrap()), 1);
    }
    let last_unit = humantime::parse_duration(&format!("1{}", &text[text.len() - 1..])).unwrap();
    (humantime::parse_duration(text).unwrap().as_secs() as i64, last_unit.as_secs() as i64)
}

#[track_caller]
fn assert_reads_as_duration(shown: &str, seconds: i64) {
    if !shown.starts_with('#') {
        let (read, step) = read_duration(shown.trim_start_matches('-'));
        let has_right_sign = shown.starts_with('-') == (seconds < 0);
        assert!(
            has_right_sign && (read..read + step).contains(&seconds.abs()),
            "{shown:?} is not {seconds} s"
        );
    }
}

/// Every run of digits must be complete, and a time of day with 12 hours must have its half of the day.
#[track_caller]
fn assert_reads_as_time(shown: &str, full: &str) {
    let kept = shown.trim_end_matches('#');
    let rest =
        full.strip_prefix(kept).unwrap_or_else(|| panic!("{shown:?} is not part of {full:?}"));
    let is_digit = |c: char| c.is_ascii_digit();
    assert!(!(kept.ends_with(is_digit) && rest.starts_with(is_digit)), "{shown:?} cuts {full:?}");
    let has_lost_half_day =
        rest.to_lowercase().ends_with("am") || rest.to_lowercase().ends_with("pm");
    assert!(kept.is_empty() || !has_lost_half_day, "{shown:?} cuts {full:?}");
}

fn with_groups(whole: u64, separator: &str) -> String {
    match whole {
        ..1000 => whole.to_string(),
        _ => format!("{}{separator}{:03}", with_groups(whole / 1000, separator), whole % 1000),
    }
}

/// `written` is the number as a program prints it.
fn check_quantity(label: &str, written: &str, number: f64, unit: &str) {
    let text = format!("{label}{written}{unit}");
    let is_unchanged = |shown: &String| assert_reads_as(shown, label, number, unit);
    for filter in FALLBACKS.into_iter().chain(["scroll", "%H:%M"]) {
        // Nine or ten digits alone are a Unix time.
        if filter != "%H:%M" || !text.bytes().take(9).all(|byte| byte.is_ascii_digit()) {
            let shown = at_every_width(filter, &text);
            assert_eq!(shown.last(), Some(&text));
            shown.iter().for_each(is_unchanged);
        }
    }
    let is_ambiguous = written.contains(',') && written.matches([',', '.']).count() == 1;
    let has_several_numbers = written.contains(' ') || unit.contains('3');
    let has_number = !is_ambiguous && !has_several_numbers;
    for (filter, factor, offset) in CALCULATIONS {
        let shown = at_every_width(filter, &text);
        assert_eq!(
            shown.last().is_some_and(|widest| widest != "--" && !widest.contains('#')),
            has_number,
            "{text}"
        );
        shown.iter().for_each(|shown| assert_reads_as(shown, "", number * factor + offset, ""));
    }
    let is_converted = |shown: &str| shown.contains(|c: char| c.is_ascii_digit());
    for shown in at_every_width("bytes", &text).iter().filter(|shown| is_converted(shown)) {
        if ["", " bytes"].contains(&unit) {
            let letter = &shown[shown.len() - 1..];
            let size = 1024_f64.powi("BKMG".find(letter).unwrap() as i32);
            assert_reads_as(shown, "", number / size, letter);
        } else {
            is_unchanged(shown);
        }
    }
    for shown in at_every_width("duration", &text).iter().filter(|shown| is_converted(shown)) {
        if ["", " s"].contains(&unit) {
            assert_reads_as_duration(shown, number as i64);
        } else {
            is_unchanged(shown);
        }
    }
    // Here the unit is in the template, and the end of the row cuts it.
    for room in written.len()..written.len() + unit.len() {
        let row = drawn_with(&format!("{:1$}{{v}}{unit}", "", 40 - room), written);
        assert_reads_as(row.trim_start(), "", number, unit);
    }
}

#[test]
fn no_unit_reads_as_another() {
    UNITS.iter().for_each(|unit| check_quantity("", "7.5", 7.5, unit));
}

#[test]
fn the_property_tests_use_every_filter() {
    let used = CALCULATIONS.map(|(filter, ..)| filter).into_iter().chain(FALLBACKS);
    let used: Vec<_> = used.chain(["bytes", "duration", "since", "until"]).collect();
    assert!(FILTERS.iter().all(|filter| used.iter().any(|step| step.starts_with(filter.name))));
}

proptest! {
    #![proptest_config(crate::seeded(30))]

    #[test]
    fn a_quantity_never_reads_as_another(
        label in select(&["", "", "x=", "Free: "][..]),
        sign in select(&["", "-"][..]),
        (whole, shift) in (0..1_u64 << 30, 0..30),
        separator in select(&["", "", ",", " "][..]),
        decimals in "(\\.[0-9]{1,3})?",
        unit in select(&UNITS[..]),
    ) {
        let written = format!("{sign}{}{decimals}", with_groups(whole >> shift, separator));
        let number = format!("{sign}{}{decimals}", whole >> shift).parse().unwrap();
        check_quantity(label, &written, number, unit);
    }

    #[test]
    fn a_time_never_reads_as_another(
        second in 1_000_000_000..2_500_000_000_i64,
        (written_as, hours) in select(&[
            ("%s", 0), ("@%s", 0), ("%s000", 0), ("%FT%TZ", 0), ("%F %T", 1), ("%F %I:%M:%S %p", 1),
            ("%a, %d %b %Y %T GMT", 0), ("%F %T -0500 EST", -5), ("%a %F %T UTC", 0),
        ][..]),
        format in select(&TIME_FORMATS[..]),
    ) {
        let spell = |format, hours| {
            let time = Timestamp::from_second(second).unwrap();
            time.to_zoned_datetime(TimeZone::fixed(offset(hours))).strftime(format).to_string()
        };
        let text = spell(written_as, hours);
        let shown = at_every_width(format, &text);
        let local = spell(format, 1);
        prop_assert_eq!(shown.last(), Some(&local));
        shown.iter().for_each(|shown| assert_reads_as_time(shown, &local));
        for (filter, seconds) in [("since", NOW - second), ("until", second - NOW)] {
            at_every_width(filter, &text).iter().for_each(|shown| assert_reads_as(shown, "", seconds as f64, ""));
            let shown = at_every_width(&format!("{filter}|duration"), &text);
            shown.iter().for_each(|shown| assert_reads_as_duration(shown, seconds));
        }
        // lcdctl does not know this zone, so it must not show a part of the time.
        let unknown = spell("%F %R JST", 9);
        for shown in at_every_width(format, &unknown) {
            prop_assert!(shown == unknown || shown.chars().all(|c| c == '#'), "{shown}");
        }
    }
}
