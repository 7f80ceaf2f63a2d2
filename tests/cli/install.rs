//! `packaging/install`, in a checkout. The kernel test runs it in an archive, with systemd.

use std::fs;

use crate::harness::*;

#[test]
fn the_script_installs_a_working_program_and_removes_every_file_again() {
    let lcd = Lcd::new();
    let install = |arguments: &[&str]| {
        let mut command = lcd.program(concat!(env!("CARGO_MANIFEST_DIR"), "/packaging/install"));
        command.env("PREFIX", lcd.path("my prefix")).env("CARGO_TARGET_DIR", lcd.path("target"));
        command.args(arguments).output().unwrap()
    };
    let files =
        || succeeded(lcd.program("find").args(["my prefix", "-type", "f"]).output().unwrap());
    assert!(String::from_utf8_lossy(&install(&[]).stderr).contains("cargo build --release"));

    fs::create_dir_all(lcd.path("target/release")).unwrap();
    std::os::unix::fs::symlink(BINARY, lcd.path("target/release/lcdctl")).unwrap();
    succeeded(install(&[]));
    for name in ["lcdctl-dashboard.service", "man5/lcdctl.5", "_lcdctl", "tutorial.md"] {
        assert!(files().contains(name), "{name}");
    }
    let mut installed = lcd.program(lcd.path("my prefix/bin/lcdctl").to_str().unwrap());
    Seen(succeeded(installed.args(["print", "works"]).output().unwrap())).shows("works|");

    succeeded(install(&["--remove"]));
    assert_eq!(files(), "");
}
