//! The `[buttons]` table.

use std::path::PathBuf;

use anyhow::Result;

use super::connection::Connection;
use super::pin_name::PinName;
use super::section::Section;
use super::table::{Entry, Table};
use crate::input::{ENCODER_KEYS, PLATE_KEYS};
use crate::key::{Key, KeySet};
use crate::transport::ChipName;

pub const SECTION: Section = Section::table(
    "buttons",
    &["up", "down", "left", "right", "select", "back", "encoder", "encoder_edges", "chip", "input"],
)
.without(&[(
    &["active_low", "active_high", "invert", "pull", "pull_up", "pull_down", "pullup", "pulldown"],
    "remove this line, and connect each button between its GPIO and ground; lcdctl turns on the pull-up resistor, and a low level is a press",
)]);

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
    pub(super) fn read(file: &Table, connection: &Connection) -> Result<Self> {
        let chip = match (file.entry("buttons.chip"), connection) {
            (Some(entry), _) => ChipName::parse(&entry.text()?),
            (None, Connection::Gpio(chip)) => chip.clone(),
            (None, Connection::I2c(_)) => ChipName::Header,
        };
        let mut switches = Vec::new();
        for (name, key) in Key::ALL {
            if let Some(entry) = file.entry(&format!("buttons.{name}")) {
                switches.push((key, PinName::read(entry)?));
            }
        }
        let encoder = file.entry("buttons.encoder").map(|entry| match entry.items() {
            [first, second] => Ok([PinName::read(first)?, PinName::read(second)?]),
            _ => Err(entry.error(
                "is not a list of two pins",
                "write the encoder's two GPIOs, as in [16, 26]",
            )),
        });
        let inputs = file.entry("buttons.input").map(read_inputs);
        Ok(Self {
            has_table: file.has_table("buttons"),
            chip,
            switches,
            encoder: encoder.transpose()?,
            encoder_edges: file
                .choice("buttons.encoder_edges", &[("4", 4), ("2", 2)])?
                .unwrap_or(4),
            inputs: inputs.transpose()?.unwrap_or_default(),
        })
    }

    /// Returns the keys that the devices may send. An input device may have any key.
    pub(super) fn keys(&self, has_plate: bool) -> KeySet {
        let of_encoder = self.encoder.iter().flat_map(|_| ENCODER_KEYS).collect();
        self.held_keys(has_plate).union(of_encoder)
    }

    /// Leaves out the steps of an encoder, which cannot be held.
    pub(super) fn held_keys(&self, has_plate: bool) -> KeySet {
        if !self.inputs.is_empty() {
            return KeySet::ALL;
        }
        let mut keys: Vec<Key> = self.switches.iter().map(|&(key, _)| key).collect();
        if has_plate {
            keys.extend(PLATE_KEYS);
        }
        KeySet::from_iter(keys)
    }

    pub fn pins(&self) -> impl Iterator<Item = &PinName> {
        self.switches.iter().map(|(_, pin)| pin).chain(self.encoder.iter().flatten())
    }
}

fn read_inputs(entry: &Entry) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for item in entry.items() {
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
