//! A placeholder, and the parser for what is between its braces: `NAME[:FORMAT][|FILTER]…[|STYLE]`.

mod mistakes;

use super::filters::{FILTERS, Filter};
use super::format::Formatted;
use super::style::{STYLES, Style};
use crate::error::{Mistake, PlacedMistake, most_similar, quote};
use crate::text::Align;
use crate::text::number::Scale;
use crate::values::{Lookup, Value, read_name};
use mistakes::{format_mistake, misplaced_format, unknown_step};

const MAX_WIDTH: usize = 80;
const MAX_DECIMALS: usize = 9;

#[derive(Clone)]
pub struct Placeholder {
    pub expression: Expression,
    pub format: Format,
    pub style: Style,
}

/// The part of a placeholder that produces its value: a name and its filters.
#[derive(Clone)]
pub struct Expression {
    pub name: String,
    filters: Vec<Filter>,
}

/// The FORMAT of a placeholder: its alignment, its width and its decimals.
#[derive(Clone, Copy, Default)]
pub struct Format {
    pub align: Option<Align>,
    width: Option<Width>,
    pub pads_with_zeros: bool,
    pub decimals: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    /// As many cells as the value needs.
    Natural,
    Fixed(usize),
    /// An equal share of the cells that the rest of the row leaves.
    Share,
}

impl Placeholder {
    /// The offset of a mistake counts from the opening brace.
    pub fn parse(text: &str) -> Result<Self, PlacedMistake> {
        let head = text.split('|').next().unwrap_or(text);
        let mut placeholder = Self::parse_head(head).map_err(|mistake| (0, mistake))?;
        let Some(steps) = text[head.len()..].strip_prefix('|') else { return Ok(placeholder) };
        let Err((offset, mistake)) = placeholder.add_steps(steps) else { return Ok(placeholder) };
        // For these two names, any time format is valid even if it begins with the name of a filter,
        // as `until %H:%M` does. Stored layouts and config files rely on that.
        match Filter::time_format(steps) {
            Ok(filter) if ["time", "date"].contains(&placeholder.expression.name.as_str()) => {
                placeholder.expression.filters = vec![filter];
                Ok(Self { style: Style::Plain, ..placeholder })
            }
            _ => Err(("{|".len() + head.len() + offset, mistake)),
        }
    }

    pub fn width(&self) -> Width {
        self.format.width.unwrap_or(match self.style {
            Style::Bar(_) | Style::Graph(_) | Style::Scroll => Width::Share,
            Style::Plain | Style::Big => Width::Natural,
        })
    }

    /// By default, a number is aligned to the right.
    pub(super) fn alignment(&self, value: &Formatted) -> Align {
        let is_number = value.looks_like_a_plain_number || self.format.decimals.is_some();
        let is_right = is_number && self.style != Style::Scroll;
        self.format.align.unwrap_or(if is_right { Align::Right } else { Align::Left })
    }

    pub fn is_graph(&self) -> bool {
        matches!(self.style, Style::Graph(_))
    }

    /// Returns the name of every value that is needed to draw the placeholder.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.expression.names().chain(self.style.names())
    }

    /// Returns the names of the values that must have exactly one number. A bar can often choose between
    /// the two meanings of `1,500` by its range.
    pub fn names_of_numbers(&self, lookup: Lookup) -> Vec<&str> {
        let style_needs_number = match &self.style {
            Style::Bar(range) | Style::Graph(range) => {
                let reading =
                    |value: Value| value.reading(range.scale(lookup).unwrap_or(Scale::ANY));
                self.expression.evaluate(lookup).and_then(reading).is_none()
            }
            style => *style == Style::Big,
        };
        let needs_number = style_needs_number
            || self.format.decimals.is_some()
            || self.expression.filters.iter().any(|filter| filter.uses_number);
        self.expression.names().filter(|_| needs_number).chain(self.style.names()).collect()
    }

    /// Parses `NAME[:FORMAT]`.
    fn parse_head(head: &str) -> Result<Self, Mistake> {
        // The path in a name such as `@disk(/srv)` may have a colon.
        let colon = head.rfind(')').unwrap_or(0);
        let (name, format) = match head[colon..].find(':') {
            Some(at) => (&head[..colon + at], &head[colon + at + 1..]),
            None => (head, ""),
        };
        let name = read_name(name)?;
        let format = Format::parse(format.trim()).ok_or_else(|| format_mistake(&name, format))?;
        Ok(Self {
            expression: Expression { name, filters: Vec::new() },
            format,
            style: Style::Plain,
        })
    }

    /// Adds the filters and the style. The offset of a mistake is relative to `steps`.
    fn add_steps(&mut self, steps: &str) -> Result<(), PlacedMistake> {
        let mut start = 0;
        while let Some(rest) = steps.get(start..) {
            let step = first_step(rest);
            // Spaces belong to a time format only if it stands alone.
            let text =
                if step == steps || is_keyword(split_word(step).0) { step } else { step.trim() };
            if let Err(mistake) = self.add_step(text) {
                return Err((
                    start,
                    misplaced_format(&self.expression.name, text).unwrap_or(mistake),
                ));
            }
            start += step.len() + 1;
        }
        Ok(())
    }

    fn add_step(&mut self, step: &str) -> Result<(), Mistake> {
        let (word, argument) = split_word(step);
        let filters = &mut self.expression.filters;
        // People also write a big clock as `big|%H:%M`.
        let may_follow_style =
            !is_keyword(word) && matches!(self.style, Style::Big | Style::Scroll);
        if self.style != Style::Plain && !may_follow_style {
            let hint = "put the filters first and one style last, as in {milli|divide 1000|bar}";
            return Err(Mistake::new(format!("{} cannot follow a style", quote(word)), hint));
        }
        if let Some(definition) = FILTERS.iter().find(|filter| filter.name == word) {
            filters.push(Filter::parse(definition, argument)?);
        } else if word == "big" && argument.contains('%') {
            filters.push(Filter::time_format(argument.trim())?);
            self.style = Style::Big;
        } else if STYLES.contains(&word) {
            self.style = Style::parse(word, argument)?;
        } else if let Some(format) = printf_format(step) {
            let hint = format!("write {{{}:{format}}}", self.expression.name);
            return Err(Mistake::new(format!("{} is not a time format", quote(step)), hint));
        } else {
            match Filter::time_format(step) {
                Ok(filter) if !is_misspelt_keyword(word) => filters.push(filter),
                Err(mistake) if word.contains('%') => return Err(mistake),
                _ => return Err(unknown_step(&self.expression.name, word)),
            }
        }
        Ok(())
    }
}

