//! The real or simulated device through which a module is reached.

use std::time::Duration;

use anyhow::{Context, Result};

use super::Options;
use crate::config::{Config, Connection};
use crate::hd44780::{Controller, Timing, Transport};
use crate::scene::View;
use crate::state::Store;
use crate::transport::i2c::{Adapter, I2cBus, I2cConfig};
use crate::transport::{Chip, GpioPins, Line, Parallel, Simulator, Wire};

pub enum Device {
    Gpio(Box<GpioPins>),
    I2c(Adapter, I2cConfig),
    Simulated(Box<Simulated>),
}

pub struct Simulated {
    pub module: Simulator,
    i2c_config: Option<I2cConfig>,
    /// What this process last wrote to the module.
    written: Option<View>,
}

impl Device {
    pub fn open(config: &Config, options: Options) -> Result<Self> {
        let Options { simulated, wait_strategy, .. } = options;
        if simulated {
            let bus_config = config.bus_config();
            // The simulated module is as slow as the config file says, but not faster than a
            // typical one.
            let speed = config.timing.at_least(Timing::TYPICAL);
            let mut module =
                Simulator::new(bus_config.controllers, bus_config.function.eight_bit, speed);
            let i2c_config = config.i2c_config().cloned();
            if let Some(i2c_config) = &i2c_config {
                module.mount_on(i2c_config.clone());
            }
            return Ok(Self::Simulated(Box::new(Simulated { module, i2c_config, written: None })));
        }
        match &config.connection {
            Connection::I2c(i2c_config) => {
                Ok(Self::I2c(Adapter::open(&i2c_config.bus, wait_strategy)?, i2c_config.clone()))
            }
            Connection::Gpio(name) => {
                let mut chip = Chip::find(name)?;
                let lines = display_lines(config, &mut chip)?;
                let pins =
                    GpioPins::new(chip, lines, config.wiring.backlight_active_low, wait_strategy);
                Ok(Self::Gpio(Box::new(pins)))
            }
        }
    }

    /// Returns the display's store. It is the same however the config file spells the device and
    /// the pins.
    pub fn store(&self, config: &Config) -> Store {
        let enable = |lines: &[Line]| {
            lines.iter().find(|line| line.wire == Wire::Enable).map_or(0, |line| line.offset)
        };
        match self {
            Self::Gpio(pins) => {
                // Two backpacks can have the same label, so the key includes the chip's name.
                let Chip { label, name, path, .. } = &pins.chip;
                Store::for_device(
                    &format!("{label}-{name}-e{}", enable(&pins.lines)),
                    "lcdctl",
                    path,
                )
            }
            Self::I2c(Adapter { path, .. }, I2cConfig { address, lines, .. }) => {
                let bus = path.file_name().unwrap_or_default().to_string_lossy();
                // A directory has only one group, and I2C buses belong to another group than
                // gpiochips.
                Store::for_device(
                    &format!("{bus}-{address:02x}-e{}", enable(lines)),
                    "lcdctl-i2c",
                    path,
                )
            }
            Self::Simulated(_) => Store::for_simulator(&config.identify_display()),
        }
    }

    /// Makes the last checks before anything is sent. A simulated module takes on the stored state,
    /// because another process may have written it.
    pub fn prepare(&mut self, stored: Option<&[Controller]>, timeout: Duration) -> Result<()> {
        match self {
            Self::Gpio(pins) => return pins.check_free(timeout),
            Self::I2c(adapter, i2c_config) => return adapter.check_free(i2c_config.address),
            Self::Simulated(simulated) => {
                let written = simulated.written.as_ref().map(|view| &view.screen.controllers[..]);
                if let Some(held) = stored.filter(|&held| written != Some(held)) {
                    simulated.module.resume(held);
                }
            }
        }
        Ok(())
    }

    pub fn transport(&mut self, timing: Timing, backlight_levels: u8) -> Box<dyn Transport + '_> {
        match self {
            Self::Gpio(pins) => {
                Box::new(Parallel::new(pins.as_mut(), timing, backlight_levels != 0))
            }
            Self::I2c(adapter, i2c_config) => {
                i2c_config.transport(adapter, timing, backlight_levels)
            }
            Self::Simulated(simulated) => match &simulated.i2c_config {
                Some(i2c_config) => {
                    i2c_config.transport(&mut simulated.module, timing, backlight_levels)
                }
                None => {
                    Box::new(Parallel::new(&mut simulated.module, timing, backlight_levels != 0))
                }
            },
        }
    }

    pub fn i2c_bus(&mut self) -> Option<&mut dyn I2cBus> {
        match self {
            Self::Gpio(_) => None,
            Self::I2c(adapter, _) => Some(adapter),
            Self::Simulated(simulated) => Some(&mut simulated.module),
        }
    }

    pub fn has_answered(&self) -> bool {
        matches!(self, Self::I2c(adapter, _) if adapter.has_answered)
    }

    /// Whether a failed write is worth repeating at once. Noise can make an I2C chip miss a byte.
    pub fn has_transient_errors(&self) -> bool {
        match self {
            Self::Gpio(_) => false,
            Self::I2c(..) => true,
            Self::Simulated(simulated) => simulated.module.has_lost_acknowledge(),
        }
    }

    /// Whether the device has been removed, as when a USB adapter is unplugged.
    pub fn is_gone(&self) -> bool {
        match self {
            Self::Gpio(pins) => pins.chip.node.is_gone(),
            Self::I2c(adapter, _) => adapter.node.is_gone(),
            Self::Simulated(_) => false,
        }
    }

    /// Tells a simulator what was written to it, and returns what its module now shows.
    pub fn record_view(&mut self, view: View) -> Option<View> {
        if let Self::Simulated(simulated) = self {
            simulated.written = Some(view);
        }
        self.simulated_view()
    }

    /// Returns what the simulated module really shows, after it has decoded the writes.
    pub fn simulated_view(&self) -> Option<View> {
        let Self::Simulated(simulated) = self else { return None };
        let mut view = simulated.written.clone()?;
        view.screen.controllers = simulated.module.controllers();
        let lit = simulated.module.backlight().unwrap_or([true; 3]);
        view.color = std::array::from_fn(|color| if lit[color] { view.color[color] } else { 0 });
        Some(view)
    }
}

pub(super) fn display_lines(config: &Config, chip: &mut Chip) -> Result<Vec<Line>> {
    config.wiring.lines_on(chip).with_context(|| config.name())
}
