use std::fs;

use rustix::process::Signal;

use crate::harness::*;

const TITLE: &str = "'A headline too long for one row, to the END'";

#[test]
fn pages_are_written_while_hidden_and_turned() {
    let lcd = Lcd::new();
    lcd.run(
        "print home ; --page net print 192.0.2.7 ; clear --page blank ; print --page disk Disk",
    )
    .shows("home|");
    assert_eq!(lcd.run("page list").0, "main\nblank\ndisk\nnet\n");
    lcd.run("show --page net").shows("192.0.2.7|");
    lcd.run("page next ; print ! ; print --page disk ?").shows("Disk?|");
    assert_eq!(lcd.json()["page"], "disk");
    lcd.run("page prev ; page prev").shows("192.0.2.7|");
    lcd.run("page remove net").shows("home!|");
    lcd.run("page show disk ; init");
    assert_eq!(lcd.run("page list").0, "main\n");
}

#[test]
fn each_page_has_the_free_slots_and_all_have_the_users_glyphs() {
    let lcd = Lcd::new();
    lcd.run(&format!(
        r"print --page a áéíóúåçø ; cgram-load 0 {HEART} ; print --page b --strict -e àèìòùøæ\0"
    ));
    lcd.run("page show b ; raw cmd 0x40 data 0x1F").shows("àèìòùøæ⓪|");
    lcd.run("page show a").shows("áéíóúåço|");
    assert_eq!(lcd.bytes("read cgram")[..3], [31, 10, 31]);
}

#[test]
fn what_cannot_be_a_page_or_a_marquee_changes_nothing() {
    let lcd = Lcd::new();
    (1..32).for_each(|n| drop(lcd.run(&format!("print --page p{n} {n}"))));
    lcd.refuses("print --page more text", "32 pages");
    lcd.refuses("print --page ../x text", "1 to 32");
    lcd.refuses("page show nowhere", "p31");
    lcd.refuses("page remove main", "lcdctl clear");
    lcd.refuses("print --expire 5m text", "--page");
    lcd.refuses("print --append --wrap scroll text", "--row");
    lcd.refuses(&format!("print --row 0 --wrap scroll {}", "é".repeat(1025)), "1,024");
    lcd.refuses("alert ' '", "--clear");
    lcd.run(&format!("print --row 0 --wrap scroll {}", "é".repeat(1024)));
    Lcd::with("[motion]\nstep = '0s'").refuses("animate", "motion.step");
}

#[test]
fn animate_moves_what_other_commands_leave_and_ends_on_a_hangup() {
    let lcd = Lcd::fast();
    let mut animate = lcd.start("animate");
    animate.comes_to_show("|");
    lcd.run(&format!("print --page a Now: ; print --page a --row 0 --col 5 --wrap scroll {TITLE}"));
    animate.comes_to_show("Now: A headline|");
    lcd.run("print --page b --row 1 second");
    animate.comes_to_show("|second");
    animate.signal(Signal::HUP);
    animate.succeeds();
}

#[test]
fn a_raw_one_line_mode_ends_a_marquee_only_by_writing_to_its_cells() {
    let after = |script| {
        let lcd = Lcd::fast();
        lcd.run(&format!("print --row 1 --wrap scroll {TITLE} ; raw cmd 0x20 {script} ; home"));
        lcd
    };
    after("cmd 0x1C").start("animate").comes_to_show("|row, to the END");
    after("cmd 0xA8 data 0x58").run("animate --for 200ms").shows("|X headline too l");
    after("cmd 0x01").run("animate --for 200ms").shows("|");
}

#[test]
fn a_marquee_that_was_left_in_raw_one_line_mode_opens_after_a_reboot() {
    let lcd = Lcd::new();
    lcd.run(&format!("print --row 1 --wrap scroll {TITLE} ; raw cmd 0x20"));
    let state = fs::read_to_string(lcd.state_file()).unwrap();
    fs::write(lcd.state_file(), state.replace("\"boot\":\"", "\"boot\":\"earlier")).unwrap();
    lcd.run("show ; page list ; print --row 0 after").shows("after|A headline too l");
}

#[test]
fn an_alert_covers_later_writes_until_it_is_replaced_or_ended() {
    let lcd = Lcd::new();
    lcd.run("print café ; backlight off");
    let mut older = lcd.start("alert --for 1h Backup failed: disk full");
    older.comes_to_show("Backup failed:|disk full");
    lcd.run("print --row 1 new").shows("Backup failed:|disk full");
    assert_eq!([&lcd.json()["alert"], &lcd.json()["backlight"]], [true, true]);
    let mut newer = lcd.start("alert --for 1h --align right newer");
    older.succeeds();
    newer.comes_to_show("           newer|");
    newer.signal(Signal::TERM);
    newer.succeeds();
    lcd.run("show").shows("café|new");
    assert_eq!([&lcd.json()["alert"], &lcd.json()["backlight"]], [false, false]);
    lcd.run("alert lasting ; alert --clear ; alert --for 10ms brief").shows("café|new");
}

#[test]
fn a_backlight_for_a_while_goes_back_to_the_lasting_setting() {
    let seen = Lcd::new().run("backlight blue ; backlight red --for 200ms").0;
    assert_eq!(
        Vec::from_iter(seen.lines().filter(|line| line.starts_with("back"))),
        ["backlight red", "backlight blue"]
    );
}

#[test]
fn a_newer_scroll_takes_only_the_cells_that_it_covers() {
    let lcd = Lcd::new();
    let mut older = lcd.start(&format!("scroll --row 0 --pause 1h {TITLE}"));
    older.comes_to_show("A headline too l|");
    let mut other = lcd.start(&format!("scroll --row 1 --col 4 --width 8 --pause 1h {TITLE}"));
    other.comes_to_show("A headline too l|    A headli");
    lcd.run("scroll --row 0 New song");
    older.succeeds();
    assert_eq!(other.child.try_wait().unwrap(), None);
    lcd.run("show").shows("New song|    A headli");
}

#[test]
fn a_watcher_and_a_meter_share_the_screen() {
    let lcd = Lcd::new();
    lcd.run("print kept");
    let mut clock = lcd.start("watch --row 0 --col 8 --align right -- echo 12:34");
    clock.comes_to_show("kept       12:34|");
    let mut meter = lcd.start("bar --row 1 --follow");
    meter.feed(" 10%\r 50%");
    meter.comes_to_show("kept       12:34|████████");
}

#[test]
fn a_hangup_ends_watch_and_its_child() {
    let lcd = Lcd::new();
    let mut watcher =
        lcd.start("watch --interval 1h -- sh -c 'echo $$ >new; mv new pid; exec sleep 600'");
    while !lcd.path("pid").exists() {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    watcher.signal(Signal::HUP);
    watcher.succeeds();
    let pid = fs::read_to_string(lcd.path("pid")).unwrap();
    let status = || fs::read_to_string(format!("/proc/{}/status", pid.trim())).unwrap_or_default();
    // A killed child may still be exiting. A child that was not killed would be sleeping.
    assert!(!status().contains("sleeping"), "{}", status());
}

#[test]
fn under_nohup_a_hangup_is_ignored() {
    let lcd = Lcd::new();
    let script = format!(
        "trap '' HUP; {{ echo one; sleep 0.5; kill -HUP 0; sleep 0.5; echo two; }} | {BINARY} print --row 0 -f"
    );
    let mut shell = lcd.program("sh");
    std::os::unix::process::CommandExt::process_group(shell.args(["-c", &script]), 0);
    Seen(succeeded(shell.output().unwrap())).shows("two|");
}
