//! The alerts of a config file, which are raised and ended by their conditions.

use std::time::Duration;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::conditions::Judge;
use super::{Alert, Content, Layer, Name, Owner, Scene, Time, merge_definitions};
use crate::backlight::Setting;
use crate::hd44780::Geometry;
use crate::layout::{self, Placeholder, Template};
use crate::nanoseconds;
use crate::text::Align;
use crate::values::built_in::Snapshot;
use crate::values::{Condition, Lookup};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AlertDefinition {
    pub id: Name,
    pub when: Condition,
    /// How long the condition must hold to raise the alert, and fail to end it.
    #[serde(with = "nanoseconds")]
    pub after: Duration,
    /// The template of each line.
    pub lines: Vec<Template>,
    pub backlight: Setting,
    /// The name of the file in `config.d`, if the alert comes from there.
    pub file: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AlertRule {
    definition: AlertDefinition,
    config_file: String,
    /// This stays true if a user dismisses the alert, so that the alert is not raised again.
    is_raised: bool,
    /// Since when the condition has disagreed with `is_raised`.
    #[serde(with = "nanoseconds::optional")]
    changing_since: Option<Time>,
}

impl AlertDefinition {
    pub fn check_fit(&self, geometry: Geometry) -> Result<()> {
        let rows = if self.is_layout() { &self.lines[..] } else { &[] };
        layout::check_fit(rows, 0, geometry)
    }

    /// Plain text is wrapped like any other alert. A bar, for example, needs a fixed row instead.
    fn is_layout(&self) -> bool {
        self.lines.iter().any(Template::needs_a_row)
    }

    fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.lines.iter().flat_map(Template::placeholders)
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().flat_map(Template::names)
    }

    fn alert(&self, lookup: Lookup) -> Alert {
        let text = layout::to_text(&self.lines, lookup);
        Alert::new(Some(self.id.clone()), &text, Align::Left, self.backlight)
    }
}

impl AlertRule {
    fn changes_at(&self) -> Option<Time> {
        Some(self.changing_since? + self.definition.after)
    }

    fn note_answer(&mut self, answer: Option<bool>, now: Time) {
        match answer {
            Some(holds) if holds == self.is_raised => self.changing_since = None,
            Some(_) => self.changing_since = self.changing_since.or(Some(now)),
            None => {}
        }
    }

    /// Returns whether `is_raised` has changed.
    fn change_if_due(&mut self, now: Time) -> bool {
        let is_due = self.changes_at().is_some_and(|time| time <= now);
        if is_due {
            self.is_raised = !self.is_raised;
            self.changing_since = None;
        }
        is_due
    }
}

impl Layer {
    /// Returns the id of the rule that has raised this alert.
    pub(super) fn rule_id(&self) -> Option<&Name> {
        if let Owner::ConfigFile(_) = self.owner { self.alert()?.id.as_ref() } else { None }
    }
}

impl Scene {
    /// Replaces the rules, except those of another config file that a running command uses. A rule
    /// whose id and condition stay the same keeps its state, so a dismissed alert stays away. A stored rule
    /// is left alone if `is_kept` accepts its definition, unless its own file has a new one.
    pub fn define_alerts(
        &mut self,
        file: &str,
        definitions: &[AlertDefinition],
        is_kept: &dyn Fn(&AlertDefinition) -> bool,
    ) {
        let (others, old): (Vec<_>, Vec<_>) = std::mem::take(&mut self.alert_rules)
            .into_iter()
            .partition(|rule| rule.config_file != file && self.is_in_use(&rule.config_file));
        self.alert_rules = others;
        let own = old.iter().filter(|rule| rule.config_file == file).map(|rule| &rule.definition);
        for new in &merge_definitions(definitions, own.filter(|old| is_kept(old))) {
            let id = &new.id;
            if let Some(other) = self.alert_rules.iter().find(|rule| rule.definition.id == *id) {
                if other.definition != *new {
                    self.report.warnings.push(format!(
                        "another running command already has an alert \"{id}\", so yours is not used; give your alert another id"
                    ));
                }
                continue;
            }
            let same = old
                .iter()
                .find(|rule| rule.definition.id == *id && rule.definition.when == new.when);
            self.alert_rules.push(AlertRule {
                definition: new.clone(),
                config_file: file.into(),
                is_raised: same.is_some_and(|rule| rule.is_raised),
                changing_since: same.and_then(|rule| rule.changing_since),
            });
        }
    }

