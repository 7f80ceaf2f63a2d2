//! Checks that nothing disappears unless it was replaced, cleared or given an expiry.

use std::collections::BTreeMap;

use proptest::collection::vec;

use super::actions::{Edit, *};
use super::*;
use crate::hd44780::Direction;
use crate::transport::Fault;

#[derive(Clone, Debug)]
enum Step {
    /// Prints a row on a page, which may get a lifetime in milliseconds.
    Print(&'static str, usize, Option<u64>),
    Alert(Option<&'static str>, Option<u64>),
    Clear(Option<&'static str>),
    RemovePage(&'static str),
    NextPage,
    Frame,
    Sleep(u64),
    /// The module stops answering after this many more writes.
    Unplug(usize),
    Reconnect,
}

#[derive(Debug)]
struct ExpectedAlert {
    id: Option<&'static str>,
    text: String,
    ends_at: Option<Time>,
}

#[derive(Default)]
struct ExpectedPage {
    rows: [String; 2],
    lifetime: Option<Duration>,
    ends_at: Option<Time>,
}

/// What the manual says must be stored. It shares no code with the scene.
#[derive(Default)]
struct Expected {
    pages: BTreeMap<&'static str, ExpectedPage>,
    alerts: Vec<ExpectedAlert>,
}

fn any_step() -> impl Strategy<Value = Step> {
    let page = || select(&["main", "a", "b"][..]);
    let id = || prop::option::of(select(&["raid", "ups"][..]));
    let lifetime = || prop::option::of(1..9000u64);
    prop_oneof![
        4 => (page(), 0..2usize, lifetime()).prop_map(|(page, row, time)| Step::Print(page, row, time)),
        6 => (id(), lifetime()).prop_map(|(id, lifetime)| Step::Alert(id, lifetime)),
        1 => id().prop_map(Step::Clear),
        1 => select(&["a", "b"][..]).prop_map(Step::RemovePage),
        1 => Just(Step::NextPage),
        3 => Just(Step::Frame),
        3 => (1..6000u64).prop_map(Step::Sleep),
        2 => (1..300usize).prop_map(Step::Unplug),
        2 => Just(Step::Reconnect),
    ]
}

impl Expected {
    fn expire(&mut self, now: Time) {
        self.pages.retain(|_, page| page.ends_at.is_none_or(|end| end > now));
        self.alerts.retain(|alert| alert.ends_at.is_none_or(|end| end > now));
    }

    /// Records the step, and returns the action that performs it.
    fn apply(&mut self, step: &Step, text: String, now: Time) -> Option<Action> {
        let edit = match *step {
            Step::Print(name, row, lifetime) => {
                let page = self.pages.entry(name).or_default();
                page.rows[row] = text.clone();
                page.lifetime = lifetime.map(Duration::from_millis).or(page.lifetime);
                page.ends_at = page.lifetime.map(|lifetime| now + lifetime);
                Edit::OnPage(name, lifetime, Edit::field(row, &text).into())
            }
            Step::Alert(id, lifetime) => {
                self.alerts.retain(|old| match (id, lifetime) {
                    (None, Some(_)) => old.id.is_some() || old.ends_at.is_none(),
                    _ => old.id != id,
                });
                let ends_at = lifetime.map(|lifetime| now + Duration::from_millis(lifetime));
                self.alerts.push(ExpectedAlert { id, text: text.clone(), ends_at });
                Edit::Alert(id, text, lifetime)
            }
            Step::Clear(id) => {
                self.alerts.retain(|old| id.is_some() && old.id != id);
                Edit::ClearAlert(id)
            }
            Step::RemovePage(name) => {
                self.pages.remove(name);
                Edit::RemovePage(name)
            }
            Step::NextPage => Edit::Turn(Direction::Right),
            Step::Frame => return Some(Action::Frame(Edit::Nothing)),
            _ => return None,
        };
        Some(Action::Command(edit))
    }
}

proptest! {
    #![proptest_config(crate::seeded(250))]

    #[test]
    fn what_was_stored_stays_until_it_is_replaced_cleared_or_expired(
        is_on_i2c in any::<bool>(),
        steps in vec(any_step(), 1..30),
    ) {
        let mut fixture = if is_on_i2c { Fixture::new(&board_config("pcf8574")) } else { Fixture::common() };
        let mut expected = Expected::default();
        for (number, step) in steps.iter().enumerate() {
            match *step {
                Step::Sleep(milliseconds) => fixture.act(&Action::Sleep(milliseconds)).unwrap(),
                Step::Unplug(writes) => fixture.module().inject(Fault::Kill(writes)),
                Step::Reconnect => fixture.module().inject(Fault::PowerCycle),
                _ => {}
            }
            let now = fixture.world.now() + TICK;
            expected.expire(now);
            // Texts that differ only in digits would count as one repeated alert.
            let text = format!("{number:05b}").replace('0', "o").replace('1', "i");
            let action = expected.apply(step, text, now);
            // The command fails if the module is unplugged, but its change must be stored anyway.
            let _ = fixture.act(&action.unwrap_or(Action::Sleep(0)));

            let scene = fixture.display().current_scene();
            let alerts = scene.alerts().map(|(_, text)| text);
            prop_assert_eq!(
                Vec::from_iter(alerts),
                Vec::from_iter(expected.alerts.iter().rev().map(|alert| alert.text.clone()))
            );
            for (name, page) in &expected.pages {
                let screen = &scene.page(&name.parse().unwrap()).unwrap().screen;
                prop_assert_eq!([0, 1].map(|row| screen.row_text(row).trim_end().to_owned()), page.rows.clone());
            }
        }
        fixture.module().inject(Fault::PowerCycle);
        fixture.command(Edit::Nothing);
        fixture.assert_display_matches_state();
        expected.expire(fixture.world.now());
        let shown = fixture.visible_rows().remove(0);
        prop_assert!(expected.alerts.is_empty() || expected.alerts.iter().any(|alert| alert.text == shown));
    }
}

#[test]
fn commands_share_one_refresh() {
    let mut fixture = Fixture::common();
    fixture.act(&Action::Frame(Edit::field(0, "still"))).unwrap();
    let mut bytes_after = |milliseconds| {
        fixture.act(&Action::Sleep(milliseconds)).unwrap();
        fixture.module().disarm();
        fixture.act(&Action::Frame(Edit::Nothing)).unwrap();
        fixture.module().faults.received.len()
    };
    assert_eq!(
        [1400, 100, 0, 1400].map(|time| bytes_after(time) > 32),
        [false, true, false, false]
    );
}

#[test]
fn an_edit_that_a_retry_would_repeat_is_not_stored() {
    let mut fixture = Fixture::new(&board_config("pcf8574"));
    fixture.command(Edit::field(0, "kept"));
    fixture.module().inject(Fault::Kill(1));
    let outcome = fixture.display().update(OnFailure::Discard, Edit::field(1, "dropped").on_main());
    assert!(outcome.is_err());
    fixture.module().inject(Fault::PowerCycle);
    fixture.command(Edit::Nothing);
    assert_eq!(fixture.visible_rows(), ["kept", ""]);
}

#[test]
fn one_lost_acknowledge_is_retried_and_writes_nothing_twice() {
    for board in ["pcf8574", "mcp23008", "adafruit-plate", "grove-v4"] {
        for byte in (1..60).step_by(3) {
            let mut fixture = Fixture::new(&board_config(board));
            let append =
                |text: &str| Edit::Print(text.into(), Form::Cursor, Wrap::Char, Align::Left);
            fixture.command(append("one "));
            fixture.module().inject(Fault::IoError(byte));
            fixture.command(append("two"));
            assert_eq!(fixture.visible_rows(), ["one two", ""], "{board}, byte {byte}");
        }
    }
}
