//! `layout`, `set`, pages from the config file, and the dashboard.

use std::thread::sleep;
use std::time::Duration;

use rustix::process::Signal;

use crate::harness::*;

#[test]
fn a_layout_is_redrawn_until_something_else_is_written_to_its_row() {
    let lcd = Lcd::new();
    lcd.run("print old ; layout '{room:*} {deg:5.1}' '{level|bar 0..2}'")
        .shows("--            --|--");
    lcd.pipe("temp=48.36'C\n", "set deg");
    lcd.run("set room=Attic level=1").shows("Attic       48.4|████████");
    lcd.run("print --row 0 plain ; set room=Cellar level=2").shows("plain|████████████████");
    lcd.run("layout --row 0 {room} ; set level=0").shows("Cellar|");
    lcd.pipe("\r\n{room:>*}\r\n\r\n", "layout").shows("|          Cellar");
    lcd.run(&format!(r"cgram-load 0 {HEART} ; layout -e '\0 {{room}}'")).shows("⓪ Cellar|");
    lcd.run("clear ; set room=Hall").shows("|");
}

#[test]
fn a_hidden_page_is_drawn_when_it_is_shown_or_looked_at() {
    let lcd = Lcd::new();
    lcd.run("layout --page a {v} ; set v=1 ; show --page a").shows("1|");
    lcd.run("set v=2 ; page show a").shows("2|");
    lcd.run("alert Covered ; set v=3 ; alert --clear").shows("3|");
}

#[test]
fn writing_under_big_digits_turns_them_into_ordinary_ones() {
    let lcd = Lcd::new();
    lcd.run("set v=7 ; layout {v|big}").shows("▀▀█|  █");
    lcd.run("print --row 1 text").shows("7|text");
}

#[test]
fn set_reads_lines_and_json() {
    let lcd = Lcd::new();
    lcd.run("layout '{a} {song.title} {list.1}' '{song.on} {b}'");
    let input = "a=x=y\r\n\n{\n  \"song\": {\"title\": \"T\", \"on\": true},\n  \"list\": [1, 2.5]\n}\nb=\n";
    lcd.pipe(input, "set").shows("x=y T 2.5|true");
    lcd.pipe("{\"song\": null}\nb=1\n", "set --follow").shows("x=y -- 2.5|-- 1");
    lcd.pipe("1\n2\n", "set --follow b").shows("x=y -- 2.5|-- 2");
    let list = lcd.run("set --unset list host=mine ; set --list").0;
    assert!(
        list.starts_with("a=x=y\nb=2\ncpu=")
            && list.contains("\nhost=mine\n")
            && !list.contains("list"),
        "{list}"
    );
}

#[test]
fn invalid_or_excessive_values_change_nothing() {
    let lcd = Lcd::new();
    lcd.refuses("set good=1 b@d=2", "b@d");
    lcd.refuses("set a=1 b", "NAME=VALUE");
    lcd.refuses("set --follow a=1", "standard input");
    lcd.refuses(&format!("set a={}", "é".repeat(1025)), "1,024");
    lcd.refuses_input("a=1\n{broken\n", "set", "not valid JSON");
    lcd.refuses_input("{\"a\": NaN}", "set", "send null");
    lcd.refuses_input("{\"a\":".repeat(17) + "1" + &"}".repeat(17), "set", "16 levels");
    lcd.refuses_input("{\"a\":".repeat(9000), "set", "16 levels");
    lcd.refuses_input(format!("{{\"a\": [{}1]}}", "1, ".repeat(400_000)), "set", "1 MiB");
    let many = |count| String::from_iter((0..count).map(|n| format!("v{n}=1\n")));
    lcd.refuses_input(many(4097), "set", "4,096");
    lcd.pipe(many(4096), "set");
    lcd.run("set --unset v0 other=1");
}

#[test]
fn a_stream_shows_its_valid_lines_and_keeps_every_sample_of_a_graph() {
    let lcd = Lcd::new();
    lcd.run("layout '{v:4|graph 0..8} {early}'");
    let input = format!("early=yes\n{}{{broken\nv=2\nv=4\nv=8\n", "v=1\n".repeat(20_000));
    let output = lcd.output("set --follow", input.as_bytes());
    failed(&output, 2, "1 invalid line");
    Seen(String::from_utf8(output.stdout).unwrap()).shows("▁▂▄█ yes|");
}

