//! Turns a value into the cells of a field. A number loses decimals, but is never cut.

use crate::text::number::Quantity;
use crate::text::{AutoGlyph, Cell, HIDDEN_DIGIT, Rom, Text};
use crate::values::Value;

/// What a placeholder shows if its value is unset, or is not a number where one is needed.
const MISSING: &str = "--";

pub enum Formatted {
    Text(Text),
    Number(Quantity),
}

impl Formatted {
    pub fn new(value: Option<Value>, decimals: Option<usize>) -> Self {
        let text = match decimals {
            Some(decimals) => value.and_then(|value| value.rounded(decimals)),
            None => value.map(|value| value.text()),
        };
        let text = text.unwrap_or(MISSING.into());
        Quantity::parse(&text).map_or(Self::Text(Text::new(text.into())), Self::Number)
    }

    pub fn is_plain_number(&self) -> bool {
        matches!(self, Self::Number(quantity) if quantity.is_plain)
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
