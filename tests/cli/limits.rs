//! Tests with little memory and with a full disk, as a small Pi may have.

use std::fs;
use std::process::Output;

use crate::harness::*;

fn limited(lcd: &Lcd, limit: &str, line: &str) -> Output {
    let script = format!("trap '' XFSZ; ulimit {limit}; exec {BINARY} {line}");
    lcd.program("sh").args(["-c", &script]).output().unwrap()
}

#[test]
fn any_input_within_its_limit_runs_or_is_refused_in_40_mb() {
    for (line, piece) in [
        ("cgram-load 0 --file input", "\x1b]"),
        ("cgram-load 0 --file input", "0,"),
        ("cgram-load 0 --file input", "{0,0,0,0,0,0,0,0}"),
        ("cgram-load 0 --file input", "\n"),
        ("cgram-load 0 --file input", "createChar(a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a"),
        ("cgram-load 0 --file input", r"x=['\x00\x01',y='\x00\x01',z='\x00\x01\x02\x03\x04',"),
        ("cgram-load 0 --file input", r"'\x00\x01',     "),
        ("raw data - <input", "x"),
        ("scroll --row 0 --for 1ms <input", "x\t\t\t\t\t\t\t"),
        ("--config input show", "a=[1,"),
    ] {
        let lcd = Lcd::new();
        fs::write(lcd.path("input"), piece.repeat((1 << 20) / piece.len())).unwrap();
        // A debug build needs more address space than a release build.
        let output = limited(&lcd, "-v 48000", line);
        assert!(matches!(output.status.code(), Some(0 | 2)), "{line} of {piece:?}: {output:?}");
    }
}

#[test]
fn endless_arguments_are_refused_only_where_memory_is_short() {
    let (lcd, line) = (Lcd::new(), "print $(yes a | head -n 60000)");
    failed(&limited(&lcd, "-v 48000", line), 2, "standard input");
    Seen(succeeded(limited(&lcd, "-c 0", line))).shows("a a a a a a a a|a a a a a a a a");
}

#[test]
fn a_picture_that_cannot_be_written_leaves_the_old_one() {
    let lcd = Lcd::new();
    fs::write(lcd.path("screen.png"), "old").unwrap();
    failed(&limited(&lcd, "-f 0", "show --png screen.png"), 1, "screen.png");
    assert_eq!(fs::read_to_string(lcd.path("screen.png")).unwrap(), "old");
    assert_eq!(fs::read_dir(lcd.path("")).unwrap().count(), 2, "only the config file is beside it");
}
