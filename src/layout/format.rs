//! Turns a value into the cells of a field. A number loses decimals, but is never cut.

use crate::text::number::Quantity;
use crate::text::{AutoGlyph, Cell, HIDDEN_DIGIT, Rom, Text};
use crate::values::Value;

/// What a placeholder shows if its value is unset, or is not a number where one is needed.
pub(super) const MISSING: &str = "--";
/// A calculated number with more decimals than this is rounded. Zeros directly after the point are
/// not counted.
const MAX_EXACT_DECIMALS: usize = 6;
/// The decimals that such a rounded number keeps, counted in the same way.
const INEXACT_DECIMALS: usize = 2;

pub enum Formatted {
    Text(Text),
    Number(Quantity),
}

impl Formatted {
    pub fn new(value: Option<Value>, decimals: Option<usize>) -> Self {
        let text = match (value, decimals) {
            (Some(Value::Label(text)), _) => return Self::Text(text),
            (Some(Value::WithUnit { spellings, .. }), _) => {
                return Self::Number(Quantity { spellings, unit: String::new(), is_plain: false });
            }
            (Some(number @ Value::Number(_)), None) => return Self::calculated(&number.text()),
            (value, Some(decimals)) => value.and_then(|value| value.rounded(decimals)),
            (value, None) => value.map(|value| value.text()),
        };
        let text = text.unwrap_or(MISSING.into());
        Quantity::parse(&text).map_or(Self::Text(Text::new(text.into())), Self::Number)
    }

    /// A result such as a third gets only a few decimals. With all of them, it would fill the row.
    fn calculated(text: &str) -> Self {
        let Some(mut quantity) = Quantity::parse(text) else {
            return Self::Text(Text::new(text.into()));
        };
        let fraction = text.split_once('.').map_or("", |(_, fraction)| fraction);
        let after_zeros = fraction.trim_start_matches('0').len();
        if after_zeros > MAX_EXACT_DECIMALS {
            let length = text.len() - after_zeros + INEXACT_DECIMALS;
            quantity.spellings.retain(|spelling| spelling.len() <= length);
        }
        Self::Number(quantity)
    }

    pub fn is_plain_number(&self) -> bool {
        match self {
            Self::Text(text) => {
                Quantity::parse(&text.without_codes()).is_some_and(|it| it.is_plain)
            }
            Self::Number(quantity) => quantity.is_plain,
        }
    }

    /// Puts zeros between a number's sign and its digits, until its cells fill the width.
    pub fn pad_with_zeros(&self, cells: &mut Vec<Cell>, width: usize) {
        let codes = cells.iter().map(|cell| if let Cell::Code(code) = cell { *code } else { b' ' });
        if let Some(at) = self.place_for_zeros(codes) {
            cells.splice(at..at, vec![Cell::Code(b'0'); width - cells.len()]);
        }
    }

    /// Returns the position of the first digit among the codes of a decimal number.
    pub fn place_for_zeros(&self, mut codes: impl Iterator<Item = u8>) -> Option<usize> {
        match self {
            Self::Number(Quantity { spellings, .. }) if !spellings[0].contains(['x', 'X']) => {
                codes.position(|code| matches!(code, b'0'..=b'9' | b'.' | b','))
            }
            _ => None,
        }
    }

    pub fn full_text(&self) -> Text {
        self.forms().next().unwrap_or_default()
    }

    /// Returns the full text, and then its shorter spellings.
    pub fn forms(&self) -> Box<dyn Iterator<Item = Text> + '_> {
        match self {
            Self::Text(text) => Box::new(std::iter::once(text.clone())),
            Self::Number(Quantity { spellings, unit, .. }) => {
                Box::new(spellings.iter().map(|number| Text::new((number.clone() + unit).into())))
            }
        }
    }

    /// Returns at most `width` cells.
    pub fn fit(&self, width: usize, rom: Rom, refused: &[AutoGlyph]) -> Vec<Cell> {
        let fits = |text: &Text| text.cells(rom, refused).nth(width).is_none();
        let chosen = match self {
            Self::Text(text) => Some(text.clone()),
            // Unlike the number, its unit may be cut.
            Self::Number(Quantity { spellings, .. }) => self.forms().find(fits).or_else(|| {
                let is_short = |number: &String| fits(&Text::new(number.clone().into()));
                self.forms().nth(spellings.iter().position(is_short)?)
            }),
        };
        chosen.map_or(vec![HIDDEN_DIGIT; width], |text| text.cut_to(width, rom, refused))
    }
}
