//! What each recipe shows on the display.

use super::{Shell, blocks, project_file};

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

/// Runs the music recipe while the stub of playerctl plays this scenario.
fn music_player(scenario: &str) -> Shell {
    let shell = configured("A desktop music player", &[]);
    shell.lcd.write(scenario, "");
    assert!(shell.lcd.run("animate --for 1ms").frames().pop().unwrap().starts_with("No music|"));
    shell.run_block(&blocks(&recipe("A desktop music player")).last().unwrap());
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
fn the_backup_fills_its_bar_and_writes_only_the_card_to_its_image() {
    let shell = Shell::new();
    let frames = back_up(&shell, &["mounted"]);
    assert_eq!(shell.lcd.run("get copied").0, "100\n");
    assert!(frames.contains(&"Backup       --%|--".into()), "{frames:?}");
    shell.lcd.run("show").shows("Backup done at|12:34");
    assert_eq!(shell.read("card.img"), "contents of the card");
    assert_eq!(shell.lcd.run("page list").0, "main\n");
}

/// Runs the backup recipe in the display's own directory. The stubs look for these files.
fn back_up(shell: &Shell, files: &[&str]) -> Vec<String> {
    files.iter().for_each(|file| shell.lcd.write(file, ""));
    shell.run_with("bash", &script_of("A backup").replace("/mnt/usb", ".")).frames()
}

#[test]
fn a_failed_backup_is_never_shown_as_done() {
    for (files, says) in
        [(&["mounted", "no-card"][..], "No such file"), (&[], "No disk is mounted")]
    {
        let shell = Shell::new();
        back_up(&shell, files);
        shell.lcd.run("show").shows("Backup FAILED,|see backup.log");
        assert!(shell.read("backup.log").contains(says) && shell.read("card.img").is_empty());
    }
}

#[test]
fn programs_feed_their_layouts() {
    for (heading, rows) in
        [("A Python program", "Tea         2:59|"), ("A log", "Backup started|3 files copied")]
    {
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
