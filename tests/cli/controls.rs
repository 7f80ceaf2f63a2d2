//! Buttons, menus, the backlight's timeout and the ST7032. A pseudo-terminal supplies the keys.

use std::fs;
use std::process::Stdio;

use rustix::process::Signal;

use crate::harness::*;
use crate::keyboard::{BACK, DOWN, Keyboard, SELECT, UP};

#[test]
fn keys_turn_pages_and_dismiss_one_alert_at_a_time() {
    let lcd = Lcd::with("motion.page = '1h'");
    lcd.run("print home ; print --page a first ; print --page b second");
    let (mut keyboard, mut animate) = Keyboard::start(&mut lcd.command("animate"));
    for (key, rows) in [(DOWN, "first|"), (DOWN, "second|"), (UP, "first|")] {
        keyboard.press(key);
        animate.comes_to_show(rows);
    }
    lcd.run("alert --id a Older ; alert --id b Newer");
    for rows in ["Older|", "first|"] {
        keyboard.press(SELECT);
        animate.comes_to_show(rows);
    }
}

#[test]
fn a_menu_prints_its_choice_exactly_and_restores_the_screen() {
    let lcd = Lcd::new();
    lcd.run("print before");
    let item = "Éteindre\tmaintenant ✨ {x} \\n";
    let (mut keyboard, mut menu) = Keyboard::start(lcd.command("menu 'Back up' Reboot").arg(item));
    lcd.comes_to_show(">Back up| Reboot");
    lcd.run("print --row 1 meanwhile").shows(">Back up| Reboot");
    keyboard.press(&DOWN.repeat(2));
    lcd.comes_to_show(" Reboot|>Éteindre mainte");
    keyboard.press(SELECT);
    assert_eq!(menu.output(), (Some(0), format!("{item}\n")));
    lcd.run("show").shows("before|meanwhile");
}

#[test]
fn a_menu_wraps_round_scrolls_a_long_item_and_can_print_an_index() {
    let lcd = Lcd::fast();
    let line = "menu --index --title Power One 'An item that is too long for its row'";
    let (mut keyboard, mut menu) = Keyboard::start(&mut lcd.command(line));
    keyboard.press(UP);
    lcd.comes_to_match(|rows| rows.starts_with("Power|>") && rows.contains("row"));
    keyboard.press(SELECT);
    assert_eq!(menu.output(), (Some(0), "1\n".into()));
}

#[test]
fn a_menu_starts_on_the_given_item_or_else_on_the_first() {
    let lcd = Lcd::new();
    for (options, rows, answer) in [
        ("--start -5", " 2|>-5", "-5\n"),
        ("--start 2 --index", " 2|>-5", "2\n"),
        ("--start 2", " 1|>2", "2\n"),
        ("--start gone", ">1| 2", "1\n"),
        ("--start 3 --index", ">1| 2", "0\n"),
        ("--start '' --index", ">1| 2", "0\n"),
    ] {
        let line = format!("menu {options} 1 2 -5");
        let (mut keyboard, mut menu) = Keyboard::start(&mut lcd.command(&line));
        lcd.comes_to_show(rows);
        keyboard.press(SELECT);
        assert_eq!(menu.output(), (Some(0), answer.into()), "{options}");
    }
    for limits in ["--idle 50ms --for 1h", "--idle 1h --for 50ms"] {
        let keyboard = Keyboard::new();
        let mut command = lcd.command(&format!("menu {limits} a"));
        assert_eq!(command.stdin(keyboard.terminal).output().unwrap().status.code(), Some(3));
    }
}

#[test]
fn a_cancelled_menu_exits_with_3_and_prints_nothing() {
    let lcd = Lcd::new();
    let (mut keyboard, mut menu) = Keyboard::start(&mut lcd.command("menu One Two"));
    keyboard.press(BACK);
    assert_eq!(menu.output(), (Some(3), String::new()));

    for items in ["from\r\nstdin\r\n\r\n", "from\rstdin\r"] {
        let mut menu = lcd.start("menu");
        menu.feed(items);
        drop(menu.child.stdin.take());
        lcd.comes_to_show(">from| stdin");
        menu.signal(Signal::TERM);
        assert_eq!(menu.output(), (Some(3), String::new()));
    }

    for line in ["menu --for 20ms One", "buttons --once --for 20ms"] {
        assert_eq!(lcd.start(line).output(), (Some(3), String::new()));
    }
    lcd.run("show").shows("|");
    lcd.refuses("menu", "no items");
}

#[test]
fn the_first_key_brings_back_a_menu_that_an_alert_covers() {
    let lcd = Lcd::new();
    let (mut keyboard, mut menu) = Keyboard::start(&mut lcd.command("menu One Two"));
    lcd.run("alert Door open").shows("Door open|");
    keyboard.press(SELECT);
    lcd.comes_to_show(">One| Two");
    keyboard.press(SELECT);
    assert_eq!(menu.output(), (Some(0), "One\n".into()));
    lcd.run("show").shows("Door open|");
}

#[test]
fn a_killed_menu_gives_back_the_screen_and_the_keys() {
    let lcd = Lcd::with("motion.page = '1h'");
    lcd.run("print home ; print --page a other");
    let (mut keyboard, mut animate) = Keyboard::start(&mut lcd.command("animate"));
    let menu = lcd.start("menu One");
    animate.comes_to_show(">One|");
    keyboard.wait_until_released();
    drop(menu);
    animate.comes_to_show("home|");
    keyboard.press(DOWN);
    animate.comes_to_show("other|");
}

