//! Runs a child process for a task, and reads its output without waiting.

use std::ffi::OsString;
use std::io::{self, Read};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::Result;
use rustix::process::{Pid, Signal, kill_process_group};

use crate::driver::EventLoop;
use crate::scene::Time;
use crate::text::INPUT_LIMIT;

/// The most bytes that are read from the child's standard error in one call.
const MAX_STDERR_READ: u64 = 4096;

/// The child and its own children are killed when this is dropped, if the child is still running.
pub struct Process {
    child: Child,
    pub deadline: Time,
    /// What the child has written to its standard output.
    pub output: Vec<u8>,
}

pub enum Ending {
    Exited(ExitStatus),
    /// The child is still running at its deadline.
    Hung,
    /// The child wrote far more than any display can show.
    Flooded,
}

impl Process {
    pub fn start(command: &[OsString], deadline: Time, event_loop: &EventLoop) -> io::Result<Self> {
        let errors = if event_loop.draws_in_place() { Stdio::piped() } else { Stdio::inherit() };
        // The child gets its own process group, so that its own children can be killed with it.
        let child = Command::new(&command[0])
            .args(&command[1..])
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(errors)
            .process_group(0)
            .spawn()?;
        let process = Self { child, deadline, output: Vec::new() };
        process
            .descriptors()
            .into_iter()
            .try_for_each(|pipe| rustix::io::ioctl_fionbio(pipe, true))?;
        Ok(process)
    }

    pub fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        let Child { stdout, stderr, .. } = &self.child;
        stdout.iter().map(AsFd::as_fd).chain(stderr.iter().map(AsFd::as_fd)).collect()
    }

    /// Reads what the child has written. Returns `None` while the caller should keep waiting.
    pub fn check(&mut self, event_loop: &mut EventLoop) -> Result<Option<Ending>> {
        // Check for the exit first. Everything that the child wrote is then already in the pipes.
        let status = self.child.try_wait()?;
        drain(&mut self.child.stdout, (INPUT_LIMIT - self.output.len()) as u64, &mut self.output);
        let mut message = Vec::new();
        drain(&mut self.child.stderr, MAX_STDERR_READ, &mut message);
        if !message.is_empty() {
            event_loop.say(String::from_utf8_lossy(&message).trim_end())?;
        }
        Ok(match status {
            Some(status) => Some(Ending::Exited(status)),
            None if self.output.len() == INPUT_LIMIT => Some(Ending::Flooded),
            None => (event_loop.now() >= self.deadline).then_some(Ending::Hung),
        })
    }
}

/// Reads up to `most` bytes without waiting, and closes the pipe if it has reached its end.
fn drain(pipe: &mut Option<impl Read>, most: u64, bytes: &mut Vec<u8>) {
    pipe.take_if(|open| {
        open.take(most).read_to_end(bytes).is_ok_and(|count| (count as u64) < most)
    });
}

impl Drop for Process {
    fn drop(&mut self) {
        if !matches!(self.child.try_wait(), Ok(None)) {
            return;
        }
        let _ = kill_process_group(Pid::from_child(&self.child), Signal::KILL);
        let _ = self.child.kill();
        // A child that is stuck in the kernel or belongs to root cannot be killed, so this wait is
        // limited.
        for _ in 0..50 {
            if !matches!(self.child.try_wait(), Ok(None)) {
                break;
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}
