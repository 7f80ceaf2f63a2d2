//! The process between lcdctl and a shell command. It is a second copy of this program.
//!
//! Code that runs between `fork` and `exec` would be `unsafe`, so this process changes the user and leaves
//! the terminal instead. It then stays until the command has ended.
//!
//! With full supervision, it kills whatever the command leaves running. Its standard input is then a socket.
//! For each byte from lcdctl, it runs the command and answers with the exit
//! status. When the socket is closed, which happens even if lcdctl is killed, it kills the command and ends.

use std::ffi::OsString;
use std::io::Read;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::fchown;
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::{Command, ExitCode, Stdio};
use std::sync::Arc;
use std::{env, fs, io};

use anyhow::{Context, Result};
use nix::fcntl::{FcntlArg, FdFlag, fcntl};
use nix::sys::signal::SigSet;
use nix::unistd::{Gid, Uid, setgid, setgroups, setuid};
use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::retry_on_intr;
use rustix::process::{self, Pid, Signal, WaitOptions};
use signal_hook::consts::{SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use super::link::Link;
use super::{Account, ShellCommand, Supervision, detached};
use crate::output;

pub const NAME: &str = "lcdctl-supervisor";
pub const JOB_VARIABLE: &str = "LCDCTL_SUPERVISOR_JOB";

/// These follow the exit statuses of the shell.
pub const CANNOT_START: u8 = 126;
pub const KILLED_BY_SIGNAL: i32 = 128;
/// These are positions in `/proc/PID/stat`, counted from the field after the program's name.
const PARENT_FIELD: usize = 1;
const SESSION_FIELD: usize = 3;

/// Returns `None` if this process was not started as a supervisor.
pub fn run_if_requested() -> Option<ExitCode> {
    env::args_os().next().filter(|name| name == NAME)?;
    let status = supervise().unwrap_or_else(|problem| {
        output::diagnostic(&format!("cannot start the command: {problem:#}"));
        CANNOT_START
    });
    Some(status.into())
}

/// Returns the exit status of this process.
fn supervise() -> Result<u8> {
    let (job, supervision): (ShellCommand, Supervision) =
        serde_json::from_str(&env::var(JOB_VARIABLE)?)?;
    process::setsid()?;
    // The command's orphans become children of this process.
    process::set_child_subreaper(Some(process::getpid()))?;
    hide_inherited_descriptors()?;
    // Without this, `top` would call the process "exe".
    let _ = fs::write("/proc/self/comm", NAME);
    let path = job.variables.get("PATH").map(OsString::from).or_else(|| env::var_os("PATH"));
    let path = path.unwrap_or_default();
    let link = Link::if_not_found_in(&path);
    if let Account::Other { user, groups } = &job.account {
        // Only the owner of a pipe can open it again, as `>/dev/stderr` does.
        fchown(io::stdout(), Some(user.uid), None)?;
        fchown(io::stderr(), Some(user.uid), None)?;
        setgroups(&Vec::from_iter(groups.iter().copied().map(Gid::from_raw)))
            .and_then(|()| setgid(Gid::from_raw(user.gid)))
            .and_then(|()| setuid(Uid::from_raw(user.uid)))
            .with_context(|| format!("cannot become the user {}", user.name))?;
    }
    env::set_current_dir(env::var_os("HOME").unwrap_or_default())
        .or_else(|_| env::set_current_dir("/"))?;

    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", "--", &job.text]).env_remove(JOB_VARIABLE).envs(&job.variables);
    shell.stdin(Stdio::null()).process_group(0);

    SigSet::empty().thread_set_mask()?;
    let (child_signals, for_handler) = UnixStream::pair()?;
    signal_hook::low_level::pipe::register(SIGCHLD, for_handler)?;
    // A signal that is meant for lcdctl, as from `pkill`, must not leave the command unsupervised.
    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
        signal_hook::flag::register(signal, Arc::default())?;
    }
    let path = || link.as_ref().and_then(|link| link.before(&path)).unwrap_or(path.clone());
    if supervision == Supervision::Detached {
        return detached::run(shell.env("PATH", path()), &child_signals);
    }
    let control = io::stdin();
    while rustix::io::read(&control, &mut [0]) == Ok(1) {
        let pid = Pid::from_child(&shell.env("PATH", path()).spawn()?);
        let status = wait_for(pid, &child_signals, Some(control.as_fd()));
        let _ = process::kill_process_group(pid, Signal::KILL);
        kill_orphans();
        let Some(status) = status? else { break };
        let _ = rustix::io::write(&control, &[status]);
    }
    Ok(0)
}

