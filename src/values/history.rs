//! The recent samples of a graph.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::text::number::Reading;

/// The most samples that a graph keeps. No row has more cells than this.
const MAX_SAMPLES: usize = 80;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    /// The newest sample is last. `None` is a gap.
    pub samples: VecDeque<Option<Reading>>,
    /// When the newest sample was taken, in seconds since 1970, if samples are taken each second.
    pub second: Option<i64>,
}

impl History {
    pub fn push(&mut self, sample: Option<Reading>) {
        self.samples.push_back(sample);
        self.samples.drain(..self.samples.len().saturating_sub(MAX_SAMPLES));
        self.second = None;
    }

    /// Adds at most one sample for each second. With `shows_gaps`, each second that has passed
    /// without a sample leaves a gap.
    pub fn push_at(&mut self, second: i64, sample: Option<Reading>, shows_gaps: bool) {
        if self.second == Some(second) {
            return;
        }
        if let (Some(previous), true) = (self.second, shows_gaps) {
            for _ in (previous..second).skip(1).take(MAX_SAMPLES) {
                self.push(None);
            }
        }
        self.push(sample);
        self.second = Some(second);
    }
}
