//! Decides when a graph gets a sample, and how high each sample is drawn.

use super::placeholder::{Expression, Placeholder};
use super::style::{Range, Style};
use crate::text::number::{Reading, Scale};
use crate::values::{Lookup, Values};

#[derive(Clone)]
pub struct Graph {
    pub expression: Expression,
    range: Range,
}

impl Graph {
    pub fn of(placeholder: &Placeholder) -> Option<Self> {
        let Style::Graph(range) = &placeholder.style else { return None };
        Some(Self { expression: placeholder.expression.clone(), range: range.clone() })
    }

    /// Returns the name of the graph's history. Graphs of the same value with the same filters share it.
    pub fn key(&self) -> String {
        self.expression.source()
    }

    /// A graph that depends on a built-in value or on the clock gets a sample each second.
    pub fn is_timed(&self, values: &Values) -> bool {
        self.expression.names().any(|name| values.built_in(name).is_some())
    }

    /// Whether the graph gets a sample after a change. `is_changed` says which values have changed.
    pub fn follows(&self, is_changed: impl Fn(&str) -> bool, values: &Values) -> bool {
        let name = &self.expression.name;
        // Without a value of its own, the graph may show another value through `or`.
        let is_missing = values.get(name).is_none_or(|text| text.trim().is_empty());
        let has_changed = is_changed(name) || is_missing && self.expression.names().any(is_changed);
        has_changed && !self.is_timed(values)
    }

    /// Returns `None` for a gap.
    pub fn sample(&self, lookup: Lookup) -> Option<Reading> {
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
