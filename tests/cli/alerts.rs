//! Several alerts at once, and pages that work as pop-ups.

use std::thread::sleep;
use std::time::Duration;

use rustix::process::Signal;

use crate::harness::*;

#[test]
fn a_temporary_alert_gives_back_the_permanent_one() {
    let lcd = Lcd::new();
    let frames = lcd.run("alert RAID degraded ; alert --for 20ms Doorbell").frames();
    assert_eq!(frames, ["Doorbell|", "RAID degraded|"]);
    lcd.run("alert --expire 1h First ; alert --expire 1h Second").shows("Second|");
    assert_eq!(lcd.run("alert --list").0, "-\tSecond\n-\tRAID degraded\n");
    assert_eq!(lcd.run("alert Replaces both ; alert --list").0, "-\tReplaces both\n");
}

#[test]
fn an_id_replaces_and_clears_only_its_own_alert() {
    let lcd = Lcd::new();
    lcd.run(r"print fine ; alert --id a one ; alert -e --id b two\nlines ; alert --id a three")
        .shows("three|");
    assert_eq!(lcd.run("alert --list").0, "a\tthree\nb\ttwo lines\n");
    lcd.run("alert --clear --id a ; alert --clear --id missing").shows("two|lines");
    lcd.run("alert --clear").shows("fine|");
    assert_eq!(lcd.run("alert --list").0, "");
}

#[test]
fn the_33rd_alert_is_refused() {
    let lcd = Lcd::new();
    (0..32).for_each(|n| drop(lcd.run(&format!("alert --id a{n} {n}"))));
    lcd.refuses("alert one more", "32 alerts");
    lcd.refuses("alert --id a/b text", "1 to 32");
    lcd.refuses("alert --for 1s --expire 1s text", "together");
    lcd.run("alert --id a7 replaced").shows("replaced|");
}

#[test]
fn permanent_alerts_take_turns_and_a_long_one_scrolls_to_its_end() {
    let lcd = Lcd::fast();
    let long = "'Backup failed: disk /dev/sda1 is completely full'";
    lcd.refuses(&format!("alert --strict {long}"), "does not fit");
    lcd.run(&format!("alert --id a short ; alert --id b {long}"));
    let mut animate = lcd.start("animate");
    for rows in [
        "disk /dev/sda1|is completely",
        "is completely|full",
        "short|",
        "Backup failed:|disk /dev/sda1",
    ] {
        animate.comes_to_show(rows);
    }
}

#[test]
fn a_page_that_expires_gives_back_the_page_before_it() {
    let lcd = Lcd::new();
    lcd.run("print home ; print --page c before ; page show c ; backlight off");
    lcd.run("print --page vol Volume ; page show vol").shows("Volume|");
    lcd.run(
        "home --page vol --expire 1ms ; backlight on --expire 1ms ; alert --expire 1ms Doorbell",
    );
    sleep(Duration::from_millis(5));
    let seen = lcd.run("display on");
    seen.shows("before|");
    assert!(seen.0.contains("backlight off"));
}

#[test]
fn an_expiry_can_be_cancelled_and_a_missing_page_removed_with_force() {
    let lcd = Lcd::wired("16x2");
    lcd.run("print --page a --expire 1h text");
    let waits_for_expiry = || lcd.run("doctor").0.contains("or a setting expires");
    assert!(waits_for_expiry());
    lcd.run("home --page a --expire never ; home --page a");
    assert!(!waits_for_expiry());
    lcd.run("page remove --force a ; page remove --force a");
    lcd.refuses("page remove a", "no page");
}

#[test]
fn a_page_option_that_would_cause_a_loss_is_refused() {
    let lcd = Lcd::new();
    lcd.run("print --page a kept");
    lcd.refuses("init --page a", "--page");
    lcd.refuses("--page a raw data 0x58", "not shown");
    lcd.run("--page a backlight off ; page show a ; raw --page a data 0x58").shows("keptX|");
    assert!(!lcd.run("backlight --help").0.contains("--page"));
}

#[test]
fn a_signal_ends_an_alert_even_while_the_lock_is_held() {
    let lcd = Lcd::new();
    let mut alert = lcd.start("alert --for 1h Backup running");
    alert.comes_to_show("Backup running|");
    let lock = lcd.hold_lock();
    alert.signal(Signal::TERM);
    sleep(Duration::from_millis(700));
    drop(lock);
    alert.succeeds();
    lcd.run("show").shows("|");
}

#[test]
fn a_changed_size_names_what_it_removes() {
    let lcd = Lcd::new();
    lcd.run("print --page net text ; alert RAID degraded");
    let output = lcd.output("--size 20x4 print x", b"");
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success());
    assert!(message.contains("page \"net\", alert \"RAID degraded\""), "{message}");
}

#[test]
fn every_failed_unit_has_an_alert_of_its_own() {
    let lcd = Lcd::new();
    let long = r"systemd-fsck@dev-disk-by\x2dpartuuid-0123456789";
    let units = [
        "a.b.service".into(),
        "a_b.service".into(),
        format!("{long}a.service"),
        format!("{long}b.service"),
    ];
    for unit in &units {
        lcd.run(&format!("unit-failed {unit} ; unit-failed {unit}"));
    }
    lcd.run("show").shows(r"systemd-fsck@dev|-disk-by\x2dpart");
    let list = lcd.run("alert --list").0;
    assert_eq!(list.lines().count(), 4);
    assert!(list.contains("a_b_service\tFAILED: a_b.service\n"), "{list}");
    units[1..].iter().for_each(|unit| drop(lcd.run(&format!("unit-failed --clear {unit}"))));
    lcd.run("show").shows("FAILED:|a.b.service");
}
