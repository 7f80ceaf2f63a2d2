//! The keys `run`, `user` and `env`, and the rules for who runs a command.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use anyhow::Result;
use nix::unistd::geteuid;

use super::table::{Entry, Table, Value};
use crate::error::{at_line, bad_input, quote, sudo};
use crate::shell::{Account, OpenedFile, ShellCommand};
use crate::user::{User, user_name};

const RUN_HINT: &str = "write the command as one text, as in run = 'uptime -p'";
const ENV_HINT: &str = "write it as in env = { API_KEY = 'abc123', PORT = 8080 }";

/// Reads the commands of one file.
pub struct CommandReader<'a> {
    file: &'a OpenedFile,
    /// The accounts by the value of `user`. Each lookup starts two programs, so it is not repeated.
    accounts: RefCell<BTreeMap<Option<String>, Account>>,
    has_refused: Cell<bool>,
}

impl<'a> CommandReader<'a> {
    pub fn new(file: &'a OpenedFile) -> Self {
        Self { file, accounts: RefCell::default(), has_refused: Cell::new(false) }
    }

    /// Whether a command was refused because of its user, or of who can change the file.
    pub fn has_refused(&self) -> bool {
        self.has_refused.get()
    }

    pub fn owner(&self) -> u32 {
        self.file.owner()
    }

    /// Fails if another user than its owner can change the file.
    pub fn check_file(&self) -> Result<()> {
        self.file.check().inspect_err(|_| self.has_refused.set(true))
    }

    /// `keys` are all the keys that the table can have.
    pub fn read(&self, table: &Table, keys: &[&str]) -> Result<ShellCommand> {
        let run = table.entry("run").ok_or_else(|| bad_input("the table has no run", RUN_HINT))?;
        let text = match &run.value {
            Value::Text(text) if !text.trim().is_empty() && !text.contains('\0') => text.clone(),
            _ => return Err(at_line(bad_input("run is not a command", RUN_HINT), run.line)),
        };
        let variables =
            table.entry("env").map(|env| variables(env, keys)).transpose()?.unwrap_or_default();
        let account = self.account(table).inspect_err(|_| self.has_refused.set(true))?;
        Ok(ShellCommand { text, account, variables })
    }

    fn account(&self, table: &Table) -> Result<Account> {
        self.file.check().map_err(|problem| at_line(problem, table.line_of("run")))?;
        let user = table.optional("user", "'pi'", |name| Ok(name.to_owned()))?;
        let mut accounts = self.accounts.borrow_mut();
        let account = match accounts.get(&user) {
            Some(account) => account.clone(),
            None => account(self.file.owner(), user.as_deref())
                .map_err(|problem| at_line(problem, table.line_of("user")))?,
        };
        accounts.insert(user, account.clone());
        Ok(account)
    }
}

/// If a quote is not closed, a value may include `env`, which no message may show.
pub fn check_quotes(table: &Table) -> Result<()> {
    let is_too_long = |item: &Entry| {
        matches!(&item.value, Value::Text(text)
            if text.trim().contains('\n') || text.replace(' ', "").contains("env={"))
    };
    let mut entries = table.entries.iter().filter(|entry| !entry.is("run"));
    let Some(entry) = entries.find(|entry| entry.items().iter().any(is_too_long)) else {
        return Ok(());
    };
    let cause = format!("the value of {} has several lines, or includes other keys", entry.key);
    Err(at_line(
        bad_input(cause, "write it on one line, and check that its quote is closed"),
        entry.line,
    ))
}

/// No error quotes a name or a value, because either may be a password.
fn variables(env: &Entry, keys: &[&str]) -> Result<BTreeMap<String, String>> {
    let mistake = |cause: &str, line| at_line(bad_input(cause, ENV_HINT), line);
    let table = env.table().ok_or_else(|| mistake("env is not a table of variables", env.line))?;
    let mut variables = BTreeMap::new();
    for entry in &table.entries {
        let name = entry.key.split_once('.').map_or("", |(_, name)| name);
        if name.is_empty() || !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
            return Err(mistake("a name in env has more than letters, digits and _", entry.line));
        }
        if keys.contains(&name) && entry.line != env.line {
            let hint = "move the line above the heading of env; if you mean a variable, write its name in capitals";
            return Err(at_line(
                bad_input(format!("{name} is under env, so it would be a variable"), hint),
                entry.line,
            ));
        }
        let value = match &entry.value {
            Value::Text(text) if !text.contains('\0') => text.clone(),
            Value::Other(text) => text.clone(),
            Value::Integer(_) | Value::Flag(_) => entry.text()?,
            _ => return Err(mistake("a value in env is not a text", entry.line)),
        };
        variables.insert(name.into(), value);
    }
    Ok(variables)
}

/// `owner` is the owner of the file, and `chosen` is the value of `user`.
fn account(owner: u32, chosen: Option<&str>) -> Result<Account> {
    let own = geteuid().as_raw();
    let as_root = || format!("run lcdctl as root, with `{}lcdctl` or as a service", sudo());
    if own != 0 && ![0, own].contains(&owner) {
        let cause = format!(
            "the file belongs to {}, so {} does not run its commands",
            user_name(owner),
            user_name(own)
        );
        return Err(bad_input(cause, format!("use a copy of your own, or {}", as_root())));
    }
    let default = if own == 0 { owner } else { own };
    let user = match chosen {
        Some(name) => Some(User::find(name).ok_or_else(|| {
            bad_input(format!("there is no user {}", quote(name)), "`whoami` prints your own name")
        })?),
        None => User::find(default),
    };
    let uid = user.as_ref().map_or(default, |user| user.uid);
    if uid != default && owner != 0 {
        let cause = format!(
            "only a file that belongs to root can choose another user, and this file belongs to {}",
            user_name(owner)
        );
        return Err(bad_input(cause, "remove `user`, or move the table to a file of root's"));
    }
    if uid != default && own != 0 {
        let cause = format!("{} cannot run a command as {}", user_name(own), user_name(uid));
        return Err(bad_input(cause, format!("{}, or remove `user`", as_root())));
    }
    if uid == own {
        return Ok(Account::Own(user));
    }
    let other = user.and_then(|user| Some(Account::Other { groups: user.groups()?, user }));
    other.ok_or_else(|| {
        let hint = format!("give the file to a user who exists, with `{}chown`", sudo());
        bad_input(format!("the user {uid} is not known on this computer"), hint)
    })
}
