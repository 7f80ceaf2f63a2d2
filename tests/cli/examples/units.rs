//! The systemd units and the cron example in `packaging/`.

use super::{jobs, project_file, run, unit_commands};

fn units(names: &[&str]) -> String {
    let script =
        |name| unit_commands(&project_file(&format!("packaging/systemd/lcdctl-{name}.service")));
    names.iter().map(script).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_boot_shows_its_progress_and_then_its_time_under_the_address() {
    let (seen, lcd) = run(&units(&["boot", "address", "progress"]));
    let frames = seen.frames();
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
fn starting_the_shutdown_unit_clears_only_its_own_alert() {
    let start = units(&["shutdown"]).lines().next().unwrap().to_owned();
    let (_, lcd) = run(&format!("lcdctl alert RAID degraded\n{}\n{start}", units(&["shutdown"])));
    lcd.run("show").shows("RAID degraded|");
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
