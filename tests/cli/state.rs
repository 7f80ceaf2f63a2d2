use std::fs::{self, File};
use std::os::unix::fs::PermissionsExt;
use std::time::Duration;

use rustix::process::Signal;

use crate::harness::*;

#[test]
fn forty_writers_queue() {
    let lcd = Lcd::sized("20x4");
    let write = |n: usize| {
        let line =
            format!("--timeout 2m print --row {} --col {} --width 2 {n:02}", n / 10, n % 10 * 2);
        lcd.command(&line).spawn().unwrap()
    };
    for writer in (0..40).map(write).collect::<Vec<_>>() {
        succeeded(writer.wait_with_output().unwrap());
    }
    let row = |row| (0..10).map(|n| format!("{row}{n}")).collect::<String>();
    lcd.run("home").shows(&[0, 1, 2, 3].map(row).join("|"));
}

#[test]
fn a_stopped_holder_is_named_and_its_death_frees_the_display() {
    let lcd = Lcd::new();
    lcd.run("print kept");
    let held = lcd.hold_lock();
    failed(&lcd.output("--timeout 50ms print x", b""), 1, "timed out after 50ms");
    lcd.run("show").shows("kept|");
    drop(held);

    // `raw wait` holds the lock in real time, even with the simulator.
    let holder = lcd.start("raw wait 10m");
    while !lcd.state_file().with_extension("next").exists() {
        std::thread::sleep(Duration::from_millis(5));
    }
    holder.signal(Signal::STOP);
    let pid = holder.child.id();
    failed(
        &lcd.output("--timeout 300ms print x", b""),
        1,
        &format!("process {pid} (lcdctl) holds; that process is stopped"),
    );
    drop(holder);
    lcd.run("print !").shows("kept!|");
}

#[test]
fn waiting_for_input_does_not_hold_the_display() {
    let lcd = Lcd::new();
    let _waiting = ["print", "raw data -", "cgram-load 0 --file -"].map(|line| lcd.start(line));
    std::thread::sleep(Duration::from_millis(200));
    lcd.run("--timeout 0s print free").shows("free|");
}

#[test]
fn a_state_of_version_1_opens_complete() {
    let lcd = Lcd::sized("20x4");
    lcd.run("init");
    fs::write(lcd.state_file(), include_str!("../fixtures/state-v1.json")).unwrap();
    let seen = lcd.run("print !");
    seen.shows("version 1 ②é|█▍|01234567890123456789|!");
    assert!(seen.0.ends_with("backlight off, cursor at row 3 column 1\n"));
    assert_eq!(lcd.bytes("read cgram")[16..24], [0, 10, 31, 31, 14, 4, 0, 0]);
}

#[test]
fn a_state_of_version_2_opens_complete() {
    let lcd = Lcd::new();
    lcd.run("init");
    fs::write(lcd.state_file(), include_str!("../fixtures/state-v2.json")).unwrap();
    let seen = lcd.run("print !");
    seen.shows("Disk full|");
    assert!(seen.0.ends_with("alert, backlight #800000\n"), "{}", seen.0);
    let seen = lcd.run("alert --clear");
    seen.shows("Now: A title é t|");
    assert!(seen.0.ends_with("page music, backlight #000080\n"), "{}", seen.0);
    // The third page had a deadline in an earlier boot, so it has expired.
    assert_eq!(lcd.run("page list").0, "main\nmusic\n");
    lcd.run("show --page main").shows("home ②!|");
    lcd.start("animate").comes_to_show("Now:  title é th|");
}

#[test]
fn a_damaged_or_newer_state_starts_blank() {
    let newer =
        include_str!("../fixtures/state-v1.json").replace("\"version\":1", "\"version\":999");
    for junk in [&b""[..], &[0xFF; 5000], b"[]", newer.as_bytes()] {
        let lcd = Lcd::wired("20x4");
        lcd.run("print before");
        fs::write(lcd.state_file(), junk).unwrap();
        assert!(lcd.run("doctor").0.contains("damaged"));
        assert!(lcd.warns("print after").contains("so the screen starts blank"));
        lcd.run("print !").shows("after!|||");
    }
}

#[test]
fn a_changed_size_starts_blank_but_keeps_the_users_glyphs() {
    let lcd = Lcd::new();
    lcd.run(&format!(r"cgram-load 1 {HEART} ; print old ; --size 40x4 print -e --row 3 \1"))
        .shows("|||①");
    assert_eq!(lcd.bytes("--size 40x4 read cgram --controller 2")[8..12], [0, 10, 31, 31]);
}

