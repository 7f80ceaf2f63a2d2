//! What each filter shows. The time is 14:05:09 on 1 March 2026, one hour east of UTC.

use super::*;

#[track_caller]
fn check(cases: &[(&str, &str, &str)]) {
    for &(template, value, shown) in cases {
        let values = [("v", value), ("length", "240"), ("zero", "0"), ("station", "Radio")];
        assert_eq!(first_row(template, &values), shown, "{template} with {value}");
    }
}

#[test]
fn arithmetic() {
    check(&[
        ("{v|divide 1000}", "23187", "23.187"),
        ("{v|multiply 100}%", "0.57", "57%"),
        ("{v|add -273.15}", "273.25", "0.1"),
        ("{v|divide 3|multiply 3}", "10", "10"),
        ("{v|fahrenheit}", "temp=-17.8'C", "-0.04"),
        ("{v:.0|divide 1000|fahrenheit}", "23187", "74"),
        ("{v:.2|divide 1000}", "1005", "1.01"),
        ("{v|divide length|multiply 100|add 1}", "60", "26"),
        ("{v|multiply 100}", "3/8", "37.5"),
        ("{v|multiply -1}", "0", "0"),
        ("{v|multiply 1000}", "1740811500123", "1740811500123000"),
        ("{v|divide 0} {v|divide zero} {v|add unset}", "1", "-- -- --"),
        ("{v|multiply 1e300}", "1e300", "--"),
        ("{v|add 1}", "off", "--"),
        ("{v|add 1}", "1,500", "--"),
        ("{v|divide 3} kWh {v:3|divide 3}", "20", "6.67 kWh 6.7"),
        ("{v|divide 3000}", "2", "0.00067"),
        ("{v:.9|divide 3}", "2", "0.666666667"),
        ("{v|divide 1000000}", "1234567", "1.234567"),
    ]);
}

#[test]
fn bytes_and_durations() {
    check(&[
        ("{v|bytes} {v|add 1|bytes}", "999", "999B 1.0K"),
        ("{v|bytes} {v|add 1|bytes}", "10188", "9.9K 10K"),
        ("{v|bytes} {v|add 1|bytes}", "1023487", "999K 1.0M"),
        ("{v|bytes} {v:3|bytes}", "1536", "1.5K ###"),
        ("{v|bytes} {v:2|bytes}", "2048 bytes", "2.0K 2K"),
        ("{v:.1|bytes} {v:3|bytes}", "123456789", "118M ###"),
        ("{v|bytes}", "1e40", "--"),
        ("{v|bytes}", "76G", "76G"),
        ("{v|bytes} {v|multiply 1024|bytes}", "2048 kB", "2048 kB 2.0M"),
        ("{v|bytes}", "2048 total", "2048 total"),
        ("{v|bytes}", "2048 /srv", "2.0K"),
        ("{v:.1|bytes}", "76G", "76G"),
        ("{v|bytes} {v|duration}", "50%", "50% 50%"),
        ("{v|bytes} {v|duration}", "$5", "$5 $5"),
        ("{v|bytes} {v|duration}", "3/10", "3/10 3/10"),
        ("{v|bytes} {v|duration}", "eth0", "-- --"),
        ("{v|duration|bytes}", "90 s", "1:30"),
        ("{v|duration}", "2h 30m", "2h 30m"),
        ("{v|duration}", "45.0 Minutes", "45.0 Minutes"),
        ("{v|duration}", "45 seconds", "0:45"),
        ("{v|duration} {v:2|duration}", "7.9", "0:07 7s"),
        ("{v|duration} {v:05|duration}", "187", "3:07 03:07"),
        ("{v|duration} {v:5|duration} {v:2|duration}", "4312", "1:11:52 1h11m 1h"),
        ("{v|duration} {v:4|duration}", "273600", "3d 4h 3d"),
        ("{v|duration} {v:1|duration}", "-61", "-1:01 #"),
        ("{v|duration}", "1e30", "--"),
    ]);
}

