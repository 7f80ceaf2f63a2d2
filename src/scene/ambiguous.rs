//! Finds the values that are used as numbers, but have none because their comma is ambiguous.

use super::{Layer, Notice, Scene};
use crate::values::{Condition, Lookup};

impl Scene {
    /// Returns the notices about the values of one layer.
    pub(super) fn ambiguous_numbers_of(&self, layer: &Layer) -> Vec<Notice> {
        self.describe_ambiguous(layer.names_of_numbers(Lookup::of_stored(&self.values)))
    }

    /// Returns the notices about the wanted values, wherever they are used.
    pub(super) fn ambiguous_numbers(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<Notice> {
        let lookup = Lookup::of_stored(&self.values);
        let in_layers = self.layers.iter().flat_map(|layer| layer.names_of_numbers(lookup));
        let in_alerts = self.alert_placeholders().flat_map(|field| field.names_of_numbers(lookup));
        let conditions = self.alert_conditions().chain(self.backlight_conditions());
        let names =
            in_layers.chain(in_alerts).chain(conditions.flat_map(Condition::names_of_numbers));
        self.describe_ambiguous(names.filter(|name| is_wanted(name)))
    }

    fn describe_ambiguous<'a>(&self, names: impl Iterator<Item = &'a str>) -> Vec<Notice> {
        let describe = |name: &str| {
            let value = Lookup::of_stored(&self.values).get(name)?;
            let numbers = value.ambiguous_numbers()?;
            Some(Notice::AmbiguousNumber { name: name.into(), text: value.text().into(), numbers })
        };
        names.filter_map(describe).collect()
    }
}

impl Layer {
    fn names_of_numbers<'a>(&'a self, lookup: Lookup) -> impl Iterator<Item = &'a str> {
        let condition = self.page().and_then(|page| page.settings.when.as_ref());
        let in_layout =
            self.canvas.placeholders().flat_map(move |field| field.names_of_numbers(lookup));
        in_layout.chain(condition.into_iter().flat_map(Condition::names_of_numbers))
    }
}
