//! The keys `edit`, `range`, `step` and `choices`, with which an action lets the user change a value.

use anyhow::Result;

use super::table::{Entry, Table, Value};
use crate::error::{at_line, bad_input, quote};
use crate::text::number;
use crate::values::{Update, check_name, refers_to_item};

const MAX_DECIMALS: usize = 6;
/// With this limit and the one for decimals, a number of the smallest units fits in 53 bits.
const LARGEST: f64 = 1e9;
const RANGE_HINT: &str = "write it in quotes with the lower number first, as in range = '15..25'";

#[derive(Clone)]
pub struct Edit {
    pub name: String,
    pub allowed: Allowed,
}

#[derive(Clone)]
pub enum Allowed {
    Steps(Steps),
    Choices(Vec<String>),
}

/// The numbers of a range. They are counted in units of the last decimal, so that no error adds up.
#[derive(Clone, Copy)]
pub struct Steps {
    first: i64,
    step: i64,
    decimals: usize,
    /// The position of the highest number.
    pub last: i64,
}

impl Steps {
    pub fn text(self, position: i64) -> String {
        format!(
            "{:.*}",
            self.decimals,
            (self.first + position * self.step) as f64 / scale(self.decimals)
        )
    }

    pub fn nearest(self, number: f64) -> i64 {
        let position = (number * scale(self.decimals) - self.first as f64) / self.step as f64;
        (position.round() as i64).clamp(0, self.last)
    }
}

fn scale(decimals: usize) -> f64 {
    10_i64.pow(decimals as u32) as f64
}

pub(super) fn read(table: &Table, has_item: bool) -> Result<Option<Edit>> {
    let mistake = |key, cause: &str, hint| Err(at_line(bad_input(cause, hint), table.line_of(key)));
    let name = table.optional("edit", "'target'", |name| {
        if has_item && refers_to_item(name) {
            let hint = "write a menu item for each value, with the value's full name";
            return Err(bad_input("a member of a list's item cannot be edited", hint));
        }
        check_name(name).map(|()| name.to_owned())
    })?;
    let Some(name) = name else {
        return match ["range", "step", "choices"].into_iter().find(|key| table.entry(key).is_some())
        {
            Some(key) => mistake(
                key,
                &format!("{key} needs edit"),
                "name the value to change, as in edit = 'target'",
            ),
            None => Ok(None),
        };
    };
    let allowed = match (table.entry("range"), table.entry("choices")) {
        (Some(range), None) => Allowed::Steps(steps(range, table.entry("step"))?),
        (None, Some(choices)) if table.entry("step").is_none() => {
            Allowed::Choices(read_choices(choices)?)
        }
        (None, None) => {
            return mistake(
                "edit",
                "edit needs a range or choices",
                "add range = '15..25', or choices = ['on', 'off']",
            );
        }
        _ => {
            return mistake(
                "choices",
                "choices cannot be used with range or step",
                "remove one of them",
            );
        }
    };
    Ok(Some(Edit { name, allowed }))
}

fn steps(range: &Entry, step: Option<&Entry>) -> Result<Steps> {
    let ends = text_of(range).and_then(|text| {
        let (min, max) = text.split_once("..").filter(|(_, max)| !max.starts_with('.'))?;
        number_in(min).zip(number_in(max))
    });
    let (min, max) =
        ends.ok_or_else(|| range.error("is not a range of two numbers", RANGE_HINT))?;
    if min >= max {
        return Err(range.error("is backwards or empty", RANGE_HINT));
    }
    let size = match step {
        None => 1.0,
        Some(step) => text_of(step)
            .and_then(|text| number_in(&text))
            .filter(|&size| size > 0.0)
            .ok_or_else(|| {
                step.error(
                    "is not a step",
                    "give a number above 0 with at most six decimals, such as 0.5",
                )
            })?,
    };
    let decimals = decimals_of(min).max(decimals_of(size));
    let [first, size] = [min, size].map(|number| (number * scale(decimals)).round() as i64);
    let highest = (max * scale(MAX_DECIMALS)).round() as i64;
    let last = (highest.div_euclid(10_i64.pow((MAX_DECIMALS - decimals) as u32)) - first) / size;
    if last == 0 {
        return Err(
            range.error("is smaller than one step", "add a smaller step, such as step = 0.1")
        );
    }
    Ok(Steps { first, step: size, decimals, last })
}

fn read_choices(choices: &Entry) -> Result<Vec<String>> {
    let texts = choices.items().iter().map(text_of).collect::<Option<Vec<_>>>();
    let is_list = matches!(&choices.value, Value::List(items) if !items.is_empty());
    let texts = texts.filter(|_| is_list).ok_or_else(|| {
        choices.error("is not a list of texts or numbers", "write it as in choices = ['on', 'off']")
    })?;
    for text in &texts {
        Update::of_one("choice", text).map_err(|_| {
            at_line(
                bad_input(format!("the choice {} is too long", quote(text)), "shorten it"),
                choices.line,
            )
        })?;
    }
    Ok(texts)
}

/// Unlike other keys, these accept a number with decimals.
fn text_of(entry: &Entry) -> Option<String> {
    if let Value::Other(text) = &entry.value { Some(text.clone()) } else { entry.text().ok() }
}

fn number_in(text: &str) -> Option<f64> {
    let number = number::exact(text.trim()).ok()?;
    (number.abs() <= LARGEST && decimals_of(number) <= MAX_DECIMALS).then_some(number)
}

fn decimals_of(number: f64) -> usize {
    number.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len())
}
