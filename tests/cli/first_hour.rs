//! The mistakes that a new user makes, and what lcdctl says about them.

use std::fs;

use crate::harness::*;
use crate::keyboard::on_terminal;

#[test]
fn the_hint_for_a_missing_config_file_has_sudo() {
    let mut command = Lcd::new().command("print Hello");
    let output = command.env_remove("LCDCTL_SIM").env_remove("LCDCTL_CONFIG").current_dir("/");
    // On a computer that has a display, this command would write to it.
    if !fs::exists("/etc/lcdctl/config.toml").unwrap() {
        failed(&output.output().unwrap(), 2, "`sudo lcdctl setup`");
    }
}

#[test]
fn a_forced_setup_keeps_the_size_even_of_a_file_with_a_mistake() {
    for (display, rest, rows) in [
        ("size = '20x4'", "", "|||"),
        ("model = 'CM204'", "[pins]\nrs = 'nowhere'", "|||"),
        ("size = '20x4'", "[[page]\nname = ", "|||"),
        ("rom = A02\nsize = '20x4'\nfont", "", "|||"),
        ("size = '16x1'\nsplit = false", "", ""),
    ] {
        let lcd = Lcd::with(&format!("[display]\n{display}\n{rest}"));
        lcd.run("setup --force --wiring adafruit ; show").shows(rows);
        lcd.run("setup --force --wiring adafruit --size 16x2");
        assert!(fs::read_to_string(lcd.path("config.toml")).unwrap().contains("16x2"));
    }
}

#[test]
fn the_old_size_is_found_under_any_form_of_its_heading() {
    let long = format!("[display] #{}\n{}size = '20x4'", "x".repeat(30_000), "a\n".repeat(1000));
    for old in ["display.size = '20x4'", "[other]\nsize = '8x1'\n[ Display ]\nsize = '20x4'", &long]
    {
        Lcd::with(old).run("setup --force --wiring adafruit ; show").shows("|||");
    }
}

#[test]
fn a_forced_setup_with_the_same_size_keeps_the_split() {
    let lcd = Lcd::with("[display]\nsize = '16x1'\nsplit = false");
    lcd.run("setup --force --wiring adafruit --size 16x1");
    assert!(fs::read_to_string(lcd.path("config.toml")).unwrap().contains("split = false"));
}

#[test]
fn doctor_checks_the_tables_of_a_file_that_only_the_simulator_can_use() {
    let lcd = Lcd::with("[[page]]\nname = 'p'\nwhen = 'a = 1'\nrows = ['a']");
    let output = lcd.output("doctor", b"");
    let report = String::from_utf8(output.stdout).unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(report.contains("size is missing") && report.contains("is false now"), "{report}");
}

#[test]
fn a_copy_that_cannot_be_written_is_not_left_behind() {
    let lcd = Lcd::wired("20x4");
    let script = format!("trap '' XFSZ; ulimit -f 0; exec '{BINARY}' setup --force --wiring rplcd");
    failed(&lcd.program("sh").args(["-c", &script]).output().unwrap(), 1, "has room");
    assert!(!lcd.path("config.toml.bak").exists());
    lcd.run("show").shows("|||");
}

#[test]
fn watch_says_why_a_script_does_not_start() {
    let lcd = Lcd::new();
    for (program, text, mode, says) in [
        ("./status", "#!/bin/sh\necho up\n", 0o644, "chmod +x"),
        ("./status", "#!/bin/sh\r\necho up\r\n", 0o755, "Windows line ends"),
        ("./status", "#!/no/such/python\n", 0o755, "first line"),
        ("status", "#!/bin/sh\necho up\n", 0o755, "put ./ before"),
        ("'date | cat'", "", 0o644, "sh -c"),
    ] {
        // A file that this process has open for writing could not be run by a child.
        let script = format!("printf %s \"$0\" >status; chmod {mode:o} status");
        succeeded(lcd.program("sh").args(["-c", &script, text]).output().unwrap());
        failed(&lcd.output(&format!("watch --for 100ms -- {program}"), b""), 2, says);
    }
}

#[test]
fn watch_says_once_on_a_terminal_that_its_program_prints_nothing() {
    let (lcd, line) = (Lcd::new(), "watch --for 2s --interval 100ms -- true");
    let (status, output) = on_terminal(&mut lcd.command(line), "");
    assert_eq!((status, output.matches("printed nothing").count()), (Some(0), 1), "{output}");
    lcd.run(line);
}

#[test]
fn a_file_without_glyphs_offers_no_empty_choice() {
    Lcd::new().refuses_input("int x = 3;", "cgram-load 0 --file - --name bell", "a glyph has 7");
}

#[test]
fn a_page_in_single_brackets_is_told_to_use_double_ones() {
    for count in [1, 2] {
        let lcd = Lcd::with(&"[page]\nname = 'a'\nrows = ['a']\n".repeat(count));
        lcd.refuses("animate", "[[page]]");
    }
}

#[test]
fn extra_rows_are_shown_as_far_as_the_display_has_room() {
    let page = "[[page]]\nname = 'p'\nrows = ['a']\nextra_rows = ['b', '{v}', 'd', 'e']\n";
    let list = page.replace("'{v}'", "'{.}'") + "each = 'l'\ntitle = ['t']";
    for (size, tables, rows) in [
        ("16x2", page, "a|b"),
        ("20x4", page, "a|b|c|d"),
        ("16x2", &page.replace("'b'", "'{v|big}'"), "a|"),
        ("16x2", &list, "t|a"),
        ("20x4", &list, "t|a|b|x"),
    ] {
        let lcd = Lcd::with(&format!("[display]\nsize = '{size}'\n{tables}"));
        lcd.run("set v=c l.0=x ; animate --for 1ms").shows(rows);
    }
    Lcd::with(&page.replace("'e'", "'{e'")).refuses("animate", "line 4");
    Lcd::with(&page.replace("'e'", "[]")).refuses("animate", "no list of extra_rows");
}
