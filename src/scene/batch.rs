//! Collects updates of values without the lock, so that they can be stored in one short step.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use anyhow::Result;

use super::{Changed, CommandId, Scene, Time};
use crate::error::bad_input;
use crate::layout::Graph;
use crate::values::input::InputOptions;
use crate::values::{History, Limit, Lookup, MAX_VALUES, Update, Values};

const SELECT_FIRST: &str = "select the values that you need first, for example with `jq` or `grep`";

/// Each update is tried on a copy of the values, and so is accepted or refused at once and as a
/// whole. The size of a batch is limited, however many updates it has.
#[derive(Clone)]
pub struct Batch {
    limit: Limit,
    original: Values,
    /// The values after all updates so far.
    values: Values,
    /// One update that has the effect of all of them.
    merged: Update,
    graphs: BTreeMap<String, Graph>,
    /// The values that graphs use, and that have changed since the last samples were taken.
    unsampled: BTreeSet<String>,
    /// The new samples of each graph.
    histories: BTreeMap<String, History>,
}

pub struct InputSummary {
    pub is_empty: bool,
    /// Whether one JSON record has overwritten a value of another.
    pub has_mixed_records: bool,
}

impl Batch {
    pub fn new(scene: &Scene, limit: Limit) -> Self {
        Self {
            limit,
            original: scene.values.clone(),
            values: scene.values.clone(),
            merged: Update::default(),
            graphs: scene.graphs(),
            unsampled: BTreeSet::new(),
            histories: BTreeMap::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.merged.is_empty()
    }

    /// Fails if the updates set more values than one input may.
    pub fn check_count(&self) -> Result<()> {
        let count = self.merged.names().len();
        if count <= MAX_VALUES {
            return Ok(());
        }
        Err(bad_input(
            format!("there are {count} values, but one input can set only 4,096"),
            SELECT_FIRST,
        ))
    }

    /// Adds the complete output of a program. An input that has nothing in it, as after a failed download,
    /// replaces nothing. After an error, the batch has a part of the input.
    pub fn add_input(
        &mut self,
        options: InputOptions,
        input: &[u8],
        most_updates: usize,
    ) -> Result<InputSummary> {
        let (mut replacement, mut count) = (Some(options.replacement()), 0);
        let has_mixed_records = options.parse_all(input, |update| {
            count += 1;
            if count > most_updates {
                return Err(bad_input(
                    format!("there are more than {most_updates} records"),
                    SELECT_FIRST,
                ));
            }
            if let Some(replacement) = replacement.take() {
                self.add_incomplete(replacement)?;
            }
            self.add(update)
        })?;
        Ok(InputSummary { is_empty: replacement.is_some(), has_mixed_records })
    }

    /// Adds an update. Graphs get their samples in [`Batch::take_samples`], when values that belong
    /// together have all arrived. If a value changes twice before that, both changes are recorded.
    pub fn add(&mut self, update: Update) -> Result<()> {
        self.values.check_limits(&update, self.limit)?;
        let removed = self.values.removed_by(&update);
        let graphed = self.graphs.values().flat_map(Graph::names);
        let is_changed = |name: &Cow<str>| update.sets(name) || removed.contains(&**name);
        let changed: Vec<_> = graphed.filter(is_changed).map(String::from).collect();
        if changed.iter().any(|name| self.unsampled.contains(name)) {
            self.take_samples();
        }
        self.unsampled.extend(changed);
        self.apply(update);
        Ok(())
    }

    /// Adds an update that graphs must not record, because more of the same input follows.
    pub fn add_incomplete(&mut self, update: Update) -> Result<()> {
        self.values.check_limits(&update, self.limit).map(|()| self.apply(update))
    }

    fn apply(&mut self, update: Update) {
        let removed = self.values.apply(&update, None);
        self.merged.merge(update, &removed, &self.original);
    }

    /// Gives one sample to each graph whose value has changed since the last call.
    pub fn take_samples(&mut self) {
        let changed = std::mem::take(&mut self.unsampled);
        let lookup = Lookup::of_stored(&self.values);
        for (key, graph) in &self.graphs {
            if graph.follows(|name| changed.contains(name), &self.values) {
                self.histories.entry(key.clone()).or_default().push(graph.sample(lookup));
            }
        }
    }

    /// Another command may have stored more values since the batch was begun.
    pub fn check_limits(&self, scene: &Scene) -> Result<()> {
        scene.values.check_limits(&self.merged, self.limit)
    }
}

impl Scene {
    pub fn set_values(&mut self, batch: &Batch, lifetime: Option<Duration>, now: Time) {
        let removed = self.values.apply(&batch.merged, lifetime.map(|lifetime| now + lifetime));
        for (key, new) in &batch.histories {
            let history = self.values.histories.entry(key.clone()).or_default();
            new.samples.iter().for_each(|&sample| history.push(sample));
        }
        self.record_removal(&removed, |key| batch.histories.contains_key(key));
        let names = batch.merged.names().cloned().collect();
        self.report.add(Changed::Values { names, expire: lifetime.is_some() });
    }

