//! A page as the file has it, from version 2.

use serde::{Deserialize, Serialize};

use super::screen::ScreenRecord;
use crate::hd44780::Field;
use crate::scene::{Claim, Expiry, Marquee, Page, Time};
use crate::text::{Drawing, Text};

#[derive(Serialize, Deserialize)]
pub struct PageRecord {
    name: String,
    screen: ScreenRecord,
    marquees: Vec<MarqueeRecord>,
    claims: Vec<ClaimRecord>,
    expiry: Option<ExpiryRecord>,
}

/// Row, column and width.
type FieldRecord = [usize; 3];

#[derive(Serialize, Deserialize)]
struct MarqueeRecord {
    field: FieldRecord,
    text: String,
    is_from_japanese: bool,
    refused: String,
    offset: usize,
    moved_at: u64,
    pass_began_at: u64,
    has_lapped: bool,
}

#[derive(Serialize, Deserialize)]
struct ClaimRecord {
    field: FieldRecord,
    at: u64,
}

#[derive(Serialize, Deserialize)]
struct ExpiryRecord {
    lifetime: u64,
    at: u64,
}

pub fn nanoseconds(time: Time) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}

impl From<&Page> for PageRecord {
    fn from(page: &Page) -> Self {
        let field = |Field { row, column, width }| [row, column, width];
        let marquee = |marquee: &Marquee| MarqueeRecord {
            field: field(marquee.field),
            text: marquee.text.as_line(),
            is_from_japanese: marquee.text.is_from_japanese,
            refused: marquee.refused.iter().map(|drawing| drawing.appearance()).collect(),
            offset: marquee.offset,
            moved_at: nanoseconds(marquee.moved_at),
            pass_began_at: nanoseconds(marquee.pass_began_at),
            has_lapped: marquee.has_lapped,
        };
        let claim =
            |claim: &Claim| ClaimRecord { field: field(claim.field), at: nanoseconds(claim.at) };
        let expiry = |it: Expiry| ExpiryRecord {
            lifetime: nanoseconds(it.lifetime),
            at: nanoseconds(it.at),
        };
        Self {
            name: page.name.to_string(),
            screen: (&page.screen).into(),
            marquees: page.marquees.iter().map(marquee).collect(),
            claims: page.claims.iter().map(claim).collect(),
            expiry: page.expiry.map(expiry),
        }
    }
}

impl PageRecord {
    pub fn read(self) -> Option<Page> {
        let (field, time) =
            (|[row, column, width]: FieldRecord| Field { row, column, width }, Time::from_nanos);
        let marquee = |record: MarqueeRecord| {
            let text = Text::from_line(&record.text, record.is_from_japanese);
            let mut marquee = Marquee::new(field(record.field), text, time(record.pass_began_at));
            marquee.refused = record.refused.chars().map(Drawing::Character).collect();
            marquee.offset = record.offset;
            marquee.moved_at = time(record.moved_at);
            marquee.has_lapped = record.has_lapped;
            marquee
        };
        let claim = |record: ClaimRecord| Claim { field: field(record.field), at: time(record.at) };
        Some(Page {
            name: self.name.parse().ok()?,
            screen: self.screen.into(),
            marquees: self.marquees.into_iter().map(marquee).collect(),
            claims: self.claims.into_iter().map(claim).collect(),
            expiry: self.expiry.map(|it| Expiry { lifetime: time(it.lifetime), at: time(it.at) }),
        })
    }
}
