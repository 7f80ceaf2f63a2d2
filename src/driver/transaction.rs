//! The transaction behind every write: lock, load, edit, resynchronise, write, save, unlock.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};

use super::Display;
use super::writes::{instructions, play};
use crate::backlight::Rgb;
use crate::error::{self, Hint, failure};
use crate::hd44780::{Bus, Extent, Start};
use crate::output;
use crate::scene::{CommandId, Frame, Scene, Step, Stepped, Time, View};
use crate::screen::{Screen, Script};
use crate::state::lock::{self, Lock};
use crate::state::{DeviceState, Pending, Stored, Unreadable, lease};

/// The time between two refreshes while any long-running command is active. The manual promises a
/// repair within two seconds, which leaves half a second to wait for the lock and to write.
pub const REFRESH_INTERVAL: Duration = Duration::from_millis(1500);
/// A command that writes all visible cells also wakes the module, unless the last refresh is more
/// recent than this. Commands in quick succession then do not each need the long waits.
const WAKE_INTERVAL: Duration = Duration::from_secs(1);
/// The number of attempts, including the first, at a write whose I2C transfer fails.
const MAX_ATTEMPTS: usize = 3;

static NO_SCRIPT: Script = Script { steps: Vec::new(), controllers: 0..0 };

/// An edit of the scene, which is also given the current time. A transaction may start again, and
/// then applies the edit to a fresh copy of the scene. So an edit is `Fn`, and changes nothing else.
pub trait Edit<T>: Fn(&mut Scene, Time) -> Result<T> {}

impl<T, F: Fn(&mut Scene, Time) -> Result<T>> Edit<T> for F {}

/// What happens to an edit if the module cannot be reached.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OnFailure {
    /// The edit is stored, and appears when the module is back.
    Store,
    /// The edit is dropped, because a user who tried again would apply it twice.
    Discard,
}

pub struct Request<'a> {
    pub least_start: Start,
    pub extent: Extent,
    pub script: &'a Script,
    pub on_failure: OnFailure,
    /// Whether a scene for another display size may be replaced.
    pub may_resize: bool,
    pub lock_timeout: Duration,
    /// This is `None` for a short command. A long-running command never replaces the state of a later
    /// version, because it may simply have been running during an upgrade.
    pub frame: Option<&'a Frame>,
}

pub enum Outcome<T> {
    Shown(T),
    /// The edit is stored, but the module could not be reached.
    Stored(T, anyhow::Error),
    /// Nothing was done, because another process holds the lock.
    Busy,
    /// Nothing was done, because the stored scene is for another display size.
    OtherSize,
    /// Nothing was done, because a long-running command has found the state of a later version.
    LaterVersion,
}

impl Request<'_> {
    pub fn new(lock_timeout: Duration) -> Self {
        Self {
            least_start: Start::Quick,
            extent: Extent::Visible,
            script: &NO_SCRIPT,
            on_failure: OnFailure::Store,
            may_resize: true,
            lock_timeout,
            frame: None,
        }
    }

    fn command(&self) -> Option<CommandId> {
        self.frame.map(|frame| frame.id)
    }

    /// Decides how carefully the write starts, and how many cells it writes.
    fn plan(&self, device_state: DeviceState, now: Time) -> (Start, Extent) {
        let start = device_state.required_start.max(self.least_start);
        let age = now.abs_diff(device_state.refreshed_at);
        match self.extent {
            _ if start >= Start::Full => (start, Extent::Everything),
            Extent::Changes if age >= REFRESH_INTERVAL => (Start::Wake, Extent::Visible),
            Extent::Changes => (start, Extent::Changes),
            extent if age >= WAKE_INTERVAL => (Start::Wake, extent),
            extent => (start, extent),
        }
    }
}

impl Display {
    /// An error means that the edit was not stored.
    pub(super) fn transact<T>(
        &mut self,
        request: &Request,
        mut edit: impl FnMut(&mut Scene, Time) -> Result<T>,
    ) -> Result<Outcome<T>> {
        self.backlight.prepare();
        self.sampler.drop_stale();
        // The layout that was visible last time is probably still visible.
        let wanted = self.scene.wanted_built_ins(request.command(), self.now());
        self.sampler.read(wanted, &self.scene.values);
        loop {
            if let Some(outcome) = self.try_transaction(request, &mut edit)? {
                return Ok(outcome);
            }
        }
    }

