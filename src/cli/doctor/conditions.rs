//! Checks the pages and the alerts of the config file, and says which conditions hold now.

use std::collections::BTreeSet;

use super::Report;
use crate::config::{Config, Definitions};
use crate::driver::Display;
use crate::error::quote;
use crate::scene::Name;
use crate::values::{Condition, Lookup, refers_to_item};

pub fn check_tables(config: &Config, report: &mut Report) -> Definitions {
    let definitions = Definitions::read(config);
    for path in &definitions.files {
        if definitions.mistakes.iter().all(|mistake| mistake.path != *path) {
            report.ok(format!("config file {}", path.display()));
        }
    }
    for path in &definitions.private {
        report.warn(
            format!("you have no permission to read {}, so it was not checked", path.display()),
            "run `sudo lcdctl doctor` to check it too",
        );
    }
    for path in definitions.version.ignored.iter().map(|path| path.display().to_string()) {
        if !path.ends_with('~') && !path.ends_with(".bak") {
            report.warn(
                format!("{path} is ignored"),
                "lcdctl reads only files whose names end in .toml, and no subdirectories",
            );
        }
    }
    for mistake in &definitions.mistakes {
        report.check::<()>(Err(mistake.to_error()));
    }
    for warning in &definitions.warnings {
        report.warn(warning.problem.clone(), &warning.hint);
    }
    definitions
}

pub fn describe(config: &Config, tables: &Definitions, display: &mut Display, report: &mut Report) {
    let scene = display.current_scene();
    let mut conditions = Vec::new();
    for (name, condition) in scene.page_conditions() {
        conditions.push((format!("page \"{name}\""), condition));
    }
    let stored_count = conditions.len();
    for page in &tables.pages {
        let Some(condition) = &page.settings.when else { continue };
        if page.each.is_some() && condition.is_about_item() {
            continue;
        }
        if !scene.page_conditions().any(|stored| stored == (&page.name, condition)) {
            conditions.push((format!("page \"{}\" in the config file", page.name), condition));
        }
    }
    for alert in &tables.alerts {
        let note = if scene.is_alert_dismissed(&alert.id) { ", which was dismissed" } else { "" };
        conditions.push((format!("alert \"{}\"{note}", alert.id), &alert.when));
    }
    for key in &tables.keys {
        conditions
            .extend(key.action.when.iter().map(|when| (format!("key {}", key.press.name()), when)));
        let exists = |name: &Name| {
            scene.page(name).is_ok() || tables.pages.iter().any(|page| page.name == *name)
        };
        if !key.page.as_ref().is_none_or(exists) {
            report.warn(
                format!("the {} has no effect now, because there is no such page", key.label),
                "`lcdctl page list` shows the names",
            );
        }
    }
    for menu in &tables.menus {
        let items = (1..).zip(&menu.items).filter(|(_, item)| item.each.is_none());
        conditions.extend(items.filter_map(|(number, item)| {
            Some((format!("menu \"{}\", item {number}", menu.name), item.action.when.as_ref()?))
        }));
    }
    // A condition with a mistake has no subjects, and has already been reported.
    let off_when = config.backlight_off_when.iter().filter(|when| when.subjects().count() > 0);
    conditions.extend(off_when.map(|when| ("off_when".into(), when)));

    let names = conditions.iter().flat_map(|(_, condition)| condition.names());
    let lookup = display.look_up(names, &scene.values);
    for (subject, condition) in &conditions {
        let finding = format!("{subject}: {}", explain(condition, lookup));
        report.judge(finding, likely_mistake(condition, lookup));
    }
    let mut subjects = conditions.iter().flat_map(|(_, condition)| condition.subjects());
    let has_built_in = subjects.any(|name| scene.values.built_in(name).is_some());
    if (conditions.len() > stored_count || has_built_in) && !scene.is_rotating() {
        report.warn(
            "some conditions may have no effect, because neither `animate` nor `dashboard` is running"
                .into(),
            "run `lcdctl animate`, or enable lcdctl-animate.service",
        );
    }
}

/// Returns a hint if a valid condition probably does not say what its author meant.
pub fn likely_mistake(condition: &Condition, lookup: Lookup) -> Option<String> {
    condition.doubt(lookup).or_else(|| {
        let used = condition.subjects().collect();
        condition.subjects().find_map(|name| likely_wrong_name(name, &used, lookup))
    })
}

/// Returns a hint if a name has no value, and the reason is probably the name.
pub fn likely_wrong_name(name: &str, used: &BTreeSet<&str>, lookup: Lookup) -> Option<String> {
    if lookup.get(name).is_some() {
        return None;
    }
    if !lookup.all_items(&lookup.resolve(name)).is_empty() {
        return Some(format!(
            "{name} is a list, and not a single value; `lcdctl set --list` shows the names"
        ));
    }
    let as_member =
        Some(format!(".{name}")).filter(|member| lookup.item().and(lookup.get(member)).is_some());
    let meant = as_member
        .or_else(|| lookup.values.correct_spelling(name, used).filter(|_| !refers_to_item(name)))?;
    Some(format!("did you mean {meant} instead of {name}?"))
}

/// Returns a text such as `"t > 80" is false now (t is "48")`.
pub fn explain(condition: &Condition, lookup: Lookup) -> String {
    let verdict = match condition.holds(lookup) {
        Some(true) => "is true now",
        Some(false) => "is false now",
        None => "cannot be decided",
    };
    let mut values = Vec::new();
    for name in condition.subjects() {
        let value = state_of(name, lookup);
        if !values.contains(&value) {
            values.push(value);
        }
    }
    format!("\"{condition}\" {verdict} ({})", values.join(", "))
}

pub fn state_of(name: &str, lookup: Lookup) -> String {
    match lookup.get(name) {
        Some(value) => format!("{name} is {}", quote(value.text())),
        None if lookup.is_known(name) => format!("{name} is unset"),
        None => format!("{name} does not answer"),
    }
}