#[test]
fn timestamps() {
    for value in [
        "1772366400",
        "1772366400.75",
        "1772366400000",
        "2026-03-01T12:00:00Z",
        "2026-03-01T14:00:00.25+02:00",
        "2026-03-01 07:00:00 -0500",
        "2026-03-01 12:00:00 UTC",
        "2026-03-01 13:00",
    ] {
        check(&[("{v|%H:%M} {v|since} {v|until}", value, "13:00 3909 -3909")]);
    }
    for value in ["12345678", "202603011200", "2026-13-01 12:00", "20260301120000", "soon"] {
        check(&[("{v|%H:%M}", value, value), ("{v|since}", value, "--")]);
    }
    check(&[
        ("{v|%a|map Sun=So,Mon=Mo}", "1772366400", "So"),
        ("{v|add 3600|%H}", "1772366400", "14"),
        ("{unset|%H}", "", "--"),
        ("{v|%H:%M} {v|%a}", "2026-03-01", "2026-03-01 Sun"),
        ("{v|since}", "2026-03-01", "50709"),
        ("{v|%F} {v|since} {v|until}", "0001-01-01T00:00:00Z", "-- -- --"),
        ("{v|%F|default never}", "0001-01-01 00:00:00 +0000 UTC", "never"),
        ("{v:5|%H:%M}", "03:55 tomorrow", "#####"),
        ("{v:4|%d.%m} {v:6|%d.%m}", "2026-06-25 16:59", "25.#  25.06"),
        ("{v:4|%b%d} {v:6|%d %B}", "2026-06-25 16:59", "Jun# 25 Jun"),
        ("{v:5|%I:%M %p} {v|%e %b}", "2026-06-05 16:59", "##### 5 Jun"),
        ("{v:05|%k.%M}", "2026-06-25 07:40", "07.40"),
        ("{v|%H|add 1} {v|%H.%M|add 1}", "2026-06-25 16:59", "17 --"),
        ("{v|%d.%m|map 25.1=January}", "2026-10-25 16:59", "25.10"),
        ("{v|%H:%M|or x|%d}", "2026-10-25 16:59", "25"),
    ]);
}

#[test]
fn a_time_format_ends_only_at_a_filter_or_a_style() {
    let big_clock = first_row("{time|big}", &[]);
    check(&[
        ("{time|%H:%M|big}", "", &big_clock),
        ("{@time|big %H:%M}", "", &big_clock),
        ("{@time | %H:%M | big}", "", &big_clock),
        ("{time|big|%H:%M}", "", &big_clock),
        ("{@time|%H|%M}", "", "14|05"),
        ("{time|%H\\%M}", "", "14\\05"),
        ("{time|at|%H}", "", "at|14"),
        ("{time|until %H}", "", "until 14"),
        ("{date|%d|big day}", "", "01|big day"),
        ("[{time:4| %H}]", "", "[  14]"),
    ]);
}

#[test]
fn maps_and_fallbacks() {
    let levels = "{v|map 0=Off,..20=Low,21..length=Ok,n/a=?,1000..=High}";
    check(&[
        (levels, "0.0", "Off"),
        (levels, "-5", "Low"),
        (levels, "20%", "Low"),
        (levels, "240", "Ok"),
        (levels, "241", "241"),
        (levels, "1e3", "High"),
        (levels, "n/a", "?"),
        ("{v|multiply 100|map 57=exact}", "0.57", "exact"),
        ("{v|map Wait...=busy,*=50%}", "Wait...", "busy"),
        ("{v|map a=b, *=a=b}", "", "a=b"),
        ("{v:.2|map 1=7}", "1", "7"),
        ("{v:.1|map 1=7}", "2", "2.0"),
        ("{v:4|map on=100|bar}", "on", "████"),
        ("{unset|map *=x}", "", "--"),
        ("{v|or station}", " ", "Radio"),
        ("{v|or station}", "0", "0"),
        ("{v|or unset|or @date}", "", "2026-03-01"),
        ("[{unset|default}][{v:3|default 0}]", "", "[][  0]"),
        ("{unset:.1|divide 10|default no sensor}", "", "no sensor"),
        ("{unset|default no data|bar}", "", "no data"),
        ("{unset|default off|big}", "", "off"),
        ("{unset|default C:\\x}", "", "C:\\x"),
    ]);
}

#[test]
fn zeros_and_ranges() {
    check(&[
        ("{v:02} {v:05.1}", "7", "07 007.0"),
        ("{v:04}", "-7", "-007"),
        ("{v:04}", ".5", "00.5"),
        ("{v:04}]", "n/a", "n/a ]"),
        ("{v:06}", "0xFF", "0xFF"),
        ("{v:02}", "123", "##"),
        ("{v:8|bar 0..length}", "60", "██"),
        ("{v|bar 0..zero}", "60", "--"),
        ("{v|bar unset..1}", "60", "--"),
    ]);
}

