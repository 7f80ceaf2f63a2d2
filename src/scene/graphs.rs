//! Records the samples of the graphs on all pages.

use std::collections::{BTreeMap, BTreeSet};

use super::{Canvas, Scene};
use crate::layout::Graph;
use crate::values::built_in::Snapshot;
use crate::values::{History, Lookup, Values};

/// Every frame stores all samples. So the later items of a list have graphs only while they are on their
/// page's screen.
const ITEMS_WITH_GRAPHS: usize = 16;

impl Canvas {
    fn graphs(&self, values: &Values) -> Vec<Graph> {
        let mut graphs = Vec::new();
        for (row, template) in &self.layout {
            for field in template.placeholders().filter(|field| field.is_graph()) {
                let (Some(list), Some(shown)) = (&self.list, self.row_items().get(row)) else {
                    graphs.extend(Graph::of(field, None));
                    continue;
                };
                let all = Lookup::of_stored(values).all_items(&list.name);
                let items = all.iter().take(ITEMS_WITH_GRAPHS).chain(shown);
                graphs.extend(items.filter_map(|item| Graph::of(field, Some(item))));
            }
        }
        graphs
    }
}

impl Scene {
    /// Returns the graphs of all pages by the names of their histories.
    pub(super) fn graphs(&self) -> BTreeMap<String, Graph> {
        let graphs = self.layers.iter().flat_map(|layer| layer.canvas.graphs(&self.values));
        graphs.map(|graph| (graph.key(), graph)).collect()
    }

    /// Starts the history of a new graph, drops unused histories, and gives the graphs of built-in
    /// values their sample for this second. A short command does that only for the visible graphs.
    pub(super) fn sample_graphs(&mut self, snapshot: &Snapshot, is_long_running: bool) {
        let graphs = self.graphs();
        let visible: BTreeSet<_> =
            self.visible_layer().canvas.graphs(&self.values).iter().map(Graph::key).collect();
        let second = snapshot.clock.as_ref().map(|clock| clock.timestamp().as_second());
        self.values.histories.retain(|key, _| graphs.contains_key(key));
        for (key, graph) in graphs {
            let lookup = Lookup::new(&self.values, snapshot);
            let is_new = !self.values.histories.contains_key(&key);
            if graph.is_timed(&self.values) {
                if let (Some(second), true) = (second, is_long_running || visible.contains(&key)) {
                    let sample = graph.sample(lookup);
                    let history = self.values.histories.entry(key).or_default();
                    history.push_at(second, sample, is_long_running);
                }
            } else if is_new {
                let samples = graph.sample(lookup).into_iter().map(Some).collect();
                self.values.histories.insert(key, History { samples, second: None });
            }
        }
    }
}
