//! Tests of the scene alone, with a clock that the test controls.

use proptest::prelude::*;

use super::*;
use crate::backlight::{BLACK, Setting};
use crate::hd44780::{Direction, Geometry};
use crate::screen::Target;
use crate::text::{Align, Text, Wrap};

const MOTION: Motion = Motion { rotates_pages: true, ..Motion::DEFAULT };

struct Fixture {
    scene: Scene,
    panel: Panel,
    now: Time,
}

impl Fixture {
    fn new(size: &str) -> Self {
        let geometry = Geometry::new(size.parse().unwrap(), false);
        let panel = Panel::of_size(geometry);
        Self { scene: Scene::new(panel), panel, now: Time::ZERO }
    }

    /// Does the same as `print --page PAGE --expire SECONDS --row ROW --wrap scroll`.
    fn print(&mut self, page: &str, expire: Option<u64>, row: usize, text: &str) {
        let to = Destination {
            page: page.parse().unwrap(),
            lifetime: expire.map(Duration::from_secs).map(Lifetime::Limited),
        };
        let printer = Printer::plain(
            self.panel,
            Target::Field(self.panel.geometry.whole_row(row)),
            Wrap::Scroll,
        );
        let page = self.scene.write_to(&to, self.now).unwrap();
        printer.print(page, &printer.prepare(text.into()).unwrap(), self.now).unwrap();
    }

    fn alert(&mut self, id: &str, text: &str, seconds: Option<u64>) {
        let alert = Alert::new(id.parse().ok(), &Text::new(text.into()), Align::Left, Setting::On);
        self.scene
            .raise_alert(alert, Owner::Nobody, seconds.map(Duration::from_secs), self.now)
            .unwrap();
    }

    fn row(&self, row: usize) -> String {
        self.scene.visible_screen().row_text(row).trim_end().into()
    }

    /// Acts as two `animate` commands until this millisecond. Returns each change of row 0 with its
    /// time.
    fn animate(&mut self, until: u64) -> Vec<(u128, String)> {
        let until = Time::from_millis(until);
        let mut changes = Vec::new();
        while let Some(change) = self.scene.next_change(MOTION).filter(|&change| change <= until) {
            let before = self.scene.clone();
            let row = self.row(0);
            self.now = self.now.max(change);
            for _ in 0..2 {
                self.scene.expire(self.now);
                self.scene.advance(self.now, MOTION);
            }
            assert_ne!(self.scene, before, "a change was due");
            changes.extend((self.row(0) != row).then(|| (self.now.as_millis(), self.row(0))));
        }
        self.now = until;
        changes
    }
}

fn changes<const N: usize>(steps: [(u128, &str); N]) -> Vec<(u128, String)> {
    steps.map(|(time, row)| (time, row.into())).into()
}

#[test]
fn pages_turn_in_order_past_blank_ones_until_they_expire() {
    let mut fixture = Fixture::new("8x2");
    fixture.print("b", Some(12), 0, "second");
    fixture.print("a", None, 0, "first");
    fixture.print("aa", None, 0, " ");
    assert_eq!(fixture.animate(7000), changes([(0, "first"), (5000, "second")]));
    fixture.print("b", None, 0, "renewed");
    assert_eq!(
        fixture.animate(99_000),
        changes([(10_000, "first"), (15_000, "renewed"), (19_000, "first")])
    );
    assert_eq!(fixture.scene.next_change(MOTION), None);
}

#[test]
fn a_marquee_pauses_finishes_its_pass_and_starts_again_with_its_page() {
    let mut fixture = Fixture::new("8x2");
    fixture.print("main", None, 0, "0123456789ABCDEF");
    fixture.print("next", None, 0, "other");
    let steps = fixture.animate(13_300);
    assert_eq!(steps[..2], changes([(1300, "12345678"), (1600, "23456789")]));
    assert_eq!(
        steps[18..],
        changes([(6700, " 0123456"), (7000, "other"), (12_000, "01234567"), (13_300, "12345678")])
    );
}

#[test]
fn a_marquee_stands_still_alone_and_only_another_text_ends_it() {
    let mut fixture = Fixture::new("8x2");
    fixture.print("main", None, 0, "0123456789");
    fixture.animate(1600);
    fixture.now += Duration::from_secs(60);
    fixture.print("main", None, 0, "0123456789");
    fixture.print("main", None, 1, "beside");
    assert_eq!(fixture.row(0), "23456789");
    assert_eq!(fixture.animate(61_600), changes([(61_600, "3456789")]));
    fixture.print("main", None, 0, "3456789");
    assert_eq!(fixture.animate(99_000), []);
}

