//! How conditions act over time, while `animate` runs.

use super::motion::Animated;
use crate::backlight::BLACK;
use crate::key::Key;

fn animated(config: &str) -> Animated {
    let mut lcd = Animated::new("size = '8x2'", config);
    lcd.print("main", None, 0, "idle");
    lcd
}

fn page(name: &str, more: &str) -> String {
    format!("\n[[page]]\nname = '{name}'\nrows = ['{name}']\n{more}\n")
}

fn alert(id: &str, more: &str) -> String {
    format!("\n[[alert]]\nid = '{id}'\nwhen = 't > 1'\ntext = '{id} {{t}}'\n{more}\n")
}

#[test]
fn the_rotation_skips_a_false_page_and_leaves_one_whose_value_expires() {
    let mut lcd = animated(&(page("a", "when = 'x = 1'") + &page("b", "")));
    assert_eq!(lcd.until(11_000), ["5.0 idle", "10.0 b"]);
    lcd.set("x=1", Some(2000));
    assert_eq!(lcd.row(0), "a");
    assert_eq!(lcd.until(19_000), ["13.0 b", "17.0 idle"]);
}

#[test]
fn a_condition_that_keeps_changing_does_not_stop_the_rotation() {
    let mut lcd = animated(&(page("a", "when = 'x = 1'") + &page("b", "")));
    let mut seen = Vec::new();
    for second in (3..=30).step_by(3) {
        lcd.set("x=1", Some(500));
        seen.extend(lcd.until(second * 1000));
    }
    assert!(["b", "idle"].iter().all(|row| seen.iter().any(|it| it.ends_with(row))), "{seen:?}");
}

#[test]
fn a_page_that_never_ends_is_changed_only_by_a_key_or_a_condition() {
    let mut lcd = animated(&(page("a", "when = 'x = 1'\nduration = 'never'") + &page("b", "")));
    lcd.until(1000);
    lcd.set("x=1", None);
    assert_eq!((lcd.until(60_000), lcd.row(0)), (vec![], "a".into()));
    lcd.fixture.world.press(Key::Down);
    assert_eq!(lcd.until(99_000), ["60.0 b", "65.0 idle", "70.0 a"]);
}

#[test]
fn alerts_take_turns_even_if_pages_do_not() {
    let never = "\n[motion]\npage = 'never'\n";
    let mut lcd = animated(&[never, &page("a", ""), &alert("A", ""), &alert("B", "")].concat());
    assert!(lcd.until(20_000).is_empty());
    lcd.set("t=2", None);
    assert_eq!(lcd.until(31_000), ["25.0 A 2", "30.0 B 2"]);
}

#[test]
fn an_alert_ignores_changes_that_are_shorter_than_its_delay() {
    let mut lcd = animated(&alert("A", "after = '10s'"));
    lcd.until(1000);
    let mut changes = Vec::new();
    for (assignment, until) in
        [("t=2", 10), ("t=0", 12), ("t=3", 30), ("t=0", 39), ("t=4", 50), ("t=0", 70)]
    {
        lcd.set(assignment, None);
        changes.extend(lcd.until(until * 1000));
    }
    assert_eq!(changes, ["22.0 A 3", "60.0 idle"]);
}

#[test]
fn the_backlight_is_off_while_its_condition_holds_except_after_a_key() {
    let config =
        "\n[backlight]\noff_when = 'night is set'\n".to_owned() + &page("a", "duration = 'never'");
    let mut lcd = animated(&config);
    let is_lit_at = |lcd: &mut Animated, second: u64| {
        lcd.until(second * 1000);
        lcd.fixture.view().color != BLACK
    };
    assert!(is_lit_at(&mut lcd, 40));
    lcd.set("night=1", Some(60_000));
    assert!(!is_lit_at(&mut lcd, 41));
    lcd.fixture.world.press(Key::Down);
    let lit = [42, 70, 72, 99, 101, 200].map(|second| is_lit_at(&mut lcd, second));
    assert_eq!((lit, lcd.row(0)), ([true, true, false, false, true, true], "a".into()));
}
