//! Draws layouts on a scene, with values that the test supplies.

mod cutting;
mod filters;
mod meaning;

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::scene::{Batch, Destination, Name, Scene, Time};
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
    let mut batch = Batch::new(scene, crate::values::Limit::STREAM);
    batch.add(Update::of_one(name, text).unwrap()).unwrap();
    batch.take_samples();
    scene.set_values(&batch, None, Time::ZERO);
}

/// Returns the rows, joined by `|`.
fn drawn(scene: &mut Scene) -> String {
    let clock = "2026-03-01T13:05:09Z"
        .parse::<jiff::Timestamp>()
        .unwrap()
        .to_zoned_datetime(jiff::tz::TimeZone::fixed(jiff::tz::offset(1)));
    let snapshot = Snapshot { clock: Some(clock), ..Snapshot::default() };
    scene.record(&snapshot, false, Time::ZERO);
    scene.draw(&snapshot, Time::ZERO);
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
        ("[{v:6}][{v:3}]", "1200 rpm", "[1200  ][###]|"),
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
fn a_mistake_is_named_with_its_place_and_a_suggestion() {
    for (template, says) in [
        ("ok\nab {cpu", ["row 1, character 4", "never closed"]),
        ("a}", ["character 2", "}}"]),
        ("{}", ["not the name", "{{"]),
        ("{cpu|barr}", ["\"barr\" is not a filter or a style", "{cpu|bar}"]),
        ("{time:%H:%M}", ["not a format", "{time|%H:%M}"]),
        ("{t:.1f}", ["not a format", "{t:>5.1}"]),
        ("{t|bar 5..1}", ["not a range", "lower number first"]),
        ("{t|%.1f}", ["not a time format", "{t:.1}"]),
        ("{t|.1}", ["not a filter or a style", "{t:.1}"]),
        ("{t:00}", ["not a format", "1 to 80"]),
        ("{t:divide 2}", ["not a format", "{t|divide 2}"]),
        ("é {size|byte}", ["character 9", "{size|bytes}"]),
        ("{t|add 1|divide}", ["character 10", "{milli|divide 1000}"]),
        ("{t|divide:10}", ["not a filter", "{milli|divide 1000}"]),
        ("{t|multiply 1,000}", ["could be 1 or 1000", "{share|multiply 100}"]),
        ("{t|bytes 2}", ["\"2\" cannot follow", "{size|bytes}"]),
        ("{t|map on}", ["\"on\" is not KEY=TEXT", "0=off"]),
        ("{t|map >=5=high}", ["compares", "80.."]),
        ("{t|map 9..1=x}", ["not a range", "lower number first"]),
        ("{t|or No music}", ["not the name", "`default`"]),
        ("{t|bar|add 1}", ["cannot follow a style", "filters first"]),
        ("{t|bar 0..}", ["not a range", "only a graph"]),
        ("{t|%H|map 1}", ["character 7", "KEY=TEXT"]),
        ("{@tmep}", ["not a built-in value", "did you mean @temp?"]),
        ("{t|bar 0..@mem.totl}", ["not a built-in value", "@mem.total?"]),
        ("{@cpu(0)}", ["cannot follow @cpu", "without brackets"]),
        ("{@disk(srv)}", ["cannot follow @disk", "@disk(/srv)"]),
        ("{t|divide 1000:.1}", ["wrong place", "{t:.1|divide 1000}"]),
        ("{t|bytes:>5}", ["wrong place", "{t:>5|bytes}"]),
        ("{t|defualt 0%%}", ["not a filter", "did you mean default"]),
        ("{t|bar|%H}", ["cannot follow a style", "filters first"]),
        ("{t|subtract 3}", ["not a filter", "{t|add -3}"]),
        ("{t/1000}", ["not the name", "{milli|divide 1000}"]),
        ("{a[0].b}", ["not the name", "a.0.b"]),
        ("{@ip:wlan0}", ["not a format", "{@ip(wlan0)}"]),
        ("{@ip.wlan0}", ["not a built-in value", "@ip(wlan0)"]),
        ("{Core 0}", ["not the name", "Core_0"]),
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
}
