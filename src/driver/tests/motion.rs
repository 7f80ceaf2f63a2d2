//! What a real `animate` shows, and when.

use super::actions::{Edit, Form};
use super::system::Process;
use super::*;
use crate::backlight::{BLACK, Setting};
use crate::key::Key;
use crate::text::Align;

/// A display with two `animate` commands, which must not make anything move faster.
pub struct Animated {
    pub fixture: Fixture,
    processes: [Process<()>; 2],
}

impl Animated {
    pub fn new(size: &str, more_config: &str) -> Self {
        let fixture = Fixture::new(&(config_text(size, false, "") + more_config));
        Self { processes: [(); 2].map(|()| fixture.world.spawn(animate)), fixture }
    }

    /// Makes an edit without letting any time pass.
    fn edit(&mut self, edit: Edit) {
        self.fixture.display().update(OnFailure::Store, edit.on_main()).unwrap();
    }

    pub fn print(&mut self, page: &'static str, lifetime: Option<u64>, row: usize, text: &str) {
        let form = Form::Field((row, 0, self.fixture.display().config.panel.geometry.columns - 1));
        let print = Edit::Print(text.into(), form, Wrap::Scroll, Align::Left);
        self.edit(Edit::OnPage(page, lifetime, print.into()));
    }

    /// The lifetime is in milliseconds.
    pub fn set(&mut self, assignments: &str, lifetime: Option<u64>) {
        self.fixture.set(assignments, lifetime.map(Duration::from_millis));
    }

    pub fn row(&self, row: usize) -> String {
        self.fixture.view().screen.row_text(row).trim_end().into()
    }

    /// Runs until this millisecond. Returns each change of row 0 with its time in seconds.
    pub fn until(&mut self, millisecond: u64) -> Vec<String> {
        let mut row = self.row(0);
        let mut changes = Vec::new();
        let world = &self.fixture.world;
        world.run(
            &mut self.processes.each_mut(),
            Time::from_millis(millisecond) - world.now(),
            || {
                let new = self.fixture.view().screen.row_text(0).trim_end().to_owned();
                if std::mem::replace(&mut row, new) != row {
                    changes.push(format!("{:.1} {row}", world.now().as_secs_f64()));
                }
            },
        );
        changes
    }
}

fn small() -> Animated {
    Animated::new("size = '8x2'", "")
}

#[test]
fn pages_turn_in_order_past_blank_ones_until_they_expire() {
    let mut lcd = small();
    lcd.print("b", Some(12_000), 0, "second");
    lcd.print("a", None, 0, "first");
    lcd.print("aa", None, 0, " ");
    assert_eq!(lcd.until(7000), ["0.0 first", "5.0 second"]);
    lcd.print("b", None, 0, "renewed");
    assert_eq!(lcd.until(40_000), ["10.0 first", "15.0 renewed", "19.0 first"]);
}

#[test]
fn a_marquee_pauses_finishes_its_pass_and_starts_again_with_its_page() {
    let mut lcd = small();
    lcd.print("main", None, 0, "0123456789ABCDEF");
    lcd.print("next", None, 0, "other");
    let steps = lcd.until(13_400);
    assert_eq!(steps[..2], ["1.3 12345678", "1.6 23456789"]);
    assert_eq!(steps[18..], ["6.7  0123456", "7.0 other", "12.0 01234567", "13.3 12345678"]);
}

#[test]
fn a_marquee_keeps_its_position_until_more_than_its_digits_change() {
    let mut lcd = small();
    lcd.print("main", None, 0, "At 9:59 all is well");
    lcd.until(1700);
    // The commands do not run during this minute, and the missed steps are skipped.
    lcd.fixture.world.pass(Duration::from_secs(60));
    lcd.print("main", None, 0, "At 10:00 all is well");
    lcd.print("main", None, 1, "beside");
    assert_eq!(lcd.row(0), " 10:00 a");
    assert_eq!(lcd.until(61_800), ["61.7 10:00 al"]);
    lcd.print("main", None, 0, "At 10:00 all is lost");
    assert_eq!(lcd.row(0), "At 10:00");
    lcd.print("main", None, 0, "At 10:00");
    assert_eq!(lcd.until(70_000), [""; 0]);
}

#[test]
fn an_alert_holds_everything_beneath_it_and_gives_it_back() {
    let mut lcd = small();
    lcd.print("next", None, 0, "other");
    lcd.edit(Edit::Switch { display: false, backlight: Setting::Off });
    lcd.edit(Edit::Alert(None, "alert".into(), Some(20_000)));
    let is_dark = |view: View| (!view.screen.visibility().display, view.color == BLACK);
    assert_eq!(is_dark(lcd.fixture.view()), (false, false));
    lcd.print("main", None, 0, "beneath");
    assert_eq!(lcd.until(26_000), ["20.0 beneath", "25.0 other"]);
    assert_eq!(is_dark(lcd.fixture.view()), (true, true));
}

