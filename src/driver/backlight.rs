//! Sets a display's backlight, whichever kind of hardware controls it.

use anyhow::Result;

use super::Device;
use crate::backlight::Rgb;
use crate::backlight_driver::{BacklightDriver, PwmChannel, led_chip};

pub struct Backlight {
    driver: BacklightDriver,
    /// The PWM channel, while it is known to work.
    channel: Option<PwmChannel>,
    /// A PWM channel that fails does not keep the text from being shown, so its error is kept here.
    problem: Option<anyhow::Error>,
}

impl Backlight {
    pub fn new(driver: BacklightDriver, is_simulated: bool) -> Self {
        let driver = match driver {
            BacklightDriver::Pwm(_) if is_simulated => BacklightDriver::None,
            driver => driver,
        };
        Self { driver, channel: None, problem: None }
    }

    /// Opens the PWM channel if there is one. This may wait, so call it without holding the lock.
    pub fn prepare(&mut self) {
        if let (BacklightDriver::Pwm(pwm), None) = (self.driver, &self.channel) {
            match pwm.open() {
                Ok(channel) => self.channel = Some(channel),
                Err(problem) => self.problem = Some(problem),
            }
        }
    }

    /// Runs `write`, which sends the text, and sets the backlight.
    ///
    /// Backlight lines share a port with the module's other wires, so `write` is given their levels.
    /// Any other backlight is set afterwards, so that it never lights up the old text.
    pub fn set<T>(
        &mut self,
        device: &mut Device,
        color: Rgb,
        is_cold: bool,
        write: impl FnOnce(&mut Device, u8) -> Result<T>,
    ) -> Result<T> {
        let value = write(device, self.driver.line_levels(color))?;
        if let (BacklightDriver::Chip(chip, address), Some(bus)) = (self.driver, device.i2c_bus()) {
            led_chip::set(chip, bus, address, color, is_cold)?;
        }
        if let Some(Err(problem)) = self.channel.as_ref().map(|channel| channel.set(color[0])) {
            self.channel = None;
            self.problem = Some(problem);
        }
        Ok(value)
    }

    /// Fails if the backlight could not be dimmed since the last call.
    pub fn check(&mut self) -> Result<()> {
        self.problem.take().map_or(Ok(()), Err)
    }
}
