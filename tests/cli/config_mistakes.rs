//! `--keep-going`, and the strings of a config file.

use rustix::process::Signal;

use crate::harness::*;

/// This has 11 lines.
fn hardware() -> String {
    format!("[display]\nsize = '16x2'\n{PINS}[motion]\npage = '20ms'\n")
}

pub fn page(name: &str) -> String {
    format!("[[page]]\nname = '{name}'\nrows = ['{name}']\n")
}

pub fn page_list(lcd: &Lcd) -> String {
    lcd.run("page list").0.trim().replace('\n', " ")
}

#[test]
fn only_the_table_with_a_mistake_is_skipped() {
    for (mistake, line) in [
        ("[[page]]\nname = 'bad'\nrows = ['{@cpu|bra}']\n", 17),
        ("[[page]]\nname = 'bad'\nrows = ['1', '2', '3']\n", 17),
        ("[[page]]\nname = 'a'\nrows = ['again']\n", 16),
        ("[[page]]\nname = 'bad'\nrow = ['x']\n", 17),
        ("[[page]]\nrows = ['x']\n", 15),
        ("[[alert]]\nid = 'x'\ntext = 'x'\nwhen = 'x => 1'\n", 18),
        ("[[pgae]]\nname = 'bad'\n", 15),
        ("[buttons]\nup = 5\ndown = 'pin6'\n", 17),
        ("[buttons]\nup = 25\n", 15),
        ("[timing]\n\nprofil = 'slow'\n", 17),
        ("[[glyph]]\nslot = 9\nrows = [1, 2, 3, 4, 5, 6, 7, 8]\n", 16),
    ] {
        let lcd = Lcd::with(&[&hardware(), &page("a"), mistake, &page("b")].concat());
        lcd.refuses("animate", "config.toml");
        let mut animate = lcd.start("animate --keep-going");
        for rows in ["a|", "b|", &format!("Config error|config.toml:{line}")] {
            animate.comes_to_show(rows);
        }
        animate.signal(Signal::TERM);
        animate.succeeds();
        assert_eq!(
            animate.errors().matches(&format!("config.toml: line {line}: ")).count(),
            1,
            "{mistake}"
        );
        lcd.configure(&hardware());
        assert_eq!(page_list(&lcd), "main a b");
    }
}

#[test]
fn the_tables_before_invalid_toml_are_used() {
    for mistake in [
        "[[page]]\nname = 'bad'\nrows = ['no end]\n",
        "[[page]]\nname = 'bad'\nrows = ['no end',\n",
        "[[page]]\nname = 'bad'\nrows = '''\n[heading]\n",
        "[[page]]\nname = 'bad'\nname = 'twice'\n[[page]\n",
        "[[page\n",
        "[[page]]\nname = bad\nrows = '''\n[Pings] {n}'''\n",
        "[motion]\n",
    ] {
        let lcd = Lcd::with(&[&hardware(), &page("a"), mistake, &page("b")].concat());
        let mut dashboard = lcd.start("dashboard --keep-going");
        dashboard.comes_to_show("a|");
        // Other commands refuse such a file, so they are given a correct one for the same display.
        lcd.write("correct.toml", hardware());
        let pages = lcd.run("--config correct.toml page list").0;
        assert!(
            pages.starts_with("main\na\ndashboard-") && pages.ends_with("\nconfig-error\n"),
            "{pages}"
        );
        lcd.configure(&(hardware() + &page("b")));
        wait_until(|| {
            page_list(&lcd).starts_with("main b ") && !page_list(&lcd).contains("config-error")
        });
    }
}

#[test]
fn a_table_that_describes_the_display_is_never_skipped() {
    for config in [
        hardware().replace("rs = 25", "rs = 99"),
        hardware().replace("rs = 25", "rs = '25"),
        format!("chp = 'gpiochip1'\n{}", hardware()),
        hardware() + "[ic2]\nboard = 'pcf8574'",
        hardware() + "[[page\n[i2c]\nboard = 'pcf8574'",
    ] {
        Lcd::with(&config).refuses("animate --keep-going", "config.toml");
    }
}

