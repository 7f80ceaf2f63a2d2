//! The examples in the README, in the pages of the manual and in `--help`.

use super::{Block, Shell, blocks, project_file, run};
use crate::harness::*;

/// Runs each example of a page on a display of its own.
fn run_blocks_of(page: &str) {
    let text = project_file(page);
    let is_install =
        |block: &Block| block.body.contains("cargo install") || block.body.contains("apt install");
    let examples: Vec<_> = blocks(&text).filter(|block| !is_install(block)).collect();
    assert!(!examples.is_empty(), "{page}");
    for block in examples {
        Shell::for_script(block.body).run_block(&block);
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
fn the_tutorial_ends_with_two_pages_that_come_from_the_config_file() {
    let text = project_file("docs/tutorial.md");
    let shell = Shell::for_script(&text);
    blocks(&text).for_each(|block| drop(shell.run_block(&block)));
    // A reboot empties the state directory.
    std::fs::remove_dir_all(shell.lcd.path("state")).unwrap();
    let _animate = shell.lcd.start("animate");
    wait_until(|| shell.lcd.run("page list").0 == "main\nnetwork\nstatus\n");
    let status = shell.lcd.run("show --page status").frames().remove(0);
    assert!(status.contains("°C|CPU"), "{status}");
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
            run(example);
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
