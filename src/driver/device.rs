//! The module behind a display, real or simulated, and the transport that reaches it.

use std::time::Duration;

use anyhow::Result;

use crate::backlight::{DARK, Rgb};
use crate::config::{Config, Port};
use crate::hd44780::{Controller, Start, Timing, Transport};
use crate::scene::View;
use crate::state::Store;
use crate::transport::i2c::{Adapter, Hookup};
use crate::transport::{Chip, GpioPins, Line, Pace, Parallel, Simulator, Wire};

pub enum Device {
    Gpio(Box<GpioPins>),
    I2c(Adapter, Hookup),
    Simulated(Box<Simulated>),
}

pub struct Simulated {
    pub module: Simulator,
    hookup: Option<Hookup>,
    /// What this process last left the module showing.
    painted: Option<View>,
}

impl Device {
    pub fn open(config: &Config, simulated: bool, pace: Pace) -> Result<Self> {
        if simulated {
            let link = config.link();
            // A module as slow as the pin map says, within the datasheets' range.
            let speed = config.timing.at_least(Timing::TYPICAL);
            let mut module = Simulator::new(link.controllers, link.function.eight_bit, speed);
            let hookup = config.hookup().cloned();
            hookup.iter().for_each(|hookup| module.mount_on(hookup.clone()));
            return Ok(Self::Simulated(Box::new(Simulated { module, hookup, painted: None })));
        }
        match &config.port {
            Port::I2c(hookup) => Ok(Self::I2c(Adapter::open(&hookup.bus, pace)?, hookup.clone())),
            Port::Gpio(name) => {
                let mut chip = Chip::find(name)?;
                let lines = config.lines_on(&mut chip)?;
                let pins = GpioPins::new(chip, lines, config.wiring.backlight_active_low, pace);
                Ok(Self::Gpio(Box::new(pins)))
            }
        }
    }

    /// One for each physical display, however its pin map spells the device and the pins.
    pub fn store(&self) -> Store {
        let enable = |lines: &[Line]| {
            lines.iter().find(|line| line.wire == Wire::Enable).map_or(0, |line| line.offset)
        };
        match self {
            Self::Gpio(pins) => {
                // Two backpacks share a label, so the chip's name is in the key too.
                let Chip { label, name, path, .. } = &pins.chip;
                Store::of(&format!("{label}-{name}-e{}", enable(&pins.lines)), "lcdctl", path)
            }
            Self::I2c(Adapter { path, .. }, Hookup { address, lines, .. }) => {
                let bus = path.file_name().unwrap_or_default().to_string_lossy();
                // A folder belongs to one group, and a bus has another than a gpiochip.
                Store::of(&format!("{bus}-{address:02x}-e{}", enable(lines)), "lcdctl-i2c", path)
            }
            Self::Simulated(_) => Store::simulators(),
        }
    }

    /// The last check before pins move. A simulator catches up with other processes' work.
    pub fn prepare(&mut self, stored: Option<&[Controller]>, timeout: Duration) -> Result<()> {
        match self {
            Self::Gpio(pins) => return pins.check_free(timeout),
            Self::I2c(adapter, hookup) => return adapter.check_free(hookup.address),
            Self::Simulated(simulated) => {
                let painted = simulated.painted.as_ref().map(|view| &view.screen.controllers[..]);
                if let Some(held) = stored.filter(|&held| painted != Some(held)) {
                    simulated.module.resume(held);
                }
            }
        }
        Ok(())
    }

    pub fn transport(
        &mut self,
        timing: Timing,
        glow: Rgb,
        start: Start,
    ) -> Box<dyn Transport + '_> {
        match self {
            Self::Gpio(pins) => Box::new(Parallel::new(pins.as_mut(), timing, glow != DARK)),
            Self::I2c(adapter, hookup) => hookup.transport(adapter, timing, glow, start),
            Self::Simulated(simulated) => match &simulated.hookup {
                Some(hookup) => hookup.transport(&mut simulated.module, timing, glow, start),
                None => Box::new(Parallel::new(&mut simulated.module, timing, glow != DARK)),
            },
        }
    }

    pub fn has_answered(&self) -> bool {
        matches!(self, Self::I2c(adapter, _) if adapter.has_answered)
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
        let lit = simulated.module.light().unwrap_or([true; 3]);
        view.glow = std::array::from_fn(|colour| if lit[colour] { view.glow[colour] } else { 0 });
        Some(view)
    }
}