#[test]
fn a_changed_size_keeps_the_backlight() {
    let seen = Lcd::new().run("backlight off ; --size 20x4 print new");
    assert!(seen.0.ends_with("backlight off\n"), "{}", seen.0);
}

#[test]
fn a_state_directory_that_cannot_be_used_is_an_error() {
    let lcd = Lcd::new();
    for place in ["config.toml", "/proc/self", "/dev/null/state"] {
        failed(&lcd.command("print x").env("LCDCTL_STATE_DIR", place).output().unwrap(), 1, place);
    }
}

#[test]
fn a_directory_that_is_open_to_all_gets_a_private_one_inside() {
    let lcd = Lcd::new();
    fs::create_dir(lcd.path("state")).unwrap();
    fs::set_permissions(lcd.path("state"), fs::Permissions::from_mode(0o1777)).unwrap();
    lcd.run("print a ; print b").shows("ab|");
    assert_eq!(lcd.path("state/lcdctl").metadata().unwrap().permissions().mode() & 0o777, 0o700);
}

#[test]
fn a_closed_stdout_is_no_failure_and_a_full_one_is() {
    let lcd = Lcd::new();
    let mut child = lcd.command("print").spawn().unwrap();
    drop(child.stdout.take());
    std::io::Write::write_all(&mut child.stdin.take().unwrap(), b"unseen").unwrap();
    succeeded(child.wait_with_output().unwrap());
    lcd.run("show").shows("unseen|");
    let full = File::options().write(true).open("/dev/full").unwrap();
    failed(&lcd.command("show").stdout(full).output().unwrap(), 1, "standard output");
}

/// Installs a state file from a released version, as if it had been written a moment ago.
fn restore(lcd: &Lcd, fixture: &str) {
    let mut state: serde_json::Value = serde_json::from_str(fixture).unwrap();
    let boot = fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap();
    state["boot"] = boot.trim().into();
    // This identifies the simulated display on which the file was written.
    for place in ["/display", "/header/display"] {
        state.pointer_mut(place).map(serde_json::Value::take);
    }
    lcd.run("init");
    fs::write(lcd.state_file(), state.to_string()).unwrap();
}

#[test]
fn version_2_keeps_its_alert_marquees_and_deadlines_within_a_boot() {
    // The released version wrote this after `--expire 50years` and `--for 50years`.
    let fixture = include_str!("../fixtures/state-v2-deadlines.json");
    let lcd = Lcd::fast();
    restore(&lcd, fixture);
    let seen = lcd.run("home");
    seen.shows("Backup running é|");
    assert!(seen.0.ends_with("alert, backlight red\n"), "{}", seen.0);
    assert_eq!(lcd.run("alert --list").0, "-\tBackup running é\n");
    assert_eq!(lcd.run("page list").0, "main\nnews\n");

    let old: serde_json::Value = serde_json::from_str(fixture).unwrap();
    let new: serde_json::Value =
        serde_json::from_slice(&fs::read(lcd.state_file()).unwrap()).unwrap();
    assert_eq!(new["version"], 5);
    assert!(old["alert"]["ends_at"].is_u64() && old["pages"][1]["expiry"].is_object());
    let layers = &new["scene"]["layers"];
    assert_eq!(layers[2]["ends_at"], old["alert"]["ends_at"]);
    assert_eq!(layers[1]["ends_at"], old["pages"][1]["expiry"]["at"]);
    assert_eq!(layers[1]["content"]["page"]["lifetime"], old["pages"][1]["expiry"]["lifetime"]);

    assert!(lcd.run("alert --clear ; page show news").0.ends_with("backlight blue\n"));
    lcd.start("animate").comes_to_show("row, to the END|");
}

/// The released version wrote this file. Every deadline in it is 50 years away.
const VERSION_3: &str = include_str!("../fixtures/state-v3.json");

