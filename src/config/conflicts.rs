//! Checks that the display, the buttons and the PWM output each have lines of their own.

use anyhow::Result;

use super::source::Source;
use super::{Config, Connection};
use crate::backlight_driver::BacklightDriver;
use crate::error::bad_input;
use crate::transport::ChipName;

/// Checks the lines whose numbers are known without opening a chip.
pub fn check(config: &Config, source: Source) -> Result<()> {
    let mut uses: Vec<(&ChipName, u32, String)> = Vec::new();
    if let Connection::Gpio(chip) = &config.connection {
        let lines = config.wiring.offsets(*chip == ChipName::Header)?;
        uses.extend(lines.into_iter().map(|line| (chip, line.offset, line.label)));
    }
    let chip = &config.buttons.chip;
    for pin in config.buttons.pins() {
        uses.extend(
            pin.offset(*chip == ChipName::Header)?.map(|offset| (chip, offset, pin.to_string())),
        );
    }
    if let BacklightDriver::Pwm(pwm) = &config.backlight {
        uses.push((&ChipName::Header, pwm.gpio, source.key("backlight.pwm")));
    }
    for (index, (chip, offset, name)) in uses.iter().enumerate() {
        if let Some((.., other)) = uses[..index].iter().find(|it| (it.0, it.1) == (chip, *offset)) {
            let cause = format!("{other} and {name} are both line {offset}");
            let hint = match [other, name]
                == [&source.key("pins.backlight"), &source.key("backlight.pwm")]
            {
                true => format!("PWM also switches the backlight off, so remove {other}"),
                false => "each wire needs a line of its own; move one of the two".into(),
            };
            return Err(bad_input(cause, hint));
        }
    }
    Ok(())
}