impl Expression {
    pub fn evaluate(&self, lookup: Lookup) -> Option<Value> {
        let mut value = lookup.get(&self.name);
        for filter in &self.filters {
            value = filter.apply(value, lookup);
        }
        value
    }

    /// Returns the name of every value on which the result depends.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let of_filters = self.filters.iter().flat_map(|filter| &filter.names);
        std::iter::once(&self.name).chain(of_filters).map(String::as_str)
    }

    /// Returns the expression as it was written, such as `milli|divide 1000`.
    pub fn source(&self) -> String {
        let filters = self.filters.iter().map(|filter| filter.source.as_str());
        Vec::from_iter(std::iter::once(self.name.as_str()).chain(filters)).join("|")
    }
}

impl Format {
    /// Parses `[<^>][WIDTH][.DECIMALS]`.
    fn parse(format: &str) -> Option<Self> {
        let number =
            |digits: &str| if digits.starts_with('+') { None } else { digits.parse().ok() };
        let align = match format.chars().next() {
            Some('<') => Some(Align::Left),
            Some('^') => Some(Align::Center),
            Some('>') => Some(Align::Right),
            _ => None,
        };
        let rest = if align.is_some() { &format[1..] } else { format };
        let (width, decimals) = match rest.split_once('.') {
            Some((width, decimals)) => {
                (width, Some(number(decimals).filter(|&count| count <= MAX_DECIMALS)?))
            }
            None => (rest, None),
        };
        let pads_with_zeros = width.starts_with('0');
        let width = match width {
            "" => None,
            "*" => Some(Width::Share),
            _ => Some(Width::Fixed(number(width).filter(|cells| (1..=MAX_WIDTH).contains(cells))?)),
        };
        Some(Self { align, width, pads_with_zeros, decimals })
    }
}

/// Returns the text up to the next `|`. A time format goes on until a filter or a style follows.
fn first_step(steps: &str) -> &str {
    let first = steps.split('|').next().unwrap_or(steps);
    let (word, argument) = split_word(first);
    let is_time_format = if word == "big" { argument.contains('%') } else { !is_keyword(word) };
    if !is_time_format {
        return first;
    }
    let mut ends = steps.match_indices('|').map(|(at, _)| at);
    let end = ends.find(|&at| is_keyword(split_word(&steps[at + 1..]).0));
    &steps[..end.unwrap_or(steps.len())]
}

/// Returns the `5.1` of `%5.1f`. As a time format, that would be only a fraction of a second.
fn printf_format(step: &str) -> Option<&str> {
    let format = step.trim().strip_prefix('%')?.strip_suffix('f')?;
    Format::parse(format)?.decimals.map(|_| format)
}

/// Returns the first word, and what follows the space after it.
fn split_word(step: &str) -> (&str, &str) {
    step.trim_start().split_once([' ', '|']).unwrap_or((step.trim(), ""))
}

fn keywords() -> impl Iterator<Item = &'static str> {
    STYLES.into_iter().chain(FILTERS.iter().map(|filter| filter.name))
}

fn is_keyword(word: &str) -> bool {
    keywords().any(|keyword| keyword == word)
}

/// A shorter word, such as the `day` of `day %d`, resembles a keyword too easily.
fn is_misspelt_keyword(word: &str) -> bool {
    word.len() > 4 && most_similar(word, keywords()).is_some()
}
