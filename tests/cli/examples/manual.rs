//! The examples in the README, in the pages of the manual and in `--help`.

use super::{Block, Shell, blocks, check_picture, project_file};
use crate::harness::*;

/// Runs each example of a page on a display of its own.
fn run_blocks_of(page: &str) {
    let text = project_file(page);
    let examples: Vec<_> = blocks(&text).collect();
    assert!(!examples.is_empty(), "{page}");
    for block in examples {
        Shell::for_script(block.body).run_block(&block);
    }
}

#[test]
fn every_command_of_the_readme_changes_the_screen_when_typed_from_top_to_bottom() {
    let text = project_file("README.md");
    let shell = Shell::for_script(&text);
    let commands =
        blocks(&text).filter(|block| block.language == "sh" && !block.body.contains("apt install"));
    let lines = commands.flat_map(|block| block.body.lines());
    let mut screens = Vec::new();
    for line in lines {
        let frames =
            shell.run_block(&Block { language: "sh", body: &format!("{line}\n") }).frames();
        if line.starts_with("lcdctl") || line.contains("| lcdctl") {
            assert!(frames.iter().any(|frame| !screens.contains(frame)), "{line}: {frames:?}");
        }
        screens.extend(frames);
    }
    assert!(screens.iter().any(|screen| screen.contains("Tea  75%")), "{screens:?}");
}

#[test]
fn the_generated_picture_in_the_readme_is_of_its_config_file() {
    let shell = Shell::new();
    shell.lcd.configure(blocks(&project_file("README.md")).next().unwrap().body);
    shell.animate().comes_to_show("Disk         42%|██████▊");
    check_picture(&shell.lcd, "readme");
    shell.lcd.run("doctor");
}

#[test]
fn the_file_names_in_the_manual_have_this_version() {
    let page = project_file("README.md");
    let names = Vec::from_iter(page.split("lcdctl_").skip(1));
    assert!(!names.is_empty());
    assert!(names.iter().all(|name| name.starts_with(env!("CARGO_PKG_VERSION"))));
}

#[test]
fn the_page_on_the_backlight() {
    run_blocks_of("docs/backlight.md");
}

#[test]
fn the_backlight_is_off_only_at_night() {
    let (shell, page) = (Shell::new(), project_file("docs/backlight.md"));
    shell.lcd.configure(blocks(&page).find(|block| block.body.contains("off_when")).unwrap().body);
    let utc_hour = jiff::Timestamp::now().as_second() / 3600 % 24;
    for (hour, is_lit) in [(2, false), (12, true), (23, false)] {
        let zone = format!("ZONE{}", utc_hour - hour);
        succeeded(shell.lcd.command("animate --for 1ms").env("TZ", zone).output().unwrap());
        assert_eq!(shell.lcd.json()["backlight"], is_lit, "at {hour}");
    }
}

#[test]
fn the_shutdown_message_can_leave_the_backlight_off() {
    let shell = Shell::new();
    shell.run_block(
        &blocks(&project_file("docs/backlight.md")).find(|block| block.language == "ini").unwrap(),
    );
    shell.lcd.run("show").shows("Off|");
    assert_eq!(shell.lcd.json()["backlight"], false);
}

