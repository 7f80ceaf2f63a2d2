//! Draws layouts on a scene, with values that the test supplies.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::scene::{Destination, Name, Scene, Time};
use crate::screen::Panel;
use crate::text::{Rom, Text};
use crate::values::Update;
use crate::values::built_in::Snapshot;

fn scene_with(size: &str, rom: Rom, rows: &str) -> Result<Scene> {
    let panel = Panel { rom, ..Panel::of_size(Geometry::new(size.parse().unwrap(), false)) };
    let templates = Template::parse_lines(&Text::new(rows.into()), 0)?;
    check_fit(&templates, 0, panel.geometry)?;
    let mut scene = Scene::new(panel);
    scene.write_to(&Destination::of(Name::main()), Time::ZERO)?.replace_with_layout(&templates);
    Ok(scene)
}

fn set(scene: &mut Scene, name: &str, text: &str) {
    let mut update = Update::default();
    update.set(name, text).unwrap();
    scene.set_values(&[update], None, Time::ZERO).unwrap();
}

/// Returns the rows, joined by `|`.
fn drawn(scene: &mut Scene) -> String {
    let clock = "2026-03-01T14:05:09Z"
        .parse::<jiff::Timestamp>()
        .unwrap()
        .to_zoned_datetime(jiff::tz::TimeZone::UTC);
    scene.draw(&Snapshot { clock: Some(clock), ..Snapshot::default() }, Time::ZERO);
    let rows = 0..scene.panel.geometry.rows;
    rows.map(|row| scene.visible_screen().row_text(row).trim_end().to_owned())
        .collect::<Vec<_>>()
        .join("|")
}

/// Returns the first row of a 16x2 that has this layout and these values.
fn first_row(template: &str, values: &[(&str, &str)]) -> String {
    let mut scene = scene_with("16x2", Rom::A00, template).unwrap();
    for (name, text) in values {
        set(&mut scene, name, text);
    }
    drawn(&mut scene);
    scene.visible_screen().row_text(0).trim_end().into()
}

#[test]
fn formats_and_styles() {
    for (template, value, shown) in [
        ("[{v:5}]", "ab", "[ab   ]|"),
        ("[{v:5}]", "12", "[   12]|"),
        ("[{v:^5}][{v:<4}]", "12", "[ 12  ][12  ]|"),
        ("[{v:3}]", "abcdef", "[abc]|"),
        ("{v:.1} {v:.0}", "temp=48.56'C", "48.6 49|"),
        ("{v:.0} {v:.2}", "2,5", "3 2.50|"),
        ("{v:.1}", "-0.01", "0.0|"),
        ("{v:.2}", "3/8", "0.38|"),
        ("[{v:4}]", "9.996", "[10.0]|"),
        ("[{v:4}][{v:3}]", "12,345678", "[12,3][ 12]|"),
        ("[{v:3}]", "-123", "[###]|"),
        ("[{v:4}]", "1,500", "[####]|"),
        ("[{v:6}][{v:3}]", "1200 rpm", "[1200 r][###]|"),
        ("[{v:6}]", "48.36°C", "[48.4°C]|"),
        ("[{v:5}]", "1.23e-7", "[0.000]|"),
        ("A long label: {v}", "1234", "A long label: ##|"),
        ("[{v:4.1}][{w}]", "off", "[  --][--]|"),
        ("{v:*}|{v:*}|{v:>*}", "a", "a    |a    |   a|"),
        ("{v}", "{w}\\0\t\u{1b}[1m%H", "{w}\\0 %H|"),
        ("{{{v}}}", "é", "{é}|"),
        ("{v:4|bar}]", "65", "██▋ ]|"),
        ("{v:4|bar -90..-40}]", "level=-65 dBm", "██  ]|"),
        ("{v:4|bar}]", "n/a", "--  ]|"),
        ("{v:>|scroll}", "fits", "            fits|"),
        ("{date} {time}\n{time|%S %a %-d %b}", "", "2026-03-01 14:05|09 Sun 1 Mar"),
        ("{time|big}", "", "▀█  █▄█•█▀█ █≡≡|▄█▄   █•█▄█ ▄▄█"),
        ("{v:7|big}°C\n{w:>*}", "21.5", "≡≡█ ≡≡█°C|█▄▄ █▄▄       --"),
        ("{v:6|big}", "1234", "  1234|"),
        ("{v|big}", "offline", "--|"),
    ] {
        let mut scene = scene_with("16x2", Rom::A00, template).unwrap();
        set(&mut scene, "v", value);
        assert_eq!(drawn(&mut scene), shown, "{template} with {value}");
    }
}

