//! What each recipe shows on the display.

use super::{PROJECT, Shell, blocks, project_file};
use crate::harness::*;
use crate::keyboard::{DOWN, SELECT, UP};

/// Returns the text under one heading of the recipes.
fn recipe(heading: &str) -> String {
    let page = project_file("docs/recipes.md");
    page.split("\n## ").find(|section| section.starts_with(heading)).unwrap().into()
}

/// Runs all the blocks of a recipe, and returns every frame that they drew.
fn follow(shell: &Shell, heading: &str) -> Vec<String> {
    blocks(&recipe(heading)).flat_map(|block| shell.run_block(&block).frames()).collect()
}

fn script_of(heading: &str) -> String {
    blocks(&recipe(heading)).next().unwrap().body.into()
}

/// Returns a display whose config file has a recipe's tables, with some changes.
fn configured(heading: &str, changes: &[(&str, &str)]) -> Shell {
    let shell = Shell::new();
    let tables = changes.iter().fold(script_of(heading), |text, (old, new)| text.replace(old, new));
    shell.lcd.configure(&tables);
    shell
}

#[test]
fn the_nas_shows_its_data_disk_and_alerts_if_that_is_missing_or_full() {
    let missing = configured("A NAS", &[("/srv", "/no/such/disk"), ("30s", "1ms")]);
    missing.lcd.start("animate").comes_to_show("Data disk is not|mounted");

    let mounted = configured("A NAS", &[("/srv", "/"), (">= 90", "> 100")]);
    let disks = mounted.lcd.run("animate --for 1ms ; page show disks").frames().pop().unwrap();
    let (root, data) = disks.split_once('|').unwrap();
    assert!(root.ends_with(']') && root.replace("Root", "Data") == data, "{disks}");

    let full = configured("A NAS", &[("/srv", "/"), (">= 90", ">= 0")]);
    let alert = full.lcd.run("animate --for 1ms").frames().pop().unwrap();
    assert!(alert.starts_with("Data disk has|") && alert.ends_with(" left"), "{alert}");
}

/// Runs the music recipe while the stub of playerctl plays this scenario.
fn music_player(scenario: &str) -> Shell {
    let shell = configured("A music player", &[]);
    shell.lcd.write(scenario, "");
    assert!(shell.lcd.run("animate --for 1ms").frames().pop().unwrap().starts_with("No music|"));
    shell.run_block(&blocks(&recipe("A music player")).last().unwrap());
    shell
}

#[test]
fn the_music_player_scrolls_its_title_above_a_bar() {
    let shell = music_player("play");
    shell.lcd.run("show").shows("▶ Le Carnaval de|0:01 ▊");
    shell.lcd.start("animate").comes_to_show("▶ maux: Aquarium|0:01 ▊");
}

#[test]
fn the_music_player_has_an_empty_bar_for_a_radio_stream() {
    music_player("radio").lcd.run("show").shows("▶ radio|0:01");
}

#[test]
fn the_music_player_has_a_page_for_a_pause() {
    music_player("pause").lcd.run("show").shows("⏸ Le Carnaval de|Paused at 0:01");
}

#[test]
fn the_title_does_not_stay_after_the_music_player_quits() {
    for scenario in ["quit", "crash"] {
        assert_eq!(music_player(scenario).lcd.json()["page"], "stopped");
    }
}

#[test]
fn the_settings_survive_a_reboot() {
    let shell = configured("A settings menu", &[]);
    let (mut keyboard, animate) = shell.animate_with_keys();
    for (keys, rows) in [
        (SELECT, ">Heat 20°C| Mode Auto"),
        (&[SELECT, UP, SELECT].concat(), ">Heat 21°C| Mode Auto"),
        (&[DOWN, SELECT, DOWN, SELECT].concat(), " Heat 21°C|>Mode On"),
    ] {
        keyboard.press(keys);
        shell.lcd.comes_to_show(rows);
    }
    wait_until(|| shell.read("heating") + &shell.read("mode") == "21\nOn\n");
    drop(animate);
    std::fs::remove_dir_all(shell.lcd.path("state")).unwrap();
    let (mut keyboard, _animate) = shell.animate_with_keys();
    keyboard.press(SELECT);
    shell.lcd.comes_to_show(">Heat 21°C| Mode On");
}

