//! Opens the buttons and the input devices that the config file describes.

use std::rc::Rc;

use anyhow::{Context, Result};

use super::device::display_lines;
use crate::config::{Config, Connection, PinName};
use crate::error::{bad_input, failure};
use crate::input::{
    self, Button, ENCODER_KEYS, Encoder, EventDevice, KeyDevice, PLATE_KEYS, Plate,
};
use crate::key::KeySet;
use crate::transport::i2c::Adapter;
use crate::transport::{Chip, WaitStrategy, describe_holder};

/// Returns the real input devices. Nothing is opened yet.
pub(super) fn key_devices(config: &Config) -> Vec<KeyDevice> {
    let shared = Rc::new(config.clone());
    let mut devices = Vec::new();
    for (key, pin) in config.buttons.switches.clone() {
        let config = shared.clone();
        devices.push(KeyDevice::exclusive(KeySet::from_iter([key]), move || {
            let (chip, [offset]) = free_lines(&config, [&pin])?;
            Button::open(&chip, offset, key)
        }));
    }
    if let Some(pins) = config.buttons.encoder.clone() {
        devices.push(KeyDevice::exclusive(KeySet::from_iter(ENCODER_KEYS), move || {
            let (chip, offsets) = free_lines(&shared, pins.each_ref())?;
            Encoder::open(&chip, offsets, shared.buttons.encoder_edges)
        }));
    }
    for path in config.buttons.inputs.clone() {
        devices.push(KeyDevice::shared(KeySet::ALL, move || EventDevice::open(&path)));
    }
    if let (Some(board), true) = (config.i2c_config().cloned(), config.has_plate_buttons()) {
        devices.push(KeyDevice::shared(KeySet::from_iter(PLATE_KEYS), move || {
            Ok(Plate::new(Adapter::open(&board.bus, WaitStrategy::Sleep)?, board.address))
        }));
    }
    devices
}

/// Finds a button's line, and checks that it is not one of the display's. The config file may name
/// the same chip in two ways, so this cannot always be seen when the file is read.
pub fn button_line(config: &Config, chip: &mut Chip, pin: &PinName) -> Result<u32> {
    let offset = pin.offset_on(chip).with_context(|| config.name())?;
    let Connection::Gpio(name) = &config.connection else { return Ok(offset) };
    if Chip::find(name).is_ok_and(|display| display.path == chip.path) {
        if let Some(line) = display_lines(config, chip)?.iter().find(|line| line.offset == offset) {
            let cause =
                format!("{}: {pin} and {} are both line {offset}", config.name(), line.label);
            return Err(bad_input(cause, "move the button to a free GPIO"));
        }
    }
    Ok(offset)
}

fn free_lines<const N: usize>(config: &Config, pins: [&PinName; N]) -> Result<(Chip, [u32; N])> {
    let mut chip = Chip::find(&config.buttons.chip)?;
    let mut offsets = [0; N];
    for (pin, offset) in pins.into_iter().zip(&mut offsets) {
        *offset = button_line(config, &mut chip, pin)?;
        if let Some(holder) = chip.line_info(*offset)?.holder {
            return Err(busy_button(pin, &holder));
        }
    }
    Ok((chip, offsets))
}

pub fn busy_button(pin: &PinName, holder: &str) -> anyhow::Error {
    let hint = match holder {
        input::CONSUMER => {
            "another lcdctl has the button; it may be stopped, or may belong to another display"
        }
        _ => {
            "move the button, or stop the program or overlay that uses the line; for a gpio-key overlay, set `input` instead"
        }
    };
    failure(format!("the line of {pin} is in use by {}", describe_holder(holder)), hint)
}
