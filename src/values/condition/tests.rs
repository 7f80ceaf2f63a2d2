use jiff::tz::{TimeZone, offset};
use proptest::prelude::*;

use super::*;
use crate::error::{self, Hint};
use crate::values::built_in::{Query, Snapshot};
use crate::values::input::InputOptions;
use crate::values::{Value, Values};

/// Decides a condition at 22:30:20 local time, with the temperature at 48. No other built-in value
/// has been read.
fn answer(condition: &str, assignments: &str) -> Option<bool> {
    let mut values = Values::default();
    let store = |update| {
        values.apply(&update, None);
        Ok(())
    };
    InputOptions::default().parse_all(assignments.as_bytes(), store).unwrap();
    let now: jiff::Timestamp = "2026-03-01T20:30:20Z".parse().unwrap();
    let read = [("@time", None), ("@date", None), ("@temp", Some(Value::from(48.0)))];
    let snapshot = Snapshot {
        clock: Some(now.to_zoned_datetime(TimeZone::fixed(offset(2)))),
        values: read.map(|(name, value)| (Query::named(name).unwrap(), value)).into(),
        ..Snapshot::default()
    };
    Condition::parse(condition).unwrap().holds(Lookup::new(&values, &snapshot))
}

fn check(assignments: &str, true_ones: &[&str], false_ones: &[&str]) {
    for (conditions, expected) in [(true_ones, true), (false_ones, false)] {
        for condition in conditions {
            assert_eq!(answer(condition, assignments), Some(expected), "{condition}");
        }
    }
}

#[test]
fn a_number_is_found_as_a_bar_finds_it() {
    check(
        "a=9\nb=Use: 80%\nc=-2,5 °C\nd=3/4\nip=10.0.0.1\nword=idle\nbp=120/80\nsum=18,108",
        &["a<80", "a = 9.0", "a < '80'", "b >= 80", "c == -2.5", "d = 0.75", "@temp <= 48"],
        &[
            "a = '9.0'",
            "a != 9",
            "b > 80",
            "ip > 0",
            "word != 0",
            "word = 0",
            "temp < 48",
            "bp > 0",
            "sum > 0",
        ],
    );
}

#[test]
fn a_text_must_match_exactly() {
    check(
        "a=on hold\nb=Play\nc=\nd=1.2.3\ne=and\nf=it's",
        &[
            "a = 'on hold'",
            "b != play",
            "c = ''",
            "c IS SET",
            "d = 1.2.3",
            "e = and",
            "f = \"it's\"",
        ],
        &["a = on", "b = play", "c is unset", "d = 1.2", "b < 'Pause'"],
    );
}

#[test]
fn every_comparison_with_an_unset_value_is_false() {
    check(
        "a=1",
        &["b is unset"],
        &["b = 1", "b != 1", "b != x", "b != ''", "b < 6:30", "b is set"],
    );
}

#[test]
fn times_are_compared_in_local_time_and_to_the_minute() {
    check(
        "short=6:05\nlong=06:05:30\nunix=1772397020\niso=2026-03-01T04:00:00Z\nword=noon",
        &["@time = 22:30", "@time > 22:30:10", "@time < 24:00", "@time >= '9:00'", "short < 10:00"],
        &["@time > 22:30", "@time < 6:30", "word != 12:00", "long = 6:05:00", "short > 6:05:00"],
    );
    let true_ones = ["unix = 22:30", "iso = 6:00", "@date > 2026-02-28", "@date = 2026-03-01"];
    check("unix=1772397020\niso=2026-03-01T04:00:00Z", &true_ones, &["iso = 4:00"]);
}

#[test]
fn a_date_covers_its_whole_day_in_local_time() {
    check(
        "unix=1798210800\nlate=2026-12-24T23:00:00Z\nday=2026-12-25\nword=unknown",
        &["unix = 2026-12-25", "unix <= '2026-12-25'", "late = 2026-12-25", "day > 2026-12-24"],
        &["unix < 2026-01-01", "unix > 2026-12-25", "word >= 2026-12-24", "word != 2026-12-24"],
    );
    check("day=2026-12-25", &["day = '2026-12-25'", "@time = 2026-03-01"], &["day < 12:00"]);
}

#[test]
fn two_values_are_compared_as_numbers_times_or_texts() {
    check(
        "a=9.5\nb=20\nc=20.0 °C\nunix=1772397020\nmillis=1772397019000\nword=on\nsame= on\nother=off",
        &["a < {b}", "b = { c }", "@temp>{c}", "unix < {millis}", "word = {same}", "word != {a}"],
        &["a >= {b}", "b != {c}", "word > {other}", "word >= {same}", "a != {none}", "none != {a}"],
    );
    check(
        "iso=2026-03-01T20:30:10Z\nunix=1772397010\nday=2026-03-01\nrise=6:05\nset=22:30\nlate=22:30:15",
        &[
            "iso = {unix}",
            "@time > {iso}",
            "iso = {day}",
            "@date = {iso}",
            "rise < {set}",
            "@time = {set}",
        ],
        &["@time < {rise}", "iso > {day}", "late >= {@time}", "set != {late}", "day < {set}"],
    );
    check(
        "a=Radio 1\nb=BBC 1\nc=76G\nd=76M\nlate=11:05 PM\nplain=Köln\nparts=Ko\u{308}ln",
        &[
            "a != {b}",
            "c != {d}",
            "late > {@time}",
            "late = 23:05",
            "plain = {parts}",
            "parts contains ö",
        ],
        &["a = {b}", "c = {d}"],
    );
    assert_eq!(answer("a < {@disk(/My Disk)}", "a=1"), None);
}