#[test]
fn the_backup_fills_its_bar_and_writes_only_the_card_to_its_image() {
    let shell = Shell::new();
    let frames = follow(&shell, "A backup");
    assert_eq!(
        shell.lcd.run("set --list").0.lines().find(|line| line.starts_with("copied")),
        Some("copied=100")
    );
    assert!(frames.contains(&"Backup       --%|--".into()), "{frames:?}");
    shell.lcd.run("show").shows("Backup done at|12:34");
    assert_eq!(shell.read("card.img"), "contents of the card");
    assert_eq!(shell.lcd.run("page list").0, "main\n");
}

#[test]
fn a_failed_backup_is_never_shown_as_done() {
    let shell = Shell::new();
    shell.lcd.write("no-card", "");
    follow(&shell, "A backup");
    shell.lcd.run("show").shows("Backup FAILED,|see backup.log");
    assert!(shell.read("backup.log").contains("No such file"));
}

#[test]
fn programs_feed_their_layouts() {
    for (heading, rows) in [
        ("A Python program", "Tea         2:59|"),
        ("MQTT sensors", "Kitchen   21.5°C|Door        OPEN"),
        ("A JSON API", "Sun       1840 W|Today    7.3 kWh"),
        ("A log", "Backup started|3 files copied"),
    ] {
        let shell = Shell::new();
        follow(&shell, heading);
        shell.animate().comes_to_show(rows);
    }
}

#[test]
fn the_thermometer_shows_no_old_value_after_a_failed_reading() {
    let shell = configured("A DS18B20", &[("every = '1m'", "every = '100ms'\ntimeout = '2s'")]);
    let mut animate = shell.animate();
    animate.comes_to_show("Pond      23.2°C|               ▆");
    shell.lcd.write("failed-reading", "");
    shell.lcd.comes_to_match(|rows| rows.starts_with("Pond        --°C|") && rows.ends_with('▆'));
}

#[test]
fn the_time_since_the_last_backup_comes_from_a_file() {
    let shell = Shell::new();
    follow(&shell, "The time since");
    shell.lcd.configure(&shell.read("config.toml").replace("/home/pi", "~").replace("1m", "100ms"));
    shell.run("touch -d '3 days ago 4 hours ago' ~/.last-backup");
    let mut animate = shell.animate();
    animate.comes_to_show("Last backup|3d 4h");
    shell.run("rm ~/.last-backup");
    animate.comes_to_show("Last backup|never");
}

#[test]
fn the_shutdown_menu_asks_before_it_powers_off() {
    // The stub is named by its path, so that the real program cannot run.
    let stub = format!("{PROJECT}/tests/cli/examples/stubs/systemctl");
    let shell = configured("A shutdown menu", &[("systemctl", &stub)]);
    let (mut keyboard, _animate) = shell.animate_with_keys();
    keyboard.press(&[SELECT, DOWN, SELECT].concat());
    shell.lcd.comes_to_show("Shut down|>No");
    keyboard.press(&[DOWN, SELECT].concat());
    wait_until(|| shell.read("systemctl.log") == "poweroff\n");
}

#[test]
fn the_volume_knob_shows_a_bar_and_then_the_earlier_page() {
    let shell = configured("A volume knob", &[]);
    shell.lcd.run("print before");
    let (mut keyboard, mut animate) = shell.animate_with_keys();
    wait_until(|| shell.lcd.output("get mpd.volume", b"").status.success());
    keyboard.press(DOWN);
    animate.comes_to_show("Volume       65%|██████████▍");
    animate.comes_to_show("before|");
    keyboard.press(UP);
    animate.comes_to_show("Volume       60%|█████████▋");
}
