use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt};

use crate::harness::*;

#[test]
fn setup_writes_a_config_that_works_and_a_table_to_wire_from() {
    let lcd = Lcd::new();
    let said = lcd.run("-c new/config.toml setup --wiring adafruit --e pin36 --size 20x4").0;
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
    lcd.run("-c new/config.toml print --row 3 works").shows("|||works");
}

#[test]
fn every_known_wiring_makes_a_valid_config() {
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
fn a_refused_setup_leaves_the_old_config() {
    let lcd = Lcd::with("# mine");
    lcd.refuses("setup --wiring adafruit", "--force");
    lcd.refuses("setup --force", "never guesses");
    lcd.refuses("setup --force --wiring adafruit --rs 17", "--rs and --e");
    lcd.refuses("setup --force --wiring adafruit --size 16x1", "--split true");
    assert_eq!(fs::read_to_string(lcd.path("config.toml")).unwrap(), "# mine");
}

#[test]
fn the_pattern_reaches_both_ends_of_every_row_whatever_the_modes() {
    let lcd = Lcd::wired("10x4");
    lcd.run("shift left ; display off ; doctor --pattern")
        .shows("0ABDH¥→78]|1ABDH¥→78]|2ABDH¥→78]|3ABDH¥→78]");
}

#[test]
fn every_board_goes_from_setup_to_text() {
    let boards = "pcf8574 mjkdz mcp23008 mcp23017 adafruit-plate aip31068 grove-v4 grove-v5 waveshare waveshare-rgb";
    for board in boards.split(' ') {
        let lcd = Lcd::new();
        let said = lcd.run(&format!("setup --force --board {board}")).0;
        assert!(said.contains("SDA    pin 3") && said.contains("level shifter"), "{said}");
        lcd.run("print 21°C ; raw cmd 0x28 cmd 0xC0 data 0x68 ; print é").shows("21°C|hé");
        lcd.refuses("read ddram", board);
    }
}

#[test]
fn an_address_on_the_command_line_is_hexadecimal() {
    let lcd = Lcd::new();
    lcd.run("setup --force --board pcf8574 --address 26 --bus 3");
    let config = fs::read_to_string(lcd.path("config.toml")).unwrap();
    assert!(config.contains("address = \"0x26\"") && config.contains("bus = 3"), "{config}");
    lcd.refuses("setup --force --board pcf8574 --address 4E", "0x27");
    lcd.refuses("setup --force --board pcf8574 --rs 9", "--rs 9");
    lcd.refuses("setup --force --address 27", "--board");
}

#[test]
fn each_light_comes_as_near_as_it_can() {
    for (board, light) in [
        ("pcf8574", "┘"),
        ("adafruit-plate", "backlight yellow"),
        ("grove-v5", "backlight #804000"),
        ("waveshare", "backlight #808080"),
    ] {
        let lcd = Lcd::with(&format!("[i2c]\nboard = '{board}'"));
        let seen = lcd.run("backlight orange ; backlight 50% ; backlight off ; backlight on").0;
        assert!(seen.trim_end().ends_with(light), "{board}: {seen}");
    }
    Lcd::with("[i2c]\nboard = 'aip31068'").refuses("backlight off", "always on");
}

#[test]
fn the_pattern_tells_the_four_roms_apart() {
    for (rom, letter) in [("a00", 'µ'), ("A02", 'ä'), ("0b", 'ζ'), ("Cyrillic", 'ф')] {
        for size in ["8x2", "16x2"] {
            let seen = Lcd::new().run(&format!(
                "setup --force --wiring adafruit --size {size} --rom {rom} ; doctor --pattern"
            ));
            assert!(seen.frames()[0].contains(letter), "{rom} on {size}: {}", seen.0);
        }
    }
}

#[test]
fn a_replaced_config_file_keeps_its_mode_and_owner() {
    let lcd = Lcd::new();
    let path = lcd.path("config.toml");
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    // Only root can change a file's owner. For other users, the test checks that their own
    // ownership is kept.
    let _ = std::os::unix::fs::chown(&path, Some(1234), Some(1234));
    let essence = || path.metadata().map(|file| (file.mode(), file.uid(), file.gid())).unwrap();
    let before = essence();
    lcd.run("setup --force --wiring adafruit --size 8x1 ; print new").shows("new");
    assert_eq!(essence(), before);
}
