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
    assert!(
        ["b", "idle"].iter().all(|row| seen.iter().any(|change| change.ends_with(row))),
        "{seen:?}"
    );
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

#[test]
fn the_rotation_continues_from_the_page_that_was_interrupted() {
    let mut lcd =
        animated(&(page("a", "") + &page("b", "") + &page("c", "") + &page("d", "when = 'x = 1'")));
    assert_eq!(lcd.until(7000), ["5.0 b"]);
    lcd.set("x=1", None);
    assert_eq!(lcd.until(26_000), ["12.0 b", "15.0 c", "20.0 d", "25.0 idle"]);
}

#[test]
fn a_page_that_was_alone_gets_a_whole_turn_after_an_interruption() {
    let mut lcd = animated(&page("a", "when = 'x = 1'"));
    lcd.until(60_000);
    lcd.set("x=1", None);
    assert_eq!(lcd.until(71_000), ["65.0 idle", "70.0 a"]);
}

#[test]
fn an_interrupted_marquee_continues_where_it_was() {
    let mut lcd = animated(&alert("A", ""));
    lcd.print("main", None, 0, "0123456789ABCDEF");
    assert_eq!(lcd.until(1700), ["1.3 12345678", "1.6 23456789"]);
    lcd.set("t=2", Some(10_000));
    assert_eq!(lcd.until(12_000), ["11.7 23456789", "11.9 3456789A"]);
}

#[test]
fn an_alert_starts_again_only_if_more_than_its_digits_change() {
    let mut lcd =
        animated("\n[[alert]]\nid = 'a'\nwhen = 't is set'\ntext = 'first second third {t}'");
    lcd.set("t=word1", None);
    assert_eq!(lcd.until(3000), ["2.3 second"]);
    lcd.set("t=word2", None);
    assert_eq!(lcd.row(0), "second");
    lcd.set("t=other", None);
    assert_eq!((lcd.row(0), lcd.until(6000)), ("first".into(), vec!["5.3 second".into()]));
}

#[test]
fn frequent_pages_never_displace_one_that_has_no_time_limit() {
    let pages = page("a", "when = 'x = 1'\nduration = 'never'") + &page("b", "when = 'y = 1'");
    let mut lcd = animated(&pages);
    lcd.until(1000);
    lcd.set("x=1", None);
    for second in 2..60 {
        lcd.set("y=1", Some(500));
        assert_eq!(lcd.row(0), "b");
        lcd.until(second * 1000);
        assert_eq!(lcd.row(0), "a");
    }
}
