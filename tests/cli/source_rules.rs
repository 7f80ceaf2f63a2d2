//! Which commands are run, as whom, and what they can see.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, chown, symlink};

use crate::harness::*;
use crate::sources::{lines, page, source, stop};

fn chmod(lcd: &Lcd, name: &str, mode: u32) {
    fs::set_permissions(lcd.path(name), Permissions::from_mode(mode)).unwrap();
}

#[test]
fn a_mistake_names_its_cause_and_stops_no_short_command() {
    for (keys, says) in [
        ("evry = '1s'", "did you mean every?"),
        ("every = 10", "with its unit"),
        ("every = '99ms'", "out of range"),
        ("every = '1s'\nfollow = true", "every and follow"),
        ("follow = true\nformat = 'lines'", "cannot be used with follow"),
        ("format = 'json'", "choose from values"),
        ("format = 'text'\nby = 'id'", "by is only for JSON"),
        ("user = 'nobody-here'", "there is no user \"nobody-here\""),
        ("[[source]]\nname = 's'\nrun = 'true'", "two [[source]] tables"),
        ("[[source]]\nname = 'temp'\nrun = 'true'", "built-in"),
        ("[[source]]\nname = 'a b'\nrun = 'true'", "not the name of a value"),
        ("[[source]]\nname = 't'\nrun = ['ls']", "run is not a command"),
        ("[[source]]\nname = 't'", "has no run"),
    ] {
        let lcd = Lcd::with(&source("s", "true", keys));
        lcd.refuses("animate", says);
        lcd.run("print fine").shows("fine|");
    }
    let many = String::from_iter((0..33).map(|number| source(&format!("s{number}"), "true", "")));
    Lcd::with(&many).refuses("animate", "more than 32");
}

#[test]
fn no_message_quotes_a_variable() {
    for keys in [
        "env = { KEY = s3cret }",
        "env = { KEY = 's3cret }",
        "env = {\nKEY = \"s3cret\\q\"\n}",
        "evn = { KEY = 's3cret' ",
        "evn = { KEY = 's3cret' }",
        "env = 'KEY=s3cret'",
        "env = ['KEY=s3cret']",
        "env = { 'KEY=s3cret' = 1 }",
        "env = { KEY = ['s3cret'] }",
        "env = { KEY = 's3cret', KEY = 's3cret' }",
        "env.KEY = s3cret",
        "[source.env]\nKEY = s3cret",
    ] {
        let lcd = Lcd::with(&source("s", "true", keys));
        let message = failed(&lcd.output("animate", b""), 2, "line ");
        assert!(!message.contains("s3cret"), "{keys}: {message}");
    }
}

#[test]
fn nothing_of_a_command_is_stored() {
    let run = r#"echo "$KEY" >&2; lcdctl set length=${#KEY}; : s3cret; echo "$KEY""#;
    let lcd = Lcd::with(&(page("{length}") + &source("s", run, "env = { KEY = 's3cret' }")));
    let mut animate = lcd.start("animate");
    animate.comes_to_show("6|");
    wait_until(|| fs::read_to_string(lcd.state_file()).unwrap().contains("refused"));
    for file in fs::read_dir(lcd.path("state")).unwrap() {
        assert!(!fs::read_to_string(file.unwrap().path()).unwrap_or_default().contains("s3cret"));
    }
}

#[test]
fn lcdctl_inside_a_command_finds_this_display_from_any_directory() {
    let lcd = Lcd::new();
    let run = "cd /; echo inner=1 | xargs lcdctl set; echo outer=2";
    lcd.write("other.toml", page("{inner} {s.outer}") + &source("s", run, ""));
    let mut command = lcd.command("--sim --size 20x4 --config other.toml animate");
    command.env_remove("LCDCTL_SIM").env("LCDCTL_STATE_DIR", "state");
    Running::new(&mut command).comes_to_show("1 2|||");
}

#[test]
fn a_command_inherits_no_input_terminal_descriptor_or_blocked_signal() {
    let run = "{ pwd; cat; ls /proc/self/fd; grep SigBlk /proc/self/status; cut -d ' ' -f 7 /proc/$$/stat; } | xargs >seen; echo 1";
    let lcd = Lcd::with(&(page("{s}") + &source("s", run, "")));
    let mut command = lcd.program("env");
    command.args([
        "--block-signal=USR1",
        "sh",
        "-c",
        r#"cd / && exec "$0" animate 7</dev/null"#,
        BINARY,
    ]);
    Running::new(&mut command).comes_to_show("1|");
    let home = lcd.path("").canonicalize().unwrap();
    // Descriptor 3 is the directory that `ls` is reading.
    assert_eq!(
        lines(&lcd, "seen"),
        [format!("{} 0 1 2 3 SigBlk: 0000000000000000 0", home.display())]
    );
}

#[test]
fn a_file_that_others_can_change_or_replace_runs_nothing() {
    for (path, mode) in [("real/a.toml", 0o646), ("real", 0o757), ("config.d", 0o777), ("", 0o777)]
    {
        let lcd = Lcd::new();
        for directory in ["real", "config.d"] {
            fs::create_dir(lcd.path(directory)).unwrap();
        }
        lcd.write("real/a.toml", page("{s}") + &source("s", "echo 1", ""));
        symlink("../real/a.toml", lcd.path("config.d/a.toml")).unwrap();
        chmod(&lcd, path, mode);
        let full_path = lcd.path(path).canonicalize().unwrap();
        lcd.refuses("animate", &format!("chmod go-w {}`", full_path.display()));
        if full_path.is_dir() {
            chmod(&lcd, path, 0o1777);
            lcd.start("animate").comes_to_show("1|");
        }
    }
}

#[test]
fn a_running_command_notices_that_a_directory_has_been_corrected() {
    let lcd = Lcd::with(&format!("[motion]\npage = '100ms'\n{}", page("{s}")));
    fs::create_dir(lcd.path("config.d")).unwrap();
    lcd.write("config.d/a.toml", source("s", "echo 1", ""));
    chmod(&lcd, "config.d", 0o777);
    let mut animate = lcd.start("animate --keep-going");
    animate.comes_to_show("Config error|a.toml:3");
    chmod(&lcd, "config.d", 0o755);
    animate.comes_to_show("1|");
    assert_eq!(stop(animate).matches("chmod").count(), 1);
}

#[test]
fn only_root_runs_a_command_as_another_user() {
    let tables = |keys| page("{s}") + &source("s", "echo $(id -un) ${OWN-fresh} $MINE", keys);
    let lcd = Lcd::with(&tables("format = 'text'\nuser = 'nobody'\nenv = { MINE = 1 }"));
    if !rustix::process::geteuid().is_root() {
        return lcd.refuses("animate", "only a file that belongs to root");
    }
    let start = || Running::new(lcd.command("animate").env("OWN", "root's"));
    start().comes_to_show("nobody fresh 1|");
    let give_away = |name| chown(lcd.path(name), Some(65534), None).unwrap();
    lcd.configure(&tables("format = 'text'"));
    give_away("config.toml");
    start().comes_to_show("nobody fresh|");
    lcd.configure(&tables("user = 'root'"));
    give_away("config.toml");
    lcd.refuses("animate", "only a file that belongs to root");
    lcd.configure(&tables(""));
    give_away("");
    lcd.refuses("animate", "chown nobody");
}
