//! Turns a value into the cells of a field. The value's type decides how it may be shortened.

use crate::text::{Cell, Cutter, HIDDEN_DIGIT, Text};
use crate::values::{Kind, Value};

/// What a placeholder shows if its value is unset, or is not a number where one is needed.
pub(super) const MISSING: &str = "--";
/// A calculated number with more decimals than this is rounded. Zeros directly after the point are
/// not counted.
const MAX_EXACT_DECIMALS: usize = 6;
/// The decimals that such a rounded number keeps, counted in the same way.
const INEXACT_DECIMALS: usize = 2;

pub struct Formatted {
    shape: Shape,
    pub looks_like_a_plain_number: bool,
    /// Big digits draw a comma as a point, which would decide what `1,500` means.
    pub has_ambiguous_comma: bool,
    /// A resting marquee shows its beginning, and the `1:11` of `1:11:52` is another duration. So a size or
    /// a duration uses its shorter spellings instead.
    pub may_scroll: bool,
    takes_zeros: bool,
}

enum Shape {
    Text(Text),
    Time(Text),
    /// A text that lcdctl has not understood, so it cannot know which part may be left out.
    Uncut(Text),
    /// Each spelling is shorter than the one before it. `rest` is the text that follows them.
    Number {
        spellings: Vec<String>,
        rest: String,
    },
}

impl Formatted {
    pub fn new(value: Option<Value>, decimals: Option<usize>) -> Self {
        let shape = value.as_ref().and_then(|value| Shape::of(value, decimals));
        let shape = shape.unwrap_or(Shape::Text(Text::new(MISSING.into())));
        Self {
            takes_zeros: match &shape {
                Shape::Number { spellings, .. } => !spellings[0].contains(['x', 'X']),
                Shape::Time(_) => value.as_ref().is_some_and(Value::looks_like_a_measurement),
                Shape::Text(_) | Shape::Uncut(_) => false,
            },
            shape,
            may_scroll: !value
                .as_ref()
                .is_some_and(|value| matches!(value.kind, Kind::Amount { .. })),
            looks_like_a_plain_number: value.as_ref().is_some_and(Value::looks_like_a_plain_number),
            has_ambiguous_comma: value.is_some_and(|value| value.ambiguous_numbers().is_some()),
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
        codes
            .position(|code| matches!(code, b'0'..=b'9' | b'.' | b','))
            .filter(|_| self.takes_zeros)
    }

    pub fn full_text(&self) -> Text {
        self.forms().next().unwrap_or_default()
    }

    /// Returns the full text, and then its shorter spellings.
    pub fn forms(&self) -> Box<dyn Iterator<Item = Text> + '_> {
        match &self.shape {
            Shape::Text(text) | Shape::Time(text) | Shape::Uncut(text) => {
                Box::new(std::iter::once(text.clone()))
            }
            Shape::Number { spellings, rest } => {
                Box::new(spellings.iter().map(|number| Text::new((number.clone() + rest).into())))
            }
        }
    }

    /// Returns no more cells than the cutter's width.
    pub fn fit(&self, cutter: Cutter) -> Vec<Cell> {
        if let Some(cells) = self.forms().find_map(|form| cutter.whole(&form)) {
            return cells;
        }
        let cells = match &self.shape {
            Shape::Text(text) => Some(cutter.cut(text)),
            Shape::Time(text) => Some(cutter.cut_time(text)),
            Shape::Uncut(_) => None,
            // Only the text after the number may be cut.
            Shape::Number { spellings, .. } => {
                let forms = spellings.iter().zip(self.forms());
                forms
                    .filter(|(number, _)| {
                        cutter.whole(&Text::new(number.as_str().into())).is_some()
                    })
                    .map(|(_, form)| cutter.cut(&form))
                    .find(|cells| cells.iter().any(Cell::is_digit))
            }
        };
        cells.unwrap_or(vec![HIDDEN_DIGIT; cutter.width])
    }
}

impl Shape {
    /// Returns `None` if there are decimals, but the value has no number.
    fn of(value: &Value, decimals: Option<usize>) -> Option<Self> {
        let text = || Text::new(value.text().into());
        Some(match (&value.kind, decimals) {
            (Kind::FromTemplate(text), _) => Self::Text(text.clone()),
            (Kind::UnknownTime, _) => Self::Uncut(text()),
            (Kind::Amount { shorter, .. }, _) => {
                Self::number([&[value.text().into()], &shorter[..]].concat())
            }
            (Kind::Received | Kind::Number(_) | Kind::Time(..), Some(decimals)) => {
                Self::rounded(value, decimals)?
            }
            (Kind::Number(_), None) => Self::rounded(value, useful_decimals(value.text()))?,
            (kind, _) => match (value.quantity().filter(|parts| parts.is_measurement), kind) {
                (Some(quantity), _) => {
                    Self::Number { spellings: quantity.spellings(), rest: quantity.rest.clone() }
                }
                // Like a number, `%e %b` loses the space that pads its one digit.
                (None, Kind::Time(_, text)) if value.looks_like_a_measurement() => {
                    Self::Time(Text::from_line(text.as_line().trim(), false))
                }
                (None, Kind::Time(_, text)) => Self::Time(text.clone()),
                (None, _) => Self::Text(text()),
            },
        })
    }

    fn number(spellings: Vec<String>) -> Self {
        Self::Number { spellings, rest: String::new() }
    }

    /// Each spelling is rounded from the value itself. Otherwise 1.449 would become 1.45 and then 1.5.
    fn rounded(value: &Value, decimals: usize) -> Option<Self> {
        let spellings = (0..=decimals).rev().map(|decimals| value.rounded(decimals));
        spellings.collect::<Option<_>>().map(Self::number)
    }
}

/// A result such as a third gets only a few decimals. With all of them, it would fill the row.
fn useful_decimals(number: &str) -> usize {
    let fraction = number.split_once('.').map_or("", |(_, fraction)| fraction);
    match fraction.trim_start_matches('0').len() {
        ..=MAX_EXACT_DECIMALS => fraction.len(),
        after_zeros => fraction.len() - after_zeros + INEXACT_DECIMALS,
    }
}
