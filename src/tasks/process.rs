//! Runs a child process for a task, and reads its output without waiting.

use std::ffi::OsString;
use std::io::{self, ErrorKind, Read, Write};
use std::net::Shutdown;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::Result;
use rustix::process::{Pid, Signal, kill_process_group};

use crate::driver::EventLoop;
use crate::scene::Time;
use crate::shell::{KILLED_BY_SIGNAL, kill_commands_of};
use crate::text::INPUT_LIMIT;

/// The most bytes that are read from each pipe in one call. A pipe holds this much.
const READ_SIZE: usize = 1 << 16;

/// The child and its own children are killed when this is dropped, unless the child has ended or is
/// detached.
pub struct Process {
    child: Child,
    is_detached: bool,
    /// The socket of a supervisor.
    control: Option<UnixStream>,
    status: Option<ExitStatus>,
    pub deadline: Time,
    /// What the child has written to its standard output. The caller may remove what it has used.
    pub output: Vec<u8>,
    /// The same for its standard error, if that is a pipe. The caller must keep this short.
    pub errors: Vec<u8>,
}

pub enum Ending {
    Exited(ExitStatus),
    /// The child is still running at its deadline.
    Hung,
    /// The child wrote far more than any display can show.
    Flooded,
}

impl Process {
    /// Starts a program whose standard error is lcdctl's. Use [`Process::check_program`] for it.
    pub fn start_program(
        words: &[OsString],
        deadline: Time,
        event_loop: &EventLoop,
    ) -> io::Result<Self> {
        let errors = if event_loop.draws_in_place() { Stdio::piped() } else { Stdio::inherit() };
        let mut command = Command::new(&words[0]);
        // The child gets its own process group, so that its own children can be killed with it.
        command.args(&words[1..]).stdin(Stdio::null()).stderr(errors).process_group(0);
        Self::start(&mut command, deadline, None)
    }

    /// Starts a supervisor, and makes it run its shell command.
    pub fn start_supervisor(mut command: Command, deadline: Time) -> io::Result<Self> {
        let (mut control, other_end) = UnixStream::pair()?;
        control.write_all(&[0])?;
        control.set_nonblocking(true)?;
        command.stdin(OwnedFd::from(other_end)).stderr(Stdio::piped());
        Self::start(&mut command, deadline, Some(control))
    }

    /// Starts the supervisor of a command that has no time limit, and that may outlive lcdctl.
    pub fn start_detached(mut command: Command) -> io::Result<Self> {
        let mut process =
            Self::start(command.stdin(Stdio::null()).stderr(Stdio::piped()), Time::MAX, None)?;
        process.is_detached = true;
        Ok(process)
    }

    /// Makes a supervisor run its command again, which costs less than a new supervisor.
    pub fn run_again(mut self, deadline: Time) -> Option<Self> {
        self.control.as_ref()?.write_all(&[0]).ok()?;
        (self.status, self.deadline) = (None, deadline);
        Some(self)
    }

    fn start(
        command: &mut Command,
        deadline: Time,
        control: Option<UnixStream>,
    ) -> io::Result<Self> {
        let child = command.stdout(Stdio::piped()).spawn()?;
        let (output, errors) = (Vec::new(), Vec::new());
        let process =
            Self { child, is_detached: false, control, status: None, deadline, output, errors };
        process.pipes().try_for_each(|pipe| rustix::io::ioctl_fionbio(pipe, true))?;
        Ok(process)
    }

    pub fn pipes(&self) -> impl Iterator<Item = BorrowedFd<'_>> {
        let Child { stdout, stderr, .. } = &self.child;
        stdout.iter().map(AsFd::as_fd).chain(stderr.iter().map(AsFd::as_fd))
    }

    /// Returns the descriptor that becomes readable when a supervisor's command has ended.
    pub fn control(&self) -> Option<BorrowedFd<'_>> {
        self.control.as_ref().map(AsFd::as_fd)
    }

    /// Returns the command's exit status, if it has ended.
    pub fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        if self.status.is_some() {
            return Ok(self.status);
        }
        let with_code = |code: i32| ExitStatus::from_raw(code << 8);
        let mut code = [0];
        self.status = match self.control.as_ref().map(|mut control| control.read(&mut code)) {
            Some(Ok(1)) => Some(with_code(code[0].into())),
            Some(Err(error)) if error.kind() == ErrorKind::WouldBlock => None,
            // Only the end of the supervisor closes its socket, so this wait is short.
            Some(_) => {
                kill_commands_of(Pid::from_child(&self.child));
                let status = self.child.wait()?;
                Some(status.signal().map_or(status, |signal| with_code(KILLED_BY_SIGNAL + signal)))
            }
            None => self.child.try_wait()?,
        };
        Ok(self.status)
    }

    /// Reads some of what the child has written. Returns `None` while the caller should keep waiting.
    pub fn check(&mut self, now: Time) -> io::Result<Option<Ending>> {
        // Check for the exit first. Everything that the child wrote is then already in the pipes.
        let status = self.status()?;
        let room = (INPUT_LIMIT + 1).saturating_sub(self.output.len());
        let most = if status.is_some() { room } else { room.min(READ_SIZE) };
        drain(&mut self.child.stdout, most, &mut self.output);
        drain(&mut self.child.stderr, READ_SIZE, &mut self.errors);
        Ok(match status {
            _ if self.output.len() > INPUT_LIMIT => Some(Ending::Flooded),
            Some(status) => Some(Ending::Exited(status)),
            None => (now >= self.deadline).then_some(Ending::Hung),
        })
    }

    /// Does the same as [`Process::check`], and passes the standard error on.
    pub fn check_program(&mut self, event_loop: &mut EventLoop) -> Result<Option<Ending>> {
        let ending = self.check(event_loop.now())?;
        if !self.errors.is_empty() {
            event_loop
                .say(String::from_utf8_lossy(&std::mem::take(&mut self.errors)).trim_end())?;
        }
        Ok(ending)
    }

    pub fn has_ended(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    /// Kills the child and its own children, and does not wait for them.
    pub fn kill(&mut self) {
        (self.child.stdout, self.child.stderr) = (None, None);
        (self.output, self.errors) = (Vec::new(), Vec::new());
        if let Some(control) = &self.control {
            let _ = control.shutdown(Shutdown::Both);
            if self.status.is_none() && !self.has_ended() {
                kill_commands_of(Pid::from_child(&self.child));
            }
        } else if !self.has_ended() {
            let _ = kill_process_group(Pid::from_child(&self.child), Signal::KILL);
            let _ = self.child.kill();
        }
    }
}

/// Reads up to `most` bytes without waiting, and closes the pipe if it has reached its end.
fn drain(pipe: &mut Option<impl Read>, most: usize, bytes: &mut Vec<u8>) {
    pipe.take_if(|open| open.take(most as u64).read_to_end(bytes).is_ok_and(|count| count < most));
}

impl Drop for Process {
    fn drop(&mut self) {
        if self.is_detached {
            return;
        }
        self.kill();
        // A child that is stuck in the kernel or belongs to root cannot be killed, so this wait is
        // limited. A supervisor needs longer, because it first kills the orphans.
        let attempts = if self.control.is_some() { 250 } else { 50 };
        for _ in 0..attempts {
            if self.has_ended() {
                break;
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}
