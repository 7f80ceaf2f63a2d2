//! What sources show, and what happens when their commands fail.

use std::fs;

use rustix::process::Signal;

use crate::harness::*;

pub fn source(name: &str, run: &str, more: &str) -> String {
    format!("[[source]]\nname = '{name}'\nrun = '''{run}\n'''\n{more}\n")
}

pub fn page(rows: &str) -> String {
    format!("[[page]]\nname = 'p'\nrows = {:?}\n", Vec::from_iter(rows.split(" / ")))
}

pub fn lines(lcd: &Lcd, file: &str) -> Vec<String> {
    fs::read_to_string(lcd.path(file)).unwrap_or_default().lines().map(String::from).collect()
}

pub fn is_running(pid: &str) -> bool {
    fs::read_to_string(format!("/proc/{pid}/stat")).is_ok_and(|stat| !stat.contains(") Z "))
}

/// Ends `animate`, and returns what it has written to standard error.
pub fn stop(mut animate: Running) -> String {
    animate.signal(Signal::TERM);
    assert_eq!(animate.output().0, Some(0));
    animate.errors()
}

fn doctor_comes_to_say(lcd: &Lcd, text: &str) {
    wait_until(|| lcd.run("doctor").0.contains(text));
}

fn wired(tables: &str) -> Lcd {
    Lcd::with(&format!("[display]\nsize = '16x2'\n{PINS}{tables}"))
}

