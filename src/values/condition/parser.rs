//! Parses a condition, and explains the mistakes that people make in one.

use super::comparison::{Comparison, Operator};
use super::{Check, Test};
use crate::error::{Mistake, PlacedMistake, quote};
use crate::values::built_in::Query;
use crate::values::{is_valid_name, needs_item, read_name};

const FORMS: &str = "write a test such as `temp > 30`, `state = play` or `title is set`";
const OPERATOR_CHARACTERS: &str = "=!<>~";
const USE_QUOTES: &str = "put a text with spaces or symbols in quotes, as in state = 'on hold'";
const NO_NOT: &str = "there is no `not`; use != or `is unset`";
const NO_FILTERS: &str =
    "a condition cannot use filters; compare the value as `lcdctl set --list` prints it";

struct Parser<'a> {
    source: &'a str,
    rest: &'a str,
    /// The offset of the last thing that was read.
    start: usize,
}

/// Returns the alternatives that `or` separates. Each has the tests that `and` joins.
pub fn parse(source: &str) -> Result<Vec<Vec<Test>>, PlacedMistake> {
    let mut parser = Parser { source, rest: source, start: 0 };
    parser.alternatives().map_err(|mistake| (parser.start, mistake))
}

impl<'a> Parser<'a> {
    fn alternatives(&mut self) -> Result<Vec<Vec<Test>>, Mistake> {
        let mut alternatives = Vec::new();
        let mut tests = Vec::new();
        loop {
            tests.push(self.test()?);
            let follows_value = self.source[..self.source.len() - self.rest.len()].ends_with('}');
            let word = self.word();
            match word.to_lowercase().as_str() {
                "and" => {}
                "or" => alternatives.push(std::mem::take(&mut tests)),
                "" => break,
                _ => {
                    let problem = format!("expected `and` or `or`, but found {}", quote(word));
                    let usual = if follows_value {
                        "a condition cannot calculate, and needs no unit"
                    } else {
                        USE_QUOTES
                    };
                    return Err(Mistake::new(problem, advice_about(word).unwrap_or(usual)));
                }
            }
        }
        alternatives.push(tests);
        Ok(alternatives)
    }

    fn test(&mut self) -> Result<Test, Mistake> {
        let is_later_test = self.rest.len() < self.source.len();
        let name = self.name()?;
        let symbol = self.take_while(|c| OPERATOR_CHARACTERS.contains(c));
        let operator = if symbol.is_empty() {
            match self.word().to_lowercase().as_str() {
                "is" => return self.presence(&name).map(|check| Test { name, check }),
                "contains" => Operator::Contains,
                "not" => {
                    return Err(Mistake::new(format!("expected an operator after {name}"), NO_NOT));
                }
                _ => return Err(missing_operator(&name, is_later_test)),
            }
        } else {
            Operator::parse(symbol).ok_or_else(|| {
                let problem = format!("{} is not an operator", quote(symbol));
                Mistake::new(problem, "the operators are =, !=, <, <=, >, >= and contains")
            })?
        };
        let comparison = self.comparison(operator)?;
        if name.starts_with('@') && is_clock(&name) && !comparison.suits_a_clock() {
            let hint =
                "compare @time with a time such as 22:00, and @date with a date such as 2026-12-24";
            return Err(Mistake::new(
                format!("{name} can only be compared with a time or a date"),
                hint,
            ));
        }
        Ok(Test { name, check: Check::Compare(comparison) })
    }

    fn name(&mut self) -> Result<String, Mistake> {
        // The path in a name such as `@disk(/media/My Disk)` may have any character.
        let is_built_in = self.rest.trim_start().starts_with('@');
        let mut depth = 0;
        let name = self.take_while(|c| {
            match c {
                '(' if is_built_in => depth += 1,
                ')' if depth > 0 => depth -= 1,
                _ => {}
            }
            depth > 0 || !c.is_whitespace() && !OPERATOR_CHARACTERS.contains(c)
        });
        if name.is_empty() {
            let hint = advice_about(self.rest).unwrap_or(FORMS);
            return Err(Mistake::new("the name of a value is missing", hint));
        }
        if is_valid_name(name) || (is_built_in || needs_item(name)) && !name.contains('|') {
            return read_name(name);
        }
        let hint = advice_about(name).unwrap_or("`lcdctl set --list` prints the names");
        Err(Mistake::new(format!("{} is not the name of a value", quote(name)), hint))
    }

