//! A number in a template, which may also be given as the name of a value.

use crate::error::{Mistake, quote};
use crate::text::number;
use crate::values::{Lookup, is_valid_name, read_name};

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    Number(f64),
    Name(String),
}

impl Operand {
    pub fn parse(text: &str) -> Result<Self, Mistake> {
        let text = text.trim();
        match number::exact(text) {
            Ok(number) => Ok(Self::Number(number)),
            Err(_) if is_valid_name(text) || text.contains('@') => read_name(text).map(Self::Name),
            Err(reason) => Err(Mistake::new(
                format!("{} is not a number or the name of a value", quote(text)),
                reason,
            )),
        }
    }

    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Number(_) => None,
            Self::Name(name) => Some(name),
        }
    }

    /// Returns `None` if the value is unset or has no number.
    pub fn number(&self, lookup: Lookup) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Name(name) => lookup.get(name)?.number(),
        }
    }
}