#[test]
fn each_format_gives_the_values_of_set() {
    for (run, keys, template, shown) in [
        (r#"echo '{"a": {"b": [1, 2]}}'"#, "", "{s.a.b.1}", "2"),
        ("echo 'Core 0: 47'", "every = '1h'", "{s.Core_0}", "47"),
        ("echo 23500", "", "{s}", "23500"),
        ("echo 'a = b: c'", "format = 'text'", "{s}", "a = b: c"),
        ("printf 'x\\ny\\n'", "format = 'lines'", "{s.0}{s.1}", "xy"),
        (r#"echo '{"id": "a.b", "v": 7}'"#, "by = 'id'", "{s.a_b.v}", "7"),
        ("echo 'h/door open'", "format = 'topics'", "{s.h.door}", "open"),
        ("echo a=1; echo oops; echo b=2; sleep 600", "follow = true", "{s.a}{s.b}", "12"),
        ("echo old; echo new; sleep 600", "follow = true\nformat = 'text'", "{s}", "new"),
    ] {
        let lcd = Lcd::with(&(page(template) + &source("s", run, keys)));
        lcd.start("animate").comes_to_show(&format!("{shown}|"));
    }
}

#[test]
fn a_run_replaces_the_values_of_the_last_one_unless_it_merges() {
    let both = source("r", "cat now", "every = '100ms'")
        + &source("m", "cat now", "every = '100ms'\nmerge = true");
    let lcd = Lcd::with(&(page("{r.a} {r.b} / {m.a} {m.b}") + &both));
    lcd.write("now", "a=1");
    let mut animate = lcd.start("animate");
    animate.comes_to_show("1 --|1 --");
    lcd.write("now", "b=2");
    animate.comes_to_show("-- 2|1 2");
}

#[test]
fn a_failed_run_changes_nothing_and_doctor_says_how_it_failed() {
    let lcd = wired(
        &(page("{s.t}")
            + &source("s", ". ./script", "every = '100ms'\ntimeout = '2s'\nexpire = 'never'")),
    );
    doctor_comes_to_say(&lcd, "source \"s\": nothing is running it");
    lcd.write("script", "echo t=1");
    let animate = lcd.start("animate");
    for (script, says) in [
        ("echo t=2; exit 73", "failed with exit status 73, and last succeeded"),
        ("echo '# nothing'", "printed no values"),
        ("echo t=2; echo '<html>'", "cannot be used"),
        ("echo t=2; sleep 600", "killed after its timeout"),
        ("yes t=2", "cannot be used"),
        ("yes t=2 | head -n 20001", "cannot be used"),
        ("seq -f 't%g=2' 5000", "cannot be used"),
    ] {
        doctor_comes_to_say(&lcd, "source \"s\" last succeeded");
        lcd.write("script", script);
        doctor_comes_to_say(&lcd, says);
        lcd.run("show").shows("1|");
        lcd.write("script", "echo t=1");
    }
    let log = stop(animate);
    assert!(
        ["HTML", "1 MiB", "20,000 lines", "4,096"].iter().all(|text| log.contains(text)),
        "{log}"
    );
}

#[test]
fn a_source_and_watch_try_again_long_before_their_interval() {
    let script = "echo x >>runs; test $(wc -l <runs) -gt 1 && echo 4";
    let lcd = Lcd::with(&(page("{s}") + &source("s", script, "every = '1h'")));
    lcd.start("animate").comes_to_show("4|");
    let lcd = Lcd::new();
    lcd.start(&format!("watch --interval 1h -- sh -c '{script}'")).comes_to_show("4|");
}

#[test]
fn values_expire_and_those_of_a_stream_end_with_it() {
    let polled = source("p", "cat now", "every = '100ms'\ntimeout = '2s'");
    let stream = source("s", "cat now && while test -e now; do sleep 0.05; done", "follow = true");
    let lcd = Lcd::with(&(page("{p.t} {s.t}") + &polled + &stream));
    lcd.write("now", "t=1\n");
    let mut animate = lcd.start("animate");
    animate.comes_to_show("1 1|");
    fs::remove_file(lcd.path("now")).unwrap();
    animate.comes_to_show("-- --|");
    lcd.write("now", "t=2\n");
    animate.comes_to_show("2 2|");
    stop(animate);
    assert_eq!(lcd.output("get s.t", b"").status.code(), Some(3));
}

#[test]
fn no_child_outlives_its_run_or_lcdctl() {
    // `timeout` and `setsid` leave the shell's process group.
    let children = "sleep 600 & echo $! >>pids; timeout 600 sleep 600 & echo $! >>pids; setsid sleep 600 & echo $! >>pids; sleep 0.1; echo 1";
    for (rest, keys, signal) in [
        ("", "every = '1h'", None),
        ("; wait", "timeout = '1s'", None),
        ("; wait", "follow = true", Some(Signal::TERM)),
        ("; wait", "follow = true", Some(Signal::KILL)),
    ] {
        let lcd = Lcd::with(&(page("{s}") + &source("s", &format!("{children}{rest}"), keys)));
        let mut animate = lcd.start("animate");
        wait_until(|| lines(&lcd, "pids").len() >= 3);
        if let Some(signal) = signal {
            animate.comes_to_show("1|");
            animate.signal(signal);
        }
        wait_until(|| !lines(&lcd, "pids")[..3].iter().any(|pid| is_running(pid)));
    }
}

#[test]
fn other_sources_work_beside_ones_that_hang_or_flood() {
    let tables = [
        page("{n}"),
        source("n", "echo x >>runs; test $(wc -l <runs) -gt 10 && echo 1", "every = '100ms'"),
        source("hangs", "sleep 600", "timeout = '1h'"),
        source("lines", "yes a=1", "follow = true"),
        source("invalid", "seq -f 'no value %g' inf", "follow = true"),
        source("one_line", "cat /dev/zero", "follow = true"),
        source("errors", "yes noise >&2", "follow = true"),
    ];
    let lcd = Lcd::with(&tables.concat());
    let mut animate = lcd.start("animate");
    animate.comes_to_show("1|");
    let log = stop(animate);
    assert!(log.matches("noise").count() <= 1024 / 6 && log.lines().count() < 220, "{log}");
}

#[test]
fn standard_error_is_reported_once_and_as_text() {
    let run = r"echo x >>runs; printf 'no \033[2Jroute\n' >&2; exit 7";
    let lcd = Lcd::with(&source("net", run, "every = '100ms'"));
    let animate = lcd.start("animate");
    wait_until(|| lines(&lcd, "runs").len() > 5);
    let log = stop(animate);
    let messages = Vec::from_iter(log.lines().filter(|line| !line.starts_with("hint: ")));
    let failure = "lcdctl: source \"net\" failed with exit status 7; trying again";
    assert_eq!(messages, [r#"lcdctl: source "net": no \u{1b}[2Jroute"#, failure]);
}

#[test]
fn an_edit_restarts_only_the_source_that_has_changed() {
    let stream = |name, value| {
        source(
            name,
            &format!("echo {name} >>starts; echo {value}; exec sleep 600"),
            "follow = true",
        )
    };
    let rows = page("{a.t} {b.t} {b.u}");
    let lcd = Lcd::with(&[rows.clone(), stream("a", "t=1"), stream("b", "t=1")].concat());
    let mut animate = lcd.start("animate --keep-going");
    animate.comes_to_show("1 1 --|");
    lcd.configure(&[rows.clone(), stream("a", "t=1"), stream("b", "u=2")].concat());
    animate.comes_to_show("1 -- 2|");
    // A table that gets a mistake keeps running as it was.
    lcd.configure(&[rows.clone(), stream("a", "t=1") + "evry = 1\n", stream("b", "u=3")].concat());
    lcd.comes_to_show("1 -- 3|");
    lcd.configure(&(rows + &stream("a", "t=1")));
    lcd.comes_to_show("1 -- --|");
    let mut starts = lines(&lcd, "starts");
    starts.sort();
    assert_eq!(starts, ["a", "b", "b", "b"]);
}

#[test]
fn one_of_two_commands_runs_a_source_and_the_other_takes_over() {
    let run = "echo x >>starts; wc -l <starts; exec sleep 600";
    let lcd = Lcd::with(&(page("{s}") + &source("s", run, "follow = true")));
    let mut first = lcd.start("animate");
    first.comes_to_show("1|");
    let mut second = lcd.start("animate");
    second.comes_to_show("1|");
    lcd.run("animate --for 300ms").shows("1|");
    first.signal(Signal::KILL);
    second.comes_to_show("2|");
}

#[test]
fn sources_keep_running_while_the_display_is_busy() {
    let run = "echo x >>runs; cat now";
    let lcd = Lcd::with(&(page("{s}") + &source("s", run, "every = '100ms'")));
    lcd.write("now", "1");
    let mut animate = lcd.start("animate");
    animate.comes_to_show("1|");
    let (lock, before) = (lcd.hold_lock(), lines(&lcd, "runs").len());
    lcd.write("now", "2");
    wait_until(|| lines(&lcd, "runs").len() > before + 3);
    drop(lock);
    animate.comes_to_show("2|");
}

#[test]
fn sources_together_cannot_overfill_the_store() {
    let large = |name| source(name, "seq -f 'v%g=1' 3000", "");
    let lcd = wired(&[large("a"), large("b"), large("c")].concat());
    let _animate = lcd.start("animate");
    wait_until(|| lcd.run("doctor").0.matches("cannot be used").count() == 2);
    assert_eq!(lcd.run("set --list").0.matches(".v").count(), 3000);
}

#[test]
fn a_source_that_is_deleted_stops_although_a_page_in_its_file_has_a_mistake() {
    let faulty = page("{a|nosuch}");
    let lcd = Lcd::with(&(source("s", "echo $$ >pid; sleep 600", "follow = true") + &faulty));
    let _animate = lcd.start("animate --keep-going");
    wait_until(|| !lines(&lcd, "pid").is_empty());
    lcd.configure(&faulty);
    wait_until(|| !is_running(&lines(&lcd, "pid")[0]));
}

#[test]
fn a_command_does_not_outlive_a_supervisor_that_is_killed_or_stopped() {
    for signal in ["KILL", "STOP"] {
        let run = format!("echo $$ >>pids; kill -{signal} $PPID; sleep 600");
        let lcd = Lcd::with(&source("s", &run, "every = '100ms'\ntimeout = '200ms'"));
        let _animate = lcd.start("animate");
        wait_until(|| lines(&lcd, "pids").len() > 1 && !is_running(&lines(&lcd, "pids")[0]));
    }
}

#[test]
fn one_line_with_too_many_records_is_refused() {
    let lcd = wired(&source("s", "yes '{}' | head -n 20001 | tr -d '\\n'", ""));
    let animate = lcd.start("animate");
    doctor_comes_to_say(&lcd, "cannot be used");
    assert!(stop(animate).contains("more than 20000 records"));
}

#[test]
fn an_empty_size_variable_counts_as_unset() {
    let output = Lcd::new().command("print hi").env("LCDCTL_SIZE", "").output().unwrap();
    Seen(succeeded(output)).shows("hi|");
}

#[test]
fn a_source_runs_again_after_init() {
    let lcd = Lcd::with(&(page("{s}") + &source("s", "echo >>runs; wc -l <runs", "every = '1h'")));
    let mut animate = lcd.start("animate");
    animate.comes_to_show("1|");
    lcd.run("init");
    animate.comes_to_show("2|");
}
