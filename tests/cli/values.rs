//! Values from other programs: replacing them, their limits, graphs and the built-in values.

use std::fs;

use serde_json::json;

use crate::harness::*;

/// Returns the list of `set --list` without the built-in values, joined by `|`.
pub fn stored(lcd: &Lcd) -> String {
    let built_in = ["time", "date", "host", "ip", "uptime", "load", "cpu", "mem", "disk", "temp"];
    let list = lcd.run("set --list").0;
    let is_own = |line: &&str| !built_in.contains(&line.split('=').next().unwrap());
    Vec::from_iter(list.lines().filter(is_own)).join("|")
}

pub fn numbered(name: &str, count: usize) -> String {
    format!("{}\n", json!({ name: vec![1; count] }))
}

#[test]
fn into_replaces_the_values_under_one_prefix() {
    let lcd = Lcd::new();
    lcd.run("layout '{p.artist} {p.title}' '{p} {player}' ; set p=own player=other");
    lcd.pipe("artist: Band\ntitle: Song\n", "set --into p").shows("Band Song|own other");
    lcd.pipe("{\n\"title\": \"Radio\"}", "set --into p").shows("-- Radio|own other");
    lcd.run("set --into p --merge artist=Me").shows("Me Radio|own other");
    for (input, line) in
        [("", "set --into p"), ("\n# note\n", "set --into p"), ("\n", "set --into p title")]
    {
        lcd.pipe(input, line).shows("Me Radio|own other");
    }
    lcd.refuses_input("title=x\n<html>\n", "set --into p", "line 2");
    lcd.refuses_input("[STREAM]\ntitle=x\n", "set --into p", "heading");
    lcd.run("set --into p --unset artist").shows("-- Radio|own other");
    lcd.run("set --into p artist=You").shows("You --|own other");
    lcd.pipe("Live\n", "set --into p --follow title").shows("You Live|own other");
    lcd.refuses("set --into 'a b'", "not the name");
    assert!(lcd.run("set --help").0.contains("use --into"));
}

#[test]
fn topics_keep_sensors_apart() {
    let input = "home/shed {\"t\":4.5,\"battery\":80}\nhome/attic {\"t\":19}\nhome/door open\nhome/shed {\"t\":4}\n";
    for line in ["set --topics", "set --topics --follow"] {
        let lcd = Lcd::new();
        lcd.run("layout '{home.shed.t} {home.shed.battery} {home.attic.t} {home.door}'");
        lcd.pipe(input, line).shows("4 -- 19 open|");
    }
    Lcd::new().refuses_input("{\"t\": 4}", "set --topics", "option -v");
}

#[test]
fn a_list_without_a_name_replaces_the_one_of_an_earlier_command() {
    let lcd = Lcd::new();
    lcd.run("set 404=mine");
    lcd.pipe("[1, 2, 3]", "set");
    lcd.pipe("[9]", "set");
    assert_eq!(stored(&lcd), "0=9|404=mine");
    lcd.run("set 2=old");
    lcd.pipe("[1, 2, 3]\n[9]\n", "set");
    assert_eq!(stored(&lcd), "0=9|404=mine");
}

#[test]
fn arguments_and_a_single_value_are_taken_as_they_are() {
    let lcd = Lcd::new();
    lcd.run("set a=\"x\" 'b = 1' ; layout {a}{b} {c}");
    lcd.pipe("# {\"d\": 1}\n", "set c").shows("\"x\"1|# {\"d\": 1}");
    lcd.refuses("set 'a: 1' b=2", "NAME=VALUE");
    lcd.refuses("set @time=1", "built-in");
}

#[test]
fn a_stream_accepts_or_refuses_each_line_as_a_whole() {
    let lcd = Lcd::new();
    lcd.run("layout '{a.2999} {b.0} {c.0} {t}'");
    lcd.pipe(numbered("a", 3000), "set");
    let input =
        numbered("b", 2000) + &"t=1\n".repeat(200) + &numbered("c", 1000) + &numbered("d", 5000);
    let output = lcd.output("set --follow", input.as_bytes());
    failed(&output, 2, "2 invalid lines");
    lcd.run("show").shows("1 -- 1 1|");

    let input = String::from("t=2\n") + &numbered("b", 2000) + "t=3\n";
    failed(&lcd.output("set --follow --strict", input.as_bytes()), 2, "4,096");
    lcd.run("show").shows("1 -- 1 2|");
}

#[test]
fn a_stream_loses_nothing_while_the_display_is_busy() {
    let lcd = Lcd::new();
    lcd.run("set gone=1 ; layout '{v:3|graph 0..8} {gone} {n}'");
    let held = lcd.hold_lock();
    let mut follower = lcd.start("set --follow");
    follower.feed("v=2\nv=4\n");
    for n in 0..9000 {
        follower.feed(&format!("{{\"n\": {n}, \"unknown{n}\": null}}\n"));
    }
    follower.feed("v=8\n{\"gone\": null}\n");
    drop(held);
    follower.comes_to_show("▂▄█ -- 8999|");
}

