//! Checks whether the kernel keeps driving the backlight's line after a command has released it.

use std::fs;
use std::path::Path;

use anyhow::Result;

use super::Report;
use crate::transport::{GpioPins, Wire};

const HINT: &str = "on Raspberry Pi OS, remove dtparam=strict_gpiod; on a recent mainline kernel, add pinctrl_bcm2835.persist_gpio_outputs=1 to its command line; or hold the transistor on with a resistor";

pub fn check(pins: &mut GpioPins, has_been_driven: bool, report: &mut Report) -> Result<()> {
    let line = pins.lines.iter().find(|line| line.wire == Wire::Backlight).cloned();
    let Some(line) = line else { return Ok(()) };
    if !pins.chip.is_header() {
        return Ok(());
    }
    // This is only a fallback, because many kernels still report an output after they have made it
    // an input.
    let is_output = pins.chip.line_info(line.offset)?.is_output;
    let observed = (is_output || has_been_driven).then_some(is_output);
    let name = pins.describe(&line);
    let line_at_exit = format!("the backlight's line, {name}, when a command exits");
    match driver_keeps_outputs(pins.chip.is_pi_5()).or(observed) {
        Some(true) => report.ok(format!("the backlight, {name}, stays driven between commands")),
        Some(false) => report.warn(format!("this kernel stops driving {line_at_exit}"), HINT),
        None => report.warn(
            format!("this may be a mainline kernel, which stops driving {line_at_exit}"),
            HINT,
        ),
    }
    Ok(())
}

/// A recent driver has a parameter that says whether it keeps outputs. A driver without that
/// parameter is an older mainline one, and of those only the Pi 5's keeps them.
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
