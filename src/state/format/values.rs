//! The record of the values.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::nanoseconds;
use crate::layout::{CpuSample, History, Value, Values};
use crate::scene::Time;
use crate::text::number::Reading;

/// A value and the whole that it is a share of. `None` is a gap.
type SampleRecord = Option<(f64, Option<f64>)>;

#[derive(Serialize, Deserialize)]
pub struct ValuesRecord {
    entries: BTreeMap<String, ValueRecord>,
    histories: BTreeMap<String, Vec<SampleRecord>>,
    sampled_second: i64,
    /// The busy ticks, all ticks, the second and the percentage.
    cpu: Option<(u64, u64, i64, u8)>,
}

/// The text, and when it expires. It has no field names, because there may be thousands of values.
#[derive(Serialize, Deserialize)]
struct ValueRecord(String, Option<u64>);

impl From<&Values> for ValuesRecord {
    fn from(values: &Values) -> Self {
        let entry = |it: &Value| ValueRecord(it.text.clone(), it.expires_at.map(nanoseconds));
        let history = |it: &History| {
            it.0.iter().map(|sample| sample.map(|it| (it.value, it.whole))).collect()
        };
        Self {
            entries: values.entries.iter().map(|(name, it)| (name.clone(), entry(it))).collect(),
            histories: values
                .histories
                .iter()
                .map(|(name, it)| (name.clone(), history(it)))
                .collect(),
            sampled_second: values.sampled_second,
            cpu: values.cpu.map(|it| (it.busy_ticks, it.all_ticks, it.second, it.percent)),
        }
    }
}

impl From<ValuesRecord> for Values {
    fn from(record: ValuesRecord) -> Self {
        let entry = |ValueRecord(text, expires_at)| Value {
            text,
            expires_at: expires_at.map(Time::from_nanos),
        };
        let reading = |sample: Option<_>| sample.map(|(value, whole)| Reading { value, whole });
        let history = |samples: Vec<_>| History(samples.into_iter().map(reading).collect());
        Self {
            entries: record.entries.into_iter().map(|(name, it)| (name, entry(it))).collect(),
            histories: record.histories.into_iter().map(|(name, it)| (name, history(it))).collect(),
            sampled_second: record.sampled_second,
            cpu: record.cpu.map(|(busy_ticks, all_ticks, second, percent)| CpuSample {
                busy_ticks,
                all_ticks,
                second,
                percent,
            }),
        }
    }
}
