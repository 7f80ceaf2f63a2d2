//! The record of a marquee.

use serde::{Deserialize, Serialize};

use super::nanoseconds;
use crate::hd44780::Field;
use crate::scene::{Marquee, Owner, Time};
use crate::text::{AutoGlyph, Text};

#[derive(Serialize, Deserialize)]
pub struct MarqueeRecord {
    owner: OwnerRecord,
    /// The row, the column and the width.
    field: [usize; 3],
    text: String,
    is_from_japanese: bool,
    refused: String,
    offset: usize,
    moved_at: u64,
    pass_began_at: u64,
    has_lapped: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum OwnerRecord {
    Page,
    Layout(usize),
    Command(u64),
}

impl From<&Marquee> for MarqueeRecord {
    fn from(marquee: &Marquee) -> Self {
        let Field { row, column, width } = marquee.field;
        Self {
            owner: match marquee.owner {
                Owner::Page => OwnerRecord::Page,
                Owner::Layout { part } => OwnerRecord::Layout(part),
                Owner::Command(time) => OwnerRecord::Command(nanoseconds(time)),
            },
            field: [row, column, width],
            text: marquee.text.as_line(),
            is_from_japanese: marquee.text.is_from_japanese,
            refused: marquee.refused.iter().map(|glyph| glyph.appearance()).collect(),
            offset: marquee.offset,
            moved_at: nanoseconds(marquee.moved_at),
            pass_began_at: nanoseconds(marquee.pass_began_at),
            has_lapped: marquee.has_lapped,
        }
    }
}

impl From<MarqueeRecord> for Marquee {
    fn from(record: MarqueeRecord) -> Self {
        let owner = match record.owner {
            OwnerRecord::Page => Owner::Page,
            OwnerRecord::Layout(part) => Owner::Layout { part },
            OwnerRecord::Command(time) => Owner::Command(Time::from_nanos(time)),
        };
        let [row, column, width] = record.field;
        let text = Text::from_line(&record.text, record.is_from_japanese);
        let began_at = Time::from_nanos(record.pass_began_at);
        let mut marquee = Self::new(owner, Field { row, column, width }, text, began_at);
        marquee.refused = record.refused.chars().map(AutoGlyph::Character).collect();
        marquee.offset = record.offset;
        marquee.moved_at = Time::from_nanos(record.moved_at);
        marquee.has_lapped = record.has_lapped;
        marquee
    }
}
