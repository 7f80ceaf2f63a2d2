//! Checks the buttons and the PWM channel. No line is requested and nothing is exported.

use std::path::Path;

use anyhow::Result;

use super::Report;
use crate::backlight_driver::{BacklightDriver, Pwm};
use crate::config::{Config, pin_warnings};
use crate::driver::{busy_button, button_line};
use crate::error::{failure, quote};
use crate::input::{self, EventDevice};
use crate::key::KeySet;
use crate::transport::Chip;

pub fn check(config: &Config, report: &mut Report) {
    if let BacklightDriver::Pwm(pwm) = config.backlight {
        if let Some(finding) = report.check(describe_pwm(pwm)) {
            report.ok(finding);
        }
    }
    if config.buttons.pins().next().is_some() {
        let checked = check_lines(config, report);
        report.check(checked);
    }
    for path in &config.buttons.inputs {
        if let Some(finding) = report.check(describe_input(path)) {
            report.ok(finding);
        }
    }
    if config.has_plate_buttons() && !config.buttons.has_table {
        report.ok(
            "`animate` ignores the plate's buttons; to change that, add an empty [buttons] table"
                .into(),
        );
    }
    if config.keys() != KeySet::NONE {
        report.ok("to test the buttons, run `lcdctl buttons` and press each one".into());
    }
}

fn describe_pwm(pwm: Pwm) -> Result<String> {
    let condition = if pwm.check_pin()? {
        String::new()
    } else {
        format!(", if config.txt has `{}`; the device tree does not say", pwm.overlay())
    };
    Ok(format!(
        "GPIO{} dims the backlight, through {}{condition}",
        pwm.gpio,
        pwm.check()?.display()
    ))
}

fn describe_input(path: &Path) -> Result<String> {
    let device = EventDevice::open(path)?;
    let subject = format!("the input device {} ({})", path.display(), quote(device.name()));
    let keys: Vec<_> = device.keys().keys().map(|key| key.name()).collect();
    if keys.is_empty() {
        return Err(failure(
            format!("{subject} sends none of the keys that lcdctl uses"),
            "in config.txt, give a gpio-key overlay a keycode (up 103, down 108, left 105, right 106, select 28, back 1), \
             or add relative_axis=1 to a rotary-encoder overlay; otherwise choose another device from /dev/input/by-path",
        ));
    }
    Ok(format!("{subject} can send {}", keys.join(", ")))
}

fn check_lines(config: &Config, report: &mut Report) -> Result<()> {
    let mut chip = Chip::find(&config.buttons.chip)?;
    for pin in config.buttons.pins() {
        let Some(offset) = report.check(button_line(config, &mut chip, pin)) else { continue };
        match chip.line_info(offset)?.holder.as_deref() {
            None => report.ok(format!("the line of {pin} is free")),
            Some(input::CONSUMER) => report.ok(format!("a running lcdctl is reading {pin}")),
            Some(holder) => drop(report.check::<()>(Err(busy_button(pin, holder)))),
        }
        let conflict = pin_warnings::peripheral_conflict(&pin.to_string(), offset, chip.is_pi_5());
        match conflict {
            Some(warning) if chip.is_header() => report.warn(warning.problem, &warning.hint),
            _ => {}
        }
    }
    Ok(())
}
