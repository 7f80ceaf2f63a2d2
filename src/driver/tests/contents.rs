use proptest::collection::vec;

use super::actions::{Edit, *};
use super::*;
use crate::hd44780::{Byte, Ram};

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn the_display_equals_the_remembered_state(hardware in any_hardware(), actions in vec(any_action(), 1..16)) {
        let mut fixture = Fixture::of(&hardware);
        fixture.act(&Action::Init).unwrap();
        for action in &actions {
            fixture.act(action).unwrap();
            fixture.assert_display_matches_state();
        }
        let view @ View { screen, .. } = &fixture.view();
        let rows = preview::json(view)["rows"].as_array().unwrap().clone();
        let columns = fixture.display().config.panel.geometry.columns;
        prop_assert!(rows.iter().all(|row| row.as_str().unwrap().chars().count() == columns));
        if fixture.module().board.is_none() {
            prop_assert_eq!(fixture.read(Ram::Ddram).unwrap(), screen.controllers[0].ddram);
        }
    }

    #[test]
    fn a_field_changes_no_other_row_and_no_glyph_of_the_users(
        edits in vec(any_plain_edit(), 0..10),
        text in "[a-zàéîõùłЖдфя€~▂ ]{0,20}",
    ) {
        let mut fixture = Fixture::common();
        fixture.command(Edit::Switch { display: true, backlight: crate::backlight::Setting::On });
        edits.into_iter().for_each(|edit| fixture.command(edit));
        fixture.command(Edit::Load(5, vec![21; 8]));
        let dots = |fixture: &mut Fixture| {
            let model = fixture.module().controllers().remove(0);
            let glyph = |slot: u8| model.cgram[usize::from(slot % 8) * 8..][..8].to_vec();
            let row = model.ddram[40..].iter().map(|&code| if code < 16 { glyph(code) } else { vec![code] });
            (row.collect::<Vec<_>>(), glyph(5), fixture.view().screen.cursor())
        };
        let before = dots(&mut fixture);
        fixture.command(Edit::field(0, &text));
        prop_assert_eq!(dots(&mut fixture), before);
    }
}

#[test]
fn a_refresh_neither_clears_nor_blanks() {
    let mut fixture = Fixture::common();
    fixture.command(Edit::field(0, "one"));
    fixture.module().disarm();
    fixture.command(Edit::field(1, "two"));
    let flickers = |byte: &&Byte| matches!(byte, Byte::Command(0x01 | 0x08..0x0C));
    assert_eq!(fixture.module().faults.received.iter().find(flickers), None);
    assert_eq!(fixture.visible_rows(), ["one", "two"]);
}

#[test]
fn init_leaves_no_glyph_in_the_module() {
    let mut fixture = Fixture::common();
    fixture.command(Edit::Load(3, vec![21; 8]));
    fixture.act(&Action::Init).unwrap();
    assert_eq!(fixture.read(Ram::Cgram).unwrap(), [0; 64]);
}

#[test]
fn a_frame_sends_only_what_changed() {
    let mut fixture = Fixture::common();
    fixture.act(&Action::Frame(Edit::field(0, "count é 1"))).unwrap();
    let mut frame = |text| {
        fixture.module().disarm();
        fixture.act(&Action::Frame(Edit::field(0, text))).unwrap();
        fixture.module().faults.received.clone()
    };
    let sent = frame("count é 2");
    assert_eq!(
        sent.iter().filter(|byte| matches!(byte, Byte::Data(_))).collect::<Vec<_>>(),
        [&Byte::Data(b'2')]
    );
    assert!(sent.len() <= 14, "{sent:?}");
    assert_eq!(frame("count é 2"), []);
    assert_eq!(fixture.visible_rows(), ["count é 2", ""]);
}

#[test]
fn waits_that_are_too_short_are_an_error() {
    let mut fixture = Fixture::new(&config_text("size = '16x2'", false, "data = '20us'"));
    let problem = fixture.act(&Action::Init).unwrap_err();
    assert!(problem.to_string().contains("while the controller was busy"), "{problem}");
}

#[test]
fn a_busy_flag_that_never_clears_is_an_error() {
    let mut fixture = Fixture::new(&config_text("size = '16x2'", false, "busy_flag = true"));
    let stuck =
        crate::hd44780::Timing { clear: Duration::from_secs(3600), ..crate::hd44780::Timing::SAFE };
    *fixture.module() = Simulator::new(1, false, stuck);
    let message = crate::cli::describe(&fixture.act(&Action::Init).unwrap_err());
    assert!(message.contains("busy flag") && message.contains("wiring"), "{message}");
}

#[test]
fn a_line_of_the_boot_log_is_corrected_but_a_users_text_is_never_scrolled_away() {
    let mut fixture = Fixture::new(&config_text("size = '8x2'", false, ""));
    let mut after = |edit: &dyn Fn(&mut Scene, Time) -> Result<()>| {
        fixture.display().update(OnFailure::Store, edit).unwrap();
        fixture.visible_rows().join("|")
    };
    assert_eq!(after(&|scene, now| scene.log("pi\n172.17.0.1", now)), "pi|172.17.0");
    assert_eq!(
        after(&|scene, now| scene.correct_log("172.17.0.1", "10.0.0.7", now)),
        "pi|10.0.0.7"
    );
    assert_eq!(after(&|scene, now| scene.log("one\ntwo", now)), "one|two");
    assert_eq!(after(&|scene, now| scene.correct_log("10.0.0.7", "10.0.0.8", now)), "two|10.0.0.8");
    assert_eq!(after(&|scene, now| scene.remove_from_log("two", now)), "10.0.0.8|");
    fixture.command(actions::Edit::field(0, "mine"));
    let correct = |scene: &mut Scene, now| scene.correct_log("10.0.0.8", "10.0.0.9", now);
    fixture.display().update(OnFailure::Store, correct).unwrap();
    assert_eq!(fixture.visible_rows(), ["mine", ""]);
}