#[test]
fn buttons_prints_only_the_named_keys() {
    let lcd = Lcd::new();
    let (mut keyboard, mut buttons) = Keyboard::start(&mut lcd.command("buttons --once up select"));
    keyboard.press(&[DOWN, "x\x1b[15~", UP].concat());
    assert_eq!(buttons.output(), (Some(0), "up\n".into()));
    keyboard.wait_until_released();
}

#[test]
fn the_backlight_times_out_and_the_key_that_wakes_it_does_nothing_else() {
    let lcd = Lcd::with("motion.page = '1h'\nbacklight.timeout = '1s'");
    lcd.run("print home ; print --page a first ; print --page b second");
    let (mut keyboard, mut animate) = Keyboard::start(&mut lcd.command("animate"));
    wait_until(|| lcd.json()["backlight"] == false);
    keyboard.press(&DOWN.repeat(2));
    animate.comes_to_show("first|");
    wait_until(|| lcd.json()["backlight"] == false);
    assert_eq!(lcd.json()["page"], "a");
    assert!(!lcd.run("alert Wake up").0.contains("backlight off"));
}

#[test]
fn mistakes_about_controls_are_named() {
    for (config, says) in [
        ("[buttons]\nup = 25", "pins.rs and buttons.up = 25 are both line 25"),
        ("[buttons]\nup = 5\nencoder = [5, 6]", "both line 5"),
        ("[buttons]\nencoder = 20", "two pins"),
        ("[buttons]\nencoder_edges = 3", "4, 2"),
        ("[buttons]\ninput = 'event0'", "full path"),
        ("[backlight]\npwm = 18", "pins.d6 and backlight.pwm"),
        ("[backlight]\npwm = 4", "12, 13, 18 or 19"),
        ("[backlight]\ntimeout = '30s'", "nothing switches"),
        ("[display]\ncontrast = 30", "st7032"),
    ] {
        Lcd::with(&format!("{PINS}{config}")).refuses("home", says);
    }
    let lcd = Lcd::wired("16x2");
    let output =
        lcd.command("menu One").env_remove("LCDCTL_SIM").stdin(Stdio::null()).output().unwrap();
    failed(&output, 2, "no button for right or select");
}

#[test]
fn setup_writes_the_controls() {
    let lcd = Lcd::new();
    let said = lcd.run("setup --force --wiring adafruit --up 5 --encoder 20,pin40 --pwm 12").0;
    assert!(
        said.contains("between pin 29 and ground") && said.contains("dtoverlay=pwm,pin=12,func=4"),
        "{said}"
    );
    assert!(said.contains("connect pin 40 to one of the encoder's outputs"), "{said}");
    assert!(lcd.run("backlight 50%").0.contains("backlight #808080"));
    lcd.refuses("setup --force --wiring adafruit --up 17", "--e and --up 17");
    lcd.run("setup --force --wiring adafruit --input /dev/a --input /dev/b --pwm 12 --active-low");
    let written = fs::read_to_string(lcd.path("config.toml")).unwrap();
    assert!(
        written.contains(r#"input = ["/dev/a", "/dev/b"]"#)
            && written.contains("active_low = true")
    );
    lcd.run("setup --force --board adafruit-plate");
    assert!(fs::read_to_string(lcd.path("config.toml")).unwrap().contains("\n[buttons]\n"));
}

#[test]
fn an_st7032_never_has_its_booster_on_at_5_volts() {
    let lcd = Lcd::new();
    lcd.refuses("setup --force --board st7032", "--supply");
    let sent = |line| String::from_utf8(lcd.output(&format!("-v {line}"), b"").stderr).unwrap();
    assert!(
        lcd.run("setup --force --board st7032 --supply 3.3V --contrast 40")
            .0
            .contains("pin 1 (3.3 V)")
    );
    let log = sent("print éア");
    assert!(
        ["0x78  resync", "0x56  resync", "data 0x82", "data 0xB1"]
            .iter()
            .all(|entry| log.contains(entry)),
        "{log}"
    );

    lcd.run("setup --force --board st7032 --supply 5V");
    let log = sent("home");
    assert!(log.contains("0x52  resync") && !log.contains("0x56"), "{log}");
    lcd.refuses("raw --force cmd 0x39 0x56", "booster");
    // In the second table, 0x70 sets the contrast. It does not select a glyph's row.
    lcd.run("raw cmd 0x39 0x70 0x38 data 0x41 ; print B").shows("AB|");
}

#[test]
fn an_st7032_without_a_supply_works_and_doctor_warns() {
    let board = "[i2c]\nboard = 'st7032'\n[display]\nsize = '16x2'\n";
    for (supply, warns) in [("", true), ("supply = '3.3V'", false)] {
        let lcd = Lcd::with(&format!("{board}{supply}"));
        lcd.run("print hi").shows("hi|");
        assert_eq!(lcd.run("doctor").0.contains("supply is not stated"), warns);
    }
}

#[test]
fn a_pause_is_reported_and_ends_when_another_command_takes_select() {
    let lcd = Lcd::with(&format!("motion.page = '1h'\n[display]\nsize = '16x2'\n{PINS}"));
    lcd.run("print home");
    let (mut keyboard, mut animate) = Keyboard::start(&mut lcd.command("animate"));
    keyboard.press(SELECT);
    animate.comes_to_show("     Paused|");
    assert!(lcd.run("doctor").0.contains("the rotation of the pages is paused"));
    lcd.run("buttons --for 50ms up down");
    assert_eq!(lcd.json()["paused"], true);
    lcd.run("buttons --for 50ms select");
    assert_eq!(lcd.json()["paused"], false);
}
