//! Whether this kernel keeps the backlight's line driven after a command has released it.

use std::fs;
use std::path::Path;

use anyhow::Result;

use super::Report;
use crate::transport::{GpioPins, Wire};

const HINT: &str = "on Raspberry Pi OS drop dtparam=strict_gpiod; on a recent mainline kernel add pinctrl_bcm2835.persist_gpio_outputs=1 to its command line; or hold the transistor on with a resistor";

pub fn check(pins: &mut GpioPins, has_been_driven: bool, report: &mut Report) -> Result<()> {
    let line = pins.lines.iter().find(|line| line.wire == Wire::Backlight).cloned();
    let Some(line) = line.filter(|_| pins.chip.is_header()) else { return Ok(()) };
    // Second best: many kernels go on calling a line an output after they have made it an input.
    let is_output = pins.chip.line_info(line.offset)?.is_output;
    let witnessed = (is_output || has_been_driven).then_some(is_output);
    let name = pins.describe(&line);
    let drop = format!("the backlight, {name}, when a command releases it");
    match driver_keeps_outputs(pins.chip.is_pi_5()).or(witnessed) {
        Some(true) => report.ok(format!("the backlight, {name}, stays driven between commands")),
        Some(false) => report.warn(format!("this kernel drops {drop}"), HINT),
        None => report.warn(format!("mainline kernels drop {drop}, and this may be one"), HINT),
    }
    Ok(())
}

/// A driver that can drop them has a parameter that says whether it does, or else is an older
/// mainline one. Of those, only the Pi 5's keeps them.
fn driver_keeps_outputs(is_pi_5: bool) -> Option<bool> {
    let driver = if is_pi_5 { "rp1" } else { "bcm2835" };
    match fs::read_to_string(format!(
        "/sys/module/pinctrl_{driver}/parameters/persist_gpio_outputs"
    )) {
        Ok(value) => Some(value.trim() == "Y"),
        Err(_) => Path::new(&format!("/sys/bus/platform/drivers/pinctrl-{driver}"))
            .exists()
            .then_some(is_pi_5),
    }
}
