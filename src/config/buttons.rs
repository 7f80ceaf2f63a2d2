//! The `[buttons]` table.

use std::path::PathBuf;

use anyhow::Result;

use super::document::{ConfigValue, Document};
use super::pin_name::PinName;
use super::{Config, Connection};
use crate::input::{ENCODER_KEYS, PLATE_KEYS};
use crate::key::{Key, KeySet};
use crate::transport::ChipName;

#[derive(Clone, Debug)]
pub struct Buttons {
    /// Whether the file has a `[buttons]` table, even an empty one.
    pub has_table: bool,
    pub chip: ChipName,
    pub switches: Vec<(Key, PinName)>,
    pub encoder: Option<[PinName; 2]>,
    pub encoder_edges: u8,
    pub inputs: Vec<PathBuf>,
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
        let inputs = document.entry("buttons.input").map(read_inputs);
        Ok(Self {
            has_table: document.has_table("buttons"),
            chip,
            switches,
            encoder: encoder.transpose()?,
            encoder_edges: document
                .choice("buttons.encoder_edges", &[("4", 4), ("2", 2)])?
                .unwrap_or(4),
            inputs: inputs.transpose()?.unwrap_or_default(),
        })
    }

    pub fn pins(&self) -> impl Iterator<Item = &PinName> {
        self.switches.iter().map(|(_, pin)| pin).chain(self.encoder.iter().flatten())
    }
}

fn read_inputs(entry: ConfigValue) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for item in if entry.is_list() { entry.items() } else { vec![entry] } {
        let path = PathBuf::from(item.text()?);
        if !path.is_absolute() {
            let hint = r#"write it as in "/dev/input/event0""#;
            return Err(item.error("is not the full path of a device", hint));
        }
        if paths.contains(&path) {
            return Err(item.error("is in the list twice", "remove one of the two"));
        }
        paths.push(path);
    }
    Ok(paths)
}

impl Config {
    pub fn has_plate_buttons(&self) -> bool {
        self.i2c_config().is_some_and(|config| config.board.has_buttons())
    }

    /// Returns the keys that the configured devices may send. An input device may have any key.
    pub fn keys(&self) -> KeySet {
        let Buttons { switches, encoder, inputs, .. } = &self.buttons;
        if !inputs.is_empty() {
            return KeySet::ALL;
        }
        let mut keys: Vec<Key> = switches.iter().map(|&(key, _)| key).collect();
        if encoder.is_some() {
            keys.extend(ENCODER_KEYS);
        }
        if self.has_plate_buttons() {
            keys.extend(PLATE_KEYS);
        }
        KeySet::from_iter(keys)
    }
}
