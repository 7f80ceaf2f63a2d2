//! The shell commands that config files name: who may write them, and how they are started.

mod detached;
mod link;
mod supervisor;
mod trust;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::{env, io};

use serde::{Deserialize, Serialize};

use crate::user::User;
pub use supervisor::{CANNOT_START, KILLED_BY_SIGNAL, kill_commands_of, run_if_requested};
pub use trust::OpenedFile;

/// The `PATH` of a command that does not inherit one.
const DEFAULT_PATH: &str = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";
/// A command that runs as another user inherits only these variables.
const PASSED_TO_OTHER_USERS: [&str; 3] = ["LANG", "TZ", "TZDIR"];
/// A shorter value is no password, and would often occur in a message by chance.
const SHORTEST_SECRET: usize = 4;

/// This has no `Debug`, because no message may show its variables.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ShellCommand {
    pub text: String,
    pub account: Account,
    pub variables: BTreeMap<String, String>,
}

/// Who runs a command.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Account {
    /// The user who runs lcdctl. In a container, that user may have no entry in the user database.
    Own(Option<User>),
    Other {
        user: User,
        groups: Vec<u32>,
    },
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Supervision {
    /// The command can be run again and again. It ends with lcdctl, and its children end with it.
    Full,
    /// The command runs once. Nothing kills it or its children.
    Detached,
}

/// The variables that lead `lcdctl` inside a command to this display.
pub type DisplayVariables = Vec<(&'static str, OsString)>;

impl ShellCommand {
    /// Replaces the values of the variables by their names, in a message that quotes the command's output. A
    /// value may also end in an ellipsis, where the quotation was cut.
    pub fn hide_variables(&self, mut message: String) -> String {
        let mut variables = Vec::from_iter(&self.variables);
        variables.sort_by_key(|(_, value)| Reverse(value.len()));
        for (name, value) in
            variables.into_iter().filter(|(_, value)| value.trim().len() >= SHORTEST_SECRET)
        {
            let name = format!("${name}");
            message = message.replace(value.trim(), &name);
            for length in (SHORTEST_SECRET..value.len().min(message.len())).rev() {
                if let Some(beginning) = value.get(..length).filter(|_| message.contains('…')) {
                    message = message.replace(&format!("{beginning}…"), &format!("{name}…"));
                }
            }
        }
        message
    }

    /// Prepares the supervisor process that runs this command. `ps` shows the label beside its name.
    pub fn supervisor(
        &self,
        label: &str,
        display: &DisplayVariables,
        supervision: Supervision,
    ) -> io::Result<Command> {
        // This path still leads to the running version after an upgrade has replaced the file.
        let mut command = Command::new("/proc/self/exe");
        command.arg0(supervisor::NAME).arg(label);
        let is_fresh = matches!(self.account, Account::Other { .. });
        if is_fresh {
            let passed = PASSED_TO_OTHER_USERS.map(|name| Some((name, env::var_os(name)?)));
            command.env_clear().envs(passed.into_iter().flatten()).env("SHELL", "/bin/sh");
        }
        let mut defaults = vec![("PATH", OsString::from(DEFAULT_PATH))];
        if let Account::Own(Some(user)) | Account::Other { user, .. } = &self.account {
            defaults.push(("HOME", user.home.clone().into()));
            defaults.extend(["USER", "LOGNAME"].map(|name| (name, user.name.clone().into())));
        }
        defaults.retain(|(name, _)| is_fresh || env::var_os(name).is_none());
        command.envs(defaults).envs(display.iter().cloned());
        // The supervisor may start as root, so a table's variables, such as LD_PRELOAD, must not apply
        // to it. Unlike arguments, the environment is hidden from other users.
        command.env(supervisor::JOB_VARIABLE, serde_json::to_string(&(self, supervision))?);
        Ok(command)
    }
}
