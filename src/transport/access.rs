//! Who may open a gpiochip or an I2C bus. They are also the ones who share its display's state.

use std::fs::Metadata;
use std::os::unix::fs::MetadataExt;

use nix::unistd::{Gid, Group, Uid, User, geteuid};

use crate::error::is_root;

#[derive(Clone, Copy, Debug)]
pub struct Access {
    pub owner: u32,
    pub group: Option<u32>,
    pub everyone: bool,
    /// There is no chip, so nobody will be let in later either.
    pub is_private: bool,
}

impl Access {
    /// Reading a gpiochip is enough to drive its lines.
    pub fn of(node: &Metadata) -> Self {
        Self {
            owner: node.uid(),
            group: (node.mode() & 0o040 != 0 && node.gid() != 0).then_some(node.gid()),
            everyone: node.mode() & 0o004 != 0,
            is_private: false,
        }
    }

    pub fn private() -> Self {
        Self { owner: geteuid().as_raw(), group: None, everyone: false, is_private: true }
    }

    /// Whether a file's owner is one of them. Only a member can give a file the group.
    pub fn includes_owner_of(&self, file: &Metadata) -> bool {
        self.everyone
            || [0, self.owner, geteuid().as_raw()].contains(&file.uid())
            || self.group == Some(file.gid())
            || self.group_lists(file.uid())
    }

    /// What someone who was refused should do.
    pub fn how_to_get(&self) -> String {
        match self.group_name() {
            _ if is_root() => "a sandbox forbids it: in a systemd unit, see DeviceAllow and PrivateDevices; give a container the device with --device".into(),
            Some(group) if self.group_lists(geteuid().as_raw()) => format!(
                "log in again, so that the group \"{group}\" takes effect; in a systemd unit, turn PrivateDevices off"
            ),
            Some(group) => {
                format!("join the group \"{group}\" with `sudo usermod -aG {group} $USER`, then log in again")
            }
            None => "no group may use it: run as root, or give it a group with a udev rule, such as lcdctl's 60-lcdctl-gpio.rules".into(),
        }
    }

    fn group_name(&self) -> Option<String> {
        self.group.map(|gid| find_group(gid).map_or_else(|| gid.to_string(), |group| group.name))
    }

    fn group_lists(&self, uid: u32) -> bool {
        let user = || User::from_uid(Uid::from_raw(uid)).ok().flatten();
        let group = self.group.and_then(find_group);
        group.is_some_and(|group| user().is_some_and(|user| group.mem.contains(&user.name)))
    }
}

fn find_group(gid: u32) -> Option<Group> {
    Group::from_gid(Gid::from_raw(gid)).ok().flatten()
}
