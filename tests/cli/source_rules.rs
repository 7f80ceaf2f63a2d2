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
        ("format = 'csv'", "choose from values"),
        ("format = 'json'", "remove this line"),
        ("[source.env]\nuser = 'nobody'", "move the line above"),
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
    Lcd::with("[[source]]\nname = 't'\nrun = 'echo 'a''").refuses("animate", "three single quotes");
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
        "[source.env]\nA = '''\n[[ x ]]\n'''\nKEY = s3cret",
        "every = '''1s\nenv = { KEY = 's3cret' }\nby = '''",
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

#[test]
fn a_command_of_another_user_can_open_its_standard_output() {
    let user = if rustix::process::geteuid().is_root() { "user = 'nobody'" } else { "" };
    let lcd = Lcd::with(&(page("{s}") + &source("s", "echo 1 >/dev/stdout", user)));
    lcd.start("animate").comes_to_show("1|");
}

#[test]
fn a_directory_that_replaces_the_one_with_the_link_is_not_in_the_path() {
    let lcd = Lcd::new();
    // This copy gets a directory of its own, which no other test uses.
    succeeded(lcd.program("cp").args([BINARY, "copy"]).output().unwrap());
    lcd.configure(
        &(page("{s}") + &source("s", "echo ${PATH%%:*}", "every = '100ms'\nformat = 'text'")),
    );
    let _animate = Running::new(lcd.program("sh").args(["-c", "exec ./copy animate"]));
    let first_directory = || String::from_utf8(lcd.output("get s", b"").stdout).unwrap();
    wait_until(|| first_directory().contains("lcdctl-link"));
    let directory = first_directory().trim().to_owned();
    fs::remove_dir_all(&directory).unwrap();
    fs::create_dir(&directory).unwrap();
    wait_until(|| !first_directory().contains("lcdctl-link"));
    fs::remove_dir(directory).unwrap();
}

#[test]
fn a_table_gives_up_its_name_to_an_earlier_file() {
    let tables = |word| {
        page(&format!("{word} {{s}}")) + &source("s", &format!("echo {word}"), "format = 'text'")
    };
    let lcd = Lcd::with("[motion]\npage = '100ms'");
    fs::create_dir(lcd.path("config.d")).unwrap();
    lcd.write("config.d/b.toml", tables("late"));
    let mut animate = lcd.start("animate --keep-going");
    animate.comes_to_show("late late|");
    lcd.write("config.d/a.toml", tables("early"));
    animate.comes_to_show("early early|");
}

#[test]
fn setup_keeps_a_source_with_a_table_of_variables_and_reports_a_faulty_one() {
    let tables = source("s", "echo $A", "[source.env]\nA = 7") + &page("{s}");
    let faulty = source("bad", "true", "every = 'often'");
    let lcd = Lcd::with(&format!("[motion]\npage = '100ms'\n{tables}{faulty}"));
    let said = lcd.run("setup --wiring adafruit --force").0;
    assert!(said.contains("not a duration") && !said.contains("left out"), "{said}");
    lcd.start("animate --keep-going").comes_to_show("7|");
}

#[test]
fn a_variable_that_a_command_prints_is_hidden_in_the_messages() {
    let run = r#"echo "sent $KEY" >&2; printf '%01000d%s' 0 "$KEY" >&2; printf '%055d%s\n' 0 "$KEY"; echo >>runs"#;
    let lcd = Lcd::with(&source("s", run, "every = '100ms'\nenv = { KEY = 's3cret-word' }"));
    let animate = lcd.start("animate");
    wait_until(|| lines(&lcd, "runs").len() > 1);
    let messages = stop(animate);
    assert!(
        messages.contains("sent $KEY") && messages.contains("0$KEY…") && !messages.contains("s3cr"),
        "{messages}"
    );
}
