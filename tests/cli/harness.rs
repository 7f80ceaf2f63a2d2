use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Output, Stdio};
use std::{env, fs};

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_lcdctl");
pub const HEART: &str = "0 10 31 31 14 4 0 0";
pub const PINS: &str = "[pins]\nrs = 25\ne = 24\nd4 = 23\nd5 = 17\nd6 = 18\nd7 = 22\n";

/// A simulated display with a home, a pin map and a state of its own.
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

    /// With a pin map that real use would accept.
    pub fn wired(size: &str) -> Self {
        Self::with(&format!("[display]\nsize = '{size}'\n{PINS}"))
    }

    pub fn with(pin_map: &str) -> Self {
        let lcd = Self { home: TempDir::new().unwrap() };
        fs::write(lcd.path("map.toml"), pin_map).unwrap();
        lcd
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    pub fn state_file(&self) -> PathBuf {
        self.path(&format!("state/lcdctl-sim-{}.json", rustix::process::geteuid().as_raw()))
    }

    pub fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env_clear().current_dir(self.path("")).env("HOME", self.path(""));
        command.env("PATH", env::var_os("PATH").unwrap()).env("LCDCTL_SIM", "1");
        command
            .env("LCDCTL_STATE_DIR", self.path("state"))
            .env("LCDCTL_CONFIG", self.path("map.toml"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// `line` is split at spaces, except within single quotes.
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
            // A refusal need not read the rest.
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

    /// Bad input must exit with 2, say why, send nothing and leave the state alone.
    #[track_caller]
    pub fn refuses(&self, line: &str, says: &str) {
        self.refuses_input("", line, says);
    }

    #[track_caller]
    pub fn refuses_input(&self, input: impl AsRef<[u8]>, line: &str, says: &str) {
        let before = fs::read(self.state_file()).ok();
        let output = self.output(&format!("-v {line}"), input.as_ref());
        let message = failed(&output, 2, says);
        assert!(!message.contains("get in step") && output.stdout.is_empty(), "{line}: {message}");
        assert_eq!(fs::read(self.state_file()).ok(), before, "{line}");
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.run("show --json").0).unwrap()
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
        let mut child = self.command(line).spawn().unwrap();
        Running { frames: BufReader::new(child.stdout.take().unwrap()), child }
    }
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
    let is_in_our_voice = message.starts_with("lcdctl: ") && message.contains("\nhint: ");
    assert!(is_in_our_voice && message.contains(says), "{says:?} is not in: {message}");
    message
}

/// What a command drew.
pub struct Seen(pub String);

impl Seen {
    /// Each frame's rows, without trailing spaces, joined by `|`.
    pub fn frames(&self) -> Vec<String> {
        let frame = |sketch: &str| {
            let rows = sketch.lines().filter_map(|line| line.strip_prefix('│')?.strip_suffix('│'));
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

    pub fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
    }

    #[track_caller]
    pub fn succeeds(&mut self) {
        assert_eq!(self.child.wait().unwrap().code(), Some(0));
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Turns a hang into a failure, by killing the process unless this is dropped in time.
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
