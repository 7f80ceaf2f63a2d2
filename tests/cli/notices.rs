//! The lines that say why a change does not appear.

use crate::harness::*;
use crate::keyboard::on_terminal;

/// Returns the notices of a command that succeeds.
#[track_caller]
fn notices(lcd: &Lcd, line: &str, typed: &str) -> Vec<String> {
    let (status, output) = on_terminal(&mut lcd.command(line), typed);
    assert_eq!(status, Some(0), "{line}: {output}");
    output.lines().filter_map(|line| Some(line.split_once("lcdctl: ")?.1.to_owned())).collect()
}

#[track_caller]
fn assert_one(notices: Vec<String>, says: &str) {
    assert!(notices.len() == 1 && notices[0].contains(says), "{says:?} is not all of {notices:?}");
}

#[test]
fn each_cause_gets_one_line_on_a_terminal_and_none_elsewhere() {
    let long = "'A text that is much too long for a display of this size'";
    let conditional = "print --page a x ; page set a --when 'n = 1'";
    for (before, line, says) in [
        ("alert Oops", "print Hello", "`lcdctl alert --clear`"),
        ("alert Oops", "bar --row 1 50%", "alert --clear"),
        ("alert Oops", "display off", "alert --clear"),
        ("alert Oops", "backlight off", "alert --clear"),
        ("layout {n} ; alert Oops", "set n=1", "alert --clear"),
        ("print --page a x ; page show a", "clear", "`lcdctl page show main`"),
        ("layout --page a {n}", "set n=1", "page show a"),
        (conditional, "page show a", "\"n = 1\" is false"),
        (conditional, "print --page a y", "page set a --when always"),
        ("display off", "print Hello", "`lcdctl display on`"),
        ("display off", "watch --for 300ms --interval 50ms -- echo a", "display on"),
        ("init", "layout {@time}", "the clock"),
        ("init", &format!("print --row 0 --wrap scroll {long}"), "nothing scrolls"),
        ("layout {n|scroll}", &format!("set n={}", "x".repeat(20)), "nothing scrolls"),
        ("init", &format!("alert {long}"), "nothing scrolls"),
        ("init", "alert --expire 10s Ring", "expires; run `lcdctl animate`"),
        ("init", "set --expire 10s n=1", "expires"),
        ("init", "backlight off --expire 10s", "expires"),
        ("layout {n:.0}", "set n=18,108", "\"18,108\" could be 18.108 or 18108"),
        ("set n=18,108", "layout '{n|divide 2|default 0}'", "\"n\" has no number"),
        ("set n=1,500", "layout '{n|bar 0..2000}'", "comma"),
        ("set n=1,500 ; print --page a x", "page set a --when 'n > 1'", "comma"),
        ("init", "layout {tmep}", "did you mean {@temp}?"),
        ("set title=x", "layout {titel}", "did you mean {title}?"),
        ("layout {titel}", "set title=x", "no layout uses \"title\""),
        ("layout {ready} ; set ready=1", "set raedy=2", "`lcdctl set ready=VALUE`"),
        ("layout {temp}", "set tmep=2", "uses {temp}"),
        ("layout {w.temp}", "set temp=2", "uses {w.temp}"),
        ("layout '{n} km/h ok'", "set n=123456789012345", "is cut"),
        ("print --page a x ; page show a", "page set a --when 'n = 1'", "is false"),
        ("init", &format!("layout ok {long}"), "row 1"),
        ("init", "layout '{n:15} km'", "is cut"),
        ("init", &format!("print --screen {long}"), "--wrap word"),
    ] {
        let lcd = Lcd::new();
        lcd.run(before);
        assert_one(notices(&lcd, line, ""), says);
        lcd.run(line);
    }
}

#[test]
fn a_change_that_appears_gets_no_notice() {
    let lcd = Lcd::new();
    for line in [
        "print Hello",
        "layout '{@host:*}' 'Tea {tea:3}% {tea|bar}'",
        "set tea=75 unused=1 temp=21",
        "layout {temp} 'Exactly 16 cells    '",
        "set cpu.temp=50",
        "layout '{n} {n|bar}'",
        "set n=18,108",
        "layout --page a '' ''",
        "alert Oops",
        "alert --clear",
        "display off",
        "init",
    ] {
        assert_eq!(notices(&lcd, line, ""), [""; 0], "{line}");
    }
    let _animate = lcd.start("animate");
    lcd.run("print --page a x");
    lcd.comes_to_show("x|");
    assert_eq!(notices(&lcd, "layout --page a {@time}", ""), [""; 0]);
    assert_one(notices(&lcd, "layout --page b {n}", ""), "waiting for its turn");
    assert_eq!(notices(&lcd, "set n=1", ""), [""; 0]);
}

#[test]
fn only_a_json_key_counts_as_hiding_a_built_in_value() {
    let lcd = Lcd::new();
    lcd.run("layout {host}");
    let mut said = notices(&lcd, "set", "{\"host\": \"db\"}\n");
    assert!(said.remove(0).contains("Ctrl-D"));
    assert_one(said, "write {@host}");
    assert_one(notices(&lcd, "layout {host}", ""), "write {@host}");
    assert!(lcd.run("set host=mine").frames() == ["mine|"]);
    assert_eq!(notices(&lcd, "layout {host}", ""), [""; 0]);
}

#[test]
fn a_value_that_expires_into_a_built_in_value_gets_a_notice() {
    let lcd = Lcd::new();
    let said = notices(&lcd, "set --expire 1h load=40 other=1", "");
    assert!(said.len() == 2 && said[1].contains("built-in value @load"), "{said:?}");
}

#[test]
fn records_that_were_mixed_get_a_notice() {
    let lcd = Lcd::new();
    let records = "{\"id\": 1}\n{\"id\": 2}\n";
    for (line, typed, says) in [
        ("set", records, Some("--by FIELD or with --lines")),
        ("set --into d --by id", records, None),
        ("set", "{\"a\": 1}\n{\"b\": 2}\nb=3\n", None),
    ] {
        let said = notices(&lcd, line, typed).split_off(1);
        match says {
            Some(says) => assert_one(said, says),
            None => assert_eq!(said, [""; 0], "{line}"),
        }
    }
}

#[test]
fn animate_names_its_keys_and_the_mistakes_in_its_pages_once() {
    let lcd = Lcd::with("[[page]]\nname = 'a'\nrows = ['{@time} {tmep}']");
    let said = notices(&lcd, "dashboard --for 1500ms", "");
    assert_eq!(said.len(), 2, "{said:?}");
    assert!(said[0].contains("arrow keys") && said[1].contains("{@temp}"), "{said:?}");
}

#[test]
fn doctor_reports_the_same_causes_as_warnings() {
    let page = "[[page]]\nname = 'a'\nrows = ['{tmep}']";
    let lcd = Lcd::with(&format!("[display]\nsize = '16x2'\n{PINS}{page}"));
    lcd.run("layout {@time} ; print --page c x ; print --page b x ; page show b ; display off ; alert Oops");
    let report = lcd.run("doctor").0;
    for says in ["alert --clear", "page show", "display on", "the clock", "{@temp}"] {
        assert_eq!(report.matches(says).count(), 1, "{says} in {report}");
    }
    assert!(!Lcd::wired("16x2").run("print Hello ; doctor").0.contains("warning"));
}