#[test]
fn contains_finds_a_text_anywhere_in_a_value() {
    check(
        "ups=OB DISCHRG\nflag=OB\nn=1.50",
        &[
            "ups contains OB",
            "ups CONTAINS 'B D'",
            "ups contains {flag}",
            "n contains 50",
            "@time contains :30",
        ],
        &["ups contains ob", "ups contains ' OB'", "none contains ''", "flag contains {ups}"],
    );
}

#[test]
fn a_built_in_value_that_was_not_read_leaves_the_answer_open_unless_the_rest_decides_it() {
    let conditions = [
        "@disk(/My Disk) is unset",
        "@cpu > 1 and a = 1",
        "@cpu > 1 and a = 2",
        "@cpu > 1 or a = 1",
    ];
    assert_eq!(
        conditions.map(|condition| answer(condition, "a=1")),
        [None, None, Some(false), Some(true)]
    );
}

#[test]
fn a_mistake_has_its_place_and_a_hint() {
    for (condition, place, advice) in [
        ("", 1, "write a test"),
        ("done >", 7, "write a test"),
        ("a = 1 and", 10, "write a test"),
        ("é = 1 or @tmep > 3", 10, "@temp?"),
        ("playing", 8, "playing is set"),
        ("a => 1", 3, "the operators"),
        ("a is not set", 6, "a is unset"),
        ("not a = 1", 5, "no `not`"),
        ("!a", 1, "no `not`"),
        ("a = on hold", 8, "in quotes"),
        ("a = 'on", 5, "end the text"),
        ("a = “on”", 5, "straight quotes"),
        ("a=1&&b=2", 3, "the words"),
        ("a = 1 || b = 2", 7, "the words"),
        ("(a = 1 or b = 1) and c = 1", 1, "no brackets"),
        ("{a} > 1", 1, "without braces"),
        ("@temp|fahrenheit > 1", 1, "filters"),
        ("20 < a < 30", 6, "two values"),
        ("a > 20 < 30", 8, "two tests"),
        ("a = @ip", 5, "{@ip}"),
        ("room < target", 8, "{target}"),
        ("a < {b", 5, "end the name"),
        ("a < {b|add 1}", 5, "filters"),
        ("a < {b} - 1", 9, "cannot calculate"),
        ("a not contains b", 3, "no `not`"),
        ("a contains", 11, "write a test"),
        ("@disk > 90%", 9, "without a unit"),
        ("@disk.free < '1G'", 14, "in bytes"),
        ("a > 1,500", 5, "1500"),
        ("@time > 10:30pm", 9, "24 hours"),
        ("@time > 25:00", 9, "24 hours"),
        ("@time > 22.30", 9, "22:00"),
        ("@time > 10pm", 9, "24 hours"),
        ("@time = 10pm", 9, "22:00"),
        ("22:30-6:30", 1, "write a period"),
        ("@date > 24.12.2026", 9, "year first"),
        ("a > '2026-12-24 12:00'", 5, "a date or with a time"),
        ("a = play or pause", 18, "state = pause"),
    ] {
        let problem = Condition::parse(condition).unwrap_err();
        let Hint::Text(hint) = error::hint(&problem) else { panic!("{condition}") };
        let has_place = problem.to_string().starts_with(&format!("character {place} of"));
        assert!(has_place && hint.contains(advice), "{condition}: {problem}; {hint}");
    }
}

#[test]
fn a_condition_has_a_limited_length() {
    let of_length = |length: usize| Condition::parse(&format!("a = {}", "é".repeat(length - 4)));
    assert!(of_length(MAX_LENGTH).is_ok() && of_length(MAX_LENGTH + 1).is_err());
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn any_text_is_refused_as_bad_input_or_survives_being_stored(
        text in r#"((a|@disk\(/|@time|is|set|and|or|contains|@item|[{}]|[0-9]{1,2}|[=!<>:'"()é.-]|\PC) ?){0,9}"#,
    ) {
        match Condition::parse(&text) {
            Ok(condition) => {
                let stored = Condition::from(String::from(condition.clone()));
                prop_assert!(stored.subjects().eq(condition.subjects()));
                answer(&text, "a=1");
            }
            Err(problem) => prop_assert_eq!(error::status(&problem), error::BAD_INPUT),
        }
    }

    #[test]
    fn and_is_applied_before_or(
        alternatives in prop::collection::vec(prop::collection::vec((0..6usize, -2..3, "[ \t]{0,2}"), 1..4), 1..4),
        value in -2..3,
    ) {
        let operators = ["=", "!=", "<", "<=", ">", ">="];
        let passes = |&(operator, limit, _): &(usize, i32, String)| {
            [value == limit, value != limit, value < limit, value <= limit, value > limit, value >= limit][operator]
        };
        let spell = |(operator, limit, gap): &(usize, i32, String)| format!("a{gap}{}{gap}{limit}", operators[*operator]);
        let texts = alternatives.iter().map(|tests| Vec::from_iter(tests.iter().map(spell)).join(" and "));
        let expected = alternatives.iter().any(|tests| tests.iter().all(passes));
        prop_assert_eq!(answer(&Vec::from_iter(texts).join(" or "), &format!("a={value}")), Some(expected));
    }
}
