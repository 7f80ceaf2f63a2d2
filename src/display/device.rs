//! The module behind a display: on a gpiochip, or simulated and drawn on standard output.

use std::fs;
use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::{Patience, Store};
use crate::config::Config;
use crate::hd44780::{Timing, Transport};
use crate::output;
use crate::port::{Access, Chip, GpioPins, Pace, Parallel, Simulator, Wire};
use crate::screen::Screen;

pub enum Device {
    Gpio(Box<GpioPins>),
    Simulated(Box<Simulated>),
}

pub struct Simulated {
    pub module: Simulator,
    /// The state that this process last left the module in.
    painted: Option<Screen>,
    /// The sketch that is on standard output.
    drawn: Option<String>,
    pub sketching: Sketching,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sketching {
    OneBelowAnother,
    InPlace,
    #[cfg(test)]
    Never,
}

impl Device {
    pub fn open(config: &Config, simulated: bool, pace: Pace) -> Result<Self> {
        if simulated {
            let link = config.link();
            // A module as slow as the pin map says, within the datasheets' range.
            let speed = config.timing.at_least(Timing::TYPICAL);
            return Ok(Self::Simulated(Box::new(Simulated {
                module: Simulator::new(link.controllers, link.function.eight_bit, speed),
                painted: None,
                drawn: None,
                sketching: Sketching::OneBelowAnother,
            })));
        }
        let mut chip = Chip::find(&config.chip)?;
        let lines = config.lines_on(&mut chip)?;
        let pins = GpioPins::new(chip, lines, config.wiring.backlight_active_low, pace);
        Ok(Self::Gpio(Box::new(pins)))
    }

    pub fn store(&self) -> Result<Store> {
        let Self::Gpio(pins) = self else { return Ok(Store::simulators()) };
        let GpioPins { chip, lines, .. } = &**pins;
        let node = fs::metadata(&chip.path).with_context(|| chip.path.display().to_string())?;
        Ok(Store::of(chip, lines, Access::of(&node)))
    }

    /// Locking the chip admits exactly those who may drive it, and needs no file of ours.
    pub fn lock_path(&self, store: &Store) -> Result<PathBuf> {
        match self {
            Self::Gpio(pins) => Ok(pins.chip.path.clone()),
            Self::Simulated(_) => store.writable_folder(),
        }
    }

    /// The last check before pins move. A simulator catches up with other processes' work.
    pub fn prepare(&mut self, stored: Option<&Screen>, patience: &Patience) -> Result<()> {
        match self {
            Self::Gpio(pins) => return pins.check_free(patience.timeout),
            Self::Simulated(simulated) => {
                let painted = simulated.painted.as_ref().map(Screen::controllers);
                if let Some(held) =
                    stored.map(Screen::controllers).filter(|&held| painted != Some(held))
                {
                    simulated.module.resume(held);
                }
            }
        }
        Ok(())
    }

    pub fn transport(&mut self, timing: Timing, is_lit: bool) -> Box<dyn Transport + '_> {
        match self {
            Self::Gpio(pins) => Box::new(Parallel::new(pins.as_mut(), timing, is_lit)),
            Self::Simulated(sim) => Box::new(Parallel::new(&mut sim.module, timing, is_lit)),
        }
    }

    pub fn painted(&mut self, screen: Screen) {
        if let Self::Simulated(simulated) = self {
            simulated.painted = Some(screen);
        }
    }

    /// On a terminal, each sketch will replace the last.
    pub fn animate(&mut self) {
        match self {
            Self::Simulated(simulated) if io::stdout().is_terminal() => {
                simulated.sketching = Sketching::InPlace;
            }
            _ => {}
        }
    }

    /// Shows what reached the simulated module through its pins, if that has changed.
    pub fn draw(&mut self) -> Result<()> {
        let Self::Simulated(simulated) = self else { return Ok(()) };
        let Simulated { module, painted: Some(screen), drawn, sketching } = &mut **simulated else {
            return Ok(());
        };
        let glass = screen.as_held_by(module.controllers(), module.is_high(Wire::Backlight));
        let sketch = glass.sketch_glass();
        match (*sketching, drawn.replace(sketch.clone())) {
            #[cfg(test)]
            (Sketching::Never, _) => Ok(()),
            (_, Some(last)) if last == sketch => Ok(()),
            (Sketching::InPlace, Some(last)) => {
                let up_and_erase = format!("\x1b[{}F\x1b[J", last.lines().count());
                output::write(up_and_erase.as_bytes()).and_then(|()| output::line(&sketch))
            }
            _ => output::line(&sketch),
        }
    }
}