#[test]
fn a_running_command_reports_a_new_mistake_and_keeps_what_it_had() {
    let good = hardware() + &page("a") + &page("b");
    let lcd = Lcd::with(&good);
    let mut animate = lcd.start("animate --keep-going");
    animate.comes_to_show("b|");
    for (broken, line) in
        [(good.replace("['b']", "['{b']"), 17), (good.replace("rs = 25", "rs = 99"), 4)]
    {
        lcd.configure(&broken);
        for rows in [&format!("Config error|config.toml:{line}"), "a|", "b|"] {
            animate.comes_to_show(rows);
        }
        lcd.configure(&good);
        wait_until(|| page_list(&lcd) == "main a b");
    }
}

#[test]
fn the_boot_messages_take_turns_with_a_config_error() {
    let lcd =
        Lcd::with(&(hardware() + "[[page]]\nname = 'address'\nrows = ['{@ip}]\n\n" + &page("a")));
    lcd.run("unit-failed a.service ; unit-failed --clear a.service");
    let mut animate = lcd.start("animate --keep-going");
    for rows in ["Config error|config.toml:14", "FAILED:|a.service"].repeat(2) {
        animate.comes_to_show(rows);
    }
}

#[test]
fn strings_are_shown_as_they_were_written() {
    let rows = |rows: &str| {
        let lcd = Lcd::with(&format!(
            "[[page]]\nname\u{A0}=\u{A0}'main\u{200B}'\nescapes =\u{A0}False # No\nrows = {rows}\n\u{1A}"
        ));
        lcd.run("set v=7 ; animate --for 1ms").frames().pop().unwrap()
    };
    assert_eq!(rows("'''\nPump = TRUE\nDEBUG=true'''"), "Pump = TRUE|DEBUG=true");
    assert_eq!(rows("\"\"\"\nA = False # B\nC \\\u{A0}\n  D\"\"\""), "A = False # B|C D");
    assert_eq!(rows("[\u{A0}'{v|add\u{A0}1}']"), "8|");

    let lcd = Lcd::with(
        "[[alert]]\nid = 'a'\nwhen = 'v\u{A0}is\u{A0}set'\ntext = 'The delay is 5\u{A0}min'",
    );
    lcd.run("set v=1 ; animate --for 1ms").shows("The delay is|5 min");
}

#[test]
fn a_new_mistake_does_not_take_away_the_settings_of_a_running_command() {
    let good =
        hardware() + "[[page]]\nname = 'a'\nrows = ['a']\n[backlight]\noff_when = 'x is unset'\n";
    let good = good.replace("[motion]", "backlight = 4\n[motion]");
    let lcd = Lcd::with(&good);
    lcd.write("correct.toml", &good);
    let mut animate = lcd.start("animate --keep-going");
    animate.comes_to_show("a|");
    for (broken, line) in
        [(good.replace("['a']", "['a]"), 15), (good.clone() + "timeout = 'soon'", 18)]
    {
        lcd.configure(&broken);
        animate.comes_to_show(&format!("Config error|config.toml:{line}"));
        assert!(lcd.run("--config correct.toml show").0.contains("backlight off"));
    }
    lcd.run("--config correct.toml page remove config-error");
    wait_until(|| lcd.run("--config correct.toml page list").0.contains("config-error"));
}

#[test]
fn a_mistake_is_shown_even_if_the_rotation_rests_on_a_page() {
    let good = hardware() + &page("a") + "duration = 'never'\n";
    let lcd = Lcd::with(&good);
    let mut animate = lcd.start("animate --keep-going");
    animate.comes_to_show("a|");
    lcd.configure(&(good + "[[page]]"));
    animate.comes_to_show("Config error|config.toml:16");
    animate.comes_to_show("a|");
}

#[test]
fn a_known_mistake_does_not_interrupt_the_dashboard_again() {
    let config = hardware().replace("20ms", "1h") + &page("a") + "[[page]]\n";
    let lcd = Lcd::with(&config);
    let mut dashboard = lcd.start("dashboard --keep-going");
    dashboard.comes_to_show("Config error|config.toml:15");
    lcd.run("page show a");
    lcd.configure(&(config + &page("b")));
    wait_until(|| page_list(&lcd).starts_with("main a b "));
    lcd.run("show").shows("a|");
}

#[test]
fn a_mistake_names_its_file_even_if_the_message_contains_that_name() {
    let lcd = Lcd::new();
    lcd.write("lcd", hardware() + &page("lcd") + &page("lcd"));
    lcd.refuses("--config lcd animate", "lcd: line 16: [[page]] number 2: two [[page]] tables");
}
