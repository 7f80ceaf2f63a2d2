//! The `[buttons]` table, and the input devices that it describes.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::document::Document;
use super::pin_name::PinName;
use super::{Config, Connection};
use crate::error::{bad_input, failure};
use crate::input::{self, Button, Encoder, EventDevice, KeyDevice, KeySource, Plate};
use crate::key::{Key, KeySet};
use crate::transport::i2c::Adapter;
use crate::transport::{Chip, ChipName, WaitStrategy, describe_holder};

#[derive(Clone, Debug)]
pub struct Buttons {
    /// Whether the file has a `[buttons]` table, even an empty one.
    pub has_table: bool,
    pub chip: ChipName,
    pub switches: Vec<(Key, PinName)>,
    pub encoder: Option<[PinName; 2]>,
    pub encoder_edges: u8,
    pub input: Option<PathBuf>,
}

impl Buttons {
    pub(super) fn read(document: &Document, connection: &Connection) -> Result<Self> {
        let chip = match (document.entry("buttons.chip"), connection) {
            (Some(entry), _) => ChipName::parse(&entry.text()?),
            (None, Connection::Gpio(chip)) => chip.clone(),
            (None, Connection::I2c(_)) => ChipName::Header,
        };
        let mut switches = Vec::new();
        for (name, key) in Key::ALL {
            if let Some(entry) = document.entry(&format!("buttons.{name}")) {
                switches.push((key, PinName::read(&entry)?));
            }
        }
        let encoder = document.entry("buttons.encoder").map(|entry| match &entry.items()[..] {
            [first, second] => Ok([PinName::read(first)?, PinName::read(second)?]),
            _ => Err(entry.error(
                "is not a list of two pins",
                "write the encoder's two GPIOs, as in [16, 26]",
            )),
        });
        let input =
            document.entry("buttons.input").map(|entry| match PathBuf::from(entry.text()?) {
                path if path.is_absolute() => Ok(path),
                _ => Err(entry.error(
                    "is not the full path of a device",
                    "write it as in \"/dev/input/event0\"",
                )),
            });
        Ok(Self {
            has_table: document.has_table("buttons"),
            chip,
            switches,
            encoder: encoder.transpose()?,
            encoder_edges: document
                .choice("buttons.encoder_edges", &[("4", 4), ("2", 2)])?
                .unwrap_or(4),
            input: input.transpose()?,
        })
    }

    pub fn pins(&self) -> impl Iterator<Item = &PinName> {
        self.switches.iter().map(|(_, pin)| pin).chain(self.encoder.iter().flatten())
    }
}

impl Config {
    pub fn has_plate_buttons(&self) -> bool {
        self.i2c_config().is_some_and(|config| config.board.has_buttons())
    }

    /// Returns the real input devices. Nothing is opened yet.
    pub fn key_devices(&self) -> Vec<KeyDevice> {
        let mut devices = Vec::new();
        for (key, pin) in self.buttons.switches.clone() {
            devices.push(self.device([key].into_iter().collect(), true, move |config| {
                let (chip, [offset]) = config.free_button_lines([&pin])?;
                Button::open(&chip, offset, key)
            }));
        }
        if let Some(pins) = self.buttons.encoder.clone() {
            devices.push(self.device(
                [Key::Up, Key::Down].into_iter().collect(),
                true,
                move |config| {
                    let (chip, offsets) = config.free_button_lines(pins.each_ref())?;
                    Encoder::open(&chip, offsets, config.buttons.encoder_edges)
                },
            ));
        }
        if let Some(path) = self.buttons.input.clone() {
            devices.push(self.device(KeySet::ALL, false, move |_| EventDevice::open(&path)));
        }
        if !self.has_plate_buttons() {
            return devices;
        }
        if let Some(board) = self.i2c_config().cloned() {
            let keys = KeySet::ALL.without([Key::Back].into_iter().collect());
            devices.push(self.device(keys, false, move |_| {
                Ok(Plate::new(Adapter::open(&board.bus, WaitStrategy::Sleep)?, board.address))
            }));
        }
        devices
    }

    /// Finds a button's line, and checks that it is not one of the display's. The config file may
    /// name the same chip in two ways, so this cannot always be seen when the file is read.
    pub fn button_line(&self, chip: &mut Chip, pin: &PinName) -> Result<u32> {
        let offset = pin.offset_on(chip).with_context(|| self.name())?;
        let Connection::Gpio(name) = &self.connection else { return Ok(offset) };
        if Chip::find(name).is_ok_and(|display| display.path == chip.path) {
            if let Some(line) = self.lines_on(chip)?.iter().find(|line| line.offset == offset) {
                let cause =
                    format!("{}: {pin} and {} are both line {offset}", self.name(), line.label);
                return Err(bad_input(cause, "move the button to a free GPIO"));
            }
        }
        Ok(offset)
    }

    fn free_button_lines<const N: usize>(&self, pins: [&PinName; N]) -> Result<(Chip, [u32; N])> {
        let mut chip = Chip::find(&self.buttons.chip)?;
        let mut offsets = [0; N];
        for (pin, offset) in pins.into_iter().zip(&mut offsets) {
            *offset = self.button_line(&mut chip, pin)?;
            if let Some(holder) = chip.line_info(*offset)?.holder {
                return Err(busy_button(pin, &holder));
            }
        }
        Ok((chip, offsets))
    }

    fn device<S: KeySource + 'static>(
        &self,
        keys: KeySet,
        is_exclusive: bool,
        open: impl Fn(&Self) -> Result<S> + 'static,
    ) -> KeyDevice {
        let config = self.clone();
        KeyDevice { keys, is_exclusive, open: Box::new(move || Ok(Box::new(open(&config)?))) }
    }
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
