//! Writes to standard output and standard error. A closed pipe does not cause a panic, and users'
//! text cannot become a terminal escape.

use std::io::{self, ErrorKind, IsTerminal, Write};

use anyhow::Result;

use crate::error::failure;

/// Writes bytes without escaping them. A closed pipe is not an error, because the reader wants no
/// more.
pub fn write(bytes: &[u8]) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(failure(
            format!("cannot write to standard output: {error}"),
            "check that the disk has free space",
        )),
        _ => Ok(()),
    }
}

pub fn line(text: &str) -> Result<()> {
    write(escape_controls(text).as_bytes())
}

/// Writes each line with a newline. If there are no lines, nothing is written.
pub fn lines(lines: impl Iterator<Item = String>) -> Result<()> {
    write(lines.map(|line| escape_controls(&line)).collect::<String>().as_bytes())
}

/// Gives the user's own bytes back to a script. Only a terminal gets control characters escaped.
pub fn verbatim_line(bytes: &[u8]) -> Result<()> {
    if io::stdout().is_terminal() {
        line(&String::from_utf8_lossy(bytes))
    } else {
        write(&[bytes, b"\n"].concat())
    }
}

/// Writes bytes that lcdctl made itself to standard error.
pub fn write_to_stderr(bytes: &[u8]) {
    // There is nowhere to report a failure of this.
    let _ = io::stderr().write_all(bytes);
}

pub fn diagnostic(text: &str) {
    write_to_stderr(escape_controls(text).as_bytes());
}

pub fn report(text: &str) {
    diagnostic(&format!("lcdctl: {text}"));
}

/// Advice is printed only on a terminal. In a cron job, any output would be sent as an email.
pub fn wants_notices() -> bool {
    io::stderr().is_terminal()
}

pub fn notice(text: &str) {
    if wants_notices() {
        report(text);
    }
}

/// Returns the text as a line that is safe to write to a terminal.
pub fn escape_controls(text: &str) -> String {
    let mut line = String::with_capacity(text.len() + 1);
    for c in text.chars() {
        if c.is_control() && c != '\n' && c != '\t' {
            line.extend(c.escape_default());
        } else {
            line.push(c);
        }
    }
    line + "\n"
}
