//! Checks that no pattern of interruptions keeps a page or an alert from being shown to its end.

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::Result;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::backlight::Setting;
use crate::hd44780::Geometry;
use crate::key::KeySet;
use crate::layout::Template;
use crate::scene::*;
use crate::screen::{Panel, Target};
use crate::text::{Align, Text, Wrap};
use crate::values::built_in::Snapshot;
use crate::values::{Condition, Limit, Update};

const ANIMATE: CommandId = 1;
const MOTION: Motion = Motion { page: Duration::from_secs(2), ..Motion::DEFAULT };
/// A turn becomes overdue after 15 seconds. It may then have to wait for other overdue turns.
const TIME_FOR_EACH: Duration = Duration::from_secs(60);

/// Something that happens again and again.
#[derive(Clone, Copy, Debug)]
enum Disturbance {
    PageCondition,
    AlertCondition,
    TemporaryAlert,
    /// A job shows a page that expires.
    ExpiringPage,
    /// The value of a page with `on_change` changes.
    ChangingValue,
    /// A job raises its permanent alert with a new number.
    RepeatedAlert,
    /// A job raises its permanent alert with new words.
    RewordedAlert,
}

/// A disturbance, and the milliseconds for which it is on and off.
type Pattern = (Disturbance, u64, u64);

struct Bench {
    scene: Scene,
    now: Time,
}

impl Bench {
    fn new() -> Self {
        let panel = Panel::of_size(Geometry::new("8x2".parse().unwrap(), false));
        let mut bench = Self { scene: Scene::new(panel), now: Time::ZERO };
        let rotation = Rotation { has_time_limit: true, has_dashboard: false };
        bench.step(true, |scene, now| {
            scene.start_rotation(ANIMATE, rotation, now);
            Ok(())
        });
        bench
    }

    fn step(&mut self, is_frame: bool, edit: impl FnOnce(&mut Scene, Time) -> Result<()>) {
        let keys = KeySet::NONE;
        let frame =
            Frame { id: ANIMATE, keys, motion: MOTION, backlight_off_when: None, is_last: false };
        let step = Step {
            now: self.now,
            snapshot: &Snapshot::default(),
            glyphs: &BTreeMap::new(),
            is_running: &|_| true,
            frame: is_frame.then_some(&frame),
        };
        assert!(matches!(self.scene.step(&step, edit).unwrap(), Stepped::Done(..)));
    }

    fn prepare(&mut self, patterns: &[Pattern]) {
        let mut alerts = Vec::new();
        for (number, &(disturbance, on, _)) in patterns.iter().enumerate() {
            let (id, when) =
                (name(&format!("d{number}")), Condition::parse(&format!("d{number} = 1")).unwrap());
            match disturbance {
                Disturbance::PageCondition => self.step(false, |scene, now| {
                    print(scene, Destination::of(id.clone()), "flapping page", now)?;
                    scene.configure_page(&id, |settings| settings.when = Some(when))
                }),
                Disturbance::AlertCondition => alerts.push(AlertDefinition {
                    id,
                    when,
                    after: Duration::ZERO,
                    lines: vec![Template::parse("one two three four", 0).unwrap()],
                    backlight: Setting::On,
                    file: None,
                }),
                Disturbance::ChangingValue => {
                    let (on_change, duration) =
                        (vec![id.to_string()], Some(Duration::from_millis(on)));
                    let settings = PageSettings { on_change, duration, ..Default::default() };
                    self.define(PageDefinition::new(
                        id,
                        vec![Template::from("volume".to_owned())],
                        settings,
                    ));
                }
                _ => {}
            }
        }
        self.scene.define_alerts("", &alerts, &|_| false);
    }

    fn define(&mut self, page: PageDefinition) {
        let owner = Owner::ConfigFile(page.name.to_string());
        self.step(false, |scene, now| scene.define_pages(ANIMATE, &owner, &[page], now));
    }

