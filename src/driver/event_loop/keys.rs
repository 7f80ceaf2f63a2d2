//! Opens the input devices, and delivers the keys that no other command has taken.

use anyhow::Result;

use super::{EventLoop, Tasks};
use crate::driver::buttons::key_devices;
use crate::input::Keypad;
use crate::key::{Key, KeyUse};
use crate::scene::Notice;

impl EventLoop {
    /// The first task that uses keys decides how they are read.
    pub(super) fn open_keypad(&mut self, tasks: &Tasks) -> Result<()> {
        let Some(key_use) = tasks.iter().find_map(|task| task.keys()) else { return Ok(()) };
        let config = self.config();
        let devices = if self.display.options.simulated {
            self.display.system.simulator_keys().into_iter().collect()
        } else if key_use == KeyUse::Rotation && !config.buttons.has_table {
            // Another program may be using the buttons of an Adafruit plate.
            Vec::new()
        } else {
            key_devices(config)
        };
        if self.display.options.simulated && !devices.is_empty() {
            self.display.notify(Notice::SimulatorKeys(key_use))?;
        }
        self.keypad = Keypad::new(devices);
        Ok(())
    }

    pub fn is_key_held(&self) -> bool {
        self.keypad.is_key_held()
    }

    pub(super) fn deliver_keys(&mut self, tasks: &mut Tasks) -> Result<()> {
        self.keypad.long_presses = tasks.iter().rev().find_map(|task| task.long_presses());
        self.read_keypad()?;
        let mut strokes = self.keypad.take_keys();
        // If the backlight had timed out, the first key only turns it on.
        if !strokes.is_empty() && self.scene().backlight_goes_off() {
            let was_dark = self.edit_now(|scene, now| Ok(scene.wake_backlight(now)))?;
            if was_dark == Some(true) {
                strokes.remove(0);
            }
        }
        for stroke in strokes {
            if let Some(task) = tasks.iter_mut().rfind(|task| wants(task.keys(), stroke.key)) {
                task.press(self, stroke)?;
            }
        }
        Ok(())
    }

    /// A device that fails gives a warning. It is an error only if the command needs keys and has
    /// never had a working device.
    fn read_keypad(&mut self) -> Result<()> {
        self.keypad.update(self.scene().key_share(self.id), self.now());
        let mut problems = self.keypad.take_problems();
        let fatal =
            if self.prints_answers && self.keypad.is_dead() { problems.pop() } else { None };
        problems.iter().try_for_each(|problem| self.warn(problem, "continuing without it"))?;
        fatal.map_or(Ok(()), Err)
    }
}

fn wants(key_use: Option<KeyUse>, key: Key) -> bool {
    key_use.is_some_and(|key_use| key_use == KeyUse::Rotation || key_use.taken_keys().contains(key))
}
