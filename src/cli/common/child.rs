//! One run of the watched program.

use std::ffi::OsString;
use std::io::{self, Read};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::Result;
use rustix::process::{Pid, Signal, kill_process_group};

use crate::driver::{Live, Wake};
use crate::scene::Time;
use crate::text::INPUT_LIMIT;

/// Of its standard error, at a time.
const RELAYED: u64 = 4096;

pub enum Ending {
    Exited(ExitStatus),
    Hung,
    /// It wrote far more than any display shows.
    Flooded,
    NotStarted(io::Error),
    /// `watch` itself is to end.
    Stopped,
}

/// A child that does not outlive its run.
struct Running(Child);

/// Collects its standard output in `written`.
pub fn run(
    command: &[OsString],
    live: &mut Live,
    deadline: Time,
    written: &mut Vec<u8>,
) -> Result<Ending> {
    let errors = if live.draws_in_place() { Stdio::piped() } else { Stdio::inherit() };
    let mut program = Command::new(&command[0]);
    // A group of its own, so that what it starts can be killed with it.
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
        // Asked first: whatever it wrote before it ended is then in the pipes.
        let status = child.0.try_wait()?;
        drain(&mut output, (INPUT_LIMIT - written.len()) as u64, written);
        let mut complaint = Vec::new();
        drain(&mut errors, RELAYED, &mut complaint);
        if !complaint.is_empty() {
            live.say(String::from_utf8_lossy(&complaint).trim_end())?;
        }
        match status {
            Some(status) => return Ok(Ending::Exited(status)),
            None if written.len() == INPUT_LIMIT => return Ok(Ending::Flooded),
            None => {}
        }
        match live.wait(Some(deadline), &open_pipes(&output, &errors))? {
            Wake::Input | Wake::Changed => {}
            Wake::Due => return Ok(Ending::Hung),
            Wake::Stop => return Ok(Ending::Stopped),
        }
    }
}

fn open_pipes<'a>(
    output: &'a Option<impl AsFd>,
    errors: &'a Option<impl AsFd>,
) -> Vec<BorrowedFd<'a>> {
    output.iter().map(AsFd::as_fd).chain(errors.iter().map(AsFd::as_fd)).collect()
}

/// Reads what is there, up to `most`, and lets go of a pipe that has ended.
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
        // One that is stuck in the kernel, or is root's, cannot be killed, and must not hang us.
        for _ in 0..50 {
            if !matches!(self.0.try_wait(), Ok(None)) {
                break;
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}
