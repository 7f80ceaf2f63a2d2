//! Finds likely mistakes in layouts: misspelt names, hidden built-in values and text that is cut.

use std::collections::BTreeSet;

use super::{Layer, Name, Notice, Owner, Scene};
use crate::layout::{self, Placeholder};
use crate::values::built_in::Snapshot;
use crate::values::{Condition, Lookup};

impl Scene {
    pub fn all_layout_mistakes(&self, snapshot: &Snapshot) -> Vec<Notice> {
        let of_pages = self.page_names().flat_map(|name| self.layout_mistakes(name, snapshot));
        of_pages.chain(self.ambiguous_numbers(|_| true)).collect()
    }

    /// Returns the mistakes that setting these values has caused.
    pub(super) fn value_mistakes(
        &self,
        names: &BTreeSet<String>,
        snapshot: &Snapshot,
    ) -> Vec<Notice> {
        let used: BTreeSet<_> = self.layers.iter().flat_map(Layer::value_names).collect();
        let is_unused =
            |name: &&String| !used.contains(name.as_str()) && self.values.get(name).is_some();
        let unused: Vec<_> = names.iter().filter(is_unused).collect();
        let mut notices = self.ambiguous_numbers(|name| names.contains(name));
        for (page, layer) in self.pages() {
            if layer.uses_any(names) {
                notices.extend(self.layout_mistakes(&page.name, snapshot).into_iter().filter(
                    |notice| match notice {
                        Notice::HiddenBuiltIn { name } => names.contains(name),
                        Notice::MisspeltName { name, .. } => {
                            layer.canvas.has_list() && name.starts_with('.')
                        }
                        other => matches!(other, Notice::CutText { .. }),
                    },
                ));
            }
            if layer.has_fixed_templates() {
                continue;
            }
            for used in
                layer.value_names().filter(|&name| !names.contains(name) && !name.starts_with('@'))
            {
                let name = unused.iter().find(|name| self.values.may_be_meant_for(name, used));
                notices.extend(name.map(|&name| Notice::UnusedName {
                    page: page.name.clone(),
                    name: name.clone(),
                    used: used.into(),
                }));
            }
        }
        notices
    }

    pub(super) fn layout_mistakes(&self, page: &Name, snapshot: &Snapshot) -> Vec<Notice> {
        let Some(layer) = self.layers.iter().find(|layer| layer.is_named(page)) else {
            return Vec::new();
        };
        let used: BTreeSet<_> = layer.value_names().collect();
        let mut notices = self.ambiguous_numbers_of(layer);
        let members = self.misspelt_members(layer);
        for &name in used.iter().filter(|&name| members.iter().all(|(member, _)| member != name)) {
            if name.starts_with('.') && self.values.get(name).is_none() {
                notices.push(Notice::MemberWithoutList { page: page.clone(), name: name.into() });
            } else if self.values.is_hidden_by_json(name) {
                notices.push(Notice::HiddenBuiltIn { name: name.into() });
            } else if let Some(meant) = self.values.correct_spelling(name, &used) {
                notices.push(Notice::MisspeltName { page: page.clone(), name: name.into(), meant });
            }
        }
        for (name, meant) in members {
            notices.push(Notice::MisspeltName { page: page.clone(), name, meant });
        }
        if !layer.has_fixed_templates() {
            let lookup = Lookup::new(&self.values, snapshot);
            let columns = self.panel.geometry.columns;
            let row = layout::find_cut_text(
                &layer.canvas.layout,
                layer.canvas.row_items(),
                lookup,
                columns,
                self.panel.rom,
            );
            notices.extend(row.map(|row| Notice::CutText { page: page.clone(), row }));
        }
        notices
    }

    /// Returns each wrong name on a list's page, with the name that was probably meant.
    fn misspelt_members(&self, layer: &Layer) -> Vec<(String, String)> {
        let Some(list) = &layer.canvas.list else { return Vec::new() };
        let in_layout = layer.canvas.placeholders().flat_map(Placeholder::names);
        let in_filter = layer.item_filter().into_iter().flat_map(Condition::subjects);
        self.values.correct_members(&list.name, &in_layout.chain(in_filter).collect())
    }
}

impl Layer {
    /// The user cannot change the dashboard's templates.
    fn has_fixed_templates(&self) -> bool {
        matches!(self.owner, Owner::Process(_))
    }
}
