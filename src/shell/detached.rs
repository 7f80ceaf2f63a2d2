//! Runs a command that may outlive lcdctl, such as a backup, or that leaves a player running.
//!
//! A program is killed if it writes to a pipe that nobody reads. So the supervisor reads the command's standard
//! error, and passes only its beginning on to lcdctl.

use std::io::Read;
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::process::{Command, Stdio};

use anyhow::Result;
use rustix::io::{ioctl_fionbio, write};
use rustix::process::Pid;

use super::supervisor::wait_for;

/// Every pipe holds this much, so passing it on never waits for lcdctl.
const PASSED_ON: usize = 4096;

/// Returns the shell's exit status.
pub fn run(shell: &mut Command, child_signals: &UnixStream) -> Result<u8> {
    let mut child = shell.stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;
    let (pid, mut errors, mut room) = (Pid::from_child(&child), child.stderr.take(), PASSED_ON);
    errors.iter().try_for_each(|pipe| ioctl_fionbio(pipe, true))?;
    loop {
        let status = wait_for(pid, child_signals, errors.as_ref().map(AsFd::as_fd))?;
        let mut bytes = Vec::new();
        errors.take_if(|pipe| {
            pipe.take(PASSED_ON as u64).read_to_end(&mut bytes).is_ok_and(|count| count < PASSED_ON)
        });
        bytes.truncate(room);
        room -= bytes.len();
        let _ = write(std::io::stderr(), &bytes);
        let Some(status) = status else { continue };
        // A process in the background still has the pipe.
        if let Some(pipe) = errors {
            ioctl_fionbio(&pipe, false)?;
            let _ = Command::new("/bin/cat")
                .stdin(pipe)
                .stdout(Stdio::null())
                .stderr(Stdio::null())
                .spawn();
        }
        return Ok(status);
    }
}