#[test]
fn alerts_take_turns_except_under_a_temporary_one() {
    let mut lcd = small();
    ["a", "b", "c"].into_iter().for_each(|id| lcd.edit(Edit::Alert(Some(id), id.into(), None)));
    assert_eq!(lcd.until(11_000), ["5.0 a", "10.0 b"]);
    lcd.edit(Edit::Alert(Some("bell"), "bell".into(), Some(12_000)));
    assert_eq!(lcd.until(29_000), ["23.0 b", "27.0 c"]);
}

#[test]
fn frequent_new_alerts_do_not_keep_the_others_from_their_turns() {
    for (interval, lifetime) in [(4000, Some(1000)), (8000, None)] {
        let mut lcd = small();
        ["a", "b", "c"].into_iter().for_each(|id| lcd.edit(Edit::Alert(Some(id), id.into(), None)));
        let mut seen = String::new();
        for round in 1..6 {
            lcd.edit(Edit::ClearAlert(Some("job")));
            lcd.edit(Edit::Alert(Some("job"), "new".into(), lifetime));
            seen += &lcd.until(round * interval).concat();
        }
        assert!(seen.contains('a') && seen.contains('b') && seen.contains('c'), "{seen}");
    }
}

#[test]
fn a_repeated_alert_appears_while_the_commands_are_stopped() {
    let mut lcd = small();
    ["a", "b"].into_iter().for_each(|id| lcd.edit(Edit::Alert(Some(id), id.into(), None)));
    lcd.fixture.world.pass(Duration::from_secs(10));
    lcd.edit(Edit::Alert(Some("a"), "a".into(), None));
    assert_eq!(lcd.row(0), "a");
}

#[test]
fn an_alert_that_is_repeated_often_still_scrolls_and_lets_others_be_shown() {
    let mut lcd = small();
    lcd.edit(Edit::Alert(Some("other"), "other".into(), None));
    let mut seen = Vec::new();
    for second in 1..12 {
        lcd.edit(Edit::Alert(Some("long"), format!("first second third fourth{second}"), None));
        seen.extend(lcd.until(second * 1000));
    }
    assert_eq!(seen, ["2.3 second", "3.6 third", "5.9 other", "10.9 first"]);
}

#[test]
fn select_pauses_and_resumes_the_rotation_and_says_so() {
    let mut lcd = small();
    lcd.print("main", None, 0, "first");
    lcd.print("next", None, 0, "second");
    lcd.until(1000);
    lcd.fixture.world.press(Key::Select);
    assert_eq!(lcd.until(20_000), ["1.0  Paused", "2.0 first"]);
    lcd.fixture.world.press(Key::Select);
    assert_eq!(lcd.until(27_000), ["20.0 Resumed", "21.0 first", "26.0 second"]);
    lcd.fixture.world.press(Key::Select);
    assert_eq!(lcd.until(27_100), ["27.0  Paused"]);
    lcd.processes.iter_mut().for_each(|process| while process.resume(true) {});
    assert_eq!(lcd.row(0), "second");
}

#[test]
fn the_backlight_times_out_only_while_a_command_runs() {
    let mut lcd = Animated::new("size = '8x2'", "\n[backlight]\ntimeout = '3s'");
    // This user's own config file has no timeout.
    lcd.fixture.display().config.panel.backlight_timeout = None;
    for (millisecond, is_dark) in [(2900, false), (3100, true)] {
        lcd.until(millisecond);
        lcd.edit(Edit::Home);
        assert_eq!(lcd.fixture.view().color == BLACK, is_dark);
    }
    let Animated { mut fixture, processes } = lcd;
    assert_eq!(processes.map(Process::kill), [None; 2]);
    for _ in 0..2 {
        fixture.world.pass(Duration::from_secs(60));
        fixture.command(Edit::Home);
        assert_ne!(fixture.view().color, BLACK);
    }
}

proptest! {
    #![proptest_config(crate::seeded(12))]

    #[test]
    fn letters_keep_their_form_as_they_move(
        texts in prop::collection::vec("([бгджзилпфцчшщ]{1,7} |[àéîõùłç€]{1,3} ){5,9}", 2),
    ) {
        let mut lcd = Animated::new("size = '12x2'", "");
        texts.iter().enumerate().for_each(|(row, text)| lcd.print("main", None, row, text));
        let rows = |lcd: &Animated| [0, 1].map(|row| Vec::from_iter(lcd.fixture.view().screen.row_text(row).chars()));
        for step in 0..80 {
            let before = rows(&lcd);
            lcd.until(150 + step * 300);
            for (old, new) in before.iter().zip(rows(&lcd)) {
                prop_assert!(*old == new || old[1..] == new[..11], "{old:?} became {new:?}");
            }
        }
    }
}
