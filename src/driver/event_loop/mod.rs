//! The loop that every long-running command runs.
//!
//! It advances the scene, refreshes the display, follows the config file and survives outages. It
//! returns to the command whenever the command has work of its own.

mod frame;
mod keys;
mod registration;
mod wait;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;

use super::Display;
use super::outage::Outage;
use super::signals::Signals;
use crate::config::Config;
use crate::input::Keypad;
use crate::preview::Terminal;
use crate::scene::{Motion, Scene, Time};
use crate::state::{Lease, StateWatcher};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// The time that the command asked for has come.
    Due,
    /// One of the command's descriptors is readable.
    Input,
    /// Keys have been pressed. [`EventLoop::take_keys`] returns them.
    Keys,
    /// The scene or the config may have changed, or a child process may have ended.
    Changed,
    /// A signal has arrived, the time is up, or nobody reads the simulator's output any more.
    Stop,
}

/// Returns the text of an error's hint.
pub type HintText = fn(&anyhow::Error) -> String;

pub struct EventLoop {
    display: Display,
    hint_text: HintText,
    signals: Signals,
    started_at: Time,
    ends_at: Option<Time>,
    rotates_pages: bool,
    /// When the last frame ended.
    written_at: Time,
    /// Whether the next frame writes all visible cells, even if no refresh is due.
    needs_refresh: bool,
    /// Whether a frame has ever reached the display.
    has_worked: bool,
    outage: Outage,
    /// The lease of a registered command, and the file that it is on.
    lease: Option<(Lease, PathBuf)>,
    /// Whether the command has registered since the config last changed.
    is_set_up: bool,
    keypad: Keypad,
    /// Whether the command is useless without a working input device.
    needs_keys: bool,
    /// Whether the command ends when nobody reads its standard output any more.
    needs_reader: bool,
    has_reported_backlight: bool,
}

impl EventLoop {
    pub fn new(
        mut display: Display,
        lifetime: Option<Duration>,
        hint_text: HintText,
    ) -> Result<Self> {
        let now = display.now();
        // Input may arrive before the first frame, and is checked against the scene.
        display.scene = display.unexpired();
        display.watcher = Some(StateWatcher::new());
        Ok(Self {
            needs_reader: display.terminal.is_some(),
            display,
            hint_text,
            signals: Signals::catch()?,
            started_at: now,
            ends_at: lifetime.map(|lifetime| now + lifetime),
            rotates_pages: false,
            written_at: now,
            needs_refresh: true,
            has_worked: false,
            outage: Outage::default(),
            lease: None,
            is_set_up: false,
            keypad: Keypad::new(Vec::new()),
            needs_keys: false,
            has_reported_backlight: false,
        })
    }

    /// Lets the simulator redraw in place. The command must write nothing else to the terminal.
    pub fn animated(mut self) -> Self {
        if let (None, Some(terminal)) = (&self.display.log, &mut self.display.terminal) {
            terminal.animate();
        }
        self
    }

    /// Leaves standard output to the command. With `shows_preview`, the simulator uses standard error.
    pub fn with_own_output(mut self, shows_preview: bool) -> Self {
        let is_previewed =
            shows_preview && self.display.options.simulated && self.display.log.is_none();
        self.display.terminal = is_previewed.then(Terminal::on_stderr).flatten();
        Self { needs_reader: true, ..self }
    }

    pub fn rotating_pages(self) -> Self {
        Self { rotates_pages: true, ..self }
    }

    /// If this is true, all other text for the terminal must go through [`EventLoop::say`].
    pub fn draws_in_place(&self) -> bool {
        self.display.terminal.as_ref().is_some_and(Terminal::is_in_place)
    }

    /// Writes a line to standard error.
    pub fn say(&mut self, text: &str) -> Result<()> {
        self.display.say(text)
    }

    /// Reports an error that does not end the command. `consequence` says what happens instead.
    pub fn warn(&mut self, problem: &anyhow::Error, consequence: &str) -> Result<()> {
        let hint = (self.hint_text)(problem);
        self.say(&format!("lcdctl: {problem:#}; {consequence}\nhint: {hint}"))
    }

    pub fn now(&self) -> Time {
        self.display.now()
    }

    /// Returns the current settings. They change when the config file does.
    pub fn config(&self) -> &Config {
        &self.display.config
    }

    /// Returns the scene as this process last saw it.
    pub fn scene(&self) -> &Scene {
        &self.display.scene
    }

    fn motion(&self) -> Motion {
        let (running_since, rotates_pages) = (self.started_at, self.rotates_pages);
        Motion { running_since, rotates_pages, ..self.config().motion }
    }

    fn reload_config(&mut self) -> Result<()> {
        let Some(loaded) = self.display.config.reload_if_changed() else { return Ok(()) };
        match loaded.and_then(|config| self.display.reconfigure(config)) {
            Ok(()) => {
                self.needs_refresh = true;
                self.is_set_up = false;
                Ok(())
            }
            Err(problem) => self.warn(&problem, "keeping the old settings"),
        }
    }
}
