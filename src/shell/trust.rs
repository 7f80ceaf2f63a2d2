//! Checks that nobody but its owner and root can change or replace a file that has commands.

use std::cell::Cell;
use std::fs::{self, Metadata};
use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::{self, Component, Path, PathBuf};

use anyhow::Result;
use nix::unistd::geteuid;

use crate::error::{bad_input, sudo};
use crate::user::{Group, User, user_name};

const GROUP_WRITE: u32 = 0o020;
const OTHERS_WRITE: u32 = 0o002;
const STICKY: u32 = 0o1000;
/// This is the kernel's limit.
const MAX_LINKS: usize = 40;

/// A file as it was when it was opened. Whatever has its path now may be another file.
#[derive(Debug)]
pub struct OpenedFile {
    path: PathBuf,
    metadata: Metadata,
    /// What was read from a safe file stays safe, even if the file is replaced later.
    is_trusted: Cell<bool>,
}

impl OpenedFile {
    /// `metadata` must come from the descriptor that was read.
    pub fn new(path: &Path, metadata: Metadata) -> Self {
        Self { path: path.into(), metadata, is_trusted: Cell::new(false) }
    }

    pub fn owner(&self) -> u32 {
        self.metadata.uid()
    }

    pub fn check(&self) -> Result<()> {
        if self.is_trusted.get() {
            return Ok(());
        }
        if !self.metadata.is_file() {
            let cause = "a command can only be in a regular file";
            return Err(bad_input(cause, "save the tables in a file, and name that file"));
        }
        let is_this_file = |(_, found): &(PathBuf, Metadata)| {
            (found.dev(), found.ino()) == (self.metadata.dev(), self.metadata.ino())
        };
        let mut steps = resolve(&self.path).unwrap_or_default();
        let Some((file, _)) = steps.pop().filter(is_this_file) else {
            return Err(bad_input("the file was replaced while it was read", "try again"));
        };
        steps.push((file, self.metadata.clone()));
        self.check_steps(&steps)?;
        self.is_trusted.set(true);
        Ok(())
    }

    fn check_steps(&self, steps: &[(PathBuf, Metadata)]) -> Result<()> {
        let owner = self.owner();
        if let Some((path, found)) =
            steps.iter().find(|(_, step)| ![0, owner].contains(&step.uid()))
        {
            let (other, owner) = (user_name(found.uid()), user_name(owner));
            let cause = format!(
                "commands in this file would run as {owner}, but the user {other} can replace the file, because {} belongs to {other}",
                path.display()
            );
            let hint = format!(
                "give the file to that user with `{}chown {other} {}`, or move it to /etc/lcdctl/config.d",
                sudo(),
                shell_word(&self.path)
            );
            return Err(bad_input(cause, hint));
        }
        let open = Vec::from_iter(steps.iter().filter(|(path, step)| self.is_open(path, step)));
        let Some((first, _)) = open.first() else { return Ok(()) };
        let is_own = open.iter().all(|(_, step)| step.uid() == geteuid().as_raw());
        let words = Vec::from_iter(open.iter().map(|(path, _)| shell_word(path)));
        let prefix = if is_own && !geteuid().is_root() { "" } else { sudo() };
        Err(bad_input(
            format!(
                "this file cannot have commands, because other users can write to {}",
                first.display()
            ),
            format!("run `{prefix}chmod go-w {}`", words.join(" ")),
        ))
    }

    /// Whether other users can change this file, or replace the entries of this directory.
    fn is_open(&self, path: &Path, step: &Metadata) -> bool {
        let mode = step.mode();
        if step.is_symlink() || step.is_dir() && mode & STICKY != 0 {
            return false;
        }
        // If there is an access control list, the group's bits stand for all the users in it.
        let has_list =
            || rustix::fs::getxattr(path, "system.posix_acl_access", &mut [0u8; 0]).is_ok();
        mode & OTHERS_WRITE != 0
            || mode & GROUP_WRITE != 0 && (has_list() || !self.is_owners_own_group(step.gid()))
    }

    /// Many systems give each user a group of their own, and let it write to all their new files. Root's
    /// group is not such a group, because containers and some services put other users in it.
    fn is_owners_own_group(&self, gid: u32) -> bool {
        let (Some(user), Some(group)) = (User::find(self.owner()), Group::find(gid)) else {
            return false;
        };
        gid != 0
            && (user.gid, &user.name) == (gid, &group.name)
            && group.members.iter().all(|member| *member == user.name)
    }
}

/// Follows a path as the kernel does. Returns every directory and link on the way, and then the file.
fn resolve(path: &Path) -> io::Result<Vec<(PathBuf, Metadata)>> {
    let mut steps = Vec::new();
    let (mut reached, mut rest, mut links) = (PathBuf::new(), path::absolute(path)?, 0);
    loop {
        let mut components = rest.components();
        match components.next() {
            None => return Ok(steps),
            Some(Component::ParentDir) => drop(reached.pop()),
            Some(Component::CurDir) => {}
            Some(component) => reached.push(component),
        }
        rest = components.as_path().into();
        let found = fs::symlink_metadata(&reached)?;
        if !steps.iter().any(|(path, _)| *path == reached) || !found.is_dir() {
            steps.push((reached.clone(), found.clone()));
        }
        if found.is_symlink() {
            links += 1;
            if links > MAX_LINKS {
                return Err(rustix::io::Errno::LOOP.into());
            }
            rest = fs::read_link(&reached)?.join(rest);
            reached.pop();
        }
    }
}

/// Writes a path so that it can be pasted into a shell.
fn shell_word(path: &Path) -> String {
    let text = path.display().to_string();
    if text.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        text
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
