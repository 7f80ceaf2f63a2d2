//! Which command gets each key, and what the keys do to the rotation.

use std::time::Duration;

use super::{CommandId, Content, Layer, Name, Owner, Scene, Time};
use crate::hd44780::Direction;
use crate::key::{Key, KeySet, KeyShare};
use crate::text::{Align, Text};

/// How long the display says that the rotation was paused or resumed.
const MESSAGE_TIME: Duration = Duration::from_secs(1);

impl Scene {
    /// Divides the keys. Menus and scripts come before the rotation, and newer commands before older.
    pub fn key_share(&self, id: CommandId) -> KeyShare {
        let wishes = self.commands.iter().rev().map(|command| (command.id, command.keys));
        let of_rotation = self.rotating_commands().rev().map(|command| (command.id, KeySet::ALL));
        let mut share = KeyShare::default();
        for (command, keys) in wishes.chain(of_rotation) {
            if command == id {
                share.own = share.own.union(keys.without(share.taken));
            } else {
                share.taken = share.taken.union(keys.without(share.own));
            }
        }
        share
    }

    /// Does what a key means to the rotation.
    pub fn press(&mut self, id: CommandId, key: Key, now: Time) {
        self.remove(now, |layer| layer.content == Content::Message);
        match key {
            Key::Right | Key::Down => self.turn(Direction::Right, now),
            Key::Left | Key::Up => self.turn(Direction::Left, now),
            Key::Select if self.shown_alert().is_some() => self.dismiss_alert(now),
            Key::Select => self.toggle_pause(id, now),
            Key::Back => {}
        }
    }

    /// Removes the visible layer if it is an alert.
    pub fn dismiss_alert(&mut self, now: Time) {
        let rank = self.visible_layer().rank;
        self.remove(now, |layer| layer.is_alert() && layer.rank == rank);
    }

    pub fn resume(&mut self) {
        self.is_paused = false;
    }

    /// Whether a key that is meant for this page applies. A brief message does not count as covering the page.
    pub fn is_showing_or_under_pop_up(&self, page: &Name) -> bool {
        let indexes = [self.front_page_index(), self.current_page_index()];
        let is_covered = matches!(self.visible_layer().content, Content::Alert(_) | Content::Menu);
        !is_covered && indexes.iter().any(|&index| self.layers[index].is_named(page))
    }

    fn toggle_pause(&mut self, id: CommandId, now: Time) {
        self.is_paused = !self.is_paused;
        self.move_rotation_to(self.current_page_index(), now);
        let word = if self.is_paused { "Paused" } else { "Resumed" };
        let mut message = Layer::new(Content::Message, self.blank_canvas());
        message.canvas.screen.print_from_row(&Text::new(word.into()), Align::Center, 0);
        let ends_at = Some(now + MESSAGE_TIME);
        self.push(Layer { owner: Owner::Process(id), ends_at, ..message }, now);
    }

    /// Ends the pause if no key could end it.
    pub(super) fn check_pause(&mut self) {
        let is_taken = self.commands.iter().any(|command| command.keys.contains(Key::Select));
        self.is_paused &= self.is_rotating() && !is_taken;
    }
}
