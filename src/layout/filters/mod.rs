//! The filters, which convert a value before it is formatted.

mod arithmetic;
mod bytes;
mod duration;
mod fallback;
mod map;
mod time;

use std::rc::Rc;

use super::operand::Operand;
use crate::error::{Mistake, quote};
use crate::values::{AmountUnit, Kind, Lookup, Value};

#[rustfmt::skip]
pub static FILTERS: &[Definition] = &[
    row("multiply", arithmetic::multiply, "{share|multiply 100}", "Multiply by a number or by another value"),
    row("divide", arithmetic::divide, "{milli|divide 1000}", "Divide by a number or by another value"),
    row("add", arithmetic::add, "{kelvin|add -273.15}", "Add a number or another value"),
    row("fahrenheit", arithmetic::fahrenheit, "{@temp|fahrenheit}", "Convert from °C to °F"),
    row("bytes", bytes::bytes, "{size|bytes}", "Show bytes as 999B, 1.5K or 118M"),
    row("duration", duration::duration, "{seconds|duration}", "Show seconds as 3:07, 1:11:52 or 3d 4h"),
    row("since", time::since, "{backup|since}", "The seconds since a timestamp"),
    row("until", time::until, "{departure|until}", "The seconds until a timestamp"),
    row("map", map::map, "{state|map 0=off,1..9=low,*=high}", "Replace a value with a text"),
    row("or", fallback::or, "{title|or station}", "Use another value if this one is unset or empty"),
    row("default", fallback::default, "{title|default No music}", "Use a text if the value is unset or empty"),
];

pub struct Definition {
    pub name: &'static str,
    parse: Parse,
    /// A placeholder that uses the filter, for the help and for error messages.
    pub example: &'static str,
    pub about: &'static str,
}

/// Checks the filter's argument, and returns the function that converts a value.
type Parse = fn(&mut Argument) -> Parsed;
type Parsed = Result<Convert, Mistake>;
/// `None` is an unset value.
type Convert = Rc<dyn Fn(Option<Value>, Lookup) -> Option<Value>>;

/// A filter in a template.
#[derive(Clone)]
pub struct Filter {
    /// The filter as it was written.
    pub source: String,
    /// The other values that the filter reads.
    pub names: Vec<String>,
    pub uses_number: bool,
    convert: Convert,
}

/// The text that follows a filter's name.
struct Argument<'a> {
    /// This is in the escaped form in which templates are stored.
    text: &'a str,
    /// A filter must list here every other value that it reads, so that built-in values get read.
    names: Vec<String>,
    /// A filter sets this if it needs the value's number, so that a missing number can be explained.
    uses_number: bool,
}

const fn row(
    name: &'static str,
    parse: Parse,
    example: &'static str,
    about: &'static str,
) -> Definition {
    Definition { name, parse, example, about }
}

impl Filter {
    pub fn parse(definition: &Definition, argument: &str) -> Result<Self, Mistake> {
        let Definition { name, parse, example, .. } = *definition;
        Self::new(format!("{name} {argument}"), parse, argument).map_err(
            |Mistake { problem, hint }| {
                Mistake::new(
                    format!("{name}: {problem}"),
                    format!("{hint}; an example is {example}"),
                )
            },
        )
    }

    /// A time format is the only filter that has no name.
    pub fn time_format(format: &str) -> Result<Self, Mistake> {
        Self::new(format.into(), time::format, format)
    }

    fn new(source: String, parse: Parse, text: &str) -> Result<Self, Mistake> {
        let mut argument = Argument { text, names: Vec::new(), uses_number: false };
        let convert = parse(&mut argument)?;
        Ok(Self { source, names: argument.names, uses_number: argument.uses_number, convert })
    }

    pub fn apply(&self, value: Option<Value>, lookup: Lookup) -> Option<Value> {
        (self.convert)(value, lookup)
    }
}

impl Argument<'_> {
    fn require_none(&self) -> Result<(), Mistake> {
        match self.text.trim() {
            "" => Ok(()),
            extra => {
                let problem = format!("{} cannot follow this filter", quote(extra));
                Err(Mistake::new(problem, "remove it, or separate two filters with a |"))
            }
        }
    }

    fn require(&self, what: &str) -> Result<(), Mistake> {
        match self.text.trim() {
            "" => Err(Mistake::new(format!("{what} is missing"), "write it after a space")),
            _ => Ok(()),
        }
    }

    fn operand(&mut self) -> Result<Operand, Mistake> {
        self.require("the number")?;
        self.uses_number = true;
        let operand = Operand::parse(self.text)?;
        self.names.extend(operand.name().map(String::from));
        Ok(operand)
    }
}

/// Makes a filter that shows the value's number in a unit, which a text may write with one of `names`.
/// A value in any other unit stays as it is, because `76G` is not `76B`.
fn with_unit(
    argument: &mut Argument,
    unit: AmountUnit,
    names: &'static [&str],
    spell: fn(f64) -> Option<Vec<String>>,
) -> Parsed {
    argument.require_none()?;
    argument.uses_number = true;
    Ok(Rc::new(move |value, _| {
        let value = value?;
        let has_other_unit = match (&value.kind, value.quantity()) {
            (Kind::Amount { unit: own, .. }, _) => *own != unit,
            (_, Some(parts)) => {
                !parts.is_name() && !parts.unit().is_empty() && !names.contains(&parts.unit())
            }
            (_, None) => false,
        };
        if has_other_unit {
            return Some(value.unchanged_as(Kind::InOtherUnit));
        }
        let number = value.number()?;
        Some(Value::amount(number, unit, spell(number)?))
    }))
}
