//! The arrow keys, Enter and Esc of a terminal, which are the buttons of the simulator.
//!
//! A terminal does not say how long a key is held, so the space bar makes the next key a long press.

use std::io::{self, IsTerminal};
use std::os::fd::{AsFd, OwnedFd};

use anyhow::Result;
use rustix::termios::{
    LocalModes, OptionalActions, SpecialCodeIndex, Termios, tcgetattr, tcgetpgrp, tcsetattr,
};

use super::{KeyEvent, OpenDevice, Wake};
use crate::error::failure;
use crate::key::{Key, Stroke};

const ESCAPE: u8 = 0x1B;

pub struct TerminalKeys {
    terminal: OwnedFd,
    original_modes: Termios,
    next_kind: Stroke,
}

impl TerminalKeys {
    /// Standard input may be a pipe, as when a menu's items come from another program.
    pub fn is_available() -> bool {
        find_terminal().is_some_and(|terminal| is_in_foreground(&terminal))
    }

    pub fn open() -> Result<Self> {
        let terminal = find_terminal().filter(is_in_foreground).ok_or_else(unavailable)?;
        let original_modes = tcgetattr(&terminal).map_err(|_| unavailable())?;
        let mut modes = original_modes.clone();
        modes.local_modes.remove(LocalModes::ICANON | LocalModes::ECHO);
        // With these two at zero, a read returns at once even if no key was pressed.
        modes.special_codes[SpecialCodeIndex::VMIN] = 0;
        modes.special_codes[SpecialCodeIndex::VTIME] = 0;
        tcsetattr(&terminal, OptionalActions::Now, &modes).map_err(|_| unavailable())?;
        Ok(Self { terminal, original_modes, next_kind: Stroke::Press })
    }
}

impl OpenDevice for TerminalKeys {
    fn wake(&self) -> Wake<'_> {
        Wake::Descriptor(self.terminal.as_fd())
    }

    fn read(&mut self) -> Result<Vec<KeyEvent>> {
        // After Ctrl-Z the shell may have restored line mode, in which a read would wait.
        let is_raw = tcgetattr(&self.terminal)
            .is_ok_and(|modes| !modes.local_modes.contains(LocalModes::ICANON));
        if !is_raw || !is_in_foreground(&self.terminal) {
            return Err(unavailable());
        }
        let mut bytes = [0; 1024];
        let length = rustix::io::read(&self.terminal, &mut bytes[..]).unwrap_or(0);
        Ok(parse(&bytes[..length], &mut self.next_kind))
    }
}

impl Drop for TerminalKeys {
    fn drop(&mut self) {
        if is_in_foreground(&self.terminal) {
            let _ = tcsetattr(&self.terminal, OptionalActions::Now, &self.original_modes);
        }
    }
}

fn find_terminal() -> Option<OwnedFd> {
    let (stdin, stderr) = (io::stdin(), io::stderr());
    [stdin.as_fd(), stderr.as_fd()]
        .into_iter()
        .find(IsTerminal::is_terminal)?
        .try_clone_to_owned()
        .ok()
}

/// A background job is stopped if it uses the terminal.
fn is_in_foreground(terminal: &OwnedFd) -> bool {
    tcgetpgrp(terminal).ok().is_none_or(|group| group == rustix::process::getpgrp())
}

fn unavailable() -> anyhow::Error {
    failure("cannot read keys from the terminal", "run the command in the foreground of a terminal")
}

fn parse(mut bytes: &[u8], next_kind: &mut Stroke) -> Vec<KeyEvent> {
    let mut events = Vec::new();
    while let [first, rest @ ..] = bytes {
        bytes = rest;
        let key = match (*first, rest) {
            (b'\r' | b'\n', _) => Some(Key::Select),
            (ESCAPE, [b'[' | b'O', sequence @ ..]) => {
                // An escape sequence ends with its first letter or other character from @ to ~.
                let end = sequence.iter().position(|byte| (b'@'..=b'~').contains(byte));
                bytes = end.map_or(&[][..], |end| &sequence[end + 1..]);
                end.and_then(|end| arrow(sequence[end]))
            }
            (ESCAPE, _) => Some(Key::Back),
            _ => None,
        };
        let kind =
            std::mem::replace(next_kind, if *first == b' ' { Stroke::Long } else { Stroke::Press });
        events.extend(key.map(|key| KeyEvent::Click(key, kind)));
    }
    events
}

fn arrow(last_byte: u8) -> Option<Key> {
    match last_byte {
        b'A' => Some(Key::Up),
        b'B' => Some(Key::Down),
        b'C' => Some(Key::Right),
        b'D' => Some(Key::Left),
        _ => None,
    }
}
