//! Connects the scene's values with the layouts on its pages.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use anyhow::Result;

use super::{Canvas, Name, Scene, Time};
use crate::layout::Style;
use crate::text::number::Scale;
use crate::values::built_in::{Measurement, Query, Snapshot};
use crate::values::{History, Lookup, Update, Value};

impl Scene {
    /// Applies each update completely or not at all, and returns the first error.
    pub fn set_values(
        &mut self,
        updates: &[Update],
        lifetime: Option<Duration>,
        now: Time,
    ) -> Result<()> {
        let (graphs, expires_at) = (self.graphs(), lifetime.map(|lifetime| now + lifetime));
        let mut outcome = Ok(());
        for update in updates {
            outcome = outcome.and(self.values.apply(update, expires_at, &graphs));
        }
        outcome
    }

    /// Returns the built-in values that must be read before [`Scene::draw`].
    pub fn wanted_built_ins(&self) -> BTreeSet<Query> {
        let placeholders = self.visible_canvas().layout.values().flat_map(|row| row.placeholders());
        let unset = placeholders.filter(|placeholder| self.values.get(&placeholder.name).is_none());
        unset.filter_map(|placeholder| Query::named(&placeholder.name)).collect()
    }

    /// Brings the visible layout up to date. Every transaction ends with this.
    pub fn draw(&mut self, snapshot: &Snapshot, now: Time) {
        self.values.measurements.extend(snapshot.measurements.clone());
        self.values.measurements.retain(|_, it| now < it.taken_at + Measurement::MAX_AGE);
        self.update_histories(snapshot);
        let position = self.position();
        for (index, page) in self.pages.iter_mut().enumerate() {
            if index != position {
                // These marquees start again when the page is shown, so they need not be stored.
                page.canvas.marquees.retain(|marquee| !marquee.is_in_layout());
            } else if self.overlays.is_empty() {
                page.canvas.draw_layout(Lookup { values: &self.values, snapshot }, now);
            }
        }
    }

    /// Makes this page visible, in a copy of the scene that is only looked at.
    pub fn uncover(&mut self, name: &Name, now: Time) -> Result<()> {
        self.page(name)?;
        self.remove_overlays(now, |_| true);
        self.current_page = name.clone();
        Ok(())
    }

    /// Returns the scale of each value that any page shows as a graph.
    fn graphs(&self) -> BTreeMap<String, Scale> {
        self.pages.iter().flat_map(|page| graphs_on(&page.canvas)).collect()
    }

    /// Starts the history of a new graph, drops the others, and adds one sample a second to the
    /// visible graphs of built-in values.
    fn update_histories(&mut self, snapshot: &Snapshot) {
        let graphs = self.graphs();
        self.values.histories.retain(|name, _| graphs.contains_key(name));
        for (name, &scale) in &graphs {
            if let (Some(text), false) =
                (self.values.get(name), self.values.histories.contains_key(name))
            {
                let mut history = History::default();
                history.push(Some(Value::Text(text.into())), scale);
                self.values.histories.insert(name.clone(), history);
            }
        }
        let Some(second) = snapshot.clock.as_ref().map(|clock| clock.timestamp().as_second())
        else {
            return;
        };
        let is_new_second = second != self.values.sampled_second;
        let visible: BTreeMap<_, _> = graphs_on(self.visible_canvas()).collect();
        for (name, scale) in visible {
            let Some(built_in) = Query::named(&name).filter(|_| self.values.get(&name).is_none())
            else {
                continue;
            };
            let history = self.values.histories.entry(name).or_default();
            if is_new_second || history.0.is_empty() {
                history.push(snapshot.get(&built_in), scale);
                self.values.sampled_second = second;
            }
        }
    }
}

fn graphs_on(canvas: &Canvas) -> impl Iterator<Item = (String, Scale)> {
    canvas.layout.values().flat_map(|row| row.placeholders()).filter_map(|placeholder| {
        match placeholder.style {
            Style::Graph(scale) => Some((placeholder.name.clone(), scale)),
            _ => None,
        }
    })
}
