//! The transaction behind every command: lock, load, edit, get in step, paint, save, release.

mod device;
mod diagnostics;
mod event_loop;
mod log;
mod signals;
mod writes;

use std::time::Duration;

use anyhow::Result;
use rustix::time::{ClockId, clock_gettime};

use crate::backlight::Rgb;
use crate::config::Config;
use crate::hd44780::{Bus, Extent, Link, Start};
use crate::preview::Terminal;
use crate::scene::{Scene, Time};
use crate::screen::{Panel, Screen, Script};
use crate::state::lock::{self, Wait};
use crate::state::{Bookmark, Store, Stored};
use crate::transport::Pace;
pub use device::Device;
pub use diagnostics::Health;
pub use event_loop::{Live, Wake};
use log::Log;
use signals::DeferredSignals;
use writes::{instructions, play};

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub simulated: bool,
    pub timeout: Duration,
    pub verbose: bool,
}

/// One use of the bus.
struct BusUse<'a> {
    start: Start,
    glow: Rgb,
    /// The state to save, if any.
    leaves: Option<&'a Scene>,
    /// Whether signals can wait for its end.
    is_brief: bool,
}

pub struct Display {
    device: Device,
    store: Store,
    panel: Panel,
    link: Link,
    wait: Wait,
    clock: Box<dyn Fn() -> Time>,
    /// The state as the last transaction left it.
    bookmark: Option<Bookmark>,
    log: Option<Log>,
    /// Where the simulator is drawn.
    terminal: Option<Terminal>,
}

impl Display {
    /// Moves no pin.
    pub fn open(config: &Config, options: Options, pace: Pace) -> Result<Self> {
        let device = Device::open(config, options.simulated, pace)?;
        Ok(Self {
            store: device.store(),
            terminal: options.simulated.then(Terminal::default),
            device,
            panel: config.panel,
            link: config.link(),
            wait: Wait::new(options.timeout),
            clock: Box::new(|| clock_gettime(ClockId::Boottime).try_into().unwrap_or_default()),
            bookmark: None,
            log: options.verbose.then(Log::default),
        })
    }

    pub fn now(&self) -> Time {
        (self.clock)()
    }

    /// What the display holds. A state file is replaced whole, so this needs no lock.
    pub fn remembered(&self) -> Scene {
        self.store.load().scene_on(self.panel)
    }

    /// What the next command will find.
    pub fn unexpired(&self) -> Scene {
        let mut scene = self.remembered();
        scene.expire(self.now());
        scene
    }

    /// Edits the scene and repaints the glass. If `edit` fails, no pin moves.
    pub fn update<T>(&mut self, edit: impl FnOnce(&mut Scene, Time) -> Result<T>) -> Result<T> {
        self.transact(Start::Quick, Extent::Glass, &Script::default(), edit)
    }

    pub fn initialise(&mut self) -> Result<()> {
        let blank = Scene::new(self.panel);
        self.transact(Start::Cold, Extent::Everything, &Script::default(), |scene, _| {
            *scene = blank;
            Ok(())
        })
    }

    /// Repaints, then sends exactly the script.
    pub fn send(&mut self, script: &Script) -> Result<()> {
        self.transact(Start::Quick, Extent::Everything, script, |_, _| Ok(()))
    }

    /// Gets in step without repainting or moving the address, for `read` to ask the module.
    pub fn examine<T>(&mut self, read: impl FnOnce(&mut Bus, &Screen) -> Result<T>) -> Result<T> {
        self.locked(|display| {
            let stored = display.store.load();
            let (mut scene, start) = (stored.scene_on(display.panel), stored.start(display.panel));
            // Getting in step ends a raw function set, and that is all that a read changes.
            scene.screens().for_each(|screen| screen.restore_function(display.panel));
            let bus_use = BusUse {
                start: start.max(Start::Sure),
                glow: scene.view(display.panel).glow,
                // A read can be killed too, but it repaints nothing, so must not lift an older mark.
                leaves: (start == Start::Quick).then_some(&scene),
                is_brief: true,
            };
            display.on_the_bus(stored, bus_use, |bus| read(bus, scene.screen_in_view()))
        })
    }

    fn transact<T>(
        &mut self,
        least_start: Start,
        extent: Extent,
        script: &Script,
        edit: impl FnOnce(&mut Scene, Time) -> Result<T>,
    ) -> Result<T> {
        let outcome = self.locked(|display| {
            let stored = display.store.load();
            let before = stored.scene_on(display.panel);
            let mut scene = before.clone();
            let now = display.now();
            scene.screens().for_each(|screen| screen.tidy(display.panel));
            scene.expire(now);
            let outcome = edit(&mut scene, now)?;
            let start = stored.start(display.panel).max(least_start);
            let extent = if start == Start::Quick { extent } else { Extent::Everything };
            let painted = scene.run(script);
            let [old, new] = [&before, &scene].map(|scene| scene.view(display.panel));
            if extent == Extent::Changes && old == new {
                // What has changed, if anything, is out of view.
                display.bookmark = match before == scene {
                    true => display.store.bookmark(&stored),
                    false => Some(display.save(stored, &scene)?),
                };
                return Ok(outcome);
            }
            let bus_use =
                BusUse { start, glow: new.glow, leaves: Some(&scene), is_brief: script.is_brief() };
            display.on_the_bus(stored, bus_use, |bus| {
                let screens = [&old.screen, &painted, &new.screen];
                bus.send_interleaved(&instructions(start, extent, screens))?;
                play(bus, script)
            })?;
            display.device.painted(new);
            Ok(outcome)
        })?;
        self.draw().map(|()| outcome)
    }

    fn draw(&mut self) -> Result<()> {
        let simulator = self.terminal.as_mut().zip(self.device.simulated_view());
        simulator.map_or(Ok(()), |(terminal, view)| terminal.draw(&view))
    }

    fn save(&self, stored: Stored, scene: &Scene) -> Result<Bookmark> {
        let _signals = DeferredSignals::new();
        self.store.begin(stored, scene)?.commit()
    }

    /// The only place where pins move: after the checks and the mark, and before the save.
    fn on_the_bus<T>(
        &mut self,
        stored: Stored,
        bus_use: BusUse,
        work: impl FnOnce(&mut Bus) -> Result<T>,
    ) -> Result<T> {
        let held = stored.scene.as_ref().map(|scene| &scene.screen_in_view().controllers[..]);
        self.device.prepare(held, self.wait.timeout)?;
        let _signals = bus_use.is_brief.then(DeferredSignals::new);
        let pending = bus_use.leaves.map(|scene| self.store.begin(stored, scene)).transpose()?;
        let mut transport = self.device.transport(self.link.timing, bus_use.glow, bus_use.start);
        let mut note = self.log.as_mut().map(|log| |line| log.note(line));
        let mut bus = Bus::new(transport.as_mut(), self.link, note.as_mut().map(|note| note as _));
        bus.get_in_step(bus_use.start)?;
        let outcome = work(&mut bus)?;
        bus.settle()?;
        drop(transport);
        self.bookmark = pending.map(|pending| pending.commit()).transpose()?;
        Ok(outcome)
    }

    fn locked<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let lock = lock::take(&self.store.lock_path()?, &self.wait)?;
        let outcome = work(self);
        drop(lock);
        self.log.iter_mut().for_each(Log::flush);
        outcome
    }
}

#[cfg(test)]
mod tests;