    /// Lets layouts show the line that a running command is reading, until that line has ended.
    pub fn set_unfinished_line(
        &mut self,
        command: CommandId,
        line: &Update,
        lifetime: Option<Duration>,
        now: Time,
    ) {
        if self.command(command).is_some() {
            self.values.set_unfinished(command, line, lifetime.map(|lifetime| now + lifetime));
        }
    }

    pub(super) fn expire_values(&mut self, now: Time) {
        let removed = self.values.expire(now);
        self.record_removal(&removed, |_| false);
    }

    /// A value that is removed leaves one gap in its graphs.
    pub(super) fn record_removal(
        &mut self,
        removed: &BTreeSet<String>,
        is_recorded: impl Fn(&str) -> bool,
    ) {
        if removed.is_empty() {
            return;
        }
        for (key, graph) in self.graphs() {
            if !is_recorded(&key) && graph.follows(|name| removed.contains(name), &self.values) {
                let lookup = Lookup::of_stored(&self.values);
                let sample = graph.sample(lookup);
                self.values.histories.entry(key).or_default().push(sample);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::hd44780::Geometry;
    use crate::layout::Template;
    use crate::scene::{Destination, Name};
    use crate::screen::Panel;
    use crate::values::input::InputOptions;

    const ANY_LINE: &str = concat!(
        r#"(a|a\.b|a\.0|0|c)=[0-9]|\[([0-9],){0,3}null\]|"#,
        r#"\{"(a|c)":([0-9]|null|\[\]|\[[0-9],[0-9]\]|\{"b":[0-9]\})\}"#
    );

    proptest! {
        #![proptest_config(crate::seeded(500))]

        #[test]
        fn the_result_does_not_depend_on_where_the_batches_end(
            lines in prop::collection::vec(ANY_LINE, 1..12),
            batch_length in 2..12usize,
        ) {
            let store = |batch_length| {
                let mut scene = Scene::new(Panel::of_size(Geometry::new("16x2".parse().unwrap(), false)));
                let template = Template::parse("{a.0|graph}{a.b|or c|graph}{1|graph}", 0).unwrap();
                scene.write_to(&Destination::of(Name::main()), Time::ZERO).unwrap().set_layout(0, &[template]);
                for lines in lines.chunks(batch_length) {
                    let mut batch = Batch::new(&scene, Limit::STREAM);
                    for line in lines {
                        batch.add(InputOptions::default().parse_line(line.as_bytes()).unwrap().unwrap()).unwrap();
                        batch.take_samples();
                    }
                    scene.set_values(&batch, None, Time::ZERO);
                }
                scene.values
            };
            prop_assert_eq!(store(batch_length), store(1));
        }
    }
}