    /// Returns `None` if the edited scene needs built-in values that had not been read. They are then
    /// read without the lock, and the caller starts again.
    fn try_transaction<T>(
        &mut self,
        request: &Request,
        edit: impl FnOnce(&mut Scene, Time) -> Result<T>,
    ) -> Result<Option<Outcome<T>>> {
        let panel = self.config.panel;
        let Some(lock) = self.lock(request.lock_timeout)? else { return Ok(Some(Outcome::Busy)) };
        let stored = self.store.load();
        let replaced = stored.scene().filter(|scene| !scene.fits(panel)).cloned();
        if replaced.is_some() && !request.may_resize {
            return Ok(Some(Outcome::OtherSize));
        }
        if request.frame.is_some() && stored.unreadable == Some(Unreadable::LaterVersion) {
            return Ok(Some(Outcome::LaterVersion));
        }
        let lost = stored.loss();
        let before = stored.scene_on(panel);
        let now = self.now();
        let mut scene = before.clone();
        let step = Step {
            now,
            snapshot: self.sampler.snapshot(),
            glyphs: &self.config.glyphs,
            is_running: &|id| lease::is_held(&lock.file, id),
            frame: request.frame,
        };
        let (value, mut report) = match scene.step(&step, edit)? {
            Stepped::Done(value, report) => (value, report),
            Stepped::NeedsBuiltIns(wanted) => {
                drop(lock);
                self.sampler.read(wanted, &scene.values);
                return Ok(None);
            }
        };
        report.warnings.extend(lost.map(describe_loss));

        if !request.script.is_brief() {
            lock.signals.allow_termination();
        }
        let written = self.write_and_save(request, stored, &before, scene, now);
        self.unlock(lock);
        let device_error = written?;
        if let Some(old) = replaced {
            self.report_replaced(&old)?;
        }
        for warning in &report.warnings {
            self.say(&format!("lcdctl: {warning}"))?;
        }
        if device_error.is_none() && self.options.describe_notice.is_some() {
            let snapshot = self.sampler.snapshot();
            for notice in self.scene.notices_about(&report, request.command(), snapshot, now) {
                self.notify(notice)?;
            }
        }
        Ok(Some(match device_error {
            Some(problem) => Outcome::Stored(value, problem),
            None => Outcome::Shown(value),
        }))
    }

    /// Initialises the module and shows a scene, but keeps the stored one. The dirty flag stays set, so
    /// the next command rewrites everything.
    pub fn show_without_storing(&mut self, scene: &Scene) -> Result<()> {
        self.backlight.prepare();
        let lock = self.lock(self.timeout())?.ok_or_else(|| self.timed_out())?;
        let stored = self.store.load();
        self.prepare_device(&stored)?;
        let _never_committed = self.store.begin(stored, scene, DeviceState::UNKNOWN)?;
        let view = scene.view();
        let screen = &view.screen;
        let written =
            self.write(Start::Cold, Extent::Everything, screen, screen, &view, &NO_SCRIPT);
        self.unlock(lock);
        written?;
        self.undrawn_view = self.device()?.record_view(view);
        self.draw()
    }

    /// Lets `read` use the bus. The module is resynchronised, but no cell is written and the address
    /// stays where it is.
    pub fn examine<T>(&mut self, read: impl FnOnce(&mut Bus, &Screen) -> Result<T>) -> Result<T> {
        let panel = self.config.panel;
        let lock = self.lock(self.timeout())?.ok_or_else(|| self.timed_out())?;
        let stored = self.store.load();
        let mut scene = stored.scene_on(panel);
        let device_state = stored.device_state(panel);
        // Resynchronising undoes a function set from `raw`. A read changes nothing else.
        scene.screens().for_each(|screen| screen.restore_function(panel));
        self.prepare_device(&stored)?;
        // A read sets the dirty flag, because it can be killed too. It repairs nothing, so it must
        // not clear a flag that was already set.
        let is_clean = device_state.required_start == Start::Quick;
        let pending =
            is_clean.then(|| self.store.begin(stored, &scene, device_state)).transpose()?;
        let start = device_state.required_start.max(Start::Full);
        let value =
            self.use_bus(start, scene.view().color, |bus| read(bus, scene.visible_screen()));
        let saved = value.and_then(|value| pending.map(Pending::commit).transpose().map(|_| value));
        self.unlock(lock);
        saved
    }

    pub(super) fn lock(&mut self, timeout: Duration) -> Result<Option<Lock>> {
        self.device()?;
        lock::take(&self.store.lock_path()?, timeout)
    }

    fn unlock(&mut self, lock: Lock) {
        drop(lock);
        if let Some(log) = &mut self.log {
            log.flush();
        }
    }