/// Returns the shell's exit status, or `None` if `other` becomes readable first.
pub(super) fn wait_for(
    shell: Pid,
    mut child_signals: &UnixStream,
    other: Option<BorrowedFd>,
) -> Result<Option<u8>> {
    loop {
        let fds = [child_signals.as_fd()].into_iter().chain(other);
        let mut fds = Vec::from_iter(
            fds.map(|descriptor| PollFd::from_borrowed_fd(descriptor, PollFlags::IN)),
        );
        retry_on_intr(|| poll(&mut fds, None))?;
        if fds[0].revents().is_empty() {
            return Ok(None);
        }
        let _ = child_signals.read(&mut [0; 64]);
        while let Some((child, status)) = process::wait(WaitOptions::NOHANG)? {
            if child == shell {
                let by_signal =
                    || KILLED_BY_SIGNAL + status.terminating_signal().unwrap_or_default();
                return Ok(Some(status.exit_status().unwrap_or_else(by_signal) as u8));
            }
        }
    }
}

/// lcdctl's own descriptors are closed by `exec`, but those from lcdctl's parent may not be.
fn hide_inherited_descriptors() -> io::Result<()> {
    for descriptor in numbered_entries("/proc/self/fd")?.filter(|&number| number > 2) {
        fcntl(descriptor, FcntlArg::F_SETFD(FdFlag::FD_CLOEXEC))?;
    }
    Ok(())
}

/// Some programs leave the shell's process group, for example `timeout` and daemons. Killing one makes its
/// own children orphans, so this repeats until no child is left that can be killed.
fn kill_orphans() {
    while let Ok(ended) = process::wait(WaitOptions::NOHANG) {
        if ended.is_some() {
            continue;
        }
        let mut killed = processes_with(PARENT_FIELD, process::getpid());
        killed.retain(|&child| process::kill_process(child, Signal::KILL).is_ok());
        if killed.is_empty() {
            return;
        }
        for child in killed {
            let _ = process::waitpid(Some(child), WaitOptions::empty());
        }
    }
}

/// Kills the commands of a supervisor from outside. The supervisor may have been killed itself, and it may
/// have no right to kill a program that `sudo` has started.
pub fn kill_commands_of(supervisor: Pid) {
    for member in processes_with(SESSION_FIELD, supervisor) {
        let signal = if member == supervisor { Signal::CONT } else { Signal::KILL };
        let _ = process::kill_process(member, signal);
    }
}

fn processes_with(field: usize, value: Pid) -> Vec<Pid> {
    let value = value.as_raw_nonzero().to_string();
    let matches = |pid: &i32| {
        let line = fs::read(format!("/proc/{pid}/stat")).unwrap_or_default();
        let after_name = line.rsplit(|&byte| byte == b')').next().unwrap_or_default();
        after_name.trim_ascii().split(|&byte| byte == b' ').nth(field) == Some(value.as_bytes())
    };
    let all = numbered_entries("/proc").into_iter().flatten();
    all.filter(matches).filter_map(Pid::from_raw).collect()
}

fn numbered_entries(directory: &str) -> io::Result<impl Iterator<Item = i32>> {
    Ok(fs::read_dir(directory)?.filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok()))
}
