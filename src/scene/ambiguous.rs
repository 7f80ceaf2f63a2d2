//! Finds the values that are used as numbers, but have none because their comma is ambiguous.

use std::borrow::Cow;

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
        let others = in_alerts.chain(conditions.flat_map(Condition::names_of_numbers));
        self.describe_ambiguous(
            in_layers.chain(others.map(Cow::from)).filter(|name| is_wanted(name)),
        )
    }

    fn describe_ambiguous<'a>(&self, names: impl IntoIterator<Item = Cow<'a, str>>) -> Vec<Notice> {
        let describe = |name: Cow<str>| {
            let value = Lookup::of_stored(&self.values).get(&name)?;
            let numbers = value.ambiguous_numbers()?;
            Some(Notice::AmbiguousNumber { name: name.into(), text: value.text().into(), numbers })
        };
        names.into_iter().filter_map(describe).collect()
    }
}

impl Layer {
    /// Of a list, this examines the rows of the items on the screen, and the condition of the first item.
    fn names_of_numbers(&self, lookup: Lookup) -> Vec<Cow<'_, str>> {
        let mut names = Vec::new();
        for (row, template) in &self.canvas.layout {
            let lookup =
                lookup.with_item(self.canvas.row_items().get(row).and_then(Option::as_ref));
            let in_row = template.placeholders().flat_map(|field| field.names_of_numbers(lookup));
            names.extend(in_row.map(|name| lookup.resolve(name)));
        }
        let items = self.canvas.list.as_ref().map(|list| lookup.all_items(&list.name));
        let lookup = lookup.with_item(items.as_ref().and_then(|items| items.first()));
        let condition = self.page().and_then(|page| page.settings.when.as_ref());
        names.extend(
            condition
                .into_iter()
                .flat_map(Condition::names_of_numbers)
                .map(|name| lookup.resolve(name)),
        );
        names
    }
}
