//! Conditions for pages, alerts and the backlight, and the glyphs of the config file.

use crate::harness::*;

const HOT: &str = "[[alert]]\nid = 'hot'\nwhen = 't >= 80'\ntext = 'Hot: {t}'\n";

/// Returns a display on which `animate` has set up these tables, and has ended.
fn with_tables(tables: &str) -> Lcd {
    let lcd = Lcd::with(tables);
    lcd.run("print idle ; animate --for 1ms");
    lcd
}

#[test]
fn a_page_comes_and_goes_with_a_plain_set() {
    let lcd = Lcd::new();
    lcd.run("print idle ; print --page net net ; layout --page job 'Job {done}%'");
    lcd.run("page set job --when 'done < 100'").shows("idle|");
    lcd.run("page next").shows("net|");
    lcd.run("set done=9").shows("Job 9%|");
    lcd.run("set done=100").shows("net|");
    lcd.run("page show job").shows("net|");
    lcd.run("page prev").shows("idle|");
    lcd.run("set done=1 ; page next ; set done=2").shows("net|");
    assert_eq!(lcd.run("page list").0, "main\njob\nnet\n");
    lcd.run("set done=100 ; page set job --order 5 ; page next").shows("idle|");
    lcd.run("page set job --when always ; page show job").shows("Job 100%|");
    lcd.refuses("page set job --when 'done >'", "character 7");
}

#[test]
fn main_can_have_a_condition_and_is_the_last_resort() {
    let lcd = Lcd::new();
    lcd.run("print idle ; page set main --when 'busy is unset' ; set busy=1").shows("idle|");
    lcd.run("print --page job working").shows("working|");
    lcd.run("set --unset busy").shows("idle|");
    lcd.run("set busy=1").shows("working|");
    lcd.run("clear ; page set main --when always ; page set job --when 'busy = 2'").shows("|");
}

#[test]
fn a_short_command_reads_the_built_in_values_of_a_condition() {
    let lcd = Lcd::new();
    lcd.run("print idle ; print --page a up ; page set a --when '@uptime > 0 and x = 1'");
    lcd.run("set x=1").shows("up|");
    lcd.run("page set a --when '@disk(/no/such/disk) > 0'").shows("idle|");
}

#[test]
fn a_condition_from_page_set_lasts_until_the_table_changes_its_own() {
    let table = |when| format!("[[page]]\nname = 'a'\nwhen = '{when}'\nrows = ['A']\n");
    let lcd = with_tables(&table("x = 1"));
    lcd.run("page set a --when 'x = 2' ; animate --for 1ms ; set x=2").shows("A|");
    lcd.configure(&table("x = 3"));
    lcd.run("animate --for 1ms").shows("idle|");
    lcd.run("set x=3").shows("A|");
}

#[test]
fn a_cleared_alert_stays_away_until_its_condition_has_been_false() {
    let lcd = with_tables(HOT);
    lcd.run("set t=81 ; set t=85").shows("Hot: 85|");
    assert_eq!(lcd.run("alert --list").0, "hot\tHot: 85\n");
    lcd.run("alert --clear ; set t=86 ; animate --for 1ms").shows("idle|");
    lcd.run("set t=50 ; set t=90").shows("Hot: 90|");
    lcd.run("set --unset t").shows("idle|");
}

#[test]
fn an_alert_follows_its_table_and_ends_with_it() {
    let lcd = with_tables(HOT);
    lcd.run("set t=81 ; alert --id own Mine ; set t=82").shows("Mine|");
    lcd.configure(&HOT.replace("Hot:", "Warm:"));
    lcd.run("set t=83 ; alert --clear --id own ; animate --for 1ms").shows("Warm: 83|");
    lcd.configure("");
    lcd.run("animate --for 1ms ; set t=0 ; set t=99").shows("idle|");
}

#[test]
fn an_alert_from_a_command_and_one_from_the_config_file_do_not_replace_each_other() {
    let lcd = with_tables(HOT);
    lcd.run("alert --id hot Mine ; set t=90").shows("Hot: 90|");
    lcd.run("alert --id hot 'Hot: 1' ; set t=91");
    assert_eq!(lcd.run("alert --list").0, "hot\tHot: 1\nhot\tHot: 91\n");
    lcd.run("set t=0").shows("Hot: 1|");
}

#[test]
fn a_dismissed_alert_comes_back_if_its_value_has_expired_meanwhile() {
    let lcd = with_tables(HOT);
    lcd.run("set t=90 ; alert --clear ; set --expire 1ms t=90").shows("idle|");
    wait_until(|| !lcd.run("set --list").0.contains("t=90"));
    lcd.run("set t=95").shows("Hot: 95|");
}

