//! A pseudo-terminal, through which a test presses the simulator's keys.

use std::fs::File;
use std::io::{Read, Write};
use std::process::{Command, ExitStatus, Stdio};

use rustix::process::{Pid, Signal, kill_process};
use rustix::pty;
use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};

use crate::harness::{Running, wait_until};

pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const RIGHT: &str = "\x1b[C";
/// This makes the next key a long press.
pub const LONG: &str = " ";
pub const SELECT: &str = "\r";
pub const BACK: &str = "\x1b";

pub struct Keyboard {
    keys: File,
    pub terminal: File,
}

impl Keyboard {
    pub fn new() -> Self {
        let flags = pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY | pty::OpenptFlags::CLOEXEC;
        let keys = pty::openpt(flags).unwrap();
        pty::unlockpt(&keys).unwrap();
        let terminal = pty::ioctl_tiocgptpeer(&keys, flags).unwrap();
        Self { keys: keys.into(), terminal: terminal.into() }
    }

    /// Starts a command with a new terminal as its standard input, and waits until it listens.
    pub fn start(command: &mut Command) -> (Self, Running) {
        let keyboard = Self::new();
        let running = Running::new(command.stdin(keyboard.terminal.try_clone().unwrap()));
        wait_until(|| keyboard.has_listener());
        (keyboard, running)
    }

    pub fn press(&mut self, keys: &str) {
        wait_until(|| self.has_listener());
        self.keys.write_all(keys.as_bytes()).unwrap();
    }

    pub fn wait_until_released(&self) {
        wait_until(|| !self.has_listener());
    }

    /// lcdctl turns line editing off while it reads keys.
    fn has_listener(&self) -> bool {
        !tcgetattr(&self.terminal).unwrap().local_modes.contains(LocalModes::ICANON)
    }
}

/// Runs a command on a terminal, with `typed` as its input and then Ctrl-D. Returns its exit status and
/// everything that it printed.
pub fn on_terminal(command: &mut Command, typed: &str) -> (Option<i32>, String) {
    let (status, output) = run_on_terminal(command, &format!("{typed}\x04"), None);
    (status.code(), output)
}

/// Does the same, but sends the signal of Ctrl-C when the command has printed `question`.
pub fn interrupted_on_terminal(
    command: &mut Command,
    typed: &str,
    question: &str,
) -> (ExitStatus, String) {
    run_on_terminal(command, typed, Some(question))
}

fn run_on_terminal(
    command: &mut Command,
    typed: &str,
    mut last_question: Option<&str>,
) -> (ExitStatus, String) {
    let Keyboard { mut keys, terminal } = Keyboard::new();
    let mut modes = tcgetattr(&terminal).unwrap();
    modes.local_modes.remove(LocalModes::ECHO);
    tcsetattr(&terminal, OptionalActions::Now, &modes).unwrap();
    keys.write_all(typed.as_bytes()).unwrap();
    let stream = || terminal.try_clone().unwrap();
    let mut child = command.stdin(stream()).stdout(stream()).stderr(stream()).spawn().unwrap();
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    drop(terminal);
    let (mut output, mut buffer) = (Vec::new(), [0; 4096]);
    // Reading ends with an error when the command has closed the terminal.
    while let Ok(count @ 1..) = keys.read(&mut buffer) {
        output.extend(&buffer[..count]);
        if last_question.take_if(|text| String::from_utf8_lossy(&output).contains(*text)).is_some()
        {
            kill_process(Pid::from_child(&child), Signal::INT).unwrap();
        }
    }
    (child.wait().unwrap(), String::from_utf8(output).unwrap().replace('\r', ""))
}
