//! The files in `config.d`.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;

use rustix::process::{Signal, geteuid};

use crate::config_mistakes::{page, page_list};
use crate::harness::*;

const ALERT: &str = "[[alert]]\nid = 'wet'\nwhen = 'wet = 1'\ntext = 'Wet'\n";
const NOBODY: u32 = 65534;

fn with_files(files: &[(&str, &str)]) -> Lcd {
    let lcd = Lcd::with(&format!("[display]\nsize = '16x2'\n{PINS}{}", page("z")));
    fs::create_dir(lcd.path("config.d")).unwrap();
    files.iter().for_each(|(name, text)| lcd.write(&format!("config.d/{name}"), text));
    lcd
}

#[test]
fn the_files_are_read_in_the_order_of_their_names_and_followed() {
    let ignored = ["a.toml.bak", "a.toml~", ".#a.toml", "README"].map(|name| (name, "junk"));
    let lcd = with_files(&ignored);
    fs::create_dir(lcd.path("config.d/old.toml")).unwrap();
    lcd.write("config.d/20.toml", page("a"));
    let _animate = lcd.start("animate");
    wait_until(|| page_list(&lcd) == "main z a");
    lcd.write("config.d/10.toml", page("c") + &page("b") + ALERT);
    wait_until(|| page_list(&lcd) == "main z c b a");
    lcd.run("set wet=1").shows("Wet|");
    fs::remove_file(lcd.path("config.d/10.toml")).unwrap();
    wait_until(|| page_list(&lcd) == "main z a");
    assert_eq!(lcd.json()["alert"], false);
    assert!(lcd.run("doctor").0.contains("config.d/20.toml"));
}

#[test]
fn a_mistake_names_its_file_and_stops_only_the_commands_that_show_pages() {
    for (text, says) in [
        ("[[page", "b.toml: line 1"),
        (&page("a"), "b.toml: line 2: [[page]] number 1: two [[page]] tables are called \"a\""),
        ("\n[motion]\npage = '1s'", "b.toml: line 2: `motion` cannot be in this file"),
        ("name = 'x'\nrows = ['x']", "put the heading"),
        ("[[pages]]", "did you mean [[page]]?"),
    ] {
        let lcd = with_files(&[("a.toml", &page("a")), ("b.toml", text), ("c.toml", &page("c"))]);
        lcd.run("print fine ; alert --for 1ms Bell");
        lcd.refuses("animate", says);
        let doctor = lcd.output("doctor", b"");
        assert!(!doctor.status.success() && String::from_utf8_lossy(&doctor.stdout).contains(says));
        assert!(lcd.warns("animate --keep-going --for 1ms").contains(says));
        assert_eq!(page_list(&lcd), "main z a c");
    }
}

#[test]
fn a_file_that_becomes_faulty_keeps_its_pages_while_the_others_are_followed() {
    for line in ["animate", "animate --keep-going"] {
        let lcd = with_files(&[("a.toml", &(page("a") + ALERT))]);
        let mut animate = lcd.start(line);
        wait_until(|| page_list(&lcd) == "main z a");
        lcd.write("config.d/a.toml", "[[page");
        for name in ["b", "c"] {
            lcd.write("config.d/b.toml", page(name));
            wait_until(|| page_list(&lcd).starts_with(&format!("main z a {name}")));
        }
        lcd.run("set wet=1").shows("Wet|");
        animate.signal(Signal::TERM);
        animate.succeeds();
        assert_eq!(animate.errors().matches("a.toml").count(), 1);
    }
}

#[test]
fn a_user_who_may_not_read_a_file_leaves_its_pages_alone() {
    let lcd = with_files(&[("private.toml", &(page("secret") + ALERT))]);
    // Root can read every file, so the commands then run as another user.
    fs::copy(BINARY, lcd.path("lcdctl")).unwrap();
    let user = geteuid().is_root().then_some(NOBODY);
    chown(lcd.path(""), user, None).unwrap();
    let run = |line: &str| {
        let mut command = lcd.program("sh");
        command.args(["-c", &format!("./lcdctl {line}")]).uid(user.unwrap_or(geteuid().as_raw()));
        Seen(succeeded(command.output().unwrap()))
    };
    run("animate --for 1ms");
    lcd.write("config.d/a.toml", page("secret").replace("['secret']", "['mine']"));
    for path in ["config.d/private.toml", "config.d"] {
        fs::set_permissions(lcd.path(path), Permissions::from_mode(0o000)).unwrap();
        run("animate --for 1ms");
        run("show --page secret").shows("secret|");
        assert!(run("doctor").0.contains(&format!("{path}, so it was not checked")));
    }
    run("set wet=1").shows("Wet|");
    fs::set_permissions(lcd.path("config.d"), Permissions::from_mode(0o755)).unwrap();
}

#[test]
fn a_link_to_the_config_file_finds_the_same_directory() {
    let lcd = with_files(&[("a.toml", &page("a"))]);
    symlink("config.toml", lcd.path("link.toml")).unwrap();
    lcd.run("animate --for 1ms ; --config link.toml animate --for 1ms");
    assert_eq!(page_list(&lcd), "main z a");
}

#[test]
fn the_page_main_loses_the_settings_of_a_table_that_has_gone() {
    let lcd = with_files(&[("a.toml", &(page("main") + "when = 'x = 1'"))]);
    lcd.run("animate --for 1ms");
    assert_eq!(page_list(&lcd), "z main");
    fs::remove_file(lcd.path("config.d/a.toml")).unwrap();
    lcd.run("animate --for 1ms ; print Mine ; page show main").shows("Mine|");
    assert_eq!(page_list(&lcd), "main z");
}

#[test]
fn messages_name_the_file_that_they_are_about() {
    let lcd = with_files(&[("a.toml", &page("a")), ("b.toml.txt", ""), ("b.toml.bak", "")]);
    lcd.run("print --page a mine");
    assert!(lcd.warns("animate --for 1ms").contains("replaced by the rows from a.toml"));
    let report = lcd.run("doctor").0;
    assert!(report.contains("b.toml.txt is ignored") && !report.contains(".bak"), "{report}");
    lcd.write("config.d/copy.toml", page("a"));
    lcd.refuses("animate", "the other is in a.toml");
}
