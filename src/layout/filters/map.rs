//! The filter `map`.

use std::rc::Rc;

use super::{Argument, Operand, Parsed};
use crate::error::{Mistake, quote};
use crate::text::{Text, number};
use crate::values::{Lookup, Value};

struct Rule {
    key: String,
    /// The numbers that the key also matches.
    numbers: Option<Interval>,
    text: Text,
}

/// Both ends are included.
struct Interval {
    min: Operand,
    max: Operand,
}

pub fn map(argument: &mut Argument) -> Parsed {
    argument.require("KEY=TEXT")?;
    let pairs = argument.text.trim_end_matches(',').split(',');
    let rules: Vec<_> = pairs.map(Rule::parse).collect::<Result<_, _>>()?;
    for Interval { min, max } in rules.iter().filter_map(|rule| rule.numbers.as_ref()) {
        argument.uses_number = true;
        argument.names.extend([min, max].into_iter().filter_map(Operand::name).map(String::from));
    }
    Ok(Rc::new(move |value, lookup| {
        let value = value?;
        let number = value.number();
        let found = rules.iter().find(|rule| rule.matches(value.text().trim(), number, lookup));
        Some(found.map_or(value, |rule| Value::from_template(rule.text.clone())))
    }))
}

impl Rule {
    fn parse(pair: &str) -> Result<Self, Mistake> {
        let is_comparison =
            |rest: &str| rest.trim_start_matches(['=', ' ', '-']).starts_with(char::is_numeric);
        if pair.trim_start().strip_prefix(['<', '>']).is_some_and(is_comparison) {
            let problem = format!("{} compares with < or >", quote(pair));
            return Err(Mistake::new(problem, "write a range instead, such as ..20 or 80.."));
        }
        let Some((key, text)) = pair.split_once('=') else {
            let hint = "put = between a key and its text, and commas only between the pairs";
            return Err(Mistake::new(format!("{} is not KEY=TEXT", quote(pair)), hint));
        };
        Ok(Self {
            key: Text::from_line(key.trim(), false).without_codes(),
            numbers: Interval::parse(key.trim())?,
            text: Text::from_line(text, false),
        })
    }

    fn matches(&self, text: &str, number: Option<f64>, lookup: Lookup) -> bool {
        let is_in_interval = || {
            let Interval { min, max } = self.numbers.as_ref()?;
            Some((min.number(lookup)?..=max.number(lookup)?).contains(&number?))
        };
        self.key == "*" || self.key == text || is_in_interval() == Some(true)
    }
}

impl Interval {
    /// Returns `None` for a key that is only a text.
    fn parse(key: &str) -> Result<Option<Self>, Mistake> {
        let Some((min, max)) = key.split_once("..").filter(|&ends| ends != ("", "")) else {
            let is_number = key.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
            let number = if is_number { number::exact(key).ok() } else { None };
            return Ok(number.map(|number| Self {
                min: Operand::Number(number),
                max: Operand::Number(number),
            }));
        };
        let end = |text: &str, unlimited| match text.trim() {
            "" => Ok(Operand::Number(unlimited)),
            text => Operand::parse(text),
        };
        match (end(min, f64::MIN), end(max, f64::MAX)) {
            (Ok(Operand::Number(min)), Ok(Operand::Number(max))) if min > max => {
                let problem = format!("{} is not a range", quote(key));
                Err(Mistake::new(problem, "write the lower number first"))
            }
            (Ok(min), Ok(max)) => Ok(Some(Self { min, max })),
            // A text such as `Please wait...` also has two dots.
            _ if key.contains("...") => Ok(None),
            (Err(mistake), _) | (_, Err(mistake)) => Err(mistake),
        }
    }
}
