//! The record of a screen.

use serde::{Deserialize, Serialize};

use crate::hd44780::{self, Controller, EntrySettings, Function, Geometry, Visibility};
use crate::screen::{Screen, Slot};
use crate::text::{AutoGlyph, Rom};

#[derive(Serialize, Deserialize)]
pub struct ScreenRecord {
    geometry: GeometryRecord,
    font: FontRecord,
    controllers: Vec<ControllerRecord>,
    active: usize,
    full_row: Option<usize>,
    slots: Vec<SlotRecord>,
}

#[derive(Serialize, Deserialize)]
struct GeometryRecord {
    columns: usize,
    rows: usize,
    split: bool,
}

#[derive(PartialEq, Serialize, Deserialize)]
enum FontRecord {
    #[serde(rename = "5x8")]
    Normal,
    #[serde(rename = "5x10")]
    Tall,
}

#[derive(Serialize, Deserialize)]
struct ControllerRecord {
    #[serde(with = "hex")]
    ddram: [u8; 80],
    #[serde(with = "hex")]
    cgram: [u8; 64],
    ddram_address: u8,
    cgram_address: Option<u8>,
    shift: u8,
    entry: EntryRecord,
    visibility: VisibilityRecord,
    function: FunctionRecord,
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "direction", rename_all = "lowercase")]
enum EntryRecord {
    Left { shift: bool },
    Right { shift: bool },
}

#[derive(Serialize, Deserialize)]
struct VisibilityRecord {
    display: bool,
    underline: bool,
    blink: bool,
}

#[derive(Serialize, Deserialize)]
struct FunctionRecord {
    eight_bit: bool,
    two_lines: bool,
    tall_font: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum SlotRecord {
    Free,
    User,
    Auto(AutoGlyphRecord),
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum AutoGlyphRecord {
    Character(char),
    TopStroke,
    BottomStroke,
    BothStrokes,
    MiddleDot,
    BottomDot,
}

impl From<&Screen> for ScreenRecord {
    fn from(screen: &Screen) -> Self {
        let Geometry { columns, rows, split } = screen.geometry;
        let is_tall = screen.font == hd44780::Font::Tall;
        Self {
            geometry: GeometryRecord { columns, rows, split },
            font: if is_tall { FontRecord::Tall } else { FontRecord::Normal },
            controllers: screen.controllers.iter().map(Into::into).collect(),
            active: screen.active,
            full_row: screen.full_row,
            slots: screen.slots.iter().map(|&slot| slot.into()).collect(),
        }
    }
}

impl From<ScreenRecord> for Screen {
    fn from(record: ScreenRecord) -> Self {
        let GeometryRecord { columns, rows, split } = record.geometry;
        let is_tall = record.font == FontRecord::Tall;
        Self {
            geometry: Geometry { columns, rows, split },
            font: if is_tall { hd44780::Font::Tall } else { hd44780::Font::Normal },
            // The ROM is a property of the module, so it comes from the config file and is not
            // stored.
            rom: Rom::default(),
            controllers: record.controllers.into_iter().map(Into::into).collect(),
            active: record.active,
            full_row: record.full_row,
            slots: record.slots.into_iter().map(Into::into).collect(),
            written: [0; 2],
        }
    }
}

impl From<&Controller> for ControllerRecord {
    fn from(model: &Controller) -> Self {
        let EntrySettings { direction, shift } = model.entry;
        let Visibility { display, underline, blink } = model.visibility;
        let Function { eight_bit, two_lines, tall_font } = model.function;
        Self {
            ddram: model.ddram,
            cgram: model.cgram,
            ddram_address: model.ddram_address,
            cgram_address: model.cgram_address,
            shift: model.shift,
            entry: match direction {
                hd44780::Direction::Left => EntryRecord::Left { shift },
                hd44780::Direction::Right => EntryRecord::Right { shift },
            },
            visibility: VisibilityRecord { display, underline, blink },
            function: FunctionRecord { eight_bit, two_lines, tall_font },
        }
    }
}

impl From<ControllerRecord> for Controller {
    fn from(record: ControllerRecord) -> Self {
        let VisibilityRecord { display, underline, blink } = record.visibility;
        let FunctionRecord { eight_bit, two_lines, tall_font } = record.function;
        Self {
            ddram: record.ddram,
            cgram: record.cgram,
            ddram_address: record.ddram_address,
            cgram_address: record.cgram_address,
            shift: record.shift,
            entry: match record.entry {
                EntryRecord::Left { shift } => {
                    EntrySettings { direction: hd44780::Direction::Left, shift }
                }
                EntryRecord::Right { shift } => {
                    EntrySettings { direction: hd44780::Direction::Right, shift }
                }
            },
            visibility: Visibility { display, underline, blink },
            function: Function { eight_bit, two_lines, tall_font },
        }
    }
}

impl From<Slot> for SlotRecord {
    fn from(slot: Slot) -> Self {
        Self::Auto(match slot {
            Slot::Free => return Self::Free,
            Slot::User => return Self::User,
            Slot::Auto(AutoGlyph::Character(c)) => AutoGlyphRecord::Character(c),
            Slot::Auto(AutoGlyph::TopStroke) => AutoGlyphRecord::TopStroke,
            Slot::Auto(AutoGlyph::BottomStroke) => AutoGlyphRecord::BottomStroke,
            Slot::Auto(AutoGlyph::BothStrokes) => AutoGlyphRecord::BothStrokes,
            Slot::Auto(AutoGlyph::MiddleDot) => AutoGlyphRecord::MiddleDot,
            Slot::Auto(AutoGlyph::BottomDot) => AutoGlyphRecord::BottomDot,
        })
    }
}

impl From<SlotRecord> for Slot {
    fn from(record: SlotRecord) -> Self {
        Self::Auto(match record {
            SlotRecord::Free => return Self::Free,
            SlotRecord::User => return Self::User,
            SlotRecord::Auto(AutoGlyphRecord::Character(c)) => AutoGlyph::Character(c),
            SlotRecord::Auto(AutoGlyphRecord::TopStroke) => AutoGlyph::TopStroke,
            SlotRecord::Auto(AutoGlyphRecord::BottomStroke) => AutoGlyph::BottomStroke,
            SlotRecord::Auto(AutoGlyphRecord::BothStrokes) => AutoGlyph::BothStrokes,
            SlotRecord::Auto(AutoGlyphRecord::MiddleDot) => AutoGlyph::MiddleDot,
            SlotRecord::Auto(AutoGlyphRecord::BottomDot) => AutoGlyph::BottomDot,
        })
    }
}