#[test]
fn a_value_expires_and_a_long_one_scrolls() {
    let lcd = Lcd::fast();
    lcd.run("layout {a} {b|scroll} ; set --expire 1ms a=gone ; set 'b=A title too long for one row, to the END'");
    sleep(Duration::from_millis(5));
    lcd.start("animate").comes_to_show("--| row, to the END");
}

#[test]
fn the_clock_uses_the_time_zone_and_follows_a_change_of_it() {
    let lcd = Lcd::new();
    // A TZif file with a single zone, whose offset is in seconds.
    let set_zone = |offset: i32| {
        let counts = [0_u32, 0, 0, 0, 1, 4].map(u32::to_be_bytes).concat();
        let file = [&b"TZif"[..], &[0; 16], &counts, &offset.to_be_bytes(), b"\0\0LCL\0"].concat();
        lcd.write("zone", file);
    };
    let output = lcd.command("layout {time|%z}").env("TZ", "IST-5:30").output().unwrap();
    Seen(succeeded(output)).shows("+0530|");
    set_zone(3600);
    let mut animate = Running::new(lcd.command("animate").env("TZ", lcd.path("zone")));
    animate.comes_to_show("+0100|");
    set_zone(-7200);
    animate.comes_to_show("-0200|");
}

#[test]
fn pages_rotate_by_order_and_follow_the_config_file() {
    let page =
        |name| format!("[[page]]\nname = '{name}'\nrows = ['{name} {{x}}']\nduration = '30ms'\n");
    let lcd = Lcd::with(&(page("zulu") + &page("alpha")));
    lcd.run("set x=1 ; clear --page last ; page set last --order 9 ; clear --page first ; page set first --order -1 --duration 1s");
    let mut animate = lcd.start("animate");
    animate.comes_to_show("alpha 1|");
    assert_eq!(lcd.run("page list").0, "first\nmain\nzulu\nalpha\nlast\n");
    lcd.configure(&(page("mike") + &page("zulu")));
    animate.comes_to_show("mike 1|");
    assert_eq!(lcd.run("page list").0, "first\nmain\nmike\nzulu\nlast\n");
    lcd.run("init");
    animate.comes_to_show("zulu --|");
    drop(animate);
    lcd.refuses("page set missing --order 1", "no page");
}

#[test]
fn mistakes_in_a_page_table_are_named() {
    for (table, says) in [
        ("[[page]]\nrows = ['a']", "no name"),
        ("[[page]]\nname = 'a'", "no list of rows"),
        ("[[page]]\nname = 'a b'\nrows = ['a']", "1 to 32"),
        ("[[page]]\nname = 'a'\nrow = ['a']", "unknown key \"row\""),
        ("[[page]]\nname = 'a'\nrows = ['{a']", "[[page]] number 1: row 0, character 1"),
        ("[[page]]\nname = 'a'\nrows = ['1', '2', '3']", "page \"a\": \"3\" would be on row 2"),
        ("[[page]]\nname = 'a'\nrows = ['a']\nduration = 3", "duration"),
        ("[page]\nname = 'a'", "double brackets"),
        (&"[[page]]\nname = 'a'\nrows = ['a']\n".repeat(2), "two [[page]] tables"),
    ] {
        Lcd::with(table).refuses("animate", says);
    }
}

#[test]
fn the_dashboard_removes_only_its_own_pages_however_it_ends() {
    for signal in [Signal::TERM, Signal::KILL] {
        let lcd = Lcd::new();
        lcd.run("print home ; print --page mine text ; set host=pi ip=192.0.2.7");
        let mut dashboard = lcd.start("dashboard");
        dashboard.comes_to_show("pi|192.0.2.7");
        dashboard.signal(signal);
        dashboard.child.wait().unwrap();
        assert_eq!(lcd.run("page list").0, "main\nmine\n");
        lcd.run("home").shows("home|");
    }
}

#[test]
fn the_dashboards_pages_can_be_copied_into_the_config_file() {
    let lcd = Lcd::with(&Lcd::new().run("dashboard --print-config").0);
    lcd.run("set host=pi ip=192.0.2.7 ; animate --for 100ms").shows("pi|192.0.2.7");
}

#[test]
fn a_write_to_a_hidden_page_keeps_the_built_in_values_of_its_row() {
    let lcd = Lcd::new();
    lcd.run("layout --page p {@date|%C} {@date|%C} ; print --page p --row 0 --col 15 Z");
    lcd.run("show --page p").shows("20             Z|20");
}
