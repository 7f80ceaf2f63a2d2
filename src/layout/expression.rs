//! The part of a placeholder that produces its value: a name and its filters.

use super::filters::Filter;
use crate::values::{Lookup, Value};

#[derive(Clone)]
pub struct Expression {
    pub name: String,
    pub(super) filters: Vec<Filter>,
}

impl Expression {
    pub fn evaluate(&self, lookup: Lookup) -> Option<Value> {
        let mut value = lookup.get(&self.name);
        for filter in &self.filters {
            value = filter.apply(value, lookup);
        }
        value
    }

    /// Returns the name of every value on which the result depends.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let of_filters = self.filters.iter().flat_map(|filter| &filter.names);
        std::iter::once(&self.name).chain(of_filters).map(String::as_str)
    }

    /// Returns the expression as it was written, such as `milli|divide 1000`.
    pub fn source(&self) -> String {
        let filters = self.filters.iter().map(|filter| filter.source.as_str());
        Vec::from_iter(std::iter::once(self.name.as_str()).chain(filters)).join("|")
    }
}
