//! The record of the values.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::nanoseconds;
use crate::scene::Time;
use crate::text::number::Reading;
use crate::values::built_in::Measurement;
use crate::values::{Entry, History, Values};

/// A value and the whole that it is a share of. `None` is a gap.
type SampleRecord = Option<(f64, Option<f64>)>;

#[derive(Serialize, Deserialize)]
pub struct ValuesRecord {
    entries: BTreeMap<String, EntryRecord>,
    list_length: usize,
    histories: BTreeMap<String, HistoryRecord>,
    measurements: BTreeMap<String, MeasurementRecord>,
}

/// The text, and when it expires. It has no field names, because there may be thousands of values.
#[derive(Serialize, Deserialize)]
struct EntryRecord(String, Option<u64>);

#[derive(Serialize, Deserialize)]
struct HistoryRecord {
    samples: Vec<SampleRecord>,
    second: Option<i64>,
}

#[derive(Serialize, Deserialize)]
struct MeasurementRecord {
    taken_at: u64,
    subject: String,
    counters: [u64; 2],
    result: f64,
}

impl From<&Values> for ValuesRecord {
    fn from(values: &Values) -> Self {
        Self {
            entries: write_all(values.entries()),
            list_length: values.list_length,
            histories: write_all(&values.histories),
            measurements: write_all(&values.measurements),
        }
    }
}

impl From<ValuesRecord> for Values {
    fn from(record: ValuesRecord) -> Self {
        let mut values = Self::new(read_all(record.entries));
        values.list_length = record.list_length;
        values.histories = read_all(record.histories);
        values.measurements = read_all(record.measurements);
        values
    }
}

fn write_all<'a, T, R: From<&'a T>>(items: &'a BTreeMap<String, T>) -> BTreeMap<String, R> {
    items.iter().map(|(name, item)| (name.clone(), item.into())).collect()
}

fn read_all<R, T: From<R>>(records: BTreeMap<String, R>) -> BTreeMap<String, T> {
    records.into_iter().map(|(name, record)| (name, record.into())).collect()
}

impl From<&Entry> for EntryRecord {
    fn from(entry: &Entry) -> Self {
        Self(entry.text.clone(), entry.expires_at.map(nanoseconds::of))
    }
}

impl From<EntryRecord> for Entry {
    fn from(EntryRecord(text, expires_at): EntryRecord) -> Self {
        Self { text, expires_at: expires_at.map(Time::from_nanos) }
    }
}

impl From<&History> for HistoryRecord {
    fn from(history: &History) -> Self {
        let samples = history.samples.iter().map(|sample| sample.map(|it| (it.value, it.whole)));
        Self { samples: samples.collect(), second: history.second }
    }
}

impl From<HistoryRecord> for History {
    fn from(record: HistoryRecord) -> Self {
        let reading = |sample: SampleRecord| sample.map(|(value, whole)| Reading { value, whole });
        Self { samples: record.samples.into_iter().map(reading).collect(), second: record.second }
    }
}

impl From<&Measurement> for MeasurementRecord {
    fn from(measurement: &Measurement) -> Self {
        let Measurement { taken_at, subject, counters, result } = measurement.clone();
        Self { taken_at: nanoseconds::of(taken_at), subject, counters, result }
    }
}

impl From<MeasurementRecord> for Measurement {
    fn from(record: MeasurementRecord) -> Self {
        let MeasurementRecord { taken_at, subject, counters, result } = record;
        Self { taken_at: Time::from_nanos(taken_at), subject, counters, result }
    }
}
