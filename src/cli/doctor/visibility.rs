//! Reports why text is not on the display, and the mistakes in layouts.

use super::Report;
use crate::cli::common::notices;
use crate::config::Definitions;
use crate::driver::Display;
use crate::error::Mistake;
use crate::scene::Notice;
use crate::values::built_in::Snapshot;

pub fn check(tables: &Definitions, display: &Display, report: &mut Report) {
    let mut scene = display.current_scene();
    let now = display.now();
    let mut found = scene.all_reasons_for_absence(now);
    if !tables.pages.is_empty() && !scene.is_rotating() {
        report.warn(
            "the config file's pages take turns only while `animate` or `dashboard` is running"
                .into(),
            notices::START_ANIMATE,
        );
        // This copy of the scene is never stored. A page that cannot be created is already reported.
        let _ = scene.define_config_pages(0, "", &tables.pages, &|_| false, now);
    }
    if !tables.keys.is_empty() && !scene.is_rotating() {
        report.warn(
            "the [[key]] tables work only while `animate` or `dashboard` is running".into(),
            notices::START_ANIMATE,
        );
    }
    if !scene.is_rotating() {
        scene.define_alerts("", &tables.alerts, &|_| false);
    }
    scene.find_items(&Snapshot::default());
    found.extend(scene.all_layout_mistakes(&Snapshot::default()));

    let mut reported: Vec<Notice> = Vec::new();
    for notice in found {
        if !reported.contains(&notice) {
            let Mistake { problem, hint } = notices::explain(&notice);
            report.warn(problem, &hint);
            reported.push(notice);
        }
    }
}
