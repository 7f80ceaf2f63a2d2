//! The long-running commands, the keys that each of them gets, and the things that end with them.

use std::collections::BTreeSet;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Content, Layer, Scene, Time};
use crate::hd44780::Direction;
use crate::key::{Key, KeySet, KeyShare};
use crate::text::{Align, Text};
use crate::values::Condition;

/// How long the display says that the rotation was paused or resumed.
const MESSAGE_TIME: Duration = Duration::from_secs(1);

/// Identifies a running command. The command holds a lease with this number while it runs.
pub type ClientId = u32;

/// Who a layer or a temporary backlight setting belongs to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Owner {
    /// Only a user or a deadline removes the layer or the setting.
    Nobody,
    /// The layer or the setting ends with this command.
    Process(ClientId),
    /// The page ends when its table is removed from the file with this path.
    ConfigFile(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Client {
    id: ClientId,
    role: Role,
    /// The path of the config file whose pages this command has created.
    config_file: Option<String>,
    has_backlight_timeout: bool,
    backlight_off_when: Option<Condition>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// The command reads no keys, or is not yet ready to read them.
    Background,
    Animate,
    Dashboard,
    Buttons(KeySet),
    Menu,
}

impl Role {
    pub fn is_animator(self) -> bool {
        matches!(self, Self::Animate | Self::Dashboard)
    }

    /// Whether the purpose of the command is to tell a script about keys.
    pub fn is_interactive(self) -> bool {
        matches!(self, Self::Buttons(_) | Self::Menu)
    }

    fn keys(self) -> KeySet {
        match self {
            Self::Background => KeySet::NONE,
            Self::Buttons(keys) => keys,
            _ => KeySet::ALL,
        }
    }
}

impl Scene {
    pub fn clients(&self) -> impl Iterator<Item = (ClientId, Role)> {
        self.clients.iter().map(|client| (client.id, client.role))
    }

    pub fn role_of(&self, id: ClientId) -> Option<Role> {
        self.clients().find(|client| client.0 == id).map(|client| client.1)
    }

    /// Records a client, and what its config file says about the backlight. Every frame calls this.
    pub fn add_client(&mut self, id: ClientId, backlight_off_when: Option<&Condition>, now: Time) {
        let new = Client {
            id,
            role: Role::Background,
            config_file: None,
            has_backlight_timeout: self.panel.backlight_timeout.is_some(),
            backlight_off_when: backlight_off_when.cloned(),
        };
        match self.clients.iter_mut().find(|client| client.id == id) {
            Some(old) => {
                *old = Client { role: old.role, config_file: old.config_file.take(), ..new }
            }
            None => {
                self.clients.push(new);
                self.end_test_screen(now);
            }
        }
    }

    pub(super) fn backlight_conditions(&self) -> impl Iterator<Item = &Condition> {
        self.clients.iter().filter_map(|client| client.backlight_off_when.as_ref())
    }

    /// Whether the backlight goes off some time after the last key.
    pub fn backlight_goes_off(&self) -> bool {
        self.backlight.off_when_holds
            || self.clients.iter().any(|client| client.has_backlight_timeout)
    }

    /// A client that gets a new role counts as the newest one.
    pub fn set_role(&mut self, id: ClientId, role: Role) {
        if let Some(index) = self.clients.iter().position(|it| it.id == id && it.role != role) {
            let client = self.clients.remove(index);
            self.clients.push(Client { role, ..client });
        }
    }

    /// Returns the path that the client used before.
    pub(super) fn set_config_file(&mut self, id: ClientId, path: &str) -> Option<String> {
        self.clients.iter_mut().find(|client| client.id == id)?.config_file.replace(path.into())
    }

    pub(super) fn is_in_use(&self, config_file: &str) -> bool {
        self.clients.iter().any(|client| client.config_file.as_deref() == Some(config_file))
    }

    /// Returns the number of commands that rotate the pages.
    pub fn animators(&self) -> usize {
        self.clients().filter(|(_, role)| role.is_animator()).count()
    }

    /// Divides the keys. `menu` and `buttons` come before `animate`, and newer clients before older.
    pub fn key_share(&self, id: ClientId) -> KeyShare {
        let mut by_priority: Vec<_> = self.clients.iter().rev().collect();
        by_priority.sort_by_key(|client| client.role.is_animator());
        let mut taken = KeySet::NONE;
        for client in by_priority {
            if client.id == id {
                return KeyShare { own: client.role.keys().without(taken), taken };
            }
            taken = taken.union(client.role.keys());
        }
        KeyShare::default()
    }

    /// Does what a key means to `animate`.
    pub fn press(&mut self, id: ClientId, key: Key, now: Time) {
        self.remove(now, |layer| layer.content == Content::Message);
        match key {
            Key::Right | Key::Down => self.turn(Direction::Right, now),
            Key::Left | Key::Up => self.turn(Direction::Left, now),
            Key::Select if self.shown_alert().is_some() => {
                let rank = self.visible_layer().rank;
                self.remove(now, |layer| layer.is_alert() && layer.rank == rank);
            }
            Key::Select => {
                self.is_paused = !self.is_paused;
                let word = if self.is_paused { "Paused" } else { "Resumed" };
                let mut message = Layer::new(Content::Message, self.blank_canvas());
                message.canvas.screen.print_from_row(&Text::new(word.into()), Align::Center, 0);
                self.push(
                    Layer {
                        owner: Owner::Process(id),
                        ends_at: Some(now + MESSAGE_TIME),
                        ..message
                    },
                    now,
                );
            }
            Key::Back => {}
        }
    }

    /// Whether this client owns a layer or the backlight setting.
    pub fn has_anything_of(&self, id: ClientId) -> bool {
        self.owning_clients().any(|owner| owner == id)
    }

    pub fn has_marquee_of(&self, id: ClientId) -> bool {
        self.scrolling_clients().any(|owner| owner == id)
    }

    fn owning_clients(&self) -> impl Iterator<Item = ClientId> {
        let of_backlight = self.backlight.temporary.as_ref().map(|it| &it.owner);
        let owners = self.layers.iter().map(|layer| &layer.owner).chain(of_backlight);
        owners.filter_map(|owner| if let Owner::Process(id) = owner { Some(*id) } else { None })
    }

    fn scrolling_clients(&self) -> impl Iterator<Item = ClientId> {
        let marquees = self.layers.iter().flat_map(|layer| &layer.canvas.marquees);
        marquees.filter_map(|marquee| marquee.kind.client())
    }

    /// Forgets the clients that have ended, and removes everything that they owned.
    pub fn remove_ended_clients(&mut self, now: Time, is_running: impl Fn(ClientId) -> bool) {
        self.values.unfinished.retain(|_, line| is_running(line.reader));
        let mut ids = BTreeSet::from_iter(self.clients().map(|(id, _)| id));
        ids.extend(self.owning_clients().chain(self.scrolling_clients()));
        ids.into_iter().filter(|&id| !is_running(id)).for_each(|id| self.remove_client(id, now));
    }

    fn remove_client(&mut self, id: ClientId, now: Time) {
        let owner = Owner::Process(id);
        self.clients.retain(|client| client.id != id);
        let other_dashboard = self.clients().find(|&(_, role)| role == Role::Dashboard);
        for layer in &mut self.layers {
            layer.canvas.end_marquee_of(id);
            // The dashboard's pages stay for as long as any dashboard runs.
            if let Some((other, _)) = other_dashboard {
                if layer.owner == owner && layer.definition().is_some() {
                    layer.owner = Owner::Process(other);
                }
            }
        }
        self.remove_owned(now, "the dashboard has ended", |layer| layer.owner == owner);
        self.backlight.temporary.take_if(|it| it.owner == owner);
        self.is_paused &= self.animators() > 0;
    }
}
