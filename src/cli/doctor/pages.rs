//! Says how many items each list has, and what each pop-up waits for.

use super::Report;
use super::conditions::{explain, likely_mistake, likely_wrong_name, state_of};
use crate::backlight::{BacklightKind, Setting};
use crate::config::Definitions;
use crate::driver::Display;
use crate::scene::{Each, PageDefinition};
use crate::values::{Condition, Lookup, Selection};

pub fn describe(tables: &Definitions, display: &mut Display, report: &mut Report) {
    let scene = display.current_scene();
    let backlight_kind = scene.panel.backlight_kind;
    // The stored pages are up to date only while a command follows the config file.
    let mut pages = Vec::from_iter(scene.page_definitions().filter(|_| scene.is_rotating()));
    for page in &tables.pages {
        if pages.iter().all(|stored| stored.name != page.name) {
            pages.push(page.clone());
        }
    }
    for PageDefinition { name, settings, each, .. } in &pages {
        let watched = settings.on_change.iter().map(String::as_str);
        let in_filter = settings.when.iter().filter(|_| each.is_some()).flat_map(Condition::names);
        let lookup = display.look_up(watched.clone().chain(in_filter), &scene.values);
        let subject = format!("page \"{name}\"");
        if let Some(each) = each {
            describe_list(&subject, each, settings.when.as_ref(), lookup, report);
        }
        for name in watched.clone() {
            let finding =
                format!("{subject} appears when {name} changes ({})", state_of(name, lookup));
            report.judge(finding, likely_wrong_name(name, &watched.clone().collect(), lookup));
        }
        let lacks_colors =
            !matches!(backlight_kind, Some(BacklightKind::ThreeColor | BacklightKind::FullColor));
        if matches!(settings.backlight, Some(Setting::Color(_))) && lacks_colors {
            report
                .ok(format!("{subject} has a colour, which this display's backlight cannot show"));
        }
    }
}

fn describe_list(
    subject: &str,
    each: &Each,
    when: Option<&Condition>,
    lookup: Lookup,
    report: &mut Report,
) {
    let (list, all) = (&each.name, lookup.all_items(&each.name));
    let Some(first) = all.first() else {
        let hint = match lookup.values.correct_list(list.trim_matches('.')) {
            Some(meant) => format!("did you mean each = '{meant}'?"),
            None => format!(
                "the items are the values whose names begin with \"{list}.\"; `lcdctl set --list` shows the names"
            ),
        };
        return report
            .warn(format!("{subject} is skipped, because the list {list} has 0 items"), &hint);
    };
    let plural = if all.len() == 1 { "" } else { "s" };
    let mut finding = format!("{subject}: the list {list} has {} item{plural}", all.len());
    if let Some(shown) = lookup
        .items(Selection::new(list, when, each.limit))
        .filter(|shown| shown.len() != all.len())
    {
        finding += &format!(", of which the page shows {}", shown.len());
    }
    let Some(filter) = when.filter(|when| when.is_about_item()) else {
        return report.ok(format!("{finding}; the first is {}", first.name()));
    };
    let lookup = lookup.with_item(Some(first));
    finding += &format!("; for {}, {}", first.name(), explain(filter, lookup));
    report.judge(finding, likely_mistake(filter, lookup));
}