#[test]
fn the_recipes() {
    run_blocks_of("docs/recipes.md");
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
fn the_page_on_layouts() {
    run_blocks_of("docs/layouts.md");
}

#[test]
fn the_page_on_sources() {
    run_blocks_of("docs/sources.md");
    let page = project_file("docs/sources.md");
    let follow = |name: &str| {
        let shell = Shell::new();
        shell.lcd.configure(blocks(&page).find(|block| block.body.contains(name)).unwrap().body);
        (shell.animate(), shell.lcd)
    };
    follow("'weather'").0.comes_to_show("Outside      4°C|Wind     12 km/h");
    follow("'mpd'").0.comes_to_show("MPD      playing|tone.wav");
    follow("'mqtt'").0.comes_to_show("Door        open|");
    let (_animate, lcd) = follow("'busy'");
    lcd.comes_to_match(|rows| rows.starts_with("Load ") && rows.contains('.'));
    let (_animate, lcd) = follow("'printer'");
    wait_until(|| lcd.output("get printer.state", b"").stdout == b"Operational\n");
}

#[test]
fn the_page_on_lists() {
    let (page, shell) = (project_file("docs/lists.md"), Shell::new());
    let block = |language| blocks(&page).find(|block| block.language == language).unwrap().body;
    blocks(&page).for_each(|block| drop(shell.run_block(&block)));
    shell.lcd.pipe(block("json"), "set --into board");
    assert_eq!(
        shell.lcd.run("animate --for 1ms ; show").frames(),
        Seen(block("text").into()).frames()
    );
    shell.lcd.run("set room=18 target=21").shows("Heating to 21°C|");
    shell.lcd.run("set mpd.volume=40 ; set mpd.volume=50").shows("Volume        50|████████");
}

#[test]
fn the_page_on_conditions() {
    run_blocks_of("docs/conditions.md");
}

#[test]
fn the_page_on_buttons() {
    run_blocks_of("docs/buttons.md");
}

#[test]
fn the_page_on_the_config_file() {
    run_blocks_of("docs/config.md");
}

#[test]
fn the_tutorial_ends_with_a_source_and_a_page_that_survive_a_reboot() {
    let text = project_file("docs/tutorial.md");
    let shell = Shell::for_script(&text);
    blocks(&text).for_each(|block| drop(shell.run_block(&block)));
    // A reboot empties the state directory.
    std::fs::remove_dir_all(shell.lcd.path("state")).unwrap();
    shell.animate().comes_to_show("Disk         42%|██████▊");
    assert_eq!(shell.read("systemctl.log"), "enable --now lcdctl-animate\n");
}

#[test]
fn every_help_ends_with_examples_that_work() {
    let help = Lcd::new().run("--help").0;
    let listed = help.split_once("Everyday commands:\n").unwrap().1.split_once("\nRun ").unwrap().0;
    let names = listed
        .lines()
        .filter(|line| line.starts_with("  "))
        .filter_map(|line| line.split_whitespace().next());
    for name in names.chain([""]) {
        let help = Lcd::new().run(&format!("{name} --help")).0;
        let examples = help.rsplit_once("\n\nExample").unwrap().1.lines().skip(1);
        for example in examples {
            assert!(example.contains(&format!("lcdctl {name}")), "{name}: {example}");
            let body = &format!("{example}\n");
            Shell::for_script(body).run_block(&Block { language: "sh", body });
        }
    }
}

#[test]
fn the_examples_use_the_pins_of_the_wiring_page() {
    let display_pins = |config: &str| {
        let config: toml::Table = config.parse().unwrap();
        ["rs", "e", "d4", "d5", "d6", "d7"].map(|pin| config["pins"][pin].as_integer().unwrap())
    };
    let pins_from_setup = |text: &str| {
        let setup = text.lines().find(|line| line.contains("lcdctl setup --rs")).unwrap();
        let shell = Shell::for_script(setup);
        shell.run(setup);
        display_pins(&shell.read("config.toml"))
    };
    let wired = pins_from_setup(&project_file("docs/wiring.md"));
    assert_eq!(pins_from_setup(&Lcd::new().run("setup --help").0), wired);
    assert_eq!(display_pins(&project_file("packaging/examples/config.toml")), wired);
}

#[test]
fn the_example_config_file_leaves_the_pins_of_other_interfaces_free() {
    let with_options = project_file("packaging/examples/config.toml").replace("\n#~ ", "\n");
    let config: toml::Table = with_options.parse().unwrap();
    let values = ["pins", "buttons"].map(|name| config[name].as_table().unwrap().values());
    let gpios: Vec<_> = (values.into_iter().flatten())
        .flat_map(|value| value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice))
        .filter_map(toml::Value::as_integer)
        .collect();
    assert_eq!(gpios.len(), 12);
    let (i2c, spi, uart, i2s) = (2..=3, 7..=11, 14..=15, 18..=21);
    for interface in [i2c, spi, uart, i2s] {
        assert!(!gpios.iter().any(|gpio| interface.contains(gpio)), "{gpios:?}, {interface:?}");
    }
}
