use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Output, Stdio};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Once};
use std::{env, fs};

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_lcdctl");
pub const HEART: &str = "0 10 31 31 14 4 0 0";
pub const PINS: &str = "[pins]\nrs = 25\ne = 24\nd4 = 23\nd5 = 17\nd6 = 18\nd7 = 22\n";

/// A simulated display with its own home directory, config file and state.
pub struct Lcd {
    home: TempDir,
}

impl Lcd {
    pub fn new() -> Self {
        Self::with("")
    }

    pub fn sized(size: &str) -> Self {
        Self::with(&format!("[display]\nsize = '{size}'"))
    }

    /// Makes a display whose config file would also be valid for real hardware.
    pub fn wired(size: &str) -> Self {
        Self::with(&format!("[display]\nsize = '{size}'\n{PINS}"))
    }

    pub fn with(config_file: &str) -> Self {
        let lcd = Self { home: TempDir::new().unwrap() };
        fs::write(lcd.path("config.toml"), config_file).unwrap();
        lcd
    }

    /// Makes a display on which marquees and pages move quickly.
    pub fn fast() -> Self {
        Self::with("[motion]\nstep = '20ms'\npause = '0s'\npage = '50ms'")
    }

    /// Replaces a file atomically, so that a running command never reads half of it.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path("new"), contents).unwrap();
        fs::rename(self.path("new"), self.path(name)).unwrap();
    }

    pub fn configure(&self, config: &str) {
        self.write("config.toml", config);
    }

    /// Keeps every command from using the display until the result is dropped.
    pub fn hold_lock(&self) -> fs::File {
        let directory = fs::File::open(self.path("state")).unwrap();
        rustix::fs::flock(&directory, rustix::fs::FlockOperation::LockExclusive).unwrap();
        directory
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    pub fn state_file(&self) -> PathBuf {
        self.path(&format!("state/lcdctl-sim-{}.json", rustix::process::geteuid().as_raw()))
    }

    pub fn program(&self, program: &str) -> Command {
        let_children_receive_hangups();
        let mut command = Command::new(program);
        command.env_clear().current_dir(self.path("")).env("HOME", self.path(""));
        command.env("PATH", env::var_os("PATH").unwrap()).env("LCDCTL_SIM", "1");
        command
            .env("LCDCTL_STATE_DIR", self.path("state"))
            .env("LCDCTL_CONFIG", self.path("config.toml"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// Makes a command. `line` is split at spaces, except within single quotes.
    pub fn command(&self, line: &str) -> Command {
        let mut command = self.program(BINARY);
        for (index, part) in line.split('\'').enumerate() {
            match index % 2 {
                0 => command.args(part.split_whitespace()),
                _ => command.arg(part),
            };
        }
        command
    }

    pub fn output(&self, line: &str, input: &[u8]) -> Output {
        let mut child = self.command(line).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        std::thread::scope(|scope| {
            // A command that refuses its input may not read all of it, so a write error is ignored.
            scope.spawn(move || drop(stdin.write_all(input)));
            child.wait_with_output().unwrap()
        })
    }

    #[track_caller]
    pub fn pipe(&self, input: impl AsRef<[u8]>, line: &str) -> Seen {
        Seen(succeeded(self.output(line, input.as_ref())))
    }

    /// Runs commands that are separated by ` ; `. Each must succeed with nothing on stderr.
    #[track_caller]
    pub fn run(&self, lines: &str) -> Seen {
        let mut seen = Seen(String::new());
        for line in lines.split(" ; ") {
            seen = self.pipe("", line);
        }
        seen
    }

    /// Runs a command that must succeed, and returns what it wrote to standard error.
    #[track_caller]
    pub fn warns(&self, line: &str) -> String {
        let output = self.output(line, b"");
        assert!(output.status.success());
        String::from_utf8(output.stderr).unwrap()
    }

    /// Checks that a command exits with 2, says why, sends nothing and does not change the state.
    #[track_caller]
    pub fn refuses(&self, line: &str, says: &str) {
        self.refuses_input("", line, says);
    }

    #[track_caller]
    pub fn refuses_input(&self, input: impl AsRef<[u8]>, line: &str, says: &str) {
        let before = fs::read(self.state_file()).ok();
        let output = self.output(&format!("-v {line}"), input.as_ref());
        let message = failed(&output, 2, says);
        assert!(!message.contains("resync") && output.stdout.is_empty(), "{line}: {message}");
        assert_eq!(fs::read(self.state_file()).ok(), before, "{line}");
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.run("show --json").0).unwrap()
    }

    /// Waits until `show` gives these rows.
    #[track_caller]
    pub fn comes_to_show(&self, rows: &str) {
        self.comes_to_match(|shown| shown == rows);
    }

    #[track_caller]
    pub fn comes_to_match(&self, matches: impl Fn(&str) -> bool) {
        let shown = || self.run("show").frames().remove(0);
        assert!(comes_true(|| matches(&shown())), "the display still shows {:?}", shown());
    }

    pub fn cursor(&self) -> (u64, u64) {
        let cursor = &self.json()["cursor"];
        (cursor["row"].as_u64().unwrap(), cursor["col"].as_u64().unwrap())
    }

    pub fn bytes(&self, read: &str) -> Vec<u8> {
        self.run(read)
            .0
            .split_whitespace()
            .map(|hex| u8::from_str_radix(hex, 16).unwrap())
            .collect()
    }

    pub fn start(&self, line: &str) -> Running {
        Running::new(&mut self.command(line))
    }
}

#[track_caller]
pub fn wait_until(condition: impl Fn() -> bool) {
    assert!(comes_true(condition), "the condition never became true");
}

/// Returns false if the condition is still false after a minute.
fn comes_true(condition: impl Fn() -> bool) -> bool {
    let began = std::time::Instant::now();
    while began.elapsed().as_secs() < 60 {
        if condition() {
            return true;
        }
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    false
}

#[track_caller]
pub fn succeeded(output: Output) -> String {
    assert_eq!(
        (output.status.code(), String::from_utf8_lossy(&output.stderr).as_ref()),
        (Some(0), "")
    );
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
pub fn failed(output: &Output, status: i32, says: &str) -> String {
    let message = String::from_utf8_lossy(&output.stderr).into_owned();
    assert_eq!(output.status.code(), Some(status), "{message}");
    let has_our_form = message.starts_with("lcdctl: ") && message.contains("\nhint: ");
    assert!(has_our_form && message.contains(says), "{says:?} is not in: {message}");
    message
}

/// The standard output of a command.
pub struct Seen(pub String);

impl Seen {
    /// Returns each drawing as its rows, without trailing spaces and joined by `|`.
    pub fn frames(&self) -> Vec<String> {
        let frame = |drawing: &str| {
            let rows = drawing.lines().filter_map(|line| line.strip_prefix('│')?.strip_suffix('│'));
            rows.map(str::trim_end).collect::<Vec<_>>().join("|")
        };
        self.0.split('┌').skip(1).map(frame).collect()
    }

    #[track_caller]
    pub fn shows(&self, rows: &str) {
        assert_eq!(self.frames().last().map(String::as_str), Some(rows));
    }
}

pub struct Running {
    pub child: Child,
    frames: BufReader<ChildStdout>,
}

impl Running {
    pub fn new(command: &mut Command) -> Self {
        let mut child = command.spawn().unwrap();
        Self { frames: BufReader::new(child.stdout.take().unwrap()), child }
    }

    pub fn feed(&mut self, input: &str) {
        self.child.stdin.as_mut().unwrap().write_all(input.as_bytes()).unwrap();
    }

    #[track_caller]
    pub fn comes_to_show(&mut self, rows: &str) {
        let (mut seen, deadline) = (Seen(String::new()), Deadline::for_process(&self.child));
        while !(seen.0.ends_with("┘\n") && seen.frames().last().is_some_and(|frame| frame == rows))
        {
            let count = self.frames.read_line(&mut seen.0).unwrap();
            assert!(count > 0, "never saw {rows:?} in {:?}", seen.frames());
        }
        drop(deadline);
    }

    /// Waits for the process to end, and returns its exit status and the rest of its output.
    pub fn output(&mut self) -> (Option<i32>, String) {
        let _deadline = Deadline::for_process(&self.child);
        let output = std::io::read_to_string(&mut self.frames).unwrap();
        (self.child.wait().unwrap().code(), output)
    }

    /// Returns what the process wrote to standard error. It must have ended.
    pub fn errors(&mut self) -> String {
        std::io::read_to_string(self.child.stderr.take().unwrap()).unwrap()
    }

    pub fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
    }

    #[track_caller]
    pub fn succeeds(&mut self) {
        let _deadline = Deadline::for_process(&self.child);
        assert_eq!(self.child.wait().unwrap().code(), Some(0));
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// If the tests run under `nohup`, every child would ignore SIGHUP too. A child does not inherit a
/// signal handler, so installing one here gives it the default action.
fn let_children_receive_hangups() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| {
        let unread = Arc::new(AtomicBool::new(false));
        signal_hook::flag::register(signal_hook::consts::SIGHUP, unread).unwrap();
    });
}

/// Kills the process unless this is dropped within a minute, so that a hang becomes a test failure.
struct Deadline {
    _alive: std::sync::mpsc::Sender<()>,
}

impl Deadline {
    fn for_process(child: &Child) -> Self {
        let (pid, (_alive, dropped)) = (Pid::from_child(child), std::sync::mpsc::channel());
        std::thread::spawn(move || {
            let waited = dropped.recv_timeout(std::time::Duration::from_secs(60));
            if waited == Err(std::sync::mpsc::RecvTimeoutError::Timeout) {
                let _ = kill_process(pid, Signal::KILL);
            }
        });
        Self { _alive }
    }
}
