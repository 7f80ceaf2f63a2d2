//! The scene alone, on a clock that the test turns.

use proptest::prelude::*;

use super::*;
use crate::backlight::{DARK, Lamp};
use crate::hd44780::{Direction, Font, Geometry};
use crate::screen::Target;
use crate::text::{Rom, Wrap};

const MOTION: Motion = Motion { turning_since: Some(Time::ZERO), ..Motion::DEFAULT };

struct Stage {
    scene: Scene,
    panel: Panel,
    now: Time,
}

impl Stage {
    fn new(size: &str) -> Self {
        let geometry = Geometry::new(size.parse().unwrap(), false);
        let panel = Panel {
            geometry,
            rom: Rom::A00,
            font: Font::Normal,
            eight_bit: false,
            lamp: Some(Lamp::Switched),
        };
        Self { scene: Scene::new(panel), panel, now: Time::ZERO }
    }

    /// `--page PAGE --expire SECONDS print --row ROW --wrap scroll`
    fn print(&mut self, page: &str, expire: Option<u64>, row: usize, text: &str) {
        let to =
            Destination { page: page.parse().unwrap(), lifetime: expire.map(Duration::from_secs) };
        let printer = Printer::plain(
            self.panel,
            Target::Field(self.panel.geometry.whole_row(row)),
            Wrap::Scroll,
        );
        let page = self.scene.write_to(&to, self.now).unwrap();
        printer.print(page, &printer.prepare(text.into()).unwrap(), self.now).unwrap();
    }

    fn row(&self, row: usize) -> String {
        self.scene.screen_in_view().row_text(row).trim_end().into()
    }

    /// Runs two `animate`s until that millisecond. Returns each change of row 0, with its time.
    fn animate(&mut self, until: u64) -> Vec<(u128, String)> {
        let (until, mut film) = (Time::from_millis(until), Vec::new());
        while let Some(change) = self.scene.next_change(MOTION).filter(|&change| change <= until) {
            let (before, row) = (self.scene.clone(), self.row(0));
            self.now = self.now.max(change);
            for _ in 0..2 {
                self.scene.expire(self.now);
                self.scene.advance(self.now, MOTION);
            }
            assert_ne!(self.scene, before, "a change was due");
            film.extend((self.row(0) != row).then(|| (self.now.as_millis(), self.row(0))));
        }
        self.now = until;
        film
    }
}

fn film<const N: usize>(shots: [(u128, &str); N]) -> Vec<(u128, String)> {
    shots.map(|(time, row)| (time, row.into())).into()
}

#[test]
fn pages_turn_in_order_past_blank_ones_until_they_expire() {
    let mut stage = Stage::new("8x2");
    stage.print("b", Some(12), 0, "second");
    stage.print("a", None, 0, "first");
    stage.print("aa", None, 0, " ");
    assert_eq!(stage.animate(7000), film([(0, "first"), (5000, "second")]));
    stage.print("b", None, 0, "renewed");
    assert_eq!(
        stage.animate(99_000),
        film([(10_000, "first"), (15_000, "renewed"), (19_000, "first")])
    );
    assert_eq!(stage.scene.next_change(MOTION), None);
}

#[test]
fn a_marquee_pauses_finishes_its_pass_and_starts_again_with_its_page() {
    let mut stage = Stage::new("8x2");
    stage.print("main", None, 0, "0123456789ABCDEF");
    stage.print("next", None, 0, "other");
    let shots = stage.animate(13_300);
    assert_eq!(shots[..2], film([(1300, "12345678"), (1600, "23456789")]));
    assert_eq!(
        shots[18..],
        film([(6700, " 0123456"), (7000, "other"), (12_000, "01234567"), (13_300, "12345678")])
    );
}

#[test]
fn a_marquee_stands_still_alone_and_only_another_text_ends_it() {
    let mut stage = Stage::new("8x2");
    stage.print("main", None, 0, "0123456789");
    stage.animate(1600);
    stage.now += Duration::from_secs(60);
    stage.print("main", None, 0, "0123456789");
    stage.print("main", None, 1, "beside");
    assert_eq!(stage.row(0), "23456789");
    assert_eq!(stage.animate(61_600), film([(61_600, "3456789")]));
    stage.print("main", None, 0, "3456789");
    assert_eq!(stage.animate(99_000), []);
}

#[test]
fn an_alert_holds_everything_beneath_it_and_gives_it_back() {
    let mut stage = Stage::new("8x2");
    stage.print("main", None, 0, "home");
    stage.print("next", None, 0, "other");
    stage.scene.set_backlight(Setting::Off);
    stage.scene.switch_display(false);
    let alert = Alert { screen: stage.scene.blank_screen(), light: Setting::On };
    stage.scene.alert = Some(Overlay::new(alert, stage.now, Some(Duration::from_secs(20))));
    let is_dark = |stage: &Stage| {
        let View { screen, glow, .. } = stage.scene.view(stage.panel);
        (!screen.visibility().display, glow == DARK)
    };
    assert_eq!(is_dark(&stage), (false, false));
    stage.print("main", None, 0, "beneath");
    assert_eq!(stage.animate(25_000), film([(20_000, "beneath"), (25_000, "other")]));
    assert_eq!(is_dark(&stage), (true, true));
}

#[test]
fn a_reboot_ends_whatever_had_a_deadline() {
    let mut stage = Stage::new("8x2");
    stage.now = Duration::from_secs(9999);
    stage.print("main", None, 0, "0123456789");
    stage.print("brief", Some(60), 0, "gone");
    stage.scene.turn(Direction::Right, stage.now);
    stage.scene.after_reboot();
    stage.now = Time::ZERO;
    assert_eq!(stage.animate(1300), film([(0, "01234567"), (1300, "12345678")]));
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn letters_keep_their_form_as_they_move(
        texts in prop::collection::vec("([бгджзилпфцчшщ]{1,7} |[àéîõùłç€]{1,3} ){5,9}", 2),
    ) {
        let mut stage = Stage::new("12x2");
        texts.iter().enumerate().for_each(|(row, text)| stage.print("main", None, row, text));
        let rows = |stage: &Stage| [0, 1].map(|row| Vec::from_iter(stage.scene.screen_in_view().row_text(row).chars()));
        for _ in 0..150 {
            let before = rows(&stage);
            stage.now = stage.scene.next_change(MOTION).unwrap_or_default();
            stage.scene.advance(stage.now, MOTION);
            for (old, new) in before.iter().zip(rows(&stage)) {
                prop_assert!(*old == new || old[1..] == new[..11], "{old:?} became {new:?}");
            }
        }
    }
}
