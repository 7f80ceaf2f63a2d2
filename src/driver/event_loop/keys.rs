//! Runs the loop for a command that reads keys, and delivers those that no other command has taken.

use std::time::Duration;

use anyhow::Result;

use super::{Event, EventLoop};
use crate::config::Config;
use crate::driver::Edit;
use crate::driver::buttons::key_devices;
use crate::input::Keypad;
use crate::key::Keystroke;
use crate::scene::{Notice, Role, Time};

pub(super) struct KeyReader {
    pub role: Role,
    pub keypad: Keypad,
    long_press: Option<Duration>,
    /// Whether the input devices must be opened, because the config is new.
    pub has_new_config: bool,
    /// Whether the command must add its part to the scene again.
    pub needs_set_up: bool,
    /// The number of commands that rotated the pages when this command last looked.
    animators: usize,
}

impl KeyReader {
    /// The reader opens no device until [`EventLoop::next_keys`] is called.
    pub fn new(role: Role) -> Self {
        let keypad = Keypad::new(Vec::new(), None);
        Self {
            role,
            keypad,
            long_press: None,
            has_new_config: true,
            needs_set_up: false,
            animators: 0,
        }
    }
}

impl EventLoop {
    /// Reports a key that is held for this time as a long press, and any other key on its release.
    pub fn with_long_press(mut self, time: Option<Duration>) -> Self {
        self.keys.long_press = time;
        self
    }

    /// Runs the loop until keys are pressed. Returns `None` if the command must stop.
    ///
    /// `prepare` runs without the lock. It returns the edit that adds the command's part to the scene.
    /// That edit is applied at the start, after `init`, and when the config file changes. An error
    /// from the edit is only a warning.
    pub fn next_keys<E: Edit<()>>(
        &mut self,
        prepare: impl Fn(&Config) -> E,
    ) -> Result<Option<Vec<Keystroke>>> {
        loop {
            self.check_set_up()?;
            if self.keys.needs_set_up {
                self.set_up(prepare(self.config()))?;
            }
            let is_pending = self.keys.needs_set_up || self.keys.has_new_config;
            match self.wait(is_pending.then_some(Time::ZERO), &[])? {
                Event::Stop => return Ok(None),
                Event::Keys => return self.take_keys().map(Some),
                _ => {}
            }
        }
    }

    fn check_set_up(&mut self) -> Result<()> {
        if std::mem::take(&mut self.keys.has_new_config) {
            self.open_keypad()?;
            self.keys.needs_set_up = true;
        }
        // An `animate` that has ended may have kept this one from creating a page.
        let animators = self.scene().animators();
        let has_one_ended = animators < std::mem::replace(&mut self.keys.animators, animators);
        self.keys.needs_set_up |= has_one_ended && self.keys.role.is_animator();
        self.keys.needs_set_up |= self.scene().role_of(self.id) != Some(self.keys.role);
        Ok(())
    }

    fn set_up(&mut self, edit: impl Edit<()>) -> Result<()> {
        let Self { id, keys: KeyReader { role, .. }, .. } = *self;
        let stored = self.frame(|scene, now| {
            let result = edit(scene, now);
            scene.set_role(id, role);
            Ok(result)
        })?;
        self.keys.needs_set_up = stored.is_none();
        self.keys.animators = self.scene().animators();
        match stored {
            Some(Err(problem)) => self.warn(&problem, "continuing without that change"),
            _ => Ok(()),
        }
    }

    /// If the backlight had timed out, the first key only turns it on, and is left out.
    fn take_keys(&mut self) -> Result<Vec<Keystroke>> {
        let mut keys = self.keys.keypad.take_keys();
        if self.scene().backlight_goes_off()
            && self.frame(|scene, now| Ok(scene.wake_backlight(now)))? == Some(true)
        {
            keys.remove(0);
        }
        Ok(keys)
    }

    fn open_keypad(&mut self) -> Result<()> {
        let config = self.config();
        let devices = if self.display.options.simulated {
            self.display.system.simulator_keys().into_iter().collect()
        } else if self.keys.role.is_animator() && !config.buttons.has_table {
            // Another program may be using the buttons of an Adafruit plate.
            Vec::new()
        } else {
            key_devices(config)
        };
        if self.display.options.simulated && !devices.is_empty() {
            self.display.notify(Notice::SimulatorKeys(self.keys.role))?;
        }
        self.keys.keypad = Keypad::new(devices, self.keys.long_press);
        Ok(())
    }

    /// A device that fails gives a warning. It is an error only if the command needs keys and has
    /// never had a working device.
    pub(super) fn update_keypad(&mut self) -> Result<()> {
        let share = self.scene().key_share(self.id);
        let now = self.now();
        let KeyReader { role, keypad, .. } = &mut self.keys;
        keypad.update(share, now);
        let mut problems = keypad.take_problems();
        let fatal = if role.is_interactive() && keypad.is_dead() { problems.pop() } else { None };
        problems.iter().try_for_each(|problem| self.warn(problem, "continuing without it"))?;
        fatal.map_or(Ok(()), Err)
    }
}