#[test]
fn too_much_input_is_refused_without_the_lock() {
    let lcd = Lcd::new();
    lcd.pipe(numbered("a", 3000), "set");
    let held = lcd.hold_lock();
    let nulls = format!("{}\n", json!({"a": vec![0; 15_000], "b": vec![(); 6000]}));
    lcd.refuses_input(nulls.repeat(8), "set --timeout 0s", "4,096");
    lcd.refuses_input(numbered("b", 3000), "set --timeout 0s", "4,096");
    drop(held);
    lcd.pipe(numbered("b", 3000), "set --into a");

    let large = |name: &str| json!({ name: vec!["x".repeat(1000); 900] }).to_string();
    lcd.run("set --unset a");
    lcd.pipe(large("a"), "set");
    lcd.pipe(large("b"), "set");
    lcd.refuses_input(large("c"), "set", "2 MiB");
    lcd.run("alert Fire").shows("Fire|");
}

#[test]
fn a_replacement_leaves_a_gap_only_for_a_missing_value() {
    let lcd = Lcd::new();
    lcd.run("layout '{p.v:7|graph 0..8}'");
    for input in ["{\"v\": 1}", "w=0\nv=2\n", "w=0", "w=0", "v: 3"] {
        lcd.pipe(input, "set --into p");
    }
    lcd.pipe("{\"v\":4}\n{\"w\":0}\n{\"v\":5}\n", "set --into p --follow").shows("▁▂ ▃▄ ▅|");
}

#[test]
fn a_graph_waits_for_all_values_of_an_input() {
    let lcd = Lcd::new();
    lcd.run("layout '{u.used:5|divide u.total|graph 0..1}'");
    lcd.pipe("used: 1\ntotal: 4\n", "set --into u");
    lcd.pipe("u.used=4\nu.total=8\nu.used=16\nu.total=16\n", "set");
    lcd.run("set u.used=2 u.used=12").shows("▂▄█▁▆|");
}

#[test]
fn a_repeated_key_that_no_graph_uses_adds_no_sample() {
    let lcd = Lcd::new();
    lcd.run("layout '{u.used:2|divide u.total|graph 0..1}'");
    lcd.pipe("used: 1\ntag: a\ntag: b\ntotal: 4\n", "set --into u").shows(" ▂|");
}

#[test]
fn a_graph_gets_one_sample_for_each_complete_value() {
    let lcd = Lcd::new();
    lcd.run("layout '{v:5|graph} {v}'");
    let mut follower = lcd.start("set --follow v");
    for (input, shown) in [
        ("25\r", "    ▂ 25|"),
        ("\n\r5", "    ▂ 5|"),
        ("0", "    ▂ 50|"),
        ("\r75\r", "  ▂▄▆ 75|"),
        ("100\r\n", " ▂▄▆█ 100|"),
    ] {
        follower.feed(input);
        follower.comes_to_show(shown);
    }
}

#[test]
fn a_map_can_show_custom_characters() {
    let lcd = Lcd::new();
    lcd.run(&format!(r"cgram-load 1 {HEART} ; set v=on w=\1"));
    lcd.run(r"layout -e '{v|map on=\1 yes} {w} {x|default \1}'").shows(r"① yes \1 ①|");
}

#[test]
fn no_value_hides_a_name_with_an_at_sign() {
    let lcd = Lcd::new();
    let host = fs::read_to_string("/proc/sys/kernel/hostname").unwrap();
    lcd.run("set host=mine swap=mine");
    let list = lcd.run("set --list --built-in").0;
    assert!(list.contains(&format!("\n@host={host}")) && !list.contains("mine"), "{list}");
    assert_eq!(stored(&lcd), "swap=mine");
    lcd.run("set --unset swap ; layout '{host} {swap} {@host|map mine=hidden,*=real}'")
        .shows("mine -- real|");
}

#[test]
fn the_built_in_values_agree_with_the_system() {
    let lcd = Lcd::sized("40x4");
    let meminfo = fs::read_to_string("/proc/meminfo").unwrap();
    let kibibytes = meminfo.split_whitespace().nth(1).unwrap();
    let root = rustix::fs::statvfs("/").unwrap();
    let disk = root.f_blocks * root.f_frsize;
    let rows = "'{@mem.total|divide 1024}' '{@disk.total(/)} {@disk(/etc)} {@disk(/no:such dir):>3}' \
                '{@net.down(lo)|map 0..=rate} {@net.up(none0)} {@ip(lo)}' '{@uptime|map 1..=seconds}'";
    lcd.run(&format!("layout {rows}"))
        .shows(&format!("{kibibytes}|{disk} --  --|rate -- 127.0.0.1|seconds"));
}
