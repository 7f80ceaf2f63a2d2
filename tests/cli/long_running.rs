use std::fs;
use std::io::{BufRead, BufReader, Read};

use rustix::process::Signal;
use rustix::pty;

use crate::harness::*;

#[test]
fn follow_shows_lines_as_they_come_and_shares_the_display() {
    let lcd = Lcd::new();
    let mut follower = lcd.start("print --row 0 --follow");
    follower.feed("first\n");
    follower.comes_to_show("first|");
    lcd.run("print --row 1 other").shows("first|other");
    follower.feed("second\n");
    follower.comes_to_show("second|other");
    follower.signal(Signal::INT);
    assert_eq!(follower.child.wait().unwrap().code(), Some(0));
}

#[test]
fn a_fast_producer_loses_frames_but_never_the_last() {
    let lines: String = (0..30_000).map(|n| format!("\x1b[32mline {n}\x1b[0m\r\n\n")).collect();
    let seen = Lcd::sized("20x4").pipe(lines + "unfinished", "print --append --follow");
    seen.shows("line 29997|line 29998|line 29999|unfinished");
    assert!(seen.frames().len() < 30_000);
}

#[test]
fn follow_has_no_total_limit() {
    Lcd::new()
        .pipe("x".repeat(3 << 20) + "\nnext\n", "print --append -f")
        .shows("xxxxxxxxxxxxxxxx|next");
}

#[test]
fn a_bad_line_ends_follow_after_the_good_ones() {
    let output =
        Lcd::new().output("print --row 0 -f --strict", b"good\n01234567890123456\nlater\n");
    failed(&output, 2, "does not fit");
    Seen(String::from_utf8(output.stdout).unwrap()).shows("good|");
}

#[test]
fn a_marquee_moves_only_its_row_and_once_ends_on_the_tail() {
    let lcd = Lcd::sized("8x2");
    let text = "0123456789é€";
    let frames = lcd
        .run(&format!("print --row 1 still ; scroll --row 0 --interval 20ms --once {text}"))
        .frames();
    assert_eq!([&frames[0], frames.last().unwrap()], ["01234567|still", "456789é€|still"]);
    assert!(frames.iter().all(|frame| text.contains(frame.strip_suffix("|still").unwrap())));
    assert_eq!(lcd.cursor(), (0, 0));
}

#[test]
fn a_marquee_goes_round_until_it_is_told_to_stop() {
    let lcd = Lcd::sized("8x2");
    let mut marquee = lcd.start("scroll --row 1 --interval 30ms 012345678");
    marquee.comes_to_show("|78    01");
    marquee.signal(Signal::TERM);
    assert_eq!(marquee.child.wait().unwrap().code(), Some(0));
}

#[test]
fn text_that_fits_is_just_printed() {
    assert_eq!(Lcd::new().run("scroll --row 1 short").frames(), ["|short"]);
}

#[test]
fn watch_outlives_a_failing_run_and_uses_no_shell() {
    let lcd = Lcd::new();
    lcd.run("print before");
    let mut watcher = lcd.start("watch --interval 20ms -- cat 'a;b $c'");
    watcher.comes_to_show("before|");
    fs::write(lcd.path("a;b $c"), "up\n3 days\n").unwrap();
    watcher.comes_to_show("up|3 days");
}

#[test]
fn watch_outlives_a_hung_run() {
    let script = "test -e ran && echo recovered && exit; touch ran; sleep 600";
    Lcd::new()
        .start(&format!("watch --interval 20ms -- sh -c '{script}'"))
        .comes_to_show("recovered|");
}

#[test]
fn watch_is_not_held_up_by_endless_output() {
    Lcd::new().start("watch -- yes").comes_to_show("y|y");
}

#[test]
fn watch_reports_a_program_that_never_started() {
    let output = Lcd::new().output("watch --interval 20ms --for 100ms -- no-such-program", b"");
    assert_eq!(failed(&output, 2, "no-such-program").matches("trying again").count(), 1);
}

#[test]
fn an_interval_must_be_a_time_above_0() {
    Lcd::new().refuses("scroll --row 0 --interval 0s text", "0s");
    Lcd::new().refuses("watch --interval 5 -- true", "unit");
}

#[test]
fn watch_explains_at_once_that_it_has_no_shell() {
    let lcd = Lcd::new();
    let mut watcher = lcd.start("watch -- 'hostname -I; uptime -p'");
    let mut message = BufReader::new(watcher.child.stderr.take().unwrap()).lines();
    assert!(message.nth(1).unwrap().unwrap().contains("sh -c"));
}

#[test]
fn a_meter_is_shown_as_it_arrives_and_takes_one_line_of_a_log() {
    let lcd = Lcd::sized("16x4");
    lcd.run(r"print -e --screen one\ntwo\nthree");
    let mut follower = lcd.start("print --append --follow");
    for (input, rows) in [
        ("\r10% done, or thereabouts", "two|three|10% done, or|thereabouts"),
        ("\r90%", "one|two|three|90%"),
        ("\r100%\r\nnext\n", "two|three|100%|next"),
    ] {
        follower.feed(input);
        follower.comes_to_show(rows);
    }
}

#[test]
fn the_simulator_ends_when_its_reader_does() {
    let lcd = Lcd::new();
    for line in ["scroll --row 0 A headline too long for its row", "animate"] {
        let script = format!("{BINARY} {line} | head -n 1");
        assert!(
            succeeded(lcd.program("timeout").args(["60", "sh", "-c", &script]).output().unwrap())
                .starts_with('┌')
        );
    }
}

#[test]
fn on_a_terminal_a_childs_errors_go_above_the_drawing() {
    let terminal = pty::openpt(pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY).unwrap();
    pty::unlockpt(&terminal).unwrap();
    let name = pty::ptsname(&terminal, []).unwrap();
    let screen = || fs::File::options().write(true).open(name.to_str().unwrap()).unwrap();
    let lcd = Lcd::new();
    let script = "echo oops >&2; echo >>runs; wc -l <runs; test $(wc -l <runs) -lt 3 || kill $PPID";
    let mut watcher = lcd
        .command(&format!("watch --interval 20ms -- sh -c '{script}'"))
        .stdout(screen())
        .stderr(screen())
        .spawn()
        .unwrap();
    let mut written = Vec::new();
    let _ends_with_the_child = fs::File::from(terminal).read_to_end(&mut written);
    assert_eq!(watcher.wait().unwrap().code(), Some(0));

    // Work out what remains on the terminal after each escape that moves up four lines and erases.
    let mut lines: Vec<String> = Vec::new();
    for (index, part) in String::from_utf8(written).unwrap().split("\x1b[4F\x1b[J").enumerate() {
        lines.truncate(lines.len() - if index == 0 { 0 } else { 4 });
        lines.extend(part.lines().map(String::from));
    }
    let (above, drawing) = lines.split_at(lines.len() - 4);
    assert!(
        above.len() >= 2 && above.iter().all(|line| line == "oops") && drawing[0].starts_with('┌'),
        "{lines:?}"
    );
}
