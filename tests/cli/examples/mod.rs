//! The examples in the manual, in `--help` and in the packaging, run on the simulator.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::harness::*;

/// Stand-ins for what only a Pi has. lcdctl's own ends the commands that would run for ever.
const PROGRAMS: [(&str, &str); 11] = [
    (
        "lcdctl",
        r#"case " $* " in *" watch "* | *" scroll --"* | *" animate "* | *" --for "*) exec timeout --preserve-status 2 "$LCDCTL" "$@";; esac; exec "$LCDCTL" "$@""#,
    ),
    ("sudo", r#"exec "$@""#),
    // Its boot is over at the third look.
    (
        "systemctl",
        r#"case $* in
        *=Progress) echo >>looks; case $(wc -l <looks) in 1) echo 0.25 ;; 2) echo 0.5 ;; *) echo 1 ;; esac ;;
        *=NFailedUnits) cat failures 2>/dev/null || echo 0 ;;
        *=FinishTimestampMonotonic) echo 23456789 ;;
        list-jobs*) printf '1 multi-user.target start waiting\n7 lcdctl-failed@x.service start running\n9 slow.service  start running\n' ;;
        *) for unit; do case $unit in lcdctl-*) test -e "$UNITS/$unit.service" || exit 1 ;; esac; done ;;
        esac"#,
    ),
    ("vcgencmd", r#"echo "temp=47.2'C""#),
    ("journalctl", "printf 'Started one\\nStarted two\\n'"),
    (
        "hostname",
        r#"if [ "$1" = -I ]; then echo '192.0.2.7 2001:db8::7 '; else echo raspberrypi; fi"#,
    ),
    (
        "playerctl",
        r#"case $* in *artist) echo 'Camille Saint-Saëns and friends';; *title) echo Aquarium;; *) printf '12.5\n50.0\n';; esac"#,
    ),
    ("pv", r"printf '0\n40\n100\n' >&2"),
    ("date", "echo 12:34"),
    ("uptime", "echo up 3 days"),
    ("df", "printf 'Use%%\\n 42%%\\n'"),
];

fn project_file(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(name)).unwrap()
}

