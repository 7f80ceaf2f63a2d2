//! The module behind a display, real or simulated, and the transport that reaches it.

use std::time::Duration;

use anyhow::Result;

use crate::backlight::{DARK, Rgb};
use crate::config::Config;
use crate::hd44780::{Controller, Timing, Transport};
use crate::port::{Chip, GpioPins, Pace, Parallel, Simulator, Wire};
use crate::scene::View;
use crate::state::Store;

pub enum Device {
    Gpio(Box<GpioPins>),
    Simulated(Box<Simulated>),
}

pub struct Simulated {
    pub module: Simulator,
    /// What this process last left the module showing.
    painted: Option<View>,
}

impl Device {
    pub fn open(config: &Config, simulated: bool, pace: Pace) -> Result<Self> {
        if simulated {
            let link = config.link();
            // A module as slow as the pin map says, within the datasheets' range.
            let speed = config.timing.at_least(Timing::TYPICAL);
            let module = Simulator::new(link.controllers, link.function.eight_bit, speed);
            return Ok(Self::Simulated(Box::new(Simulated { module, painted: None })));
        }
        let mut chip = Chip::find(&config.chip)?;
        let lines = config.lines_on(&mut chip)?;
        let pins = GpioPins::new(chip, lines, config.wiring.backlight_active_low, pace);
        Ok(Self::Gpio(Box::new(pins)))
    }

    /// One for each physical display, however its pin map spells the device and the pins.
    pub fn store(&self) -> Store {
        let Self::Gpio(pins) = self else { return Store::simulators() };
        let GpioPins { chip, lines, .. } = &**pins;
        let enable = lines.iter().find(|line| line.wire == Wire::Enable).map_or(0, |e| e.offset);
        // Two backpacks share a label, so the chip's name is in the key too.
        Store::of(&format!("{}-{}-e{enable}", chip.label, chip.name), "lcdctl", &chip.path)
    }

    /// The last check before pins move. A simulator catches up with other processes' work.
    pub fn prepare(&mut self, stored: Option<&[Controller]>, timeout: Duration) -> Result<()> {
        match self {
            Self::Gpio(pins) => return pins.check_free(timeout),
            Self::Simulated(simulated) => {
                let painted = simulated.painted.as_ref().map(|view| &view.screen.controllers[..]);
                if let Some(held) = stored.filter(|&held| painted != Some(held)) {
                    simulated.module.resume(held);
                }
            }
        }
        Ok(())
    }

    pub fn transport(&mut self, timing: Timing, glow: Rgb) -> Box<dyn Transport + '_> {
        match self {
            Self::Gpio(pins) => Box::new(Parallel::new(pins.as_mut(), timing, glow != DARK)),
            Self::Simulated(sim) => Box::new(Parallel::new(&mut sim.module, timing, glow != DARK)),
        }
    }

    pub fn painted(&mut self, view: View) {
        if let Self::Simulated(simulated) = self {
            simulated.painted = Some(view);
        }
    }

    /// What reached a simulated module.
    pub fn simulated_view(&self) -> Option<View> {
        let Self::Simulated(simulated) = self else { return None };
        let mut view = simulated.painted.clone()?;
        view.screen.controllers = simulated.module.controllers();
        view.glow = if simulated.module.is_high(Wire::Backlight) { view.glow } else { DARK };
        Some(view)
    }
}
