//! The recent samples of a graph.

use std::collections::VecDeque;

use super::Value;
use crate::text::number::{Reading, Scale};

/// The most samples that a graph keeps. No row has more cells than this.
pub const MAX_SAMPLES: usize = 80;

/// The samples of a graph, the newest last. `None` is a gap.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct History(pub VecDeque<Option<Reading>>);

impl History {
    pub fn push(&mut self, value: Option<Value>, scale: Scale) {
        let reading = value.and_then(|value| value.reading(scale));
        self.0.push_back(reading.filter(|reading| reading.value.is_finite()));
        self.0.drain(..self.0.len().saturating_sub(MAX_SAMPLES));
    }
}
