//! The systemd units and the cron example in `packaging/`.

use super::{jobs, project_file, run, unit_commands};
use crate::harness::Seen;

fn units(names: &[&str]) -> String {
    let script =
        |name| unit_commands(&project_file(&format!("packaging/systemd/lcdctl-{name}.service")));
    names.iter().map(script).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_boot_shows_its_progress_and_then_its_time() {
    let (seen, lcd) = run(&format!("lcdctl print --append Booting...\n{}", units(&["progress"])));
    let frames = seen.frames();
    assert!(
        ["slow.service|████", "slow.service|████████"]
            .iter()
            .all(|frame| frames.contains(&frame.to_string())),
        "{frames:?}"
    );
    lcd.run("show").shows("Booted in 23 s|");
    assert_eq!(lcd.run("page list").0, "main\n");
}

#[test]
fn after_a_soft_reboot_the_time_counts_from_the_shutdown() {
    let (_, lcd) = run(&format!("echo 1 >soft-reboots\n{}", units(&["progress"])));
    lcd.run("show").shows("Booted in 9 s|");
}

#[test]
fn booting_is_removed_at_the_end_of_the_boot_and_other_lines_stay() {
    let (_, lcd) = run(&format!("lcdctl print --append mine\n{}", units(&["boot"])));
    Seen(std::fs::read_to_string(lcd.path("while-booting")).unwrap()).shows("mine|Booting...");
    lcd.run("show").shows("mine|");
}

#[test]
fn the_end_of_the_boot_moves_nothing_that_a_user_wrote_meanwhile() {
    let scenarios = [
        ("show", "print Hello", "Hello|"),
        ("print --row 1 --wrap scroll 'A line that is too long'", "show", "|A line that is t"),
        ("layout --row 1 'T {t}'", "set t=5", "|T 5"),
        ("print Hello", "show", "          Hello|"),
    ];
    std::thread::scope(|threads| {
        for (during, after, expected) in scenarios {
            let wait = "until lcdctl show | grep -q Booting; do sleep 0.1; done";
            let script = format!("{} &\n{wait}\nlcdctl {during}\nwait", units(&["boot"]));
            threads.spawn(move || run(&script).1.run(after).shows(expected));
        }
    });
}

#[test]
fn boot_messages_take_no_turns_until_a_user_writes_to_their_page() {
    let (_, lcd) = run(&units(&["progress"]));
    lcd.run("cursor off ; print --page a A ; print --page b B ; page next ; page next ; page next")
        .shows("A|");
    lcd.run("page show main").shows("Booted in 23 s|");
    lcd.run("print --append mine ; page show b ; page next").shows("Booted in 23 s|mine");
}

/// A computer without a network has no address, and then nothing is shown.
#[test]
fn the_address_unit_shows_what_a_layout_shows() {
    let (_, lcd) = run(&units(&["address"]));
    let values = lcd.run("set --list --built-in").0;
    let value = |name| values.lines().find_map(|line| line.strip_prefix(name));
    let lines = value("@host=").zip(value("@ip="));
    let expected = lines.map_or("|".into(), |(host, ip)| format!("{host:.16}|{ip:.16}"));
    lcd.run("show").shows(&expected);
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
fn starting_the_shutdown_unit_clears_only_its_own_alert() {
    let start = units(&["shutdown"]).lines().next().unwrap().to_owned();
    let (_, lcd) = run(&format!("lcdctl alert RAID degraded\n{}\n{start}", units(&["shutdown"])));
    lcd.run("show").shows("RAID degraded|");
}

#[test]
fn the_units_and_the_cron_example() {
    for (unit, rows) in
        [("animate", "|"), ("shutdown", "Shutting down|"), ("failed@", "FAILED:|backup.service")]
    {
        run(&units(&[unit])).1.run("show").shows(rows);
    }
    let (_, lcd) = run(&jobs(&project_file("packaging/examples/lcdctl.cron"), 6));
    assert_eq!(lcd.json()["rows"][1], "Disk ████▋      ");
}