/// Runs a script on a new display. Returns what it printed, and the display.
fn run(script: &str) -> (String, Lcd) {
    let lcd = if script.contains("lcdctl doctor") { Lcd::wired("16x2") } else { Lcd::new() };
    if script.contains("lcdctl setup") {
        fs::remove_file(lcd.path("map.toml")).unwrap();
    }
    // Written by another process: a file that this one had open might be busy when it is run.
    let install = PROGRAMS
        .map(|(name, body)| format!("cat >{name} <<'END'\n#!/bin/sh\n{body}\nEND\n"))
        .concat();
    succeeded(lcd.program("sh").args(["-ec", &install]).output().unwrap());
    for (name, _) in PROGRAMS {
        fs::set_permissions(lcd.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    let mut shell = lcd.program("sh");
    shell
        .env("LCDCTL", BINARY)
        .env("UNITS", concat!(env!("CARGO_MANIFEST_DIR"), "/packaging/systemd"));
    let output = shell.args(["-ec", &format!("PATH=$PWD:$PATH\n{script}")]).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{script}\n{output:?}");
    (String::from_utf8(output.stdout).unwrap(), lcd)
}

/// As cron runs them: without the schedule, and with `\%` for `%`.
fn jobs(crontab: &str, fields: usize) -> String {
    let lines = crontab.lines().filter(|line| line.starts_with('*'));
    let job = |line: &str| {
        assert!(!line.replace("\\%", "").contains('%'), "cron ends a command at %: {line}");
        line.split_whitespace().skip(fields).collect::<Vec<_>>().join(" ").replace("\\%", "%")
            + "\n"
    };
    lines.map(job).collect()
}

fn unit_commands(unit: &str) -> String {
    let unit = unit.replace("\\\n", " ").replace("%%", "%");
    let lines = unit.lines().filter(|line| line.starts_with("Exec"));
    let command = |line: &str| {
        line.split_once('=')
            .unwrap()
            .1
            .trim_start_matches(['-', ':'])
            .replace("%i", "backup.service")
    };
    lines.map(command).collect::<Vec<_>>().join("\n")
}

/// Each fenced block's language and body.
fn blocks(markdown: &str) -> impl Iterator<Item = (&str, &str)> {
    markdown.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

fn run_blocks_of(page: &str) {
    let text = project_file(page);
    // Building and installing are not for a test to do.
    let examples: Vec<_> = blocks(&text)
        .filter(|(_, body)| !body.contains("cargo install") && !body.contains("apt install"))
        .collect();
    assert!(!examples.is_empty(), "{page}");
    for (language, body) in examples {
        let body = body.replace("cargo run --", "lcdctl").replace("cargo test\n", "");
        match language {
            "sh" => drop(run(&body)),
            "crontab" => drop(run(&jobs(&body, 5))),
            "ini" => drop(run(&unit_commands(&body))),
            "console" => {
                let (commands, shown): (Vec<_>, Vec<_>) =
                    body.lines().partition(|line| line.starts_with("$ "));
                // Only the last command's output is printed in the manual.
                let commands: Vec<_> = commands.iter().map(|line| &line[2..]).collect();
                let (last, earlier) = commands.split_last().unwrap();
                let script = format!("{{ :\n{}\n}} >/dev/null\n{last}", earlier.join("\n"));
                assert_eq!(run(&script).0.lines().collect::<Vec<_>>(), shown, "{script}");
            }
            "text" => {}
            other => panic!("{page} has a block of {other:?}, which nothing runs"),
        }
    }
}

#[test]
fn the_readme() {
    run_blocks_of("README.md");
}

#[test]
fn the_recipes() {
    run_blocks_of("docs/recipes.md");
}

/// Runs the blocks under one heading of the recipes, on one display.
fn cook(heading: &str) -> (String, Lcd) {
    let page = project_file("docs/recipes.md");
    let section = page.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
    let script = |(language, body): (&str, &str)| {
        if language == "crontab" { jobs(body, 5) } else { body.into() }
    };
    run(&blocks(section).map(script).collect::<String>())
}

#[test]
fn the_nas_has_three_pages_and_an_alert_that_goes() {
    let (seen, lcd) = cook("A NAS");
    assert!(Seen(seen).frames().contains(&"Disk 2 has|failed".into()));
    for rows in ["Disk 42%|██████▊", "raspberrypi|192.0.2.7 2001:d", "temp=47.2'C|up 3 days"]
    {
        lcd.run("page next").shows(rows);
    }
}

#[test]
fn the_music_player_scrolls_beside_a_bar_and_a_clock() {
    let (seen, lcd) = cook("A music player");
    assert!(seen.contains("│Camille Saint-Saëns │"), "{seen}");
    let mut player = lcd.start("--size 20x4 animate");
    player.comes_to_show("Saint-Saëns and frie|Aquarium|██████████|               12:34");
}

#[test]
fn the_backup_fills_its_bar_and_leaves_the_light_off() {
    let (seen, lcd) = cook("A backup");
    assert!(Seen(seen).frames().contains(&format!("Backing up|{}", "█".repeat(16))));
    assert_eq!(
        [&lcd.json()["rows"][0], &lcd.json()["backlight"]],
        [&serde_json::json!("Done at 12:34   "), &false.into()]
    );
}

#[test]
fn the_page_on_pages() {
    run_blocks_of("docs/pages.md");
}

#[test]
fn the_wiring_page() {
    run_blocks_of("docs/wiring.md");
}

#[test]
fn the_page_on_text() {
    run_blocks_of("docs/text-and-glyphs.md");
}

#[test]
fn every_help_ends_with_examples_that_work() {
    let help = Lcd::new().run("--help").0;
    let listed = help.split_once("Commands:\n").unwrap().1.split_once("\n  help").unwrap().0;
    let names = listed
        .lines()
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    for name in names.chain([""]) {
        let help = Lcd::new().run(&format!("{name} --help")).0;
        let examples = help.rsplit_once("\n\nExample").unwrap().1.lines().skip(1);
        for example in examples {
            assert!(example.contains(&format!("lcdctl {name}")), "{name}: {example}");
            run(example);
        }
    }
}

fn units(names: &[&str]) -> String {
    let script =
        |name| unit_commands(&project_file(&format!("packaging/systemd/lcdctl-{name}.service")));
    names.iter().map(script).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_boot_shows_its_progress_and_then_its_time_under_the_address() {
    let (seen, lcd) = run(&units(&["boot", "address", "progress"]));
    let frames = Seen(seen).frames();
    assert!(
        ["slow.service|████", "slow.service|████████"]
            .iter()
            .all(|it| frames.contains(&it.to_string())),
        "{frames:?}"
    );
    lcd.run("show").shows("192.0.2.7|Booted in 23 s");
    assert_eq!(lcd.run("page list").0, "main\n");
}

#[test]
fn a_failure_outlasts_the_progress_and_gives_way_only_to_the_shutdown() {
    let (_, lcd) = run(&format!("echo 2 >failures\n{}", units(&["failed@", "progress"])));
    lcd.run("print --page a other ; page next ; animate --for 10ms")
        .shows("2 FAILED:|backup.service");
    lcd.run("alert --clear ; page show main").shows("backup.service|2 units failed");
    let (_, lcd) = run(&format!("{}\nlcdctl print --screen late", units(&["failed@", "shutdown"])));
    lcd.run("show").shows("Shutting down|");
}

#[test]
fn the_units_and_the_cron_example() {
    for (unit, rows) in [
        ("boot", "Booting...|"),
        ("address", "raspberrypi|192.0.2.7"),
        ("animate", "|"),
        ("shutdown", "Shutting down|"),
        ("failed@", "FAILED:|backup.service"),
    ] {
        run(&units(&[unit])).1.run("show").shows(rows);
    }
    let (_, lcd) = run(&jobs(&project_file("packaging/examples/lcdctl.cron"), 6));
    assert_eq!(lcd.json()["rows"][1], "Disk ████▋      ");
}
