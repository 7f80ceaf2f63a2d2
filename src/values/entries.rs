//! The map from the names of values to their texts.
//!
//! Every frame loads, copies, compares and stores the scene, which may have thousands of values. So
//! copies share one map, and the map keeps the JSON that it was read from.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

use crate::nanoseconds;

/// The text, and the time since boot at which it becomes unset. The fields have no names, to keep the
/// state file small.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry(pub String, #[serde(with = "nanoseconds::optional")] pub Option<Duration>);

#[derive(Clone, Debug, Default)]
pub struct Entries {
    map: Rc<BTreeMap<String, Entry>>,
    /// The bytes in all names and texts.
    size: usize,
    /// This is `None` after the map has changed.
    json: Option<Rc<RawValue>>,
}

impl Entries {
    /// Builds the map of entries that were just deserialized. If `previous` was loaded from the same
    /// JSON, its map is shared. Afterwards, `previous` is a copy of these entries.
    pub fn finish_loading(&mut self, previous: &mut Self) -> serde_json::Result<()> {
        let json = self.json.as_deref().map(RawValue::get);
        if json != previous.json.as_deref().map(RawValue::get) {
            // The old map is freed first, so that it does not add to the peak memory.
            *previous = Self::default();
            self.map = serde_json::from_str(json.unwrap_or("{}"))?;
            self.size = self.map.iter().map(|(name, Entry(text, _))| name.len() + text.len()).sum();
            *previous = self.clone();
        }
        *self = previous.clone();
        Ok(())
    }

    pub(super) fn map(&self) -> &BTreeMap<String, Entry> {
        &self.map
    }

    pub(super) fn size(&self) -> usize {
        self.size
    }

    pub(super) fn insert(&mut self, name: &str, entry: Entry) {
        self.remove(name);
        self.size += name.len() + entry.0.len();
        self.map_mut().insert(name.into(), entry);
    }

    pub(super) fn remove(&mut self, name: &str) {
        if let Some(Entry(old, _)) = self.map_mut().remove(name) {
            self.size -= name.len() + old.len();
        }
    }

    fn map_mut(&mut self) -> &mut BTreeMap<String, Entry> {
        self.json = None;
        Rc::make_mut(&mut self.map)
    }
}

impl PartialEq for Entries {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
    }
}

impl Serialize for Entries {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.json {
            Some(json) => json.serialize(serializer),
            None => self.map.serialize(serializer),
        }
    }
}

/// The entries are empty until [`Entries::finish_loading`] is called.
impl<'a> Deserialize<'a> for Entries {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        let json = Box::<RawValue>::deserialize(deserializer)?;
        Ok(Self { json: Some(json.into()), ..Self::default() })
    }
}

#[test]
fn loading_shares_the_previous_map_only_if_the_json_is_the_same() {
    let mut previous = Entries::default();
    let mut load = |json| {
        let mut entries: Entries = serde_json::from_str(json).unwrap();
        entries.finish_loading(&mut previous).map(|()| entries).ok()
    };
    let [first, mut same] = [r#"{"a":["1",null]}"#; 2].map(|json| load(json).unwrap());
    assert!(Rc::ptr_eq(&first.map, &same.map));
    same.insert("a", Entry("22".into(), None));
    let changed = serde_json::to_string(&same).unwrap();
    assert_eq!(load(&changed).map(|it| (it.map["a"].0.clone(), it.size)), Some(("22".into(), 3)));
    assert_eq!([load(r#"{"a":1}"#), load(r#"{"a":1}"#)], [None, None]);
}
