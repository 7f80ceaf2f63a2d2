//! Prints the name of each key that is pressed.

use std::time::Duration;

use anyhow::Result;

use crate::driver::{EventLoop, Task};
use crate::key::{KeySet, KeyUse, Keystroke, LongPresses};
use crate::output;

pub struct PrintKeys {
    keys: KeySet,
    long_press: Option<Duration>,
    only_once: bool,
    has_printed: bool,
}

impl PrintKeys {
    pub fn new(keys: KeySet, long_press: Option<Duration>, only_once: bool) -> Self {
        Self { keys, long_press, only_once, has_printed: false }
    }
}

impl Task for PrintKeys {
    fn keys(&self) -> Option<KeyUse> {
        (!self.is_done()).then_some(KeyUse::Script(self.keys))
    }

    fn long_presses(&self) -> Option<LongPresses> {
        Some(LongPresses { keys: self.keys, time: self.long_press? })
    }

    fn press(&mut self, _: &mut EventLoop, stroke: Keystroke) -> Result<()> {
        self.has_printed = true;
        output::line(&stroke.name())
    }

    fn is_done(&self) -> bool {
        self.only_once && self.has_printed
    }
}