#[test]
fn nothing_is_cut_into_a_different_value() {
    for (template, value, shown) in [
        ("IP: {v}", "192.168.1.200", "IP: 192.168.1.##"),
        ("IP: {v|scroll}", "192.168.1.200", "IP: 192.168.1.##"),
        ("{v:16}", "192.168.178.123", "192.168.178.123"),
        ("{v:.0} {v|bar}", "192.168.178.123", "-- --"),
        ("{v:13}", "2001:db8::ab12", "2001:db8::###"),
        ("{v:11}", "2001:db8::1:2", "2001:db8::#"),
        ("{v:10}", "2001:db8::1", "2001:db8:#"),
        ("{v:4} {v:7}", "12345 m3", "#### 12345 m"),
        ("{v:7}", "12.345 m3", "12.3 m3"),
        ("{v:4} {v:6}", "$12345", "#### $12345"),
        ("{v:3}", "$12.99", "$13"),
        ("{v:4} {v:.1}", "-$12.99", "-$13 -13.0"),
        ("{v:4} {v:7}", "−12345", "####  -12345"),
        ("{v:4}", "12345/20000", "####"),
        ("{v:4}", "0xFFFF", "####"),
        ("{v:4}", "１２３４５", "####"),
        ("{v:4}", "1e999", "####"),
        ("{v:7}", "1,234.56", " 1234.6"),
        ("{v:5}", "21.46℃", "21°C"),
        ("{v:7}", "Track 12", "Track #"),
        ("{v:7}", "Total 1,250", "Total #"),
        ("{v:7}", "Rooms 1,2", "Rooms 1"),
        ("{v:7}", "a1b2c34567", "a1b2c34"),
        ("{v:5}", "6.1rc2", "6.1rc"),
        ("{v:7}", "温度125", "WenDu##"),
        ("{v:10}", "2025-03-01T07:15", "2025-03-01"),
        ("{v:6|big}", "192.168.1.200", "192.##"),
        ("{v|scroll}", "1999", "1999"),
        ("{v:.2}", "1.005", "1.01"),
        ("{v:4}", "1.005", "1.01"),
    ] {
        assert_eq!(first_row(template, &[("v", value)]), shown, "{template} with {value}");
    }
}

#[test]
fn a_mistake_is_named_with_its_place_and_a_suggestion() {
    for (template, says) in [
        ("ok\nab {cpu", ["row 1, character 4", "never closed"]),
        ("a}", ["character 2", "}}"]),
        ("{}", ["not the name", "{{"]),
        ("{cpu|barr}", ["\"barr\" is not a style", "{cpu|bar}"]),
        ("{time:%H:%M}", ["not a format", "{time|%H:%M}"]),
        ("{t:.1f}", ["not a format", "{t:>5.1}"]),
        ("{t|bar 5..1}", ["not a range", "lower number first"]),
        ("{t|%H}", ["only time and date", "{t:.1}"]),
        ("{time|%!}", ["not a time format", "%H:%M:%S"]),
        ("a\nb\nc", ["row 2", "the last is 1"]),
        ("\n{t|big}", ["last row", "up a row"]),
        (&"x".repeat(1025), ["1,024", "scroll"]),
    ] {
        let message = crate::cli::describe(&scene_with("16x2", Rom::A00, template).unwrap_err());
        assert!(says.iter().all(|part| message.contains(part)), "{message}");
    }
}

#[test]
fn a_graph_has_gaps_and_uses_the_nearest_height_when_slots_are_short() {
    let graph_beside = |text| {
        let mut scene =
            scene_with("16x2", Rom::A00, &format!("{{v:>8|graph 0..8}}\n{text}")).unwrap();
        ["1", "2", "error", "3", "7", "8", "4"]
            .iter()
            .for_each(|value| set(&mut scene, "v", value));
        drawn(&mut scene)
    };
    assert_eq!(graph_beside(""), " ▁▂ ▃▇█▄|");
    assert_eq!(graph_beside("àèìòùáé"), "    ▄██▄|àèìòùáé");
}

fn any_placeholder() -> impl Strategy<Value = String> {
    r"\{(v|w|time)(:[<^>]?([1-9]|1[0-9]|\*)?(\.[0-3])?)?(\|(bar|graph|scroll|big|bar -1\.\.1))?\}"
}

