use std::fs;

use crate::harness::*;

#[test]
fn setup_writes_a_map_that_works_and_a_table_to_wire_from() {
    let lcd = Lcd::new();
    let said = lcd.run("-c new/map.toml setup --wiring adafruit --e pin36 --size 20x4").0;
    for part in [
        "RS     pin 15 (GPIO22)",
        "E      pin 36 (GPIO16)",
        "5 V",
        "ground",
        "contrast",
        "/etc/lcdctl",
    ] {
        assert!(said.contains(part), "{part} is not in {said}");
    }
    lcd.run("-c new/map.toml print --row 3 works").shows("|||works");
}

#[test]
fn every_known_wiring_makes_a_valid_map() {
    let lcd = Lcd::new();
    for wiring in ["adafruit", "rpi-spy", "rplcd", "overlay", "backpack"] {
        lcd.run(&format!("setup --force --wiring {wiring} ; print --screen {wiring}"))
            .shows(&format!("{wiring}|"));
    }
}

#[test]
fn a_40x4_has_its_own_connector() {
    let said = Lcd::new().run("setup --force --wiring adafruit --e2 27 --size 40x4").0;
    assert!(said.contains(" 1 DB7    pin 12") && said.contains("15 E2     pin 13"), "{said}");
}

#[test]
fn a_refused_setup_leaves_the_old_map() {
    let lcd = Lcd::with("# mine");
    lcd.refuses("setup --wiring adafruit", "--force");
    lcd.refuses("setup --force", "never guessed");
    lcd.refuses("setup --force --wiring adafruit --rs 17", "--rs and --e");
    lcd.refuses("setup --force --wiring adafruit --size 16x1", "--split true");
    assert_eq!(fs::read_to_string(lcd.path("map.toml")).unwrap(), "# mine");
}

#[test]
fn the_pattern_reaches_both_ends_of_every_row_whatever_the_modes() {
    let lcd = Lcd::sized("10x4");
    lcd.run("shift left ; display off ; doctor --pattern")
        .shows("0ABDH¥→78]|1ABDH¥→78]|2ABDH¥→78]|3ABDH¥→78]");
}