    /// Notices that a condition has been false, for example because its value has expired.
    pub(super) fn catch_up_on_alert_rules(&mut self, judge: &Judge, now: Time) {
        for rule in &mut self.alert_rules {
            rule.note_answer(judge.answer(&rule.definition.when, &self.values), now);
            if rule.is_raised {
                rule.change_if_due(now);
            }
        }
    }

    pub(super) fn follow_alert_rules(&mut self, snapshot: &Snapshot, judge: &Judge, now: Time) {
        for index in 0..self.alert_rules.len() {
            let lookup = Lookup::new(&self.values, snapshot);
            let rule = &mut self.alert_rules[index];
            rule.note_answer(judge.answer(&rule.definition.when, &self.values), now);
            let has_changed = rule.change_if_due(now);
            let rule = &self.alert_rules[index];
            let existing = self.layer_of(rule);
            let is_known = rule.definition.names().all(|name| lookup.is_known(name));
            if !rule.is_raised || !has_changed && (existing.is_none() || !is_known) {
                continue;
            }
            let layer = self.rule_layer(rule, existing.filter(|_| !has_changed), lookup, now);
            match existing {
                Some(index) if !has_changed => self.layers[index] = layer,
                _ => {
                    let id = rule.definition.id.clone();
                    self.remove(now, |old| {
                        old.rule_id() == Some(&id) || old.content == Content::Message
                    });
                    self.push(layer, now);
                }
            }
        }
        let raised = self.alert_rules.iter().filter(|rule| rule.is_raised);
        let raised = Vec::from_iter(raised.map(|rule| rule.definition.id.clone()));
        self.remove(now, |layer| layer.rule_id().is_some_and(|id| !raised.contains(id)));
    }

    /// Draws a rule's alert with the current values. An existing alert keeps its turn.
    fn rule_layer(
        &self,
        rule: &AlertRule,
        existing: Option<usize>,
        lookup: Lookup,
        now: Time,
    ) -> Layer {
        let definition = &rule.definition;
        let mut alert = self.with_available_backlight(definition.alert(lookup));
        let mut layer = match existing {
            Some(index) => self.layers[index].clone(),
            None => Layer::new(Content::Alert(alert.clone()), self.blank_canvas()),
        };
        if let Some(old) = layer.alert() {
            alert.continue_from(old, now);
        }
        // Rows that do not fit can only come from a damaged state file.
        if definition.is_layout() && definition.check_fit(self.panel.geometry).is_ok() {
            layer.canvas.replace_with_layout(&definition.lines);
        } else {
            layer.canvas.reset();
            alert.draw(&mut layer.canvas.screen);
        }
        let owner = Owner::ConfigFile(rule.config_file.clone());
        Layer { content: Content::Alert(alert), owner, ..layer }
    }

    fn layer_of(&self, rule: &AlertRule) -> Option<usize> {
        self.layers.iter().position(|layer| layer.rule_id() == Some(&rule.definition.id))
    }

    pub(super) fn alert_conditions(&self) -> impl Iterator<Item = &Condition> {
        self.alert_rules.iter().map(|rule| &rule.definition.when)
    }

    pub(super) fn alert_placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.alert_rules.iter().flat_map(|rule| rule.definition.placeholders())
    }

    /// Returns the names of the values in the texts of the raised alerts.
    pub(super) fn names_in_alerts(&self) -> impl Iterator<Item = &str> {
        let raised = self.alert_rules.iter().filter(|rule| self.layer_of(rule).is_some());
        raised.flat_map(|rule| rule.definition.names())
    }

    pub(super) fn next_alert_rule_change(&self) -> Option<Time> {
        self.alert_rules.iter().filter_map(AlertRule::changes_at).min()
    }

    /// Whether a user has dismissed the alert of this rule.
    pub fn is_alert_dismissed(&self, id: &Name) -> bool {
        let mut rules = self.alert_rules.iter().filter(|rule| rule.definition.id == *id);
        rules.any(|rule| rule.is_raised && self.layer_of(rule).is_none())
    }
}
