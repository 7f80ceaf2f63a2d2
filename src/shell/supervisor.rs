//! The process between lcdctl and a shell command. It is a second copy of this program.
//!
//! Code that runs between `fork` and `exec` would be `unsafe`, so this process changes the user and leaves
//! the terminal instead. It then stays, and kills whatever the command leaves running.
//!
//! Its standard input is a socket. For each byte from lcdctl, it runs the command and answers with the exit
//! status. When the socket is closed, which happens even if lcdctl is killed, it kills the command and ends.

use std::ffi::OsString;
use std::io::Read;
use std::os::fd::AsFd;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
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
use tempfile::TempDir;

use super::{Account, ShellCommand};
use crate::file::Stamp;
use crate::output;

pub const NAME: &str = "lcdctl-supervisor";
pub const JOB_VARIABLE: &str = "LCDCTL_SUPERVISOR_JOB";

/// These follow the exit statuses of the shell.
const CANNOT_START: u8 = 126;
const KILLED_BY_SIGNAL: i32 = 128;

/// Returns `None` if this process was not started as a supervisor.
pub fn run_if_requested() -> Option<ExitCode> {
    env::args_os().next().filter(|name| name == NAME)?;
    let Err(problem) = supervise() else { return Some(ExitCode::SUCCESS) };
    output::diagnostic(&format!("cannot start the command: {problem:#}"));
    Some(ExitCode::from(CANNOT_START))
}

fn supervise() -> Result<()> {
    let job: ShellCommand = serde_json::from_str(&env::var(JOB_VARIABLE)?)?;
    process::setsid()?;
    // The command's orphans become children of this process.
    process::set_child_subreaper(Some(process::getpid()))?;
    hide_inherited_descriptors()?;
    let program = env::current_exe()?;
    if let Account::Other { user, groups } = &job.account {
        setgroups(&Vec::from_iter(groups.iter().copied().map(Gid::from_raw)))
            .and_then(|()| setgid(Gid::from_raw(user.gid)))
            .and_then(|()| setuid(Uid::from_raw(user.uid)))
            .with_context(|| format!("cannot become the user {}", user.name))?;
    }
    env::set_current_dir(env::var_os("HOME").unwrap_or_default())
        .or_else(|_| env::set_current_dir("/"))?;

    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", "--", &job.text]).env_remove(JOB_VARIABLE).envs(&job.variables);
    let path = job.variables.get("PATH").map(OsString::from).or_else(|| env::var_os("PATH"));
    let path = path.unwrap_or_default();
    let link_directory = link_if_not_found(program, &path);
    if let Some(directory) = &link_directory {
        shell.env("PATH", [directory.path().as_os_str(), &path].join(":".as_ref()));
    }
    shell.stdin(Stdio::null()).process_group(0);

    SigSet::empty().thread_set_mask()?;
    let (child_signals, for_handler) = UnixStream::pair()?;
    signal_hook::low_level::pipe::register(SIGCHLD, for_handler)?;
    // A signal that is meant for lcdctl, as from `pkill`, must not leave the command unsupervised.
    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
        signal_hook::flag::register(signal, Arc::default())?;
    }
    let control = io::stdin();
    while rustix::io::read(&control, &mut [0]) == Ok(1) {
        let pid = Pid::from_child(&shell.spawn()?);
        let status = wait_for(pid, &child_signals, &control);
        let _ = process::kill_process_group(pid, Signal::KILL);
        kill_orphans();
        let Some(status) = status? else { break };
        let _ = rustix::io::write(&control, &[status]);
    }
    Ok(())
}

/// Returns the shell's exit status, or `None` if the socket is closed first.
fn wait_for(shell: Pid, mut child_signals: &UnixStream, control: &impl AsFd) -> Result<Option<u8>> {
    loop {
        let mut fds = [child_signals.as_fd(), control.as_fd()]
            .map(|descriptor| PollFd::from_borrowed_fd(descriptor, PollFlags::IN));
        retry_on_intr(|| poll(&mut fds, None))?;
        if !fds[1].revents().is_empty() {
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

/// Makes a directory in which `lcdctl` is this program, unless `path` already leads to this program. The
/// program's own directory could have other files that must not hide the system's commands.
fn link_if_not_found(program: PathBuf, path: &OsString) -> Option<TempDir> {
    let this_version = Stamp::of(&program)?;
    let found = env::split_paths(path).find_map(|directory| Stamp::of(&directory.join("lcdctl")));
    if found == Some(this_version) {
        return None;
    }
    let private = fs::Permissions::from_mode(0o700);
    let directory =
        tempfile::Builder::new().prefix("lcdctl-").permissions(private).tempdir().ok()?;
    symlink(program, directory.path().join("lcdctl")).ok().map(|()| directory)
}

/// Some programs leave the shell's process group, for example `timeout` and daemons. Killing one makes its
/// own children orphans, so this repeats until no child is left that can be killed.
fn kill_orphans() {
    while let Ok(ended) = process::wait(WaitOptions::NOHANG) {
        if ended.is_some() {
            continue;
        }
        let mut killed = children();
        killed.retain(|&child| process::kill_process(child, Signal::KILL).is_ok());
        if killed.is_empty() {
            return;
        }
        for child in killed {
            let _ = process::waitpid(Some(child), WaitOptions::empty());
        }
    }
}

fn children() -> Vec<Pid> {
    let parent_line = format!("PPid:\t{}", std::process::id());
    let is_child = |pid: &i32| {
        let status = fs::read(format!("/proc/{pid}/status")).unwrap_or_default();
        status.split(|&byte| byte == b'\n').any(|line| line == parent_line.as_bytes())
    };
    let all = numbered_entries("/proc").into_iter().flatten();
    all.filter(is_child).filter_map(Pid::from_raw).collect()
}

fn numbered_entries(directory: &str) -> io::Result<impl Iterator<Item = i32>> {
    Ok(fs::read_dir(directory)?.filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok()))
}
