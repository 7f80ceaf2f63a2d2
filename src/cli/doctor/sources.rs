//! Says for each source when it last succeeded, or how it failed. No command is run.

use super::Report;
use crate::cli::common::notices::START_ANIMATE;
use crate::config::Definitions;
use crate::driver::Display;
use crate::scene::{Health, SourceRecord, Time};
use crate::tasks::sources::advice;

pub fn check(tables: &Definitions, display: &Display, report: &mut Report) {
    let scene = display.current_scene();
    for source in &tables.sources {
        if scene.sources().all(|(_, record)| record.id != source.id) {
            report.warn(
                format!("source \"{}\": nothing is running it", source.id.name),
                START_ANIMATE,
            );
        }
    }
    for (_, SourceRecord { id, follows, health, .. }) in scene.sources() {
        let subject = format!("source \"{}\"", id.name);
        let Health { succeeded_at, failure } = *health;
        let success = succeeded_at.map(|time| {
            let age = Time::from_secs(display.now().saturating_sub(time).as_secs());
            format!("last succeeded {} ago", humantime::format_duration(age))
        });
        match (failure, success) {
            (Some(failure), success) => {
                let success = success.unwrap_or("has never succeeded".into());
                let hint = format!(
                    "{}; its messages are in the output of `animate` or `dashboard`, or in `journalctl -b -u 'lcdctl-*'`",
                    advice(failure, None)
                );
                report.warn(format!("{subject} {}, and {success}", failure.describe()), &hint);
            }
            (None, Some(success)) => report.ok(format!("{subject} {success}")),
            (None, None) if *follows => report.warn(
                format!("{subject} is running, but has printed no values yet"),
                "if you expect values, a program may be holding its output back; use `grep --line-buffered`, `jq -c --unbuffered` or `stdbuf -oL`",
            ),
            (None, None) => report.ok(format!("{subject} is running for the first time")),
        }
    }
}
