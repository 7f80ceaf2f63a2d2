//! The `[pins]` table: which wires there are, and which line each is on.

use anyhow::Result;

use super::document::Document;
use super::panel::Glass;
use super::pin_name::PinName;
use super::source::Source;
use crate::error::bad_input;
use crate::hd44780::Geometry;
use crate::transport::i2c::Board;
use crate::transport::{Chip, Line, Wire};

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
    name: PinName,
}

#[derive(Clone, Debug)]
pub struct Wiring {
    /// Empty for a simulator whose pin map names none: it has every wire.
    pins: Vec<Pin>,
    pub eight_bit: bool,
    pub allow_read: bool,
    pub backlight_active_low: bool,
    source: Source,
}

impl Wiring {
    pub(super) fn read(
        document: &Document,
        glass: &Glass,
        board: Option<&Board>,
        simulated: bool,
    ) -> Result<Self> {
        let mut pins = Vec::new();
        for (key, wire) in KEYS {
            if let Some(entry) = document.entry(&format!("pins.{key}")) {
                pins.push(Pin { key, wire, name: PinName::read(&entry)? });
            }
        }
        let imaginary = simulated && pins.is_empty() && board.is_none();
        let is_built_in = board.is_some_and(Board::has_i2c_built_in);
        let mut wiring = Self {
            eight_bit: is_built_in || pins.iter().any(|pin| LOW_NIBBLE.contains(&pin.key)),
            pins,
            allow_read: document.flag("pins.allow_read")?.unwrap_or(imaginary),
            backlight_active_low: false,
            source: document.source,
        };
        board.into_iter().try_for_each(|board| wiring.complete_from(board))?;
        wiring.backlight_active_low = document
            .flag("pins.backlight_active_low")?
            .unwrap_or(board.is_some_and(|board| board.backlight_active_low) && wiring.has_light());
        if !imaginary && !is_built_in {
            wiring.check_complete(glass)?;
        }
        Ok(wiring)
    }

    /// A whole wiring replaces the board's. Single keys change it, and may take the bit of a wire
    /// that a module can do without, as a 40x4's second E takes R/W's.
    fn complete_from(&mut self, board: &Board) -> Result<()> {
        let given = self.bits_of(board)?;
        let is_given = |key: &str| given.iter().any(|line| line.key == key);
        if REQUIRED.into_iter().all(is_given) {
            return Ok(());
        }
        let wire_of =
            |key| KEYS.iter().find(|known| known.0 == key).map_or(Wire::Backlight, |it| it.1);
        let is_taken = |key, bit| is_given(key) || given.iter().any(|line| line.offset == bit);
        // The colours of a light go together.
        let mut lights = board.bits.iter().filter(|(key, _)| wire_of(*key) == Wire::Backlight);
        let loses_light = is_given("backlight") || lights.any(|&(key, bit)| is_taken(key, bit));
        for &(key, bit) in board.bits {
            let gives_way = match wire_of(key) {
                Wire::Backlight => loses_light,
                Wire::ReadWrite => is_taken(key, bit),
                _ => is_given(key),
            };
            if !gives_way {
                self.pins.push(Pin { key, wire: wire_of(key), name: PinName::of_bit(bit) });
            }
        }
        self.pins.sort_by_key(|pin| KEYS.iter().position(|known| known.0 == pin.key));
        Ok(())
    }

    fn has_light(&self) -> bool {
        self.pins.iter().any(|pin| pin.wire == Wire::Backlight)
    }

    /// For a simulator whose pin map names no pins.
    pub fn is_imaginary(&self) -> bool {
        self.pins.is_empty()
    }

    pub fn has(&self, key: &str) -> bool {
        self.is_imaginary() || self.pins.iter().any(|pin| pin.key == key)
    }

    /// Checks and lists each wire whose line is known without asking the chip.
    pub fn offsets(&self, on_header: bool) -> Result<Vec<Line>> {
        self.lines(|pin| pin.name.offset(on_header))
    }

    pub fn lines_on(&self, chip: &mut Chip) -> Result<Vec<Line>> {
        self.lines(|pin| pin.name.offset_on(chip).map(Some))
    }

    pub fn bits_of(&self, board: &Board) -> Result<Vec<Line>> {
        self.lines(|pin| pin.name.bit_of(board).map(Some))
    }

    fn named(&self, key: &str) -> String {
        self.source.key(&format!("pins.{key}"))
    }

    fn lines(&self, mut find: impl FnMut(&Pin) -> Result<Option<u32>>) -> Result<Vec<Line>> {
        let mut lines: Vec<Line> = Vec::new();
        for pin in &self.pins {
            let Some(offset) = find(pin)? else { continue };
            if let Some(other) = lines.iter().find(|line| line.offset == offset) {
                return Err(bad_input(
                    format!(
                        "{} and {} are both line {offset}",
                        self.named(other.key),
                        self.named(pin.key)
                    ),
                    "each wire needs a line of its own; check which goes where",
                ));
            }
            lines.push(Line { key: pin.key, wire: pin.wire, offset });
        }
        Ok(lines)
    }

    fn check_complete(&self, glass: &Glass) -> Result<()> {
        let place = if self.source == Source::File { " under [pins]" } else { "" };
        self.require(&REQUIRED, &format!("every module needs rs, e and d4 to d7{place}"))?;
        if self.eight_bit {
            self.require(&LOW_NIBBLE, "give all of d0 to d3 for an 8-bit bus, or none of them")?;
        }
        if glass.geometry.controllers() == 2 {
            let size = glass.geometry.size();
            self.require(&["e2"], &format!("a {size} has two controllers; e2 is the second's E"))?;
        }
        let written = glass.written_size.map_or(glass.geometry, |size| Geometry::new(size, false));
        if self.has("e2") && written.controllers().max(glass.geometry.controllers()) == 1 {
            let e2 = self.named("e2");
            return Err(bad_input(
                format!("{e2} is given, but a {} has one controller", written.size()),
                format!("remove {e2}, or set the size of a module with two, such as 40x4"),
            ));
        }
        if self.allow_read {
            self.require(&["rw"], "allow_read needs the module's R/W on a GPIO, not on ground")?;
        }
        if self.backlight_active_low && !self.has_light() {
            self.require(&["backlight"], "give that pin, or remove backlight_active_low")?;
        }
        Ok(())
    }

    fn require(&self, keys: &[&str], hint: &str) -> Result<()> {
        let is_missing = |key: &&&str| self.pins.iter().all(|pin| pin.key != **key);
        let missing: Vec<_> = keys.iter().filter(is_missing).map(|key| self.named(key)).collect();
        match missing.len() {
            0 => Ok(()),
            1 => Err(bad_input(format!("{} is missing", missing[0]), hint)),
            _ => Err(bad_input(format!("{} are missing", missing.join(", ")), hint)),
        }
    }
}
