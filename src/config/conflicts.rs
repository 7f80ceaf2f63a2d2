//! Checks that the display, the buttons and the PWM output each have lines of their own.

use anyhow::Result;

use super::buttons::Buttons;
use super::connection::Connection;
use super::pins::Wiring;
use super::table::Origin;
use crate::backlight_driver::BacklightDriver;
use crate::error::bad_input;
use crate::transport::ChipName;

/// Checks the lines whose numbers are known without opening a chip.
pub fn check(
    connection: &Connection,
    wiring: &Wiring,
    buttons: &Buttons,
    backlight: BacklightDriver,
    origin: Origin,
) -> Result<()> {
    let mut uses: Vec<(&ChipName, u32, String)> = Vec::new();
    if let Connection::Gpio(chip) = connection {
        let lines = wiring.offsets(*chip == ChipName::Header)?;
        uses.extend(lines.into_iter().map(|line| (chip, line.offset, line.label)));
    }
    let chip = &buttons.chip;
    for pin in buttons.pins() {
        uses.extend(
            pin.offset(*chip == ChipName::Header)?.map(|offset| (chip, offset, pin.to_string())),
        );
    }
    if let BacklightDriver::Pwm(pwm) = backlight {
        uses.push((&ChipName::Header, pwm.gpio, origin.key("backlight.pwm")));
    }
    for (index, (chip, offset, name)) in uses.iter().enumerate() {
        if let Some((.., other)) =
            uses[..index].iter().find(|used| (used.0, used.1) == (chip, *offset))
        {
            let cause = format!("{other} and {name} are both line {offset}");
            let is_backlight =
                [other, name] == [&origin.key("pins.backlight"), &origin.key("backlight.pwm")];
            let hint = if is_backlight {
                format!("PWM also switches the backlight off, so remove {other}")
            } else {
                "each wire needs a line of its own; move one of the two".into()
            };
            return Err(bad_input(cause, hint));
        }
    }
    Ok(())
}
