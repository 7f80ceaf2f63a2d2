//! A pseudo-terminal, through which a test presses the simulator's keys.

use std::fs::File;
use std::io::Write;
use std::process::Command;

use rustix::pty;
use rustix::termios::{LocalModes, tcgetattr};

use crate::harness::{Running, wait_until};

pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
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