#[test]
fn a_graph_records_filtered_values_and_can_scale_itself() {
    for (template, values, shown) in [
        ("{v:3|graph 0..}", ["9000", "4000", "1000", "2000"], "█▂▄"),
        ("{v:3|graph 0..}", ["1%", "4%", "1%", "2%"], "█▂▄"),
        ("{v:3|graph 0..}", ["0", "0", "0", "0"], ""),
        ("{v:3|divide 10|graph 0..8}", ["10", "20", "x", "80"], "▂ █"),
        ("{v:3|map on=100,off=25|graph}", ["on", "on", "off", "on"], "█▂█"),
    ] {
        assert_eq!(first_row(template, &values.map(|value| ("v", value))), shown, "{template}");
    }
    let values = [("all", "8"), ("v", "4"), ("all", "4"), ("v", "4")];
    assert_eq!(first_row("{v:3|divide all|graph 0..1}", &values), " ▄█");
    assert_eq!(first_row("{v:3|or w|graph 0..8}", &[("w", "2"), ("v", "8"), ("w", "1")]), " ▂█");
}

#[test]
fn the_manual_lists_every_filter_and_built_in_value() {
    let (_, manual) =
        include_str!("../../../docs/reference.md").split_once("\n## Templates").unwrap();
    let (manual, _) = manual.split_once("\n## Conditions").unwrap();
    let filters = FILTERS.iter().map(|filter| format!("`{}", filter.name));
    let built_ins =
        crate::values::built_in::BUILT_INS.iter().map(|built_in| format!("`@{}`", built_in.name));
    for name in filters.chain(built_ins) {
        assert!(manual.contains(&name), "{name}");
    }
}

#[test]
fn every_filters_example_is_valid() {
    for filter in FILTERS {
        let template = Template::parse(filter.example, 0).unwrap();
        let source = template.placeholders().next().unwrap().expression.source();
        assert!(source.contains(&format!("|{} ", filter.name)), "{source}");
    }
}

const ANY_STEP: &str = concat!(
    r"(multiply|divide|add|or|default|map|bar|graph|big|bytes|since|fahrenheit|duration|scroll|%H)",
    r"( (v|@time|@disk\(/\)|-?[0-9]{1,3}|1e308|\.\.|=|,|\*|%|\\|é|\PC){0,5})?"
);

proptest! {
    #![proptest_config(crate::seeded(600))]

    #[test]
    fn any_filters_draw_or_are_bad_input(
        format in select(&["", ":03", ":*.2", ":1"][..]),
        steps in prop::collection::vec(ANY_STEP, 1..4),
        value in r"-?[0-9]{1,20}(\.[0-9]{1,3})?(e-?[0-9]{1,3})?|9999-12-31T23:59(Z|-25:00)?|\PC{0,6}",
    ) {
        match scene_with("16x2", Rom::A00, &format!("{{v{format}|{}}}", steps.join("|"))) {
            Ok(mut scene) => {
                set(&mut scene, "v", &value);
                prop_assert!(drawn(&mut scene).chars().count() <= 33 && scene.is_valid());
            }
            Err(problem) => prop_assert_eq!(crate::error::status(&problem), 2),
        }
    }

    #[test]
    fn bytes_have_four_cells_and_are_off_by_at_most_half_a_digit(bytes in any::<u64>(), shift in 0..64_u32) {
        let bytes = bytes >> shift;
        let shown = first_row("{v|bytes}", &[("v", &bytes.to_string())]);
        let (digits, unit) = shown.split_at(shown.len() - 1);
        let exact = bytes as f64 / 1024_f64.powi("BKMGTPE".find(unit).unwrap() as i32);
        let limit = if digits.contains('.') { 0.0501 } else { 0.501 };
        prop_assert!(shown.len() <= 4 && (digits.parse::<f64>().unwrap() - exact).abs() <= limit, "{shown}");
    }

    #[test]
    fn dividing_by_1000_only_moves_the_point(thousandths in -9_999_999..9_999_999_i64) {
        let exact = format!("{}e-3", thousandths).parse::<f64>().unwrap().to_string();
        prop_assert_eq!(first_row("{v|divide 1000}", &[("v", &thousandths.to_string())]), exact);
    }
}
