use std::fs;

use crate::harness::*;

#[test]
fn the_search_order() {
    let lcd = Lcd::sized("10x2");
    for (name, columns) in
        [("flag.toml", 9), ("xdg/lcdctl/config.toml", 11), (".config/lcdctl/config.toml", 12)]
    {
        fs::create_dir_all(lcd.path(name).parent().unwrap()).unwrap();
        fs::write(lcd.path(name), format!("display.size = '{columns}x2'")).unwrap();
    }
    let columns = |line: &str, named: &str, xdg: &str| {
        let mut command = lcd.command(&format!("print --screen 0123456789ABCDEF {line}"));
        command.env("LCDCTL_CONFIG", named).env("XDG_CONFIG_HOME", xdg);
        Seen(succeeded(command.output().unwrap())).frames()[0].find('|').unwrap()
    };
    let xdg = lcd.path("xdg").display().to_string();
    assert_eq!(columns("-c flag.toml --size 8x2", "config.toml", &xdg), 8);
    assert_eq!(columns("-c flag.toml", "config.toml", &xdg), 9);
    assert_eq!(columns("", "config.toml", &xdg), 10);
    assert_eq!(columns("", "", &xdg), 11);
    assert_eq!(columns("", "", ""), 12);
}

#[test]
fn a_config_file_as_windows_saves_it() {
    let text = format!("\u{FEFF}# 20 °C\n[Display]\nSize = \"8X2\"\n{PINS}").replace('\n', "\r\n");
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf16] {
        let lcd = Lcd::new();
        fs::write(lcd.path("config.toml"), bytes).unwrap();
        lcd.run("print 0123456789").shows("01234567|89");
    }
}

#[test]
fn an_error_names_the_file_and_the_key() {
    Lcd::with(&PINS.replace("22", "37")).refuses("init", "config.toml: pins.d7 = 37");
    Lcd::new().refuses("-c missing.toml init", "missing.toml");
}

#[test]
fn a_chip_that_is_not_there_is_a_failure_of_the_system() {
    for (chip, says) in
        [("/no/such/chip", "cannot open /no/such/chip"), ("/dev/null", "not a gpiochip")]
    {
        let lcd = Lcd::with(&format!("chip = '{chip}'\ndisplay.size = '16x2'\n{PINS}"));
        failed(&lcd.command("init").env("LCDCTL_SIM", "0").output().unwrap(), 1, says);
        let checked = lcd.command("doctor").env_remove("LCDCTL_SIM").output().unwrap();
        failed(&checked, 1, "1 fault");
        assert!(String::from_utf8(checked.stdout).unwrap().contains(says));
    }
}

#[test]
fn the_simulators_doctor_rejects_what_real_use_would() {
    for (config_file, says) in
        [("", "display.size is missing"), ("display.size = '16x2'", "pins.rs")]
    {
        let output = Lcd::with(config_file).output("doctor", b"");
        failed(&output, 1, "1 fault");
        assert!(String::from_utf8(output.stdout).unwrap().contains(says));
    }
}

#[test]
fn show_says_when_the_state_is_for_another_size() {
    assert!(Lcd::new().run("--size 20x4 print text ; show").0.contains("the state is for a 20x4"));
}

#[test]
fn hints_do_not_mislead() {
    let lcd = Lcd::new();
    fs::write(lcd.path("huge"), vec![b'#'; 2 << 20]).unwrap();
    for (line, status, says, not) in [
        ("--config huge show", 2, "1 MiB", "--follow"),
        ("cgram-load 0 --file huge", 2, "1 MiB", "--follow"),
        ("print --rwo 1 text", 2, "'--row'", "-- --"),
        ("print -row 1 text", 2, "'--row'", "-- -"),
        ("alert --row 1 text", 2, "no such option", "-- --"),
        ("bar --row 0 --label CPU 50", 2, "lcdctl bar --help", "`--`"),
        ("print '--ready --'", 2, "put `--` before", "no such option"),
        ("--config /dev/full setup --force --wiring adafruit", 1, "has room", "sudo"),
    ] {
        let message = failed(&lcd.output(line, b""), status, says);
        assert!(!message.contains(not), "{message}");
    }
}
