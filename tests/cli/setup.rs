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

const MINE: &str = "
# My page
[[Page]]
name = 'mine' # its name
rows = [
  # the first row
  'kept',
]
escapes = true # Keep This

#[[page]]
#name = 'later'
";

#[test]
fn force_replaces_only_the_hardware_and_saves_a_copy() {
    let rest = "[[glyph]]\nslot = 0\nrows = [31, 0, 0, 0, 0, 0, 0, 0]\n\n# Slowly\n[motion]\npage = '9s'\n\n\
        [[alert]]\nid = 'a'\nwhen = 'a = 1'\ntext = 'A'\n\n[buttons]\nup = 5\n\n\
        [backlight]\ntimeout = '1m'\n# The end\n";
    let old = format!("chip = 0\n{PINS}{MINE}\n[display]\nsize = '16x2'\n\n{rest}");
    let lcd = Lcd::with(&old);
    let read = |name| fs::read_to_string(lcd.path(name)).unwrap();
    let said = lcd.run("setup --force --board pcf8574 --size 20x4").0;
    assert!(said.contains("config.toml.bak") && !said.contains("left out"), "{said}");
    let new = read("config.toml");
    for part in MINE
        .split("\n\n")
        .chain(rest.split("\n\n"))
        .flat_map(|paragraph| paragraph.split("\n# The"))
    {
        assert!(new.contains(part), "{part} is not in {new}");
    }
    assert!(!new.contains("rs = 25") && !new.contains("chip"), "{new}");
    lcd.start("animate").comes_to_show("kept|||");

    lcd.run("setup --force --board pcf8574 --size 20x4");
    assert!(read("config.toml") == new && !lcd.path("config.toml.bak2").exists());
    lcd.run("setup --force --wiring adafruit --size 20x4 --down 6 --pwm 12");
    assert_eq!([read("config.toml.bak"), read("config.toml.bak2")], [old, new]);
    let newest = read("config.toml");
    assert!(newest.contains("down = 6") && !newest.contains("up = 5"), "{newest}");
    assert!(newest.contains("pwm = 12") && newest.contains("timeout = '1m'"), "{newest}");
}

#[test]
fn force_keeps_pages_however_the_old_file_is_written() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    for old in [
        utf16(&format!("\u{FEFF}{MINE}").replace('\n', "\r\n")),
        MINE.replace("true", "True").into(),
        format!("[motion]\n[motion]\n{MINE}").into(),
        b"display.size = '8x2'\nmotion.page = '1s'\npage = [{ name = 'a', rows = ['kept'] }]"
            .into(),
    ] {
        let lcd = Lcd::new();
        lcd.write("config.toml", old);
        lcd.run("setup --force --board pcf8574");
        lcd.start("animate").comes_to_show("kept|");
    }
}

#[test]
fn force_says_what_it_cannot_keep() {
    for (old, says) in [
        ("[[page]]\nname = 'a", "not valid TOML"),
        ("[[pages]]\nname = 'a'", "left out \"pages\""),
        ("[buttons]\nup = 22", "left out \"buttons\""),
        ("[[page]]\nname = 'a'\nrows = ['1', '2', '3']", "no such row"),
    ] {
        let lcd = Lcd::with(old);
        let said = lcd.run("setup --force --wiring adafruit").0;
        assert!(said.contains(says), "{says} is not in {said}");
        assert_eq!(fs::read_to_string(lcd.path("config.toml.bak")).unwrap(), old);
        lcd.run("print works").shows("works|");
    }
}

#[test]
fn the_pattern_names_a_command_that_tries_another_board() {
    let lcd = Lcd::new();
    let said =
        lcd.run("setup --force --board pcf8574 --address 20 --size 20x4 ; doctor --pattern").0;
    assert!(said.contains("mcp23008") && !said.contains("D4"), "{said}");
    lcd.run(said.rsplit_once("\n  lcdctl ").unwrap().1);
    assert!(lcd.run("doctor").0.contains("20x4, ROM A00, board mjkdz"));

    let other = "-c 'my file.toml'";
    lcd.run(&format!("{other} setup --board mcp23017 --size 16x1 --split --rom A02"));
    lcd.run(lcd.run(&format!("{other} doctor --pattern")).0.rsplit_once("\n  lcdctl ").unwrap().1);
    assert!(lcd.run(&format!("{other} doctor")).0.contains("ROM A02, board pcf8574"));
    assert!(lcd.run("doctor").0.contains("board mjkdz"));
}

#[test]
fn the_pattern_loses_nothing_and_ends_with_the_next_command() {
    let lcd = Lcd::wired("16x2");
    lcd.run("layout 'Tea {n}' ; alert Oops ; doctor --pattern ; set n=1").shows("Oops|");
    lcd.run("doctor --pattern ; alert --clear").shows("Tea 1|");
    lcd.run("doctor --pattern");
    let mut animate = lcd.start("animate");
    animate.comes_to_show("Tea 1|");
    lcd.run("doctor --pattern");
    assert!(lcd.run("show").frames()[0].starts_with("0ABDH"));
    lcd.run("set n=2").shows("Tea 2|");
}

#[test]
fn force_keeps_the_valid_tables_of_a_damaged_file_and_names_the_settings_that_it_replaces() {
    let glyph = |slot: u8| format!("[[glyph]]\nslot = {slot}\nrows = [31, 0, 0, 0, 0, 0, 0, 0]\n");
    let lcd = Lcd::with(&format!(
        "#[[page]]\n#name = 'first'\n\n[timing]\nprofile = 'slow'\n[i2c]\nboard = = 1\n{MINE}{}{}\
        [backlight]\npwm = 18\ntimeout = '1m'\n",
        glyph(9),
        glyph(1)
    ));
    let said = lcd.run("setup --force --wiring adafruit --backlight 5").0;
    for says in ["line 6", "timing.profile = slow, backlight.pwm = 18", "left out \"glyph\""] {
        assert!(said.contains(says), "{says} is not in {said}");
    }
    let new = fs::read_to_string(lcd.path("config.toml")).unwrap();
    assert!(new.contains("slot = 1") && new.contains("timeout") && !new.contains("pwm"), "{new}");
    assert!(new.contains("#name = 'first'") && new.contains("# My page"), "{new}");
    lcd.start("animate").comes_to_show("kept|");
}

#[test]
fn a_plate_needs_no_wires() {
    let said = Lcd::new().run("setup --force --board adafruit-plate").0;
    assert!(said.contains("plug the plate") && !said.contains("HV1"), "{said}");
}

#[test]
fn a_hint_keeps_sudo_for_a_user_who_ran_the_command_with_sudo() {
    let lcd = Lcd::new();
    let mut command = lcd.command("setup --force --board pcf8574");
    let output = command.env("SUDO_USER", "pi").output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("`sudo install"), "{output:?}");
}
