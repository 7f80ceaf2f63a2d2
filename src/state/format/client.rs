//! The record of a running command.

use serde::{Deserialize, Serialize};

use crate::key::KeySet;
use crate::scene::{Client, Role};

#[derive(Serialize, Deserialize)]
pub struct ClientRecord {
    id: u32,
    role: RoleRecord,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum RoleRecord {
    Animate,
    Dashboard,
    /// The names of the keys.
    Buttons(Vec<String>),
    Menu,
}

impl From<&Client> for ClientRecord {
    fn from(client: &Client) -> Self {
        let role = match client.role {
            Role::Animate => RoleRecord::Animate,
            Role::Dashboard => RoleRecord::Dashboard,
            Role::Buttons(keys) => {
                RoleRecord::Buttons(keys.keys().map(|key| key.name().into()).collect())
            }
            Role::Menu => RoleRecord::Menu,
        };
        Self { id: client.id, role }
    }
}

impl From<ClientRecord> for Client {
    fn from(record: ClientRecord) -> Self {
        let role = match record.role {
            RoleRecord::Animate => Role::Animate,
            RoleRecord::Dashboard => Role::Dashboard,
            RoleRecord::Buttons(names) => Role::Buttons(
                KeySet::ALL
                    .keys()
                    .filter(|key| names.iter().any(|name| name == key.name()))
                    .collect(),
            ),
            RoleRecord::Menu => Role::Menu,
        };
        Self { id: record.id, role }
    }
}
