//! Parses what is between the braces of a placeholder: `NAME[:FORMAT][|STYLE]`.

use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::error::{Mistake, quote};
use crate::text::Align;
use crate::text::number::{self, Scale};
use crate::values::built_in::Query;
use crate::values::{NAME_RULE, format_time, is_valid_name};

const MAX_WIDTH: usize = 80;
const MAX_DECIMALS: usize = 9;
const STYLES: [&str; 4] = ["bar", "graph", "scroll", "big"];

#[derive(Clone, Debug, PartialEq)]
pub struct Placeholder {
    pub name: String,
    pub align: Option<Align>,
    pub width: Width,
    pub decimals: Option<usize>,
    pub style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    /// As many cells as the value needs.
    Natural,
    Fixed(usize),
    /// An equal share of the cells that the rest of the row leaves.
    Share,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Style {
    Plain,
    Bar(Scale),
    Graph(Scale),
    Scroll,
    Big,
    /// A strftime format.
    Clock(String),
}

impl Placeholder {
    pub fn parse(text: &str) -> Result<Self, Mistake> {
        let (head, style) =
            text.split_once('|').map_or((text, None), |(head, style)| (head, Some(style)));
        let (name, format) = head.split_once(':').unwrap_or((head, ""));
        let name = name.trim();
        if name.starts_with('@') {
            Query::parse(name)?;
        } else if !is_valid_name(name) {
            let hint = format!("{NAME_RULE}; write {{{{ and }}}} to show braces");
            return Err(Mistake::new(format!("{} is not the name of a value", quote(name)), hint));
        }
        let style = style.map_or(Ok(Style::Plain), |style| parse_style(name, style))?;
        let (align, width, decimals) =
            parse_format(format.trim()).ok_or_else(|| format_mistake(name, format))?;
        let default_width = match style {
            Style::Bar(_) | Style::Graph(_) | Style::Scroll => Width::Share,
            Style::Plain | Style::Big | Style::Clock(_) => Width::Natural,
        };
        Ok(Self {
            name: name.into(),
            align,
            width: width.unwrap_or(default_width),
            decimals,
            style,
        })
    }
}

/// Parses `[<^>][WIDTH][.DECIMALS]`.
fn parse_format(format: &str) -> Option<(Option<Align>, Option<Width>, Option<usize>)> {
    let number = |digits: &str| digits.parse::<usize>().ok().filter(|_| !digits.starts_with('+'));
    let align = match format.chars().next() {
        Some('<') => Some(Align::Left),
        Some('^') => Some(Align::Center),
        Some('>') => Some(Align::Right),
        _ => None,
    };
    let rest = if align.is_some() { &format[1..] } else { format };
    let (width, decimals) = match rest.split_once('.') {
        Some((width, decimals)) => {
            (width, Some(number(decimals).filter(|&it| it <= MAX_DECIMALS)?))
        }
        None => (rest, None),
    };
    let width = match width {
        "" => None,
        "*" => Some(Width::Share),
        // In other languages a leading zero asks for zeros as padding, which we do not offer.
        _ if width.starts_with('0') => return None,
        _ => Some(Width::Fixed(number(width).filter(|&it| it <= MAX_WIDTH)?)),
    };
    Some((align, width, decimals))
}

fn format_mistake(name: &str, format: &str) -> Mistake {
    let is_style =
        format.contains('%') || STYLES.iter().any(|style| format.trim().starts_with(style));
    let hint = match is_style {
        true => format!("a style follows a |, as in {{{name}|{}}}", format.trim()),
        false => format!(
            "write [<^>][WIDTH][.DECIMALS], as in {{{name}:>5.1}}; WIDTH is * or 1 to {MAX_WIDTH}, and DECIMALS is 0 to {MAX_DECIMALS}"
        ),
    };
    Mistake::new(format!("{} is not a format", quote(format)), hint)
}

fn parse_style(name: &str, text: &str) -> Result<Style, Mistake> {
    let (word, argument) = text.trim().split_once(' ').unwrap_or((text.trim(), ""));
    match (word, argument.trim()) {
        ("bar", range) => parse_range(word, range).map(Style::Bar),
        ("graph", range) => parse_range(word, range).map(Style::Graph),
        ("scroll", "") => Ok(Style::Scroll),
        ("big", "") => Ok(Style::Big),
        _ if text.contains('%') => parse_clock_format(name, text),
        _ => {
            let similar =
                STYLES.iter().find(|style| strsim::osa_distance(style, &word.to_lowercase()) <= 2);
            let all = "the styles are bar, graph, scroll, big, and a format such as %H:%M for time and date";
            let hint = similar
                .map_or(all.into(), |style| format!("did you mean {{{name}|{style}}}? {all}"));
            Err(Mistake::new(format!("{} is not a style", quote(text)), hint))
        }
    }
}

fn parse_range(style: &str, range: &str) -> Result<Scale, Mistake> {
    if range.is_empty() {
        return Ok(Scale::PERCENT);
    }
    let limit = |text| number::exact(text).ok();
    let scale = range.split_once("..").and_then(|(min, max)| Scale::new(limit(min)?, limit(max)?));
    scale.ok_or_else(|| {
        let hint = format!("write MIN..MAX with the lower number first, as in `{style} 0..255`");
        Mistake::new(format!("{} is not a range", quote(range)), hint)
    })
}

fn parse_clock_format(name: &str, format: &str) -> Result<Style, Mistake> {
    if !Query::named(name).is_some_and(|query| query.is_clock()) {
        let problem = format!("only time and date can have the format {}", quote(format));
        return Err(Mistake::new(problem, format!("to round a number, write {{{name}:.1}}")));
    }
    match format_time(format, &Timestamp::UNIX_EPOCH.to_zoned_datetime(TimeZone::UTC)) {
        Some(_) => Ok(Style::Clock(format.into())),
        None => {
            let hint =
                "use the codes of `date`, such as %H:%M:%S or %a %d %b; write %% to show a %";
            Err(Mistake::new(format!("{} is not a time format", quote(format)), hint))
        }
    }
}
