//! Standard output and error, safe against closed pipes and terminal escapes.

use std::io::{self, ErrorKind, IsTerminal, Write};

use anyhow::Result;

use crate::error::failure;

/// Writes bytes that lcdctl made itself. A reader that has left wanted no more of them.
pub fn write(bytes: &[u8]) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(failure(
            format!("cannot write to standard output: {error}"),
            "send the output somewhere that has room",
        )),
        _ => Ok(()),
    }
}

pub fn line(text: &str) -> Result<()> {
    write(inert_line(text).as_bytes())
}

pub fn diagnostic(text: &str) {
    // A failure to complain has nowhere to be reported.
    let _ = io::stderr().write_all(inert_line(text).as_bytes());
}

pub fn complain(text: &str) {
    diagnostic(&format!("lcdctl: {text}"));
}

/// Tells a person, but not cron, which would mail it.
pub fn remark(text: &str) {
    if io::stderr().is_terminal() {
        complain(text);
    }
}

fn inert_line(text: &str) -> String {
    let mut line = String::with_capacity(text.len() + 1);
    for c in text.chars() {
        if c.is_control() && c != '\n' {
            line.extend(c.escape_default());
        } else {
            line.push(c);
        }
    }
    line + "\n"
}
