use std::time::Duration;

use anyhow::Result;
use proptest::prelude::*;

use super::*;
use crate::error;
use crate::hd44780::Timing;
use crate::transport::i2c::I2cConfig;

const PINS: &str = "[pins]\nrs = 25\ne = 24\nd4 = 23\nd5 = 17\nd6 = 18\nd7 = 22\n";

fn parse(display: &str, more: &str) -> Result<Config> {
    Config::parse(&format!("[display]\n{display}\n{PINS}{more}"), Overrides::default())
}

fn assert_refused(outcome: Result<Config>, says: &[&str]) {
    let problem = outcome.unwrap_err();
    let message = crate::cli::describe(&problem);
    assert!(says.iter().all(|part| message.contains(part)), "{says:?} is not in: {message}");
    assert_eq!(error::status(&problem), error::BAD_INPUT);
}

#[test]
fn every_spelling_of_a_pin() {
    for spelling in ["5", "'5'", "'GPIO5'", "'gpio 5'", "'Bcm05'", "'PIN29'", "0x5"] {
        let config = parse("size = '16x2'", &format!("RW = {spelling}")).unwrap();
        let lines = config.wiring.offsets(true).unwrap();
        assert_eq!(lines.iter().find(|line| line.name == "rw").unwrap().offset, 5, "{spelling}");
    }
}

#[test]
fn letter_case_makes_no_difference() {
    let text = format!(
        "[display]\nmodel = 'cm161-1'\nsplit = true\nrom = 'a02'\n{PINS}[timing]\ndata = '1ms' # slow"
    );
    let [lower, upper] = [text.clone(), text.to_uppercase()]
        .map(|text| Config::parse(&text, Overrides::default()).unwrap());
    let settings = |config: &Config| format!("{:?}", (config.panel, &config.wiring, config.timing));
    assert_eq!(settings(&lower), settings(&upper));
    assert!(upper.panel.geometry.split);
}

#[test]
fn models_with_or_without_their_suffixes() {
    for (model, size) in [
        ("CM802-2", "8x2"),
        ("CM162", "16x2"),
        ("CM162-10", "16x2"),
        ("CM202-1SLYA", "20x2"),
        ("CM164-1", "16x4"),
    ] {
        let config = parse(&format!("model = '{model}'"), "").unwrap();
        assert_eq!(config.panel.geometry.size().to_string(), size);
    }
}

#[test]
fn a_slow_instruction_slows_whatever_is_not_given() {
    let timing = parse("size = '16x2'", "[timing]\ninstruction = '1ms'").unwrap().timing;
    assert_eq!((timing.data, timing.clear), (Duration::from_millis(1), Timing::SAFE.clear));
}

#[test]
fn mistakes_in_the_display_table_name_the_key_and_a_fix() {
    for (display, says) in [
        ("", &["display.size is missing"][..]),
        ("sise = '16x2'", &["display.sise", "did you mean size"]),
        ("size = '2x16'", &["display.size", "16x2"]),
        ("size = 16x2", &["line 2", "quotes"]),
        ("size = '16x2'\nSIZE = '20x4'", &["display.size is given twice"]),
        ("size = '16x1'", &["display.split", "two lines of 8"]),
        ("size = '16x2'\nsplit = true", &["only for a 16x1"]),
        ("size = '16x2'\nmodel = 'CM204-1'", &["20x4", "16x2"]),
        ("model = 'CM1620'", &["CM1620", "size ="]),
        ("size = '16x2'\nrom = 'A01'", &["display.rom", "A00, A02"]),
        ("size = '16x2'\nfont = '5x10'", &["display.font", "two lines"]),
        ("size = '16x2'\nchip = 0", &["at the top"]),
        ("size = '40x4'", &["pins.e2 is missing"]),
    ] {
        assert_refused(parse(display, ""), says);
    }
}

#[test]
fn mistakes_in_pins_and_timing_name_the_key_and_a_fix() {
    for (more, says) in [
        ("rw = 37", &["pins.rw = 37", "\"pin37\""][..]),
        ("rw = 'pin6'", &["ground"]),
        ("rw = 'pin2'", &["5 V power"]),
        ("rw = 'pin41'", &["1 to 40"]),
        ("rw = -1", &["pins.rw = -1"]),
        ("rw = 5.0", &["pins.rw = 5.0"]),
        ("rw = 'pin22'", &["pins.rs and pins.rw"]),
        ("e2 = 27", &["one controller"]),
        ("d0 = 12\nd1 = 13\nd3 = 19", &["pins.d2 is missing"]),
        ("allow_read = true", &["pins.rw is missing"]),
        ("backlight_active_low = true", &["pins.backlight is missing"]),
        ("busy_flag = true", &["under [timing]"]),
        ("[timing]\nbusy_flag = true", &["pins.rw", "allow_read", "5 V"]),
        ("[timing]\ndata = 62", &["timing.data = 62", "62us"]),
        ("[timing]\nclear = '2m'", &["out of range"]),
        ("[backlight]\nactive_low = true", &["needs `pwm`", "backlight_active_low"]),
        ("[buttons]\ninput = ['/dev/input/event0', 'event1']", &["event1", "full path"]),
        ("[buttons]\ninput = ['/dev/a', '/dev/a']", &["twice"]),
        ("backlight = 12\n[backlight]\npwm = 12", &["so remove pins.backlight"]),
        ("[backlight]\npwm = true", &["12, 13, 18 or 19"]),
        ("[timings]", &["unknown table", "[timing]"]),
    ] {
        assert_refused(parse("size = '16x2'", more), says);
    }
}

fn on_board(keys: &str) -> Result<Config> {
    Config::parse(&format!("[display]\nsize = '16x2'\n[i2c]\n{keys}"), Overrides::default())
}

