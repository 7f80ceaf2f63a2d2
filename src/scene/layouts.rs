//! Connects the scene's values with the layouts on its pages.

use std::collections::BTreeSet;

use anyhow::Result;

use super::{CommandId, Layer, Name, Scene, Time};
use crate::layout::Placeholder;
use crate::values::Lookup;
use crate::values::built_in::{Measurement, Query, Snapshot};

impl Scene {
    /// Returns the built-in values that must be read for the conditions, and before [`Scene::record`]
    /// and [`Scene::draw`]. A short command has no id.
    pub fn wanted_built_ins(&self, command: Option<CommandId>, now: Time) -> BTreeSet<Query> {
        let built_in = |name| self.values.built_in(name);
        let visible = self.visible_layer().canvas.placeholders().flat_map(Placeholder::names);
        let in_conditions = self.names_in_conditions(command, now);
        let names = visible.chain(in_conditions).chain(self.names_in_alerts());
        let mut wanted: BTreeSet<_> = names.filter_map(built_in).collect();
        if command.is_some() {
            for placeholder in self.layers.iter().flat_map(|layer| layer.canvas.placeholders()) {
                let queries = placeholder.names().filter_map(built_in);
                wanted.extend(
                    queries.filter(|query| placeholder.is_graph() || query.is_continuous()),
                );
            }
        }
        wanted
    }

    /// A write to a hidden page can end a template, whose row then keeps its values as plain text.
    pub(super) fn built_ins_of_ended_templates(&self) -> BTreeSet<Query> {
        let mut wanted = BTreeSet::new();
        for (name, old_layout) in &self.report.hidden_layouts {
            let Ok(canvas) = self.page(name) else { continue };
            for (&row, template) in old_layout {
                if !canvas.layout.contains_key(&row) && row < canvas.screen.rows_used() {
                    wanted.extend(template.names().filter_map(|name| self.values.built_in(name)));
                }
            }
        }
        wanted
    }

    /// Stores what must be remembered of the built-in values.
    pub fn record(&mut self, snapshot: &Snapshot, is_long_running: bool, now: Time) {
        self.values.measurements.extend(snapshot.measurements.clone());
        self.values.measurements.retain(|_, old| now < old.taken_at + Measurement::MAX_AGE);
        self.sample_graphs(snapshot, is_long_running);
    }

    /// Brings the visible layout up to date. Every transaction ends with this.
    pub fn draw(&mut self, snapshot: &Snapshot, now: Time) {
        let visible = self.visible_index();
        for (index, layer) in self.layers.iter_mut().enumerate() {
            if index == visible {
                // A turn may have begun since the items were found.
                layer.find_items(Lookup::new(&self.values, snapshot));
                layer.canvas.draw_layout(Lookup::new(&self.values, snapshot), now);
            } else if layer.turn.is_none() {
                // These marquees start again with the next turn, so they need not be stored.
                layer.canvas.marquees.retain(|marquee| !marquee.is_in_layout());
            }
        }
    }

    /// Makes this page visible, in a copy of the scene that is only looked at.
    pub fn uncover(&mut self, name: &Name) -> Result<()> {
        let index = self.require(name)?;
        self.layers.retain(Layer::is_page);
        if self.layers[index].turn.is_none() {
            self.layers[index].canvas.show_first_screen();
        }
        // The page is shown as a pop-up, because a page with `on_change` can never be the current page.
        self.show_pop_up(index, Time::ZERO);
        Ok(())
    }
}
