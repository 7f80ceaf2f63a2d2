//! The six keys of a front panel.

use std::time::Duration;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Up,
    Down,
    Left,
    Right,
    Select,
    Back,
}

/// One use of a key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Keystroke {
    pub key: Key,
    pub kind: Stroke,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stroke {
    Press,
    /// A direction key is still held.
    Repeat,
    /// Only a command that has asked for long presses gets one.
    Long,
    /// One step of a knob. Clockwise is `down`.
    Turn,
}

/// These keys act on their release, or when they have been held for this time. They do not repeat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LongPresses {
    pub keys: KeySet,
    pub time: Duration,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct KeySet(u8);

/// How the keys are divided between one command and those that have priority over it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct KeyShare {
    pub own: KeySet,
    pub taken: KeySet,
}

/// What a command does with the keys.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyUse {
    /// The keys turn the pages and start the actions of the config file, unless another command takes them.
    Rotation,
    Menu,
    /// These keys are printed.
    Script(KeySet),
}

impl KeyUse {
    /// Returns the keys that this use takes away from the rotation.
    pub fn taken_keys(self) -> KeySet {
        match self {
            Self::Rotation => KeySet::NONE,
            Self::Menu => KeySet::ALL,
            Self::Script(keys) => keys,
        }
    }
}

impl Key {
    pub const ALL: [(&str, Self); 6] = [
        ("up", Self::Up),
        ("down", Self::Down),
        ("left", Self::Left),
        ("right", Self::Right),
        ("select", Self::Select),
        ("back", Self::Back),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    pub fn is_direction(self) -> bool {
        !matches!(self, Self::Select | Self::Back)
    }
}

impl Keystroke {
    pub fn name(self) -> String {
        format!("{}{}", self.key.name(), if self.kind == Stroke::Long { "-long" } else { "" })
    }
}

impl LongPresses {
    pub const fn of(keys: KeySet) -> Self {
        Self { keys, time: Duration::from_secs(1) }
    }
}

impl KeySet {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(0b11_1111);

    pub const fn only(key: Key) -> Self {
        Self(1 << key as u8)
    }

    pub fn contains(self, key: Key) -> bool {
        self.overlaps(Self::only(key))
    }

    pub fn has_direction(self) -> bool {
        self.keys().any(Key::is_direction)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn keys(self) -> impl Iterator<Item = Key> {
        Key::ALL.into_iter().map(|(_, key)| key).filter(move |&key| self.contains(key))
    }
}

impl FromIterator<Key> for KeySet {
    fn from_iter<I: IntoIterator<Item = Key>>(keys: I) -> Self {
        keys.into_iter().map(Self::only).fold(Self::NONE, Self::union)
    }
}