    /// Adds a page with a scrolling row for each text.
    fn add_list(&mut self, page: &str, texts: &[String]) {
        let each = Some(Each { name: page.into(), limit: None, title: Vec::new() });
        let rows = vec![Template::from("{.|scroll}".to_owned())];
        self.define(PageDefinition {
            each,
            ..PageDefinition::new(name(page), rows, Default::default())
        });
        for (number, text) in texts.iter().enumerate() {
            self.step(false, |scene, now| set(scene, &format!("{page}.{number}"), text, now));
        }
    }

    /// Switches a disturbance on if `count` is even, and otherwise off.
    fn disturb(&mut self, number: usize, (disturbance, on, _): Pattern, count: usize) {
        let (id, is_on, lifetime) =
            (format!("d{number}"), count % 2 == 0, Duration::from_millis(on));
        self.step(false, |scene, now| match disturbance {
            Disturbance::PageCondition
            | Disturbance::AlertCondition
            | Disturbance::ChangingValue => set(scene, &id, if is_on { "1" } else { "0" }, now),
            Disturbance::TemporaryAlert if is_on => alert(scene, &id, "bell", Some(lifetime), now),
            Disturbance::ExpiringPage if is_on => {
                let page =
                    Destination { page: name(&id), lifetime: Some(Lifetime::Limited(lifetime)) };
                print(scene, page, "volume", now).and_then(|()| scene.show_page(&name(&id), now))
            }
            Disturbance::RepeatedAlert => {
                alert(scene, &id, &format!("{count} jobs have failed today"), None, now)
            }
            Disturbance::RewordedAlert => {
                alert(scene, &id, ["copying a file", "checking a file"][count % 2], None, now)
            }
            _ => Ok(()),
        });
    }

    /// Runs until each of `ends` has been visible, and returns those that were not.
    fn missing(&mut self, mut ends: Vec<String>, patterns: &[Pattern]) -> Vec<String> {
        let limit = self.now + TIME_FOR_EACH * (ends.len() + patterns.len()) as u32;
        let mut events = vec![(self.now, 0); patterns.len()];
        while !ends.is_empty() && self.now < limit {
            let frame_at =
                self.scene.next_change(ANIMATE, MOTION).max(self.now + Duration::from_millis(5));
            let next = events.iter().map(|&(time, _)| time).fold(frame_at, Time::min);
            // Something that is replaced in the same moment has not been seen.
            if next > self.now {
                let screen = self.scene.visible_screen();
                ends.retain(|end| !(screen.row_text(0) + &screen.row_text(1)).contains(end));
            }
            self.now = next;
            match events.iter().position(|&(time, _)| time == next) {
                None => self.step(true, |_, _| Ok(())),
                Some(number) => {
                    let (pattern, count) = (patterns[number], events[number].1);
                    self.disturb(number, pattern, count);
                    let wait = if count % 2 == 0 { pattern.1 } else { pattern.2 };
                    events[number] = (next + Duration::from_millis(wait), count + 1);
                }
            }
            if self.scene.next_change(ANIMATE, MOTION) + Duration::from_millis(5) < self.now {
                self.step(true, |_, _| Ok(()));
            }
        }
        ends
    }
}

fn name(text: &str) -> Name {
    text.parse().unwrap()
}

fn set(scene: &mut Scene, name: &str, text: &str, now: Time) -> Result<()> {
    let mut batch = Batch::new(scene, Limit::COMMAND);
    batch.add(Update::of_one(name, text)?)?;
    scene.set_values(&batch, None, now);
    Ok(())
}

fn print(scene: &mut Scene, page: Destination, text: &str, now: Time) -> Result<()> {
    let printer = Printer::plain(scene.panel, Target::Screen, Wrap::Scroll);
    printer.print(scene.write_to(&page, now)?, &Text::new(text.into()), now).map(drop)
}

fn alert(
    scene: &mut Scene,
    id: &str,
    text: &str,
    lifetime: Option<Duration>,
    now: Time,
) -> Result<()> {
    let alert = Alert::new(Some(name(id)), &Text::new(text.into()), Align::Left, Setting::On);
    scene.raise_alert(alert, Owner::Nobody, lifetime, now).map(drop)
}

