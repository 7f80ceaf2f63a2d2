//! The map from the names of values to their texts.
//!
//! Every frame copies and compares the scene, which may have thousands of values. So copies share one
//! map, and nothing that a frame asks for needs a pass over it.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::list::Selected;
use crate::nanoseconds;

/// The text, and the time since boot at which it becomes unset. The fields have no names, to keep the
/// file small.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry(pub String, #[serde(with = "nanoseconds::optional")] pub Option<Duration>);

type Map = Rc<BTreeMap<String, Entry>>;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(from = "Map", into = "Map")]
pub struct Entries {
    map: Map,
    /// The sum of [`stored_size`] for all entries.
    size: usize,
    findings: Rc<Findings>,
}

/// The results of passes over the map. They are dropped when the map changes.
#[derive(Debug, Default)]
struct Findings {
    next_expiry: OnceCell<Option<Duration>>,
    selections: RefCell<BTreeMap<String, Selected>>,
}

impl Entries {
    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }

    pub(super) fn map(&self) -> &BTreeMap<String, Entry> {
        &self.map
    }

    pub(super) fn size(&self) -> usize {
        self.size
    }

    pub(super) fn next_expiry(&self) -> Option<Duration> {
        let find = || self.map.values().filter_map(|Entry(_, end)| *end).min();
        *self.findings.next_expiry.get_or_init(find)
    }

    pub(super) fn selections(&self) -> &RefCell<BTreeMap<String, Selected>> {
        &self.findings.selections
    }

    pub(super) fn insert(&mut self, name: &str, entry: Entry) {
        self.remove(name);
        self.size += stored_size(name, &entry.0);
        Rc::make_mut(&mut self.map).insert(name.into(), entry);
    }

    pub(super) fn remove(&mut self, name: &str) {
        self.findings = Rc::default();
        if let Some(Entry(old, _)) = Rc::make_mut(&mut self.map).remove(name) {
            self.size -= stored_size(name, &old);
        }
    }
}

/// Returns the bytes that a name and its text need in JSON, without the quotes around them.
pub(super) fn stored_size(name: &str, text: &str) -> usize {
    name.len() + serde_json::to_string(text).map_or(0, |json| json.len() - 2)
}

impl From<Map> for Entries {
    fn from(map: Map) -> Self {
        let size = map.iter().map(|(name, Entry(text, _))| stored_size(name, text)).sum();
        Self { map, size, findings: Rc::default() }
    }
}

impl From<Entries> for Map {
    fn from(entries: Entries) -> Self {
        entries.map
    }
}

impl PartialEq for Entries {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.map, &other.map) || self.map == other.map
    }
}
