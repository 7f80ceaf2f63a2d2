//! Checks the buttons and the PWM channel. No line is requested and nothing is exported.

use anyhow::Result;

use super::Report;
use crate::backlight_driver::BacklightDriver;
use crate::config::{Config, busy_button, pin_warnings};
use crate::input::{self, EventDevice};
use crate::transport::Chip;

pub fn check(config: &Config, report: &mut Report) {
    if let BacklightDriver::Pwm(pwm) = &config.backlight {
        if let Some(channel) = report.check(pwm.check()) {
            report.ok(format!(
                "GPIO{} dims the backlight, through {}",
                pwm.gpio,
                channel.display()
            ));
        }
    }
    if config.buttons.pins().next().is_some() {
        let checked = check_lines(config, report);
        report.check(checked);
    }
    if let Some(path) = &config.buttons.input {
        if let Some(device) = report.check(EventDevice::open(path)) {
            report.ok(format!(
                "you can read the input device {} ({})",
                path.display(),
                device.name()
            ));
        }
    }
    if config.has_plate_buttons() && !config.buttons.has_table {
        report.ok(
            "`animate` ignores the plate's buttons; to change that, add an empty [buttons] table"
                .into(),
        );
    }
    if !config.key_devices().is_empty() {
        report.ok("to test the buttons, run `lcdctl buttons` and press each one".into());
    }
}

fn check_lines(config: &Config, report: &mut Report) -> Result<()> {
    let mut chip = Chip::find(&config.buttons.chip)?;
    for pin in config.buttons.pins() {
        let Some(offset) = report.check(config.button_line(&mut chip, pin)) else { continue };
        match chip.line_info(offset)?.holder.as_deref() {
            None => report.ok(format!("the line of {pin} is free")),
            Some(input::CONSUMER) => report.ok(format!("a running lcdctl is reading {pin}")),
            Some(holder) => drop(report.check::<()>(Err(busy_button(pin, holder)))),
        }
        let conflict = pin_warnings::peripheral_conflict(&pin.to_string(), offset, chip.is_pi_5());
        match conflict {
            Some(warning) if chip.is_header() => report.warn(warning.finding, &warning.hint),
            _ => {}
        }
    }
    Ok(())
}
