//! The styles, which decide how a value is drawn.

use super::operand::Operand;
use crate::error::{Mistake, quote};
use crate::text::number::Scale;
use crate::values::Lookup;

pub const STYLES: [&str; 4] = ["bar", "graph", "scroll", "big"];

#[derive(Clone, Debug, PartialEq)]
pub enum Style {
    Plain,
    Bar(Range),
    Graph(Range),
    Scroll,
    Big,
}

/// The values of an empty and of a full bar.
#[derive(Clone, Debug, PartialEq)]
pub struct Range {
    min: Operand,
    /// If this is `None`, the highest sample of a graph fills it.
    max: Option<Operand>,
}

impl Style {
    /// `name` is one of [`STYLES`].
    pub fn parse(name: &str, argument: &str) -> Result<Self, Mistake> {
        match (name, argument.trim()) {
            ("bar", range) => Range::parse(name, range).map(Self::Bar),
            ("graph", range) => Range::parse(name, range).map(Self::Graph),
            ("scroll", "") => Ok(Self::Scroll),
            ("big", "") => Ok(Self::Big),
            (_, extra) => Err(Mistake::new(
                format!("{} cannot follow {name}", quote(extra)),
                format!("write only the style's name, as in {{value|{name}}}"),
            )),
        }
    }

    /// Returns the names of the values that the style's range uses.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let ends = match self {
            Self::Bar(range) | Self::Graph(range) => [Some(&range.min), range.max.as_ref()],
            _ => [None, None],
        };
        ends.into_iter().flatten().filter_map(Operand::name)
    }
}

impl Range {
    fn parse(style: &str, text: &str) -> Result<Self, Mistake> {
        let not_a_range = || {
            let hint = format!(
                "write MIN..MAX with the lower number first, as in `{style} 0..255` or `{style} 0..length`; MIN is always needed, and only a graph can leave out MAX"
            );
            Mistake::new(format!("{} is not a range", quote(text)), hint)
        };
        let end = |end: &str| match Operand::parse(end) {
            // The mistake in the name of a built-in value comes with a suggestion.
            Err(_) if !end.contains('@') => Err(not_a_range()),
            parsed => parsed,
        };
        let range = match text.split_once("..") {
            Some((min, "")) if style == "graph" => Self { min: end(min)?, max: None },
            Some((min, max)) => Self { min: end(min)?, max: Some(end(max)?) },
            None if text.is_empty() => {
                let Scale { min, max } = Scale::PERCENT;
                Self { min: Operand::Number(min), max: Some(Operand::Number(max)) }
            }
            None => return Err(not_a_range()),
        };
        match (&range.min, &range.max) {
            (&Operand::Number(min), &Some(Operand::Number(max)))
                if Scale::new(min, max).is_none() =>
            {
                Err(not_a_range())
            }
            _ => Ok(range),
        }
    }

    pub fn is_automatic(&self) -> bool {
        self.max.is_none()
    }

    pub fn min(&self, lookup: Lookup) -> Option<f64> {
        self.min.number(lookup)
    }

    /// Returns `None` if an end is missing, or if the ends are in the wrong order.
    pub fn scale(&self, lookup: Lookup) -> Option<Scale> {
        Scale::new(self.min(lookup)?, self.max.as_ref()?.number(lookup)?)
    }
}