    /// Returns the device's error if the scene was stored but not shown.
    fn write_and_save(
        &mut self,
        request: &Request,
        stored: Stored,
        before: &Scene,
        mut scene: Scene,
        now: Time,
    ) -> Result<Option<anyhow::Error>> {
        let device_state = stored.device_state(self.config.panel);
        let (start, extent) = request.plan(device_state, now);
        let before_script = scene.apply_script(request.script);
        let (old, new) = (before.view(), scene.view());
        if extent == Extent::Changes && old == new {
            let file = if *before == scene && stored.loss().is_none() {
                stored.file()
            } else {
                Some(self.store.begin(stored, &scene, device_state)?.commit()?)
            };
            self.remember(scene, device_state, file);
            return Ok(None);
        }

        self.prepare_device(&stored)?;
        let refreshed_at = if start == Start::Quick { device_state.refreshed_at } else { now };
        let shown = DeviceState { required_start: Start::Quick, refreshed_at };
        let pending = self.store.begin(stored, &scene, shown)?;
        match self.write(start, extent, &old.screen, &before_script, &new, request.script) {
            Ok(()) => {
                self.remember(scene, shown, Some(pending.commit()?));
                self.undrawn_view = self.device()?.record_view(new);
                Ok(None)
            }
            Err(problem) if request.on_failure == OnFailure::Discard => Err(problem),
            Err(problem) => {
                let unsent = DeviceState { required_start: start.max(Start::Full), ..device_state };
                let file = pending.commit_unsent(&scene, unsent)?;
                self.remember(scene, unsent, Some(file));
                Ok(Some(problem))
            }
        }
    }

    fn prepare_device(&mut self, stored: &Stored) -> Result<()> {
        let held = stored.scene().map(|scene| &scene.visible_screen().controllers[..]);
        let timeout = self.timeout();
        self.device()?.prepare(held, timeout)
    }

    /// Writes the screen and then the script. After a failed I2C transfer the write starts again.
    /// Every cell has an absolute address, so no text can be written twice.
    fn write(
        &mut self,
        mut start: Start,
        mut extent: Extent,
        old: &Screen,
        before_script: &Screen,
        new: &View,
        script: &Script,
    ) -> Result<()> {
        let mut attempts = 0;
        loop {
            attempts += 1;
            let mut has_begun_script = false;
            let written = self.use_bus(start, new.color, |bus| {
                let screens = [old, before_script, &new.screen];
                bus.send_interleaved(&instructions(start, extent, screens))?;
                has_begun_script = !script.is_empty();
                play(bus, script)
            });
            let may_retry = self.device()?.has_transient_errors() && !has_begun_script;
            if written.is_ok() || !may_retry || attempts == MAX_ATTEMPTS {
                return written.map_err(|problem| self.with_family_advice(problem));
            }
            start = start.max(Start::Full);
            extent = Extent::Everything;
        }
    }

    /// This is the only place where anything is sent to the module.
    fn use_bus<T>(
        &mut self,
        start: Start,
        color: Rgb,
        work: impl FnOnce(&mut Bus) -> Result<T>,
    ) -> Result<T> {
        let bus_config = self.config.bus_config();
        let device = self.device.as_mut().context("the device is not open")?;
        let mut note = self.log.as_mut().map(|log| |line| log.note(line));
        self.backlight.set(device, color, start == Start::Cold, |device, backlight_levels| {
            let mut transport = device.transport(bus_config.timing, backlight_levels);
            let note = note.as_mut().map(|note| note as _);
            let mut bus = Bus::new(transport.as_mut(), bus_config, note);
            bus.resync(start)?;
            let value = work(&mut bus)?;
            bus.settle().map(|()| value)
        })
    }

    fn with_family_advice(&self, problem: anyhow::Error) -> anyhow::Error {
        match (error::hint(&problem), self.config.family.advice_if_silent()) {
            (hint @ Hint::CheckI2cBoard, Some(advice)) => {
                failure(format!("{problem:#}"), hint.or(advice))
            }
            _ => problem,
        }
    }

    fn remember(&mut self, scene: Scene, device_state: DeviceState, file: Option<PathBuf>) {
        self.scene = scene;
        self.device_state = device_state;
        if let Some((watcher, file)) = self.watcher.as_mut().zip(file) {
            watcher.watch(file);
        }
    }

    fn report_replaced(&mut self, old: &Scene) -> Result<()> {
        let (old_size, new_size) =
            (old.visible_screen().geometry.size(), self.config.panel.geometry.size());
        let change = if old_size == new_size {
            "the display's font or split setting has changed".into()
        } else {
            format!("the display's size has changed from {old_size} to {new_size}")
        };
        let removed = old.describe_contents();
        if removed.is_empty() {
            output::notice(&format!("{change}, so the screen starts blank"));
            return Ok(());
        }
        self.say(&format!("lcdctl: {change}, so these were removed: {}", removed.join(", ")))
    }
}

fn describe_loss(reason: Unreadable) -> String {
    let cause = match reason {
        Unreadable::Values => {
            return "the stored values were damaged, so they are all unset; send them again".into();
        }
        Unreadable::Damaged => "was damaged",
        Unreadable::LaterVersion => "came from a later version of lcdctl",
    };
    format!(
        "the stored state {cause}, so the screen starts blank; send your pages, alerts and values again"
    )
}