#[test]
fn a_blank_page_whose_condition_is_true_appears_when_it_gets_text() {
    let lcd = Lcd::new();
    lcd.run("print idle ; clear --page job ; page set job --when 'a = 1' ; set a=1").shows("idle|");
    lcd.run("print --page job working").shows("working|");
}

#[test]
fn a_command_in_another_time_zone_leaves_the_time_to_animate() {
    let utc_hour = jiff::Timestamp::now().as_second() / 3600 % 24;
    let zone_at = |hour| format!("ZONE{}", utc_hour - hour);
    let lcd = Lcd::with("[[alert]]\nid = 'late'\nwhen = '@time > 18:00'\ntext = 'Late'");
    lcd.run("layout 'Now {@time|%Y}'");
    let mut animate = Running::new(lcd.command("animate").env("TZ", zone_at(20)));
    animate.comes_to_show("Late|");
    lcd.run("alert --clear");
    for line in ["set x=1", "backlight on --for 50ms"] {
        succeeded(lcd.command(line).env("TZ", zone_at(8)).output().unwrap());
    }
    animate.signal(rustix::process::Signal::TERM);
    animate.succeeds();
    assert_eq!(lcd.run("alert --list").0, "");
}

#[test]
fn an_alerts_text_is_wrapped_unless_it_needs_fixed_rows() {
    for (text, rows, listed) in [
        (
            "'The pond is at {t:.1} degrees'",
            "The pond is at|50.0 degrees",
            "The pond is at 50.0 degrees",
        ),
        ("'{t:04}|{t:<3}|{t:3}|{t:1}'", "0050|50 | 50|50|", "0050|50 | 50|50"),
        ("['Tank{t:>*}%', '{t|bar}']", "Tank         50%|████████", "Tank50%"),
        ("'{raw}'", r"\0 {t}|", r"\0 {t}"),
    ] {
        let lcd = with_tables(&format!("[[alert]]\nid = 'a'\nwhen = 't is set'\ntext = {text}"));
        lcd.run(r"set t=50 'raw=\0 {t}'").shows(rows);
        assert_eq!(lcd.run("alert --list").0, format!("a\t{listed}\n"));
    }
}

#[test]
fn an_alert_from_the_config_file_is_raised_even_if_there_are_32_others() {
    let lcd = with_tables(HOT);
    (0..32).for_each(|id| drop(lcd.run(&format!("alert --id {id} text"))));
    lcd.run("set t=80").shows("Hot: 80|");
}

#[test]
fn a_mistake_in_a_table_is_named_and_stops_only_the_commands_that_need_the_table() {
    for (table, says) in [
        (HOT.replace("id = 'hot'", ""), "no id"),
        (HOT.replace("when", "wehn"), "did you mean when?"),
        (HOT.replace(">=", "=>"), "[[alert]] number 1: when: character 3"),
        (HOT.replace("'t >= 80'", "true"), "when is not a text"),
        (HOT.replace("Hot: {t}", " "), "no text"),
        (HOT.replace("{t}", "{t"), "never closed"),
        (HOT.replace("'Hot: {t}'", "['1', '2', '{t|bar}']"), "no such row"),
        (HOT.to_owned() + "after = 30", "its unit"),
        (HOT.to_owned() + "backlight = 'pink'", "\"pink\""),
        (HOT.repeat(2), "two [[alert]] tables"),
        ("[[page]]\nname = 'a'\nrows = ['a']\nwhen = '@tmep > 3'".into(), "@temp?"),
        ("[backlight]\noff_when = '@time > 10pm'".into(), "off_when: character 9"),
    ] {
        let lcd = Lcd::with(&table);
        lcd.refuses("animate", says);
        lcd.run("alert works").shows("works|");
    }
    Lcd::with("[backlight]\ntimeout = '1s'\n[backlight]").refuses("animate", "used twice");
    Lcd::with("[backlight]\ntimeout = 'never'\noff_when = 'never'").run("animate --for 1ms");
    Lcd::with("[[alerts]]\nid = 'a'").refuses("animate", "[[alert]]");
}

