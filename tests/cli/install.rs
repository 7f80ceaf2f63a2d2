//! `packaging/install`, in a checkout. The kernel test runs it in an archive, with systemd.

use std::fs;
use std::path::Path;

use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::harness::*;

/// Returns the name that a link uses for each heading of a page.
fn anchors(markdown: &str) -> Vec<String> {
    let headings = markdown.lines().filter(|line| line.starts_with("##"));
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-");
        title.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '-').collect()
    };
    headings.map(anchor).collect()
}

fn assert_links_work(manual: &Path) {
    let files = [manual, &manual.join("docs")].map(|directory| fs::read_dir(directory).unwrap());
    let files = files.into_iter().flatten().map(|entry| entry.unwrap().path());
    let (mut count, mut broken) = (0, Vec::new());
    for page in files.filter(|path| path.extension().is_some_and(|ending| ending == "md")) {
        for event in Parser::new_ext(&fs::read_to_string(&page).unwrap(), Options::ENABLE_TABLES) {
            let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event
            else {
                continue;
            };
            let (file, anchor) = dest_url.split_once('#').unwrap_or((&dest_url, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_anchor =
                || anchors(&fs::read_to_string(&target).unwrap()).contains(&anchor.into());
            if !(file.contains("://") || target.exists() && (anchor.is_empty() || has_anchor())) {
                broken.push(format!("{}: {dest_url}", page.display()));
            }
            count += 1;
        }
    }
    assert!(count > 0 && broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_links_in_the_source_code_work() {
    assert_links_work(Path::new(env!("CARGO_MANIFEST_DIR")));
}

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
    for name in ["lcdctl-dashboard.service", "man5/lcdctl.5", "_lcdctl", "config.d/radio.toml"] {
        assert!(files().contains(name), "{name}");
    }
    assert_links_work(&lcd.path("my prefix/share/doc/lcdctl"));
    let mut installed = lcd.program(lcd.path("my prefix/bin/lcdctl").to_str().unwrap());
    Seen(succeeded(installed.args(["print", "works"]).output().unwrap())).shows("works|");

    succeeded(install(&["--remove"]));
    assert_eq!(files(), "");
}
