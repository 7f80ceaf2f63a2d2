//! The long-running commands that the scene must know about, because something ends with them.

use super::{Content, Origin, Scene, Time};
use crate::hd44780::Direction;
use crate::key::{Key, KeySet, KeyShare};

/// Identifies a running command. The command holds a lease with this number while it runs.
pub type ClientId = u32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Client {
    pub id: ClientId,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Animate,
    /// The dashboard's pages exist only while there is a client with this role.
    Dashboard,
    Buttons(KeySet),
    Menu,
}

impl Role {
    pub fn is_animator(self) -> bool {
        matches!(self, Self::Animate | Self::Dashboard)
    }

    fn keys(self) -> KeySet {
        if let Self::Buttons(keys) = self { keys } else { KeySet::ALL }
    }
}

impl Scene {
    pub fn has_client(&self, id: ClientId) -> bool {
        self.clients.iter().any(|client| client.id == id)
    }

    pub fn add_client(&mut self, client: Client) {
        if !self.has_client(client.id) {
            self.clients.push(client);
        }
    }

    /// Whether any command is rotating the pages.
    pub fn has_animator(&self) -> bool {
        self.clients.iter().any(|client| client.role.is_animator())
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
    pub fn press(&mut self, key: Key, now: Time) {
        match key {
            Key::Right | Key::Down => self.turn(Direction::Right, now),
            Key::Left | Key::Up => self.turn(Direction::Left, now),
            Key::Select if self.shown_alert().is_some() => {
                self.end_overlay(self.overlays[self.current_overlay].began_at, now)
            }
            Key::Select => {
                self.is_paused = !self.is_paused;
                self.shown_at = now;
            }
            Key::Back => {}
        }
    }

    /// Forgets the clients that have ended, and removes what they had added to the scene.
    pub fn retain_clients(&mut self, now: Time, is_running: impl Fn(ClientId) -> bool) {
        self.clients.retain(|client| is_running(client.id));
        let running: Vec<_> = self.clients.iter().map(|client| client.id).collect();
        self.remove_overlays(now, |overlay| matches!(overlay.content, Content::Menu { owner } if !running.contains(&owner)));
        self.is_paused &= self.has_animator();
        if self.clients.iter().all(|client| client.role != Role::Dashboard) {
            self.withdraw_pages(now, |page| page.origin == Origin::Dashboard);
        }
    }
}
