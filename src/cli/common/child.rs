//! Runs a child process once, while the event loop keeps the display up to date.

use std::ffi::OsString;
use std::io::{self, Read};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::Result;
use rustix::process::{Pid, Signal, kill_process_group};

use crate::driver::{Event, EventLoop};
use crate::scene::Time;
use crate::text::INPUT_LIMIT;

/// The most bytes that are read from the child's standard error in one call.
const MAX_STDERR_READ: u64 = 4096;

pub enum Ending {
    Exited(ExitStatus),
    Hung,
    /// The child wrote far more than any display can show.
    Flooded,
    NotStarted(io::Error),
    /// Our own command was told to stop.
    Stopped,
}

/// Kills the child when it is dropped, if the child is still running.
struct Running(Child);

/// Runs the command until it ends or the deadline passes. Its standard output is added to
/// `written`.
pub fn run(
    command: &[OsString],
    event_loop: &mut EventLoop,
    deadline: Time,
    written: &mut Vec<u8>,
) -> Result<Ending> {
    let errors = if event_loop.draws_in_place() { Stdio::piped() } else { Stdio::inherit() };
    let mut program = Command::new(&command[0]);
    // The child gets its own process group, so that its own children can be killed with it.
    program
        .args(&command[1..])
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(errors)
        .process_group(0);
    let mut child = match program.spawn() {
        Ok(child) => Running(child),
        Err(error) => return Ok(Ending::NotStarted(error)),
    };
    let (mut output, mut errors) = (child.0.stdout.take(), child.0.stderr.take());
    for pipe in open_pipes(&output, &errors) {
        rustix::io::ioctl_fionbio(pipe, true)?;
    }
    loop {
        // Check for the exit first. Everything that the child wrote is then already in the pipes.
        let status = child.0.try_wait()?;
        drain(&mut output, (INPUT_LIMIT - written.len()) as u64, written);
        let mut message = Vec::new();
        drain(&mut errors, MAX_STDERR_READ, &mut message);
        if !message.is_empty() {
            event_loop.say(String::from_utf8_lossy(&message).trim_end())?;
        }
        match status {
            Some(status) => return Ok(Ending::Exited(status)),
            None if written.len() == INPUT_LIMIT => return Ok(Ending::Flooded),
            None => {}
        }
        match event_loop.wait(Some(deadline), &open_pipes(&output, &errors))? {
            Event::Due => return Ok(Ending::Hung),
            Event::Stop => return Ok(Ending::Stopped),
            _ => {}
        }
    }
}

fn open_pipes<'a>(
    output: &'a Option<impl AsFd>,
    errors: &'a Option<impl AsFd>,
) -> Vec<BorrowedFd<'a>> {
    output.iter().map(AsFd::as_fd).chain(errors.iter().map(AsFd::as_fd)).collect()
}

/// Reads up to `most` bytes without waiting, and closes the pipe if it has reached its end.
fn drain(pipe: &mut Option<impl Read>, most: u64, bytes: &mut Vec<u8>) {
    pipe.take_if(|open| {
        open.take(most).read_to_end(bytes).is_ok_and(|count| (count as u64) < most)
    });
}

impl Drop for Running {
    fn drop(&mut self) {
        if !matches!(self.0.try_wait(), Ok(None)) {
            return;
        }
        let _ = kill_process_group(Pid::from_child(&self.0), Signal::KILL);
        let _ = self.0.kill();
        // A child that is stuck in the kernel or belongs to root cannot be killed, so this wait is
        // limited.
        for _ in 0..50 {
            if !matches!(self.0.try_wait(), Ok(None)) {
                break;
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}
