//! Decides when a graph gets a sample, and how high each sample is drawn.

use std::borrow::Cow;

use super::placeholder::{Expression, Placeholder};
use super::style::{Range, Style};
use crate::text::number::{Reading, Scale};
use crate::values::{Item, Lookup, Values, refers_to_item};

#[derive(Clone)]
pub struct Graph {
    expression: Expression,
    range: Range,
    item: Option<Item>,
}

impl Graph {
    pub fn of(placeholder: &Placeholder, item: Option<&Item>) -> Option<Self> {
        let Style::Graph(range) = &placeholder.style else { return None };
        Some(Self {
            expression: placeholder.expression.clone(),
            range: range.clone(),
            item: item.cloned(),
        })
    }

    /// Returns the name of the graph's history. Graphs of the same value with the same filters share it.
    pub fn key(&self) -> String {
        let item = self.item.as_ref().filter(|_| self.expression.names().any(refers_to_item));
        self.expression.source()
            + &item.map_or(String::new(), |item| format!("|of {}", item.name()))
    }

    /// Returns the name of every value on which a sample depends. The graph's own value is the first.
    pub fn names(&self) -> impl Iterator<Item = Cow<'_, str>> {
        self.expression
            .names()
            .map(|name| self.item.as_ref().map_or(name.into(), |item| item.resolve(name)))
    }

    /// A graph that depends on a built-in value or on the clock gets a sample each second.
    pub fn is_timed(&self, values: &Values) -> bool {
        self.expression.names().any(|name| values.built_in(name).is_some())
    }

    /// Whether the graph gets a sample after a change. `is_changed` says which values have changed.
    pub fn follows(&self, is_changed: impl Fn(&str) -> bool, values: &Values) -> bool {
        let name = &self.names().next().unwrap_or_default();
        // Without a value of its own, the graph may show another value through `or`.
        let is_missing = values.get(name).is_none_or(|text| text.trim().is_empty());
        let has_changed =
            is_changed(name) || is_missing && self.names().any(|name| is_changed(&name));
        has_changed && !self.is_timed(values)
    }

    /// Returns `None` for a gap.
    pub fn sample(&self, lookup: Lookup) -> Option<Reading> {
        let lookup = lookup.with_item(self.item.as_ref());
        let scale = self.range.scale(lookup).unwrap_or(Scale::ANY);
        self.expression.evaluate(lookup)?.reading(scale).filter(|reading| reading.value.is_finite())
    }

    /// Returns the height of each column from 0 to 1, the newest last. `None` is a gap.
    pub fn heights(&self, width: usize, lookup: Lookup) -> Vec<Option<f64>> {
        let history = lookup.values.histories.get(&self.key());
        let newest_first = history.into_iter().flat_map(|history| history.samples.iter().rev());
        let mut samples: Vec<_> = newest_first.copied().take(width).collect();
        samples.resize(width, None);
        samples.reverse();
        let mut scale = self.range.scale(lookup);
        if self.range.is_automatic() {
            // A percentage or a fraction must not bring its own scale.
            for sample in samples.iter_mut().flatten() {
                if let Some(whole) = sample.whole.take() {
                    sample.value *= 100.0 / whole;
                }
            }
            let highest =
                samples.iter().flatten().map(|sample| sample.value).fold(f64::MIN, f64::max);
            scale = self.range.min(lookup).and_then(|min| Scale::new(min, highest));
        }
        samples.into_iter().map(|sample| Some(sample?.fraction(scale?))).collect()
    }
}
