//! The record of the values.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::nanoseconds;
use crate::scene::Time;
use crate::text::number::Reading;
use crate::values::built_in::Measurement;
use crate::values::{Entry, History, Values};

/// A value and the whole that it is a share of. `None` is a gap.
type SampleRecord = Option<(f64, Option<f64>)>;

#[derive(Serialize, Deserialize)]
pub struct ValuesRecord {
    entries: BTreeMap<String, ValueRecord>,
    histories: BTreeMap<String, Vec<SampleRecord>>,
    sampled_second: i64,
    measurements: BTreeMap<String, MeasurementRecord>,
}

#[derive(Serialize, Deserialize)]
struct MeasurementRecord {
    taken_at: u64,
    subject: String,
    counters: [u64; 2],
    result: f64,
}

/// The text, and when it expires. It has no field names, because there may be thousands of values.
#[derive(Serialize, Deserialize)]
struct ValueRecord(String, Option<u64>);

impl From<&Values> for ValuesRecord {
    fn from(values: &Values) -> Self {
        let entry = |it: &Entry| ValueRecord(it.text.clone(), it.expires_at.map(nanoseconds));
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
            measurements: values
                .measurements
                .iter()
                .map(|(name, it)| {
                    (
                        name.clone(),
                        MeasurementRecord {
                            taken_at: nanoseconds(it.taken_at),
                            subject: it.subject.clone(),
                            counters: it.counters,
                            result: it.result,
                        },
                    )
                })
                .collect(),
        }
    }
}

impl From<ValuesRecord> for Values {
    fn from(record: ValuesRecord) -> Self {
        let entry = |ValueRecord(text, expires_at)| Entry {
            text,
            expires_at: expires_at.map(Time::from_nanos),
        };
        let reading = |sample: Option<_>| sample.map(|(value, whole)| Reading { value, whole });
        let history = |samples: Vec<_>| History(samples.into_iter().map(reading).collect());
        Self {
            entries: record.entries.into_iter().map(|(name, it)| (name, entry(it))).collect(),
            histories: record.histories.into_iter().map(|(name, it)| (name, history(it))).collect(),
            sampled_second: record.sampled_second,
            measurements: record
                .measurements
                .into_iter()
                .map(|(name, it)| {
                    (
                        name,
                        Measurement {
                            taken_at: Time::from_nanos(it.taken_at),
                            subject: it.subject,
                            counters: it.counters,
                            result: it.result,
                        },
                    )
                })
                .collect(),
        }
    }
}