    /// Reads the word after `is`.
    fn presence(&mut self, name: &str) -> Result<Check, Mistake> {
        match self.word().to_lowercase().as_str() {
            "set" => Ok(Check::IsSet),
            "unset" => Ok(Check::IsUnset),
            _ => Err(Mistake::new(
                "expected `set` or `unset` after `is`",
                format!("write `{name} is set` or `{name} is unset`; to compare, use = or !="),
            )),
        }
    }

    fn comparison(&mut self, operator: Operator) -> Result<Comparison, Mistake> {
        self.skip_spaces();
        if let Some(mark @ ('"' | '\'')) = self.rest.chars().next() {
            let Some((text, rest)) = self.rest[1..].split_once(mark) else {
                let hint = format!("end the text with {mark}");
                return Err(Mistake::new("this quote is never closed", hint));
            };
            self.rest = rest;
            return Comparison::new(operator, text, true);
        }
        if let Some(inside) = self.rest.strip_prefix('{') {
            let Some((name, rest)) = inside.split_once('}') else {
                return Err(Mistake::new("this { is never closed", "end the name with }"));
            };
            if name.contains('|') {
                let problem = format!("{} is not the name of a value", quote(name));
                return Err(Mistake::new(problem, NO_FILTERS));
            }
            self.rest = rest;
            return Ok(Comparison::with_value(operator, read_name(name)?));
        }
        let word = self.word();
        if word.is_empty() {
            return Err(Mistake::new("there is nothing to compare with", FORMS));
        }
        if word.starts_with('@') {
            let hint = format!(
                "to compare two values, write {{{word}}} with braces; to compare with this text, put it in quotes"
            );
            return Err(Mistake::new(format!("{} looks like a value", quote(word)), hint));
        }
        if word.contains(|c| OPERATOR_CHARACTERS.contains(c) || "&|()\"'“”‘’".contains(c)) {
            let problem = format!("{} is not one word or number", quote(word));
            return Err(Mistake::new(problem, advice_about(word).unwrap_or(USE_QUOTES)));
        }
        Comparison::new(operator, word, false)
    }

    fn word(&mut self) -> &'a str {
        self.take_while(|c| !c.is_whitespace())
    }

    fn take_while(&mut self, mut is_taken: impl FnMut(char) -> bool) -> &'a str {
        self.skip_spaces();
        let length = self.rest.find(|c| !is_taken(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn skip_spaces(&mut self) {
        self.rest = self.rest.trim_start();
        self.start = self.source.len() - self.rest.len();
    }
}

fn missing_operator(name: &str, is_later_test: bool) -> Mistake {
    let hint = match name.to_lowercase().as_str() {
        "not" => NO_NOT.into(),
        _ if is_later_test => {
            format!("each test needs its own name, as in state = play or state = {name}")
        }
        _ => format!(
            "write `{name} = VALUE`, `{name} > NUMBER`, `{name} contains TEXT` or `{name} is set`"
        ),
    };
    Mistake::new(format!("expected an operator after {name}"), hint)
}

fn is_clock(name: &str) -> bool {
    Query::named(name).is_some_and(|query| query.is_clock())
}

/// Returns a hint for syntax that comes from other languages, or from templates.
fn advice_about(text: &str) -> Option<&'static str> {
    Some(if text.contains("&&") || text.contains("||") || ["&", "|"].contains(&text) {
        "join the tests with the words `and` and `or`"
    } else if text.starts_with('!') {
        NO_NOT
    } else if text.starts_with(['{', '$', '"', '\'']) {
        "write the first name of a test without braces, quotes or $, as in room < {target}"
    } else if text.contains('|') {
        NO_FILTERS
    } else if text.contains(['(', ')']) {
        "a condition has no brackets; `and` is applied before `or`, as in a = 1 and b = 1 or a = 2"
    } else if text.contains(['“', '”', '‘', '’']) {
        "use straight quotes, as in state = 'on hold'"
    } else if text.starts_with(|c: char| c.is_ascii_digit())
        && text.contains(':')
        && text.contains('-')
    {
        "write a period as in @time >= 22:30 or @time < 6:30"
    } else if text.starts_with(['<', '>']) {
        "write a range as two tests, as in temp > 20 and temp < 30"
    } else {
        return None;
    })
}
