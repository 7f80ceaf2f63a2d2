//! Looks up users and groups.
//!
//! The released binaries are linked statically, and such a program can crash if it loads the system's
//! lookup modules itself. So this module asks `getent` and `id`.

use std::path::PathBuf;
use std::process::Command;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct User {
    pub name: String,
    pub uid: u32,
    pub gid: u32,
    pub home: PathBuf,
}

pub struct Group {
    pub name: String,
    /// This does not include the users whose primary group it is.
    pub members: Vec<String>,
}

impl User {
    /// `user` is a name or a number.
    pub fn find(user: impl ToString) -> Option<Self> {
        let entry = output_of("/usr/bin/getent", ["passwd", "--", &user.to_string()])?;
        let [name, _, uid, gid, _, home, ..] = entry.split(':').collect::<Vec<_>>()[..] else {
            return None;
        };
        let (uid, gid) = (uid.parse().ok()?, gid.parse().ok()?);
        Some(Self { name: name.into(), uid, gid, home: home.into() })
    }

    pub fn groups(&self) -> Option<Vec<u32>> {
        let numbers = output_of("/usr/bin/id", ["-G", "--", &self.name])?;
        numbers.split_whitespace().map(|number| number.parse().ok()).collect()
    }
}

impl Group {
    pub fn find(gid: u32) -> Option<Self> {
        let entry = output_of("/usr/bin/getent", ["group", "--", &gid.to_string()])?;
        let [name, _, _, members] = entry.split(':').collect::<Vec<_>>()[..] else { return None };
        let members = members.split_terminator(',').map(String::from).collect();
        Some(Self { name: name.into(), members })
    }
}

/// Returns a user's name for a message.
pub fn user_name(uid: u32) -> String {
    User::find(uid).map_or_else(|| uid.to_string(), |user| user.name)
}

/// Returns the first line that a program prints.
fn output_of(program: &str, arguments: [&str; 3]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    String::from_utf8(output.stdout).ok()?.lines().next().map(String::from)
}