#[test]
fn every_spelling_of_an_address_and_a_bus() {
    for (address, bus) in
        [("0x3F", "1"), ("'3f'", "'i2c-1'"), ("'0X3F'", "'/dev/i2c-1'"), ("63", "'1'")]
    {
        let config =
            on_board(&format!("board = 'PCF8574'\naddress = {address}\nbus = {bus}")).unwrap();
        let I2cConfig { address, bus, .. } = config.i2c_config().unwrap();
        assert_eq!(
            (*address, bus),
            (0x3F, &crate::transport::i2c::BusName::Path("/dev/i2c-1".into()))
        );
    }
}

#[test]
fn pins_change_a_board_or_replace_it() {
    let bits = |pins: &str| {
        let config = on_board(&format!("board = 'pcf8574'\n[pins]\n{pins}")).unwrap();
        let lines = config.i2c_config().unwrap().lines.iter();
        lines.map(|line| format!("{}{}", line.name, line.offset)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(bits("d4 = 7\nd7 = 4\nrs = 1"), "rs1 e2 d47 d55 d66 d74 backlight3");
    assert_eq!(bits("rs = 7\ne = 6\nd4 = 5\nd5 = 4\nd6 = 2\nd7 = 0"), "rs7 e6 d45 d54 d62 d70");
}

#[test]
fn mistakes_about_a_board_name_the_key_and_a_fix() {
    for (keys, says) in [
        ("", &["i2c.board is missing", "pcf8574"][..]),
        ("board = 'pcf8575'", &["not a choice", "grove-v5"]),
        ("board = 'pcf8574'\naddress = 27", &["decimal", "0x27"]),
        ("board = 'pcf8574'\naddress = 0x7E", &["write bit", "0x3F"]),
        ("board = 'pcf8574'\naddress = 'zz'", &["not an I2C address"]),
        ("board = 'pcf8574'\nbus = 'one'", &["i2c.bus", "/dev/i2c-1"]),
        ("board = 'aip31068'\nlongest_write = 21", &["1 to 20"]),
        ("board = 'pcf8574'\n[pins]\nrs = 25", &["pins.rs = 25", "0 to 7"]),
        ("board = 'pcf8574'\n[pins]\nrs = 2", &["pins.rs and pins.e"]),
        ("board = 'mcp23017'\n[pins]\nd0 = 8", &["4-bit"]),
        ("board = 'pcf8574'\n[pins]\nallow_read = true", &["only writes"]),
        ("board = 'grove-v4'\n[timing]\nbusy_flag = true", &["lock up"]),
        ("board = 'grove-v4'\n[pins]\nrs = 0", &["built in"]),
    ] {
        assert_refused(on_board(keys), says);
    }
    let both = "chip = 0\n[i2c]\nboard = 'pcf8574'\n[display]\nsize = '16x2'";
    assert_refused(Config::parse(both, Overrides::default()), &["chip = 0", "[i2c]"]);
}

#[test]
fn another_chip_has_no_header_to_keep_to() {
    let text = format!("chip = 'gpio-ir'\n[display]\nsize = '16x2'\n{PINS}rw = 200");
    assert!(Config::parse(&text, Overrides::default()).is_ok());
    assert_refused(Config::parse(&text.replace("gpio-ir", "AUTO"), Overrides::default()), &["200"]);
}

#[test]
fn the_example_is_a_valid_config_file_with_or_without_its_options() {
    let example = include_str!("../../packaging/examples/config.toml");
    assert!(!Config::parse(example, Overrides::default()).unwrap().busy_flag);
    let everything = example.replace("\n#~ ", "\n");
    assert!(Config::parse(&everything, Overrides::default()).unwrap().busy_flag);
}

#[test]
fn every_key_is_in_the_manual() {
    for name in settings::SECTIONS.iter().flat_map(|section| section.keys) {
        assert!(include_str!("../../docs/reference.md").contains(&format!("`{name}`")), "{name}");
    }
}

fn any_line() -> impl Strategy<Value = String> {
    let key = "chip|board|address|bus|longest_write|size|model|split|rom|font|rs|rw|e2?|d[0-8]|allow_read|data|profile|busy_flag|\\PC{0,3}";
    let value = r#"-?[0-9]{1,21}|'(pin|GPIO|CM)?[0-9]{0,11}(x[0-9]{1,21}|ms|y)?'|True|\[\]|\{\}|"\PC{0,4}"|1979-05-27"#;
    prop_oneof![
        8 => (key, value).prop_map(|(key, value)| format!("{key} = {value}")),
        1 => r"\[{1,2}(i2c|display|pins|timing|pins\.e)\]{1,2}",
        1 => any::<String>(),
    ]
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn any_text_is_a_config_file_or_bad_input(
        edits in prop::collection::vec((any::<prop::sample::Index>(), any_line(), any::<bool>()), 1..3),
        simulated in any::<bool>(),
        wiring in prop::sample::select(&[PINS, "[i2c]\nboard = 'adafruit-plate'\n\n[pins]\n\n"][..]),
    ) {
        let text = format!("[display]\nsize = '16x2'\n{wiring}[timing]\n\n");
        let mut lines: Vec<_> = text.lines().map(String::from).collect();
        for (place, line, replaces) in edits {
            let at = place.index(lines.len());
            lines.splice(at..at + usize::from(replaces), [line]);
        }
        match Config::parse(&lines.join("\n"), Overrides { simulated, ..Overrides::default() }) {
            Ok(config) => prop_assert!(config.panel.geometry.is_valid()),
            Err(problem) => prop_assert_eq!(error::status(&problem), error::BAD_INPUT),
        }
    }
}
