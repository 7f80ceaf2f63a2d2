//! The `[pins]` table: which wires there are, and which line each is on.

use anyhow::Result;

use super::display::Glass;
use super::document::Document;
use super::spelling::Spelling;
use crate::backlight::Lamp;
use crate::error::bad_input;
use crate::hd44780::Geometry;
use crate::port::{Chip, Line, Wire};

/// Within a wire, the lowest bit first.
const KEYS: [(&str, Wire); 13] = [
    ("rs", Wire::RegisterSelect),
    ("rw", Wire::ReadWrite),
    ("e", Wire::Enable),
    ("e2", Wire::Enable),
    ("d0", Wire::Data),
    ("d1", Wire::Data),
    ("d2", Wire::Data),
    ("d3", Wire::Data),
    ("d4", Wire::Data),
    ("d5", Wire::Data),
    ("d6", Wire::Data),
    ("d7", Wire::Data),
    ("backlight", Wire::Backlight),
];
pub const REQUIRED: [&str; 6] = ["rs", "e", "d4", "d5", "d6", "d7"];
const LOW_NIBBLE: [&str; 4] = ["d0", "d1", "d2", "d3"];

#[derive(Clone, Debug)]
struct Pin {
    key: &'static str,
    wire: Wire,
    spelling: Spelling,
}

#[derive(Clone, Debug)]
pub struct Wiring {
    /// Empty for a simulator whose pin map names none: it has every wire.
    pins: Vec<Pin>,
    pub eight_bit: bool,
    pub allow_read: bool,
    pub backlight_active_low: bool,
}

impl Wiring {
    pub(super) fn read(document: &Document, glass: &Glass, simulated: bool) -> Result<Self> {
        let mut pins = Vec::new();
        for (key, wire) in KEYS {
            if let Some(entry) = document.entry(&format!("pins.{key}")) {
                pins.push(Pin { key, wire, spelling: Spelling::read(&entry)? });
            }
        }
        let imaginary = simulated && pins.is_empty();
        let wiring = Self {
            eight_bit: pins.iter().any(|pin| LOW_NIBBLE.contains(&pin.key)),
            pins,
            allow_read: document.flag("pins.allow_read")?.unwrap_or(imaginary),
            backlight_active_low: document.flag("pins.backlight_active_low")?.unwrap_or(false),
        };
        if !imaginary {
            wiring.check_complete(glass)?;
        }
        Ok(wiring)
    }

    pub fn has(&self, key: &str) -> bool {
        self.pins.is_empty() || self.pins.iter().any(|pin| pin.key == key)
    }

    pub fn lamp(&self) -> Lamp {
        if self.pins.is_empty() { Lamp::FullColour } else { Lamp::Switched }
    }

    /// Checks and lists each wire whose line is known without asking the chip.
    pub fn offsets(&self, on_header: bool) -> Result<Vec<Line>> {
        self.lines(|pin| pin.spelling.offset(on_header))
    }

    pub fn lines_on(&self, chip: &mut Chip) -> Result<Vec<Line>> {
        self.lines(|pin| pin.spelling.offset_on(chip).map(Some))
    }

    fn lines(&self, mut find: impl FnMut(&Pin) -> Result<Option<u32>>) -> Result<Vec<Line>> {
        let mut lines: Vec<Line> = Vec::new();
        for pin in &self.pins {
            let Some(offset) = find(pin)? else { continue };
            if let Some(other) = lines.iter().find(|line| line.offset == offset) {
                return Err(bad_input(
                    format!("pins.{} and pins.{} are both line {offset}", other.key, pin.key),
                    "each wire needs a line of its own; check which goes where",
                ));
            }
            lines.push(Line { key: pin.key, wire: pin.wire, offset });
        }
        Ok(lines)
    }

    fn check_complete(&self, glass: &Glass) -> Result<()> {
        self.require(&REQUIRED, "every module needs rs, e and d4 to d7 under [pins]")?;
        if self.eight_bit {
            self.require(&LOW_NIBBLE, "give all of d0 to d3 for an 8-bit bus, or none of them")?;
        }
        if glass.geometry.controllers() == 2 {
            let size = glass.geometry.size();
            self.require(&["e2"], &format!("a {size} has two controllers; e2 is the second's E"))?;
        }
        let written = glass.written_size.map_or(glass.geometry, |size| Geometry::new(size, false));
        if self.has("e2") && written.controllers().max(glass.geometry.controllers()) == 1 {
            return Err(bad_input(
                format!("pins.e2 is given, but a {} has one controller", written.size()),
                "remove pins.e2, or set the size of a module with two, such as 40x4",
            ));
        }
        if self.allow_read {
            self.require(&["rw"], "allow_read needs the module's R/W on a GPIO, not on ground")?;
        }
        if self.backlight_active_low {
            self.require(&["backlight"], "give that pin, or remove backlight_active_low")?;
        }
        Ok(())
    }

    fn require(&self, keys: &[&str], hint: &str) -> Result<()> {
        let is_missing = |key: &&&str| self.pins.iter().all(|pin| pin.key != **key);
        let missing: Vec<_> = keys.iter().filter(is_missing).map(|k| format!("pins.{k}")).collect();
        match missing.len() {
            0 => Ok(()),
            1 => Err(bad_input(format!("{} is missing", missing[0]), hint)),
            _ => Err(bad_input(format!("{} are missing", missing.join(", ")), hint)),
        }
    }
}