#[test]
fn an_alert_holds_everything_beneath_it_and_gives_it_back() {
    let mut fixture = Fixture::new("8x2");
    fixture.print("main", None, 0, "home");
    fixture.print("next", None, 0, "other");
    fixture.scene.set_backlight(Setting::Off, Owner::Nobody, None, fixture.now);
    fixture.scene.switch_display(false);
    fixture.alert("a", "", Some(20));
    let is_dark = |fixture: &Fixture| {
        let View { screen, color, .. } = fixture.scene.view();
        (!screen.visibility().display, color == BLACK)
    };
    assert_eq!(is_dark(&fixture), (false, false));
    fixture.print("main", None, 0, "beneath");
    assert_eq!(fixture.animate(25_000), changes([(20_000, "beneath"), (25_000, "other")]));
    assert_eq!(is_dark(&fixture), (true, true));
}

#[test]
fn alerts_take_turns_except_under_a_temporary_one() {
    let mut fixture = Fixture::new("8x2");
    for id in ["a", "b", "c"] {
        fixture.alert(id, id, None);
    }
    assert_eq!(fixture.animate(16_000), changes([(5000, "b"), (10_000, "a"), (15_000, "c")]));
    fixture.alert("bell", "bell", Some(12));
    assert_eq!(fixture.animate(33_000), changes([(28_000, "c"), (33_000, "b")]));
}

#[test]
fn an_alert_that_is_repeated_often_still_scrolls_and_lets_others_be_shown() {
    let mut fixture = Fixture::new("8x2");
    fixture.scene.add_client(1);
    fixture.alert("other", "other", None);
    let mut seen = Vec::new();
    for second in 1..12 {
        fixture.alert("long", &format!("first second third fourth{second}"), None);
        seen.extend(fixture.animate(second * 1000));
    }
    assert_eq!(
        seen,
        changes([(2300, "second"), (3600, "third"), (5900, "other"), (10_900, "first")])
    );
}

#[test]
fn select_pauses_and_resumes_the_rotation() {
    let mut fixture = Fixture::new("8x2");
    fixture.print("main", None, 0, "first");
    fixture.print("next", None, 0, "second");
    fixture.scene.press(crate::key::Key::Select, fixture.now);
    assert_eq!(fixture.row(0), " Paused");
    assert_eq!(fixture.animate(60_000), changes([(1000, "first")]));
    fixture.scene.press(crate::key::Key::Select, fixture.now);
    assert_eq!(fixture.row(0), "Resumed");
    assert_eq!(fixture.animate(67_000), changes([(61_000, "first"), (66_000, "second")]));
}

#[test]
fn a_marquee_keeps_its_position_if_only_digits_change() {
    let mut fixture = Fixture::new("8x2");
    fixture.print("main", None, 0, "At 9:59 all is well");
    fixture.animate(1600);
    fixture.print("main", None, 0, "At 10:00 all is well");
    assert_eq!(fixture.row(0), " 10:00 a");
    fixture.print("main", None, 0, "At 10:00 all is lost");
    assert_eq!(fixture.row(0), "At 10:00");
}

#[test]
fn a_reboot_ends_whatever_had_a_deadline() {
    let mut fixture = Fixture::new("8x2");
    fixture.now = Duration::from_secs(9999);
    fixture.print("main", None, 0, "0123456789");
    fixture.print("brief", Some(60), 0, "gone");
    fixture.scene.turn(Direction::Right, fixture.now);
    fixture.scene.after_reboot();
    fixture.now = Time::ZERO;
    assert_eq!(fixture.row(0), "01234567");
    assert_eq!(fixture.animate(1300), changes([(1300, "12345678")]));
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn letters_keep_their_form_as_they_move(
        texts in prop::collection::vec("([бгджзилпфцчшщ]{1,7} |[àéîõùłç€]{1,3} ){5,9}", 2),
    ) {
        let mut fixture = Fixture::new("12x2");
        texts.iter().enumerate().for_each(|(row, text)| fixture.print("main", None, row, text));
        let rows = |fixture: &Fixture| [0, 1].map(|row| Vec::from_iter(fixture.scene.visible_screen().row_text(row).chars()));
        for _ in 0..150 {
            let before = rows(&fixture);
            fixture.now = fixture.scene.next_change(MOTION).unwrap_or_default();
            fixture.scene.advance(fixture.now, MOTION);
            for (old, new) in before.iter().zip(rows(&fixture)) {
                prop_assert!(*old == new || old[1..] == new[..11], "{old:?} became {new:?}");
            }
        }
    }
}