/// These disturbances may follow each other without any gap.
fn any_rival(kinds: &'static [Disturbance]) -> impl Strategy<Value = Pattern> {
    let gap = prop_oneof![Just(0), 0..100u64, 0..4000u64];
    (prop::sample::select(kinds), 100..4000u64, gap)
}

/// These are meant to hide everything while they are on, so they must leave some time free.
fn any_cover(kinds: &'static [Disturbance]) -> impl Strategy<Value = Pattern> {
    (prop::sample::select(kinds), 100..1500u64, 3..6u64)
        .prop_map(|(kind, on, factor)| (kind, on, on * factor))
}

#[test]
fn after_half_a_minute_of_pop_ups_each_page_gets_one_turn() {
    for pages in [&["a"][..], &["a", "b", "c"]] {
        let mut bench = Bench::new();
        for page in pages {
            bench.step(false, |scene, now| print(scene, Destination::of(name(page)), page, now));
        }
        let pattern = (Disturbance::ChangingValue, 1000, 0);
        bench.prepare(&[pattern]);
        let mut changes: Vec<(u64, String)> = Vec::new();
        for count in 0..400 {
            bench.now = Time::from_millis(100 * count as u64);
            bench.step(true, |_, _| Ok(()));
            bench.disturb(0, pattern, count);
            let text = bench.scene.visible_screen().row_text(0).trim().to_owned();
            if count > 0 && changes.last().is_none_or(|(_, last)| *last != text) {
                changes.push((bench.now.as_secs(), text));
            }
        }
        let expected = match pages {
            [_] => &[(0, "volume"), (30, "a"), (35, "volume")][..],
            _ => &[(0, "volume"), (30, "a"), (32, "b"), (34, "c"), (36, "volume")],
        };
        assert_eq!(
            Vec::from_iter(changes.iter().map(|(time, text)| (*time, text.as_str()))),
            expected
        );
    }
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn every_page_is_shown_to_its_end(
        lengths in vec(0..10usize, 1..5),
        item_lengths in vec(0..10usize, 0..6),
        rivals in vec(any_rival(&[Disturbance::PageCondition, Disturbance::ChangingValue]), 0..4),
        covers in vec(any_cover(&[Disturbance::AlertCondition, Disturbance::TemporaryAlert, Disturbance::ExpiringPage]), 0..3),
    ) {
        let mut bench = Bench::new();
        let ends = Vec::from_iter((0..lengths.len() + item_lengths.len()).map(|number| format!("END{number}")));
        let items = item_lengths.iter().zip(&ends[lengths.len()..]).map(|(length, end)| "-".repeat(*length) + end);
        bench.add_list("list", &Vec::from_iter(items));
        for (number, length) in lengths.iter().enumerate() {
            // Some of the pages come before the disturbing ones in the rotation, and some after them.
            let page = Destination::of(name(&format!("{}{number}", ["a", "z"][number % 2])));
            bench.step(false, |scene, now| print(scene, page, &("-".repeat(*length) + &ends[number]), now));
        }
        let patterns = [rivals, covers].concat();
        bench.prepare(&patterns);
        for _ in 0..2 {
            prop_assert_eq!(bench.missing(ends.clone(), &patterns), [""; 0]);
        }
    }

    #[test]
    fn every_permanent_alert_is_shown_to_its_end(
        lengths in vec(0..4usize, 1..5),
        rivals in vec(any_rival(&[Disturbance::AlertCondition, Disturbance::RepeatedAlert, Disturbance::RewordedAlert]), 0..4),
        covers in vec(any_cover(&[Disturbance::TemporaryAlert, Disturbance::PageCondition]), 0..3),
    ) {
        let mut bench = Bench::new();
        let ends = Vec::from_iter((0..lengths.len()).map(|number| format!("END{number}")));
        for (end, length) in ends.iter().zip(lengths) {
            bench.step(false, |scene, now| alert(scene, end, &("warning ".repeat(length) + end), None, now));
        }
        let patterns = [rivals, covers].concat();
        bench.prepare(&patterns);
        for _ in 0..2 {
            prop_assert_eq!(bench.missing(ends.clone(), &patterns), [""; 0]);
        }
    }
}