#[test]
fn version_3_keeps_its_alerts_pages_layouts_values_and_graphs() {
    let lcd = Lcd::fast();
    restore(&lcd, VERSION_3);
    let seen = lcd.run("set other=1");
    seen.shows("        Doorbell|");
    assert!(seen.0.ends_with("alert, backlight green\n"), "{}", seen.0);
    assert_eq!(
        lcd.run("alert --list").0,
        "door\tDoorbell\n-\tNo id é\nraid\tRAID degraded on the backup server, replace disk 2\n"
    );
    assert_eq!(lcd.run("page list").0, "music\nmain\nload\nnet\n");
    assert!(lcd.run("set --list").0.contains("\nnote=say \"hi\" \\ é\n"));
    lcd.run("show --page main").shows("②Attic      21.5| ▁ ▄▆█ ████▋");
    lcd.run("show --page net").shows("pi|       192.0.2.7");
    assert!(lcd.run("show --page load").frames()[0].contains("|until "));
    assert!(lcd.run("alert --clear").frames()[0].starts_with("A title too long|live a|20"));
    lcd.run("page show main ; set fan=2 level=2").shows("②Attic      21.5|▁ ▄▆█▂ █████████");
    assert_eq!(lcd.bytes("read cgram")[16..24], [0, 10, 31, 31, 14, 4, 0, 0]);

    // The page `net` came from a config file, and belongs to the first file that has such a page.
    lcd.run("animate --for 1ms ; show --page net").shows("pi|       192.0.2.7");
    for config in ["[[page]]\nname = 'net'\nrows = ['new']", ""] {
        lcd.configure(config);
        lcd.run("animate --for 1ms");
    }
    assert_eq!(lcd.run("page list").0, "music\nmain\nload\n");
}

#[test]
fn the_deadlines_of_version_3_still_pass() {
    let lcd = Lcd::new();
    // This moves each deadline to the first second after the boot.
    restore(&lcd, &VERSION_3.replace(":1577881081", ":1"));
    let seen = lcd.run("alert --clear --id raid ; page show main");
    seen.shows("No id é|");
    assert!(seen.0.ends_with("alert, backlight blue\n"), "{}", seen.0);
    assert_eq!(lcd.run("page list").0, "main\nload\nnet\n");
    lcd.run("alert --clear").shows("②Attic      21.5| ▁ ▄▆█ --");
}

#[test]
fn version_3_drops_only_what_belonged_to_commands_that_have_ended() {
    // The released version wrote this while `dashboard`, `scroll`, `buttons` and `menu` ran.
    let lcd = Lcd::new();
    restore(&lcd, include_str!("../fixtures/state-v3-running.json"));
    lcd.run("show").shows(">one| two");
    assert!(lcd.run("page show main").frames()[0].starts_with("kept|"));
    assert_eq!(lcd.run("page list").0, "main\nnet\n");
}

#[test]
fn version_4_keeps_its_alerts_pages_values_and_graphs() {
    let lcd = Lcd::new();
    restore(&lcd, include_str!("../fixtures/state-v4.json"));
    lcd.run("set other=1").shows("RAID|");
    assert_eq!(lcd.run("alert --list").0, "raid\tRAID\nwet\tWet 7\n");
    assert_eq!(lcd.run("page list").0, "main\na\nnet\nb\n");
    assert_eq!(lcd.run("get title").0, "A title that is too long é\n");
    lcd.run("show --page main").shows("A title that is|              ▄▁");
    lcd.run("show --page a").shows("bgdzhzilpftschsh|dline too long f");
}

#[test]
fn a_reboot_ends_whatever_had_a_deadline_and_lets_animate_rebuild_its_pages() {
    let lcd = Lcd::with("[[page]]\nname = 'main'\nrows = ['configured']");
    lcd.run("animate --for 1ms ; print --page brief --expire 1h gone ; page show brief");
    lcd.run("alert --id a stays ; alert --expire 1h gone");
    let state = fs::read_to_string(lcd.state_file()).unwrap();
    fs::write(lcd.state_file(), state.replace(r#""boot":""#, r#""boot":"earlier"#)).unwrap();
    lcd.run("print --screen Booting").shows("stays|");
    lcd.run("alert --clear").shows("Booting|");
    assert!(lcd.warns("animate --for 1ms").contains("was replaced"));
    lcd.run("show").shows("configured|");
}

#[test]
fn damaged_values_are_reported_and_leave_the_pages() {
    let lcd = Lcd::wired("16x2");
    lcd.run("set v=1 ; layout kept {v}");
    fs::write(lcd.state_file().with_extension("values1"), "junk").unwrap();
    assert!(lcd.run("doctor").0.contains("values in"));
    assert!(lcd.warns("home").contains("the stored values were damaged"));
    lcd.run("home").shows("kept|--");
}

#[test]
fn values_with_many_quotes_take_no_more_room_than_others() {
    let lcd = Lcd::new();
    let line = |number| format!("v{number}=a{}\n", "\"".repeat(1000));
    failed(
        &lcd.output("set --follow", String::from_iter((0..2000).map(line)).as_bytes()),
        2,
        "2 MiB",
    );
    let files = fs::read_dir(lcd.path("state")).unwrap();
    let bytes: u64 = files.map(|file| file.unwrap().metadata().unwrap().len()).sum();
    assert!((2 << 20..2200 << 10).contains(&bytes), "{bytes}");
    lcd.run("set --unset v1 ; alert Full").shows("Full|");
}
