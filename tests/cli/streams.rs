//! Long-running commands that meet bad input, signals, outages and a changing config file.

use std::fs;
use std::thread::sleep;
use std::time::Duration;

use rustix::process::Signal;

use crate::harness::*;

#[test]
fn bad_lines_get_a_few_warnings_and_the_stream_goes_on() {
    let input = format!("10\n{}100\n", "unavailable\n".repeat(500));
    let output = Lcd::new().output("bar --row 0 --follow", input.as_bytes());
    let message = failed(&output, 2, "500 invalid lines");
    assert_eq!(message.matches("unavailable").count(), 5);
    Seen(String::from_utf8(output.stdout).unwrap()).shows(&format!("{}|", "█".repeat(16)));

    let output = Lcd::new().output("bar --row 0 --follow --strict", b"50\nunavailable\n100\n");
    failed(&output, 2, "unavailable");
    Seen(String::from_utf8(output.stdout).unwrap()).shows("████████|");

    let input = "x".repeat(1100) + "\nnext\n";
    let output = Lcd::new().output("print --row 0 --wrap scroll -f", input.as_bytes());
    failed(&output, 2, "too long");
    Seen(String::from_utf8(output.stdout).unwrap()).shows("next|");
}

#[test]
fn a_stopped_process_never_holds_the_lock() {
    let lcd = Lcd::new();
    let mut command =
        lcd.command("scroll --row 0 --interval 1ms 'A headline too long for one row'");
    // The kernel discards SIGTSTP in an orphaned process group, which the test's own group may be.
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let mut scroll = command.stdout(std::process::Stdio::null()).spawn().unwrap();
    let pid = rustix::process::Pid::from_child(&scroll);
    let is_stopped =
        || fs::read_to_string(format!("/proc/{}/stat", scroll.id())).unwrap().contains(") T ");
    let mut outputs = Vec::new();
    for round in 0..40 {
        sleep(Duration::from_micros(3000 + round * 170));
        rustix::process::kill_process(pid, Signal::TSTP).unwrap();
        wait_until(is_stopped);
        outputs.push(lcd.output("--timeout 0s print --row 1 free", b""));
        rustix::process::kill_process(pid, Signal::CONT).unwrap();
    }
    scroll.kill().unwrap();
    scroll.wait().unwrap();
    outputs.into_iter().for_each(|output| drop(succeeded(output)));
}

#[test]
fn a_stream_keeps_reading_while_the_display_is_busy_unless_it_has_a_timeout() {
    let lcd = Lcd::new();
    let mut patient = lcd.start("print --row 0 --follow");
    let mut impatient = lcd.start("--timeout 100ms print --row 1 --follow");
    patient.feed("first\n");
    patient.comes_to_show("first|");
    let lock = lcd.hold_lock();
    patient.feed(&("more than a pipe holds\n".repeat(5000) + "latest\n"));
    assert_eq!(impatient.child.wait().unwrap().code(), Some(1));
    drop(lock);
    patient.comes_to_show("latest|");
}

#[test]
fn a_running_command_follows_the_config_file_and_survives_a_broken_one() {
    let lcd = Lcd::new();
    let mut follower = lcd.start("print --row 1 --align right --follow");
    follower.feed("small\n");
    follower.comes_to_show("|           small");
    lcd.configure("[display]\nsize = '20x4'");
    lcd.run("print --row 3 four");
    follower.feed("large\n");
    follower.comes_to_show("|               large||four");
    lcd.configure("[display\n");
    for line in ["one", "two"] {
        follower.feed(&format!("{line}\n"));
        follower.comes_to_show(&format!("|{line:>20}||four"));
    }
    follower.signal(Signal::TERM);
    follower.succeeds();
    assert_eq!(follower.errors().matches("keeping the old settings").count(), 1);
}

#[test]
fn watch_clears_the_rows_that_it_no_longer_needs_and_no_others() {
    let lcd = Lcd::sized("20x4");
    lcd.write("status", "2 failed\nsda\nsdb\n");
    let mut watcher = lcd.start("watch --interval 20ms --row 0 -- cat status");
    watcher.comes_to_show("2 failed|sda|sdb|");
    lcd.run("print --row 3 other");
    lcd.write("status", "all ok\n");
    watcher.comes_to_show("all ok|||other");
}

#[test]
fn watch_shows_custom_characters_and_survives_a_bad_escape() {
    let lcd = Lcd::new();
    lcd.run(&format!("cgram-load 0 {HEART}"));
    lcd.write("status", r"I \0 Pi");
    let mut watcher = lcd.start("watch -e --interval 20ms -- cat status");
    watcher.comes_to_show("I ⓪ Pi|");
    lcd.write("status", r"\q");
    sleep(Duration::from_millis(100));
    lcd.write("status", "again");
    watcher.comes_to_show("again|");
}

#[test]
fn a_line_with_a_clock_scrolls_to_its_end() {
    let script = "echo >>runs; echo Run $(wc -l <runs) of a line that is far too long END";
    let line = format!("watch --interval 30ms --row 0 --wrap scroll -- sh -c '{script}'");
    Lcd::fast().start(&line).comes_to_show("far too long END|");
}

#[test]
fn init_and_page_remove_end_a_running_scroll() {
    for (page, ending) in [("main", "init"), ("a", "page remove a")] {
        let lcd = Lcd::new();
        lcd.run(&format!("clear --page {page} ; page show {page}"));
        let mut scroll = lcd
            .start(&format!("scroll --page {page} --row 0 --interval 20ms 0123456789ABCDEFGHIJ"));
        scroll.comes_to_show("0123456789ABCDEF|");
        lcd.run(ending);
        scroll.succeeds();
        lcd.run("show").shows("|");
        assert_eq!(lcd.run("page list").0, "main\n");
    }
}

#[test]
fn each_simulated_display_has_its_own_screen() {
    let lcd = Lcd::new();
    lcd.write("a.toml", "[i2c]\nboard = 'pcf8574'\naddress = 0x26");
    lcd.write("same-as-a.toml", "[i2c]\nboard = 'pcf8574'\naddress = '26'");
    lcd.write("b.toml", "[i2c]\nboard = 'pcf8574'");
    lcd.write("c.toml", "");
    lcd.run("print first ; -c a.toml print a ; -c b.toml print b ; -c c.toml print c").shows("c|");
    lcd.run("-c same-as-a.toml print !").shows("a!|");
    lcd.run("print !").shows("first!|");
}
