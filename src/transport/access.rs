//! Describes who may open a gpiochip or an I2C bus. The same users share the display's state.

use std::fs::Metadata;
use std::os::unix::fs::MetadataExt;

use nix::unistd::geteuid;

use crate::error::is_root;
use crate::user::{Group, User};

#[derive(Clone, Copy, Debug)]
pub struct Access {
    pub owner: u32,
    pub group: Option<u32>,
    pub everyone: bool,
    /// Whether there is no device, as with the simulator. No other user can then gain access later.
    pub is_private: bool,
}

impl Access {
    /// Permission to read a gpiochip is enough to drive its lines.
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

    /// Whether a file's owner may open the device. The file's group proves this, because only a
    /// member can give a file that group.
    pub fn includes_owner_of(&self, file: &Metadata) -> bool {
        self.everyone
            || [0, self.owner, geteuid().as_raw()].contains(&file.uid())
            || self.group == Some(file.gid())
            || self.group_lists(file.uid())
    }

    /// Returns advice for a user who is not allowed to open the device.
    pub fn how_to_get(&self, udev_rules: &str) -> String {
        match self.group_name() {
            _ if is_root() => "a sandbox blocks the device: in a systemd unit, check DeviceAllow and PrivateDevices; for a container, add --device".into(),
            Some(group) if self.group_lists(geteuid().as_raw()) => format!(
                "log in again, so that the group \"{group}\" takes effect; in a systemd unit, turn PrivateDevices off"
            ),
            Some(group) => {
                format!("join the group \"{group}\" with `sudo usermod -aG {group} $USER`, then log in again")
            }
            None => format!("no group may use the device: run as root, or give it a group with a udev rule such as {udev_rules} from lcdctl's examples"),
        }
    }

    fn group_name(&self) -> Option<String> {
        self.group.map(|gid| Group::find(gid).map_or_else(|| gid.to_string(), |group| group.name))
    }

    fn group_lists(&self, uid: u32) -> bool {
        let Some(group) = self.group.and_then(Group::find) else { return false };
        User::find(uid).is_some_and(|user| group.members.contains(&user.name))
    }
}