proptest! {
    #![proptest_config(crate::seeded(600))]

    #[test]
    fn any_text_is_a_template_or_bad_input(text in r"([{}|:.*<^>% \n]|bar|big|time|\.\.|[0-9]{1,21}|\PC){0,14}") {
        match scene_with("16x2", Rom::A00, &text) {
            Ok(mut scene) => prop_assert!(drawn(&mut scene).chars().count() <= 33 && scene.is_valid()),
            Err(problem) => prop_assert_eq!(crate::error::status(&problem), 2),
        }
    }

    #[test]
    fn what_is_drawn_does_not_depend_on_what_was_drawn_before(
        rows in prop::collection::vec(prop::collection::vec(prop_oneof![any_placeholder(), "[a é]{0,3}"], 0..4), 3),
        size in select(&["16x4", "20x4", "40x4"][..]),
        rom in select(&[Rom::A00, Rom::A02][..]),
        values in prop::collection::vec((select(&["v", "w"][..]), "-?[0-9]{1,3}(\\.[0-9]{1,3})?|1e999|[a-z {}]{0,30}"), 1..8),
    ) {
        let rows = Vec::from_iter(rows.iter().map(|parts| parts.concat())).join("\n");
        let mut often = scene_with(size, rom, &rows).unwrap();
        let mut once = often.clone();
        for (name, text) in &values {
            set(&mut often, name, text);
            set(&mut once, name, text);
            drawn(&mut often);
        }
        prop_assert!(often.is_valid());
        // A marquee that was refused a slot keeps its transliteration, and these values need none.
        prop_assert_eq!(drawn(&mut often), drawn(&mut once));
    }

    #[test]
    fn a_run_of_digits_in_a_text_is_shown_whole_or_not_at_all(
        text in "[0-9]{1,4}([ :/.-][0-9]{1,4}){3}|[a-z]{1,3}([ =:$-][0-9]{1,5}){1,3}",
        style in select(&["", "|scroll"][..]),
        width in 1..=16usize,
    ) {
        prop_assume!(crate::text::number::Quantity::parse(&text).is_none());
        let shown = first_row(&format!("{{v:{width}{style}}}"), &[("v", &text)]);
        let kept = shown.trim_end_matches('#');
        prop_assert!(text.starts_with(kept) && kept.len() + 5 >= width.min(text.len()), "{shown}");
        let is_digit = |c: char| c.is_ascii_digit();
        prop_assert!(!(kept.ends_with(is_digit) && text[kept.len()..].starts_with(is_digit)), "{shown}");
    }

    #[test]
    fn an_ipv6_address_is_never_shown_as_another(
        groups in prop::array::uniform8(prop_oneof![3 => Just(0), 1 => any::<u16>()]),
        width in 1..=16usize,
    ) {
        let address = std::net::Ipv6Addr::from(groups);
        let shown = first_row(&format!("{{v:{width}}}"), &[("v", &address.to_string())]);
        prop_assert_eq!(shown.parse().unwrap_or(address), address);
    }

    #[test]
    fn a_number_with_a_prefix_or_a_unit_is_shown_rounded_or_not_at_all(
        prefix in select(&["", "$", "~", "<"][..]),
        number in "-?[1-9][0-9]{0,6}(\\.[0-9]{1,4})?",
        unit in select(&["", "%", " rpm", " m3", "K"][..]),
        width in 1..=16usize,
    ) {
        let shown = first_row(&format!("{{v:<{width}}}"), &[("v", &format!("{prefix}{number}{unit}"))]);
        if shown != "#".repeat(width) {
            let digits = shown.strip_prefix(prefix).unwrap().split([' ', '%', 'K']).next().unwrap();
            let decimals = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
            let error = digits.parse::<f64>().unwrap() - number.parse::<f64>().unwrap();
            prop_assert!(error.abs() <= 0.501 / 10_f64.powi(decimals), "{shown}");
        }
    }

    #[test]
    fn a_number_is_shown_rounded_or_not_at_all(value in -1e6..1e6f64, decimals in 0..6usize, width in 1..12usize) {
        let text = format!("{value:.decimals$}");
        let mut scene = scene_with("16x2", Rom::A00, &format!("{{v:{width}}}")).unwrap();
        set(&mut scene, "v", &text);
        let shown = drawn(&mut scene).trim_matches([' ', '|']).to_owned();
        match shown.parse::<f64>() {
            Ok(number) => prop_assert!((number - text.parse::<f64>().unwrap()).abs() <= 0.5),
            Err(_) => prop_assert_eq!(shown, "#".repeat(width)),
        }
    }
}
