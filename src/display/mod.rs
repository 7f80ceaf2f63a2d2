//! The transaction behind every command: lock, load, edit, get in step, paint, save, release.

mod checkup;
mod device;
mod folder;
mod live;
mod lock;
mod painting;
mod signals;
mod state;
mod store;
mod ticker;

use std::time::Duration;

use anyhow::Result;

use crate::config::Config;
use crate::hd44780::{Bus, Extent, Link, Start};
use crate::output;
use crate::port::Pace;
use crate::screen::{Panel, Screen, Script};
pub use checkup::Health;
use device::Device;
pub use live::{Live, Wake};
use lock::Patience;
use painting::{instructions, play};
use signals::DeferredSignals;
use store::{Pending, Store, Stored};
pub use ticker::Ticker;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub simulated: bool,
    pub timeout: Duration,
    pub verbose: bool,
}

/// One use of the bus.
struct Visit<'a> {
    start: Start,
    backlight: bool,
    /// The state to save, if any.
    leaves: Option<&'a Screen>,
    /// Whether signals can wait for its end.
    is_brief: bool,
}

pub struct Display {
    device: Device,
    store: Store,
    panel: Panel,
    link: Link,
    patience: Patience,
    /// What was sent, for `--verbose`. Printed after the lock is gone, as stderr can block.
    log: Option<Vec<String>>,
}

impl Display {
    /// Moves no pin.
    pub fn open(config: &Config, options: Options, pace: Pace) -> Result<Self> {
        let device = Device::open(config, options.simulated, pace)?;
        Ok(Self {
            store: device.store()?,
            device,
            panel: config.panel,
            link: config.link(),
            patience: Patience::new(options.timeout),
            log: options.verbose.then(Vec::new),
        })
    }

    /// What the display holds. A state file is replaced whole, so this needs no lock.
    pub fn remembered(&self) -> Screen {
        self.store.load().screen_on(self.panel)
    }

    /// Edits the screen and repaints the glass. If `edit` fails, no pin moves.
    pub fn update<T>(&mut self, edit: impl FnOnce(&mut Screen) -> Result<T>) -> Result<T> {
        self.transact(Start::Quick, Extent::Glass, &Script::default(), edit)
    }

    pub fn initialise(&mut self) -> Result<()> {
        let blank = Screen::new(self.panel);
        self.transact(Start::Cold, Extent::Everything, &Script::default(), |screen| {
            *screen = blank;
            Ok(())
        })
    }

    /// Repaints, then sends exactly the script.
    pub fn send(&mut self, script: &Script) -> Result<()> {
        self.transact(Start::Quick, Extent::Everything, script, |_| Ok(()))
    }

    /// Gets in step without repainting or moving the address, for `read` to ask the module.
    pub fn examine<T>(&mut self, read: impl FnOnce(&mut Bus, &Screen) -> Result<T>) -> Result<T> {
        self.locked(|display| {
            let stored = display.store.load();
            let (mut screen, start) =
                (stored.screen_on(display.panel), stored.start(display.panel));
            // Getting in step ends a raw function set, and that is all that a read changes.
            screen.restore_function(display.panel);
            let visit = Visit {
                start: start.max(Start::Sure),
                backlight: screen.backlight(),
                // A read can be killed too, but it repaints nothing, so must not lift an older mark.
                leaves: (start == Start::Quick).then_some(&screen),
                is_brief: true,
            };
            display.on_the_bus(stored, visit, |bus| read(bus, &screen))
        })
    }

    fn transact<T>(
        &mut self,
        least_start: Start,
        extent: Extent,
        script: &Script,
        edit: impl FnOnce(&mut Screen) -> Result<T>,
    ) -> Result<T> {
        let outcome = self.locked(|display| {
            let stored = display.store.load();
            let before = stored.screen_on(display.panel);
            let mut screen = before.clone();
            screen.tidy(display.panel);
            let outcome = edit(&mut screen)?;
            let start = stored.start(display.panel).max(least_start);
            let extent = if start == Start::Quick { extent } else { Extent::Everything };
            if extent == Extent::Changes && before == screen {
                return Ok(outcome);
            }
            let after = screen.make_way_for(script);
            let visit = Visit {
                start,
                backlight: screen.backlight(),
                leaves: Some(&after),
                is_brief: script.is_brief(),
            };
            display.on_the_bus(stored, visit, |bus| {
                bus.send_interleaved(&instructions(start, extent, [&before, &screen, &after]))?;
                play(bus, script)
            })?;
            display.device.painted(after);
            Ok(outcome)
        })?;
        self.device.draw()?;
        Ok(outcome)
    }

    /// The only place where pins move: after the checks and the mark, and before the save.
    fn on_the_bus<T>(
        &mut self,
        stored: Stored,
        visit: Visit,
        work: impl FnOnce(&mut Bus) -> Result<T>,
    ) -> Result<T> {
        self.device.prepare(stored.screen.as_ref(), &self.patience)?;
        let _signals = visit.is_brief.then(DeferredSignals::new);
        let pending = visit.leaves.map(|screen| self.store.begin(stored, screen)).transpose()?;
        let mut transport = self.device.transport(self.link.timing, visit.backlight);
        let mut bus = Bus::new(transport.as_mut(), self.link, self.log.as_mut());
        bus.get_in_step(visit.start)?;
        let outcome = work(&mut bus)?;
        bus.settle()?;
        drop(transport);
        pending.map_or(Ok(()), Pending::commit)?;
        Ok(outcome)
    }

    fn locked<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let lock = lock::take(&self.device.lock_path(&self.store)?, &self.patience)?;
        let outcome = work(self);
        drop(lock);
        if let Some(log) = self.log.as_mut().filter(|log| !log.is_empty()) {
            output::diagnostic(&std::mem::take(log).join("\n"));
        }
        outcome
    }
}

#[cfg(test)]
mod tests;
