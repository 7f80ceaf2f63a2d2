//! Delivers key presses to the command, for the keys that no other command has taken.

use anyhow::Result;

use super::EventLoop;
use crate::input::{KeyDevice, Keypad, TerminalKeys};
use crate::key::{Key, KeySet, KeyShare};
use crate::scene::Role;

impl EventLoop {
    /// Returns the keys that were pressed, after [`super::Event::Keys`]. If the backlight had timed
    /// out, the first key only turns it on, and is left out.
    pub fn take_keys(&mut self) -> Result<Vec<Key>> {
        let mut keys = self.keypad.take_keys();
        if self.config().panel.backlight_timeout.is_some() && !keys.is_empty() {
            let was_dark = self.frame(|scene, now| Ok(scene.wake_backlight(now)))?;
            if was_dark == Some(true) {
                keys.remove(0);
            }
        }
        Ok(keys)
    }

    /// Prepares the input devices of the current config for a command with this role.
    pub(super) fn prepare_keypad(&mut self, role: Role) {
        let config = self.config();
        let devices = if self.display.options.simulated {
            let open = Box::new(|| Ok(Box::new(TerminalKeys::open()?) as _));
            let terminal = KeyDevice { keys: KeySet::ALL, is_exclusive: false, open };
            TerminalKeys::is_available().then_some(terminal).into_iter().collect()
        } else if role.is_animator() && !config.buttons.has_table {
            // Another program may be using the buttons of an Adafruit plate.
            Vec::new()
        } else {
            config.key_devices()
        };
        self.keypad = Keypad::new(devices);
        self.needs_keys = !role.is_animator();
    }

    /// A device that fails gives a warning. It is an error only if the command needs keys and has
    /// never had a working device.
    pub(super) fn update_keypad(&mut self) -> Result<()> {
        let share = self.client_id().map_or(KeyShare::default(), |id| self.scene().key_share(id));
        self.keypad.update(share, self.now());
        let mut problems = self.keypad.take_problems();
        let fatal = if self.needs_keys && self.keypad.is_dead() { problems.pop() } else { None };
        problems.iter().try_for_each(|problem| self.warn(problem, "continuing without it"))?;
        fatal.map_or(Ok(()), Err)
    }
}