#[test]
fn doctor_explains_each_condition_and_reports_each_faulty_table() {
    let lcd = Lcd::wired("16x2");
    let wiring = std::fs::read_to_string(lcd.path("config.toml")).unwrap();
    let page = "[[page]]\nname = 'music'\nwhen = 'state = play'\nrows = ['a']\n";
    lcd.configure(&format!("{wiring}\n{HOT}{page}"));
    lcd.run("set t=81 ; print --page a a ; page set a --when 't < 0 or t > 90'");
    let report = lcd.run("doctor").0;
    for line in [
        r#"page "a": "t < 0 or t > 90" is false now (t is "81")"#,
        r#"page "music" in the config file: "state = play" is false now (state is unset)"#,
        r#"alert "hot": "t >= 80" is true now (t is "81")"#,
        "neither `animate` nor `dashboard` is running",
    ] {
        assert!(report.contains(line), "{report}");
    }
    let night = "page set a --when '@time >= 22:30 and @time < 6:30' ; doctor";
    assert!(!report.contains("midnight") && lcd.run(night).0.contains("midnight"));
    assert!(lcd.run("animate --for 1ms ; alert --clear ; doctor").0.contains("was dismissed"));
    lcd.configure(&format!("{wiring}\n{HOT}{page}").replace("when = '", "when = '("));
    let output = lcd.output("doctor", b"");
    let faults = String::from_utf8_lossy(&output.stdout).matches("FAULT").count();
    assert_eq!((output.status.code(), faults), (Some(1), 2));
}

#[test]
fn a_glyph_in_the_config_file_is_always_in_its_slot() {
    let heart = [0, 10, 31, 31, 14, 4, 0, 0];
    for rows in [
        "['.....', '.#.#.', '#####', '#####', '.###.', '..#..', '.....']",
        "[0, 10, 0x1F, 0b11111, 14, 4, 0]",
        "['B00000', '0x0A', '11111', '0x1f', '0EH', '0b00100', '0', '0']",
        "'''\n.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n'''",
    ] {
        let lcd = Lcd::with(&format!("[[glyph]]\nslot = 7\nrows = {rows}"));
        for before in ["print é", "init", "raw cmd 0x78 data 0x1F ; home"] {
            lcd.run(before);
            assert_eq!(lcd.bytes("read cgram")[56..], heart, "{rows} after {before}");
        }
        lcd.run(r"print --screen -e 'é\7'").shows("é⑦|");
        lcd.refuses("cgram-load 7 1 1 1 1 1 1 1", "[[glyph]]");
        lcd.refuses("cgram-load 7 --free", "[[glyph]]");
        lcd.refuses_input("1,1,1,1,1,1,1,1,2,2,2,2,2,2,2,2", "cgram-load 6 --file -", "slot 7");
    }
}

#[test]
fn a_mistake_in_a_glyph_table_is_named() {
    let table = "[[glyph]]\nslot = 0\nrows = [1, 1, 1, 1, 1, 1, 1]\n";
    for (table, says) in [
        (table.replace("slot = 0", "slot = 8"), "slot 8"),
        (table.replace("slot = 0", ""), "no slot"),
        (table.replace("[1, ", "["), "row 6"),
        (table.replace("[1, ", "[1.5, "), "no valid rows"),
        (table.replace("[1, ", "[00100, "), "in quotes"),
        (table.repeat(2), "number 2: slot 0 is used twice"),
    ] {
        Lcd::with(&table).refuses("home", says);
    }
}

#[test]
fn a_custom_character_that_would_be_lost_gets_a_hint() {
    let page = |rest| Lcd::with(&format!("[[page]]\nname = 'a'\n{rest}"));
    page(r#"rows = ["I \0 Pi"]"#).refuses("animate", "single quotes");
    for rest in ["escapes = true\nrows = [\"I \\x01 Pi\"]", r"rows = ['I \1 Pi']"] {
        assert!(page(rest).warns("animate --for 1ms").contains("single quotes"));
    }
}

#[test]
fn a_command_in_another_time_zone_does_not_bring_back_a_dismissed_alert() {
    let utc_hour = jiff::Timestamp::now().as_second() / 3600 % 24;
    let zone_at = |hour| format!("ZONE{}", utc_hour - hour);
    let lcd =
        Lcd::with("[[alert]]\nid = 'a'\nwhen = '@time > 18:00 and door = open'\ntext = 'Door'");
    lcd.run("print idle ; set door=open");
    let mut animate = Running::new(lcd.command("animate").env("TZ", zone_at(20)));
    animate.comes_to_show("Door|");
    let elsewhere =
        |line| Seen(succeeded(lcd.command(line).env("TZ", zone_at(8)).output().unwrap()));
    for line in ["alert --clear", "set x=1", "backlight on --for 50ms", "animate --for 50ms"] {
        elsewhere(line).shows("idle|");
        succeeded(lcd.command("home").env("TZ", zone_at(20)).output().unwrap());
        assert_eq!(lcd.run("alert --list").0, "", "{line}");
    }
    elsewhere("set door=shut");
    elsewhere("set door=open").shows("Door|");
    elsewhere("alert --clear");
    let seen = elsewhere("layout {@time|%H}");
    assert!(seen.frames()[0].starts_with('2'), "{}", seen.0);
}
