//! Runs the files in `packaging/examples/config.d` on a 16x2 and a 20x4, and checks their pictures in the manual.
//!
//! Most of these tests need other programs, so they run only with `cargo test -- --include-ignored`. They never
//! use the network: each address in an example is replaced with that of a server that the test has started.

mod local;
mod server;
mod web;

use std::os::unix::fs::PermissionsExt;
use std::{env, fs};

use crate::examples::{PROJECT, check_picture, project_file};
use crate::harness::*;
use crate::keyboard::Keyboard;

const SIZES: [&str; 2] = ["16x2", "20x4"];
const DIRECTORY: &str = "packaging/examples/config.d";

/// One example, which `animate` is running.
struct Installation {
    name: &'static str,
    size: &'static str,
    animate: Running,
    keyboard: Keyboard,
    lcd: Lcd,
}

/// Returns the example without its comments. The changes make it quick, and point it at the test's own files and
/// servers.
fn adapted(name: &str, changes: &[(&str, &str)]) -> String {
    let text = project_file(&format!("{DIRECTORY}/{name}.toml"));
    let mut text =
        String::from_iter(text.split_inclusive('\n').filter(|line| !line.starts_with('#')));
    for (old, new) in changes {
        assert!(text.contains(old), "{name} has no {old}");
        text = text.replace(old, new);
    }
    assert!(text.split("://").skip(1).all(|rest| rest.starts_with("127.0.0.1:")), "{text}");
    text
}

/// Writes a script that takes the place of a program.
fn stub(lcd: &Lcd, program: &str, script: &str) {
    fs::create_dir_all(lcd.path("bin")).unwrap();
    let name = format!("bin/{program}");
    lcd.write(&name, format!("#!/bin/sh\n{script}\n"));
    fs::set_permissions(lcd.path(&name), fs::Permissions::from_mode(0o755)).unwrap();
}

fn display(size: &str) -> Lcd {
    Lcd::with(&format!("[display]\nsize = '{size}'\n[motion]\npage = 'never'"))
}

impl Installation {
    fn new(name: &'static str, size: &'static str, changes: &[(&str, &str)]) -> Self {
        Self::on(display(size), name, size, changes)
    }

    fn on(lcd: Lcd, name: &'static str, size: &'static str, changes: &[(&str, &str)]) -> Self {
        fs::create_dir_all(lcd.path("config.d")).unwrap();
        lcd.write(&format!("config.d/{name}.toml"), adapted(name, changes));
        let path = format!("{}:{}", lcd.path("bin").display(), env::var("PATH").unwrap());
        let mut command = lcd.command("animate");
        command
            .env("PATH", path)
            .env("MPD_HOST", lcd.path("mpd.socket"))
            .env("LCDCTL_SIM", "quiet");
        let (keyboard, animate) = Keyboard::start(&mut command);
        Self { name, size, animate, keyboard, lcd }
    }

    /// Waits for the screen of this size. Blank rows at the end are left out.
    #[track_caller]
    fn shows(&self, small: &str, large: &str) {
        let wanted = if self.size == SIZES[0] { small } else { large };
        self.lcd.comes_to_match(|rows| rows.trim_end_matches('|') == wanted);
    }

    #[track_caller]
    fn says(&self, rows: &str) {
        self.shows(rows, rows);
    }

    /// Waits until the page can be shown, and shows it.
    fn go_to(&self, page: &str) {
        wait_until(|| {
            self.lcd.output(&format!("page show {page}"), b"");
            self.lcd.json()["page"] == page
        });
    }

    fn check_picture(&self) {
        check_picture(&self.lcd, &format!("{}-{}", self.name, self.size));
    }
}

#[test]
fn all_examples_can_be_used_together_and_are_in_the_manual() {
    let manual = project_file("docs/examples.md");
    for size in SIZES {
        let buttons = "[buttons]\nencoder = [16, 26]\nselect = 13";
        let lcd = Lcd::with(&format!("[display]\nsize = '{size}'\n{PINS}{buttons}"));
        fs::create_dir(lcd.path("config.d")).unwrap();
        for file in fs::read_dir(format!("{PROJECT}/{DIRECTORY}")).unwrap() {
            let name = file.unwrap().file_name().into_string().unwrap();
            let text = project_file(&format!("{DIRECTORY}/{name}"));
            assert!(text.contains("\n# Needs: ") && text.contains("\n# Change: "), "{name}");
            assert!(manual.contains(&name.replace(".toml", &format!("-{size}.png"))), "{name}");
            lcd.write(&format!("config.d/{name}"), text);
        }
        // `doctor` runs no command.
        let report = lcd.run("doctor").0;
        assert!(!report.contains(".toml: line"), "{report}");
    }
}
