use proptest::collection::vec;

use super::actions::{Edit, *};
use super::*;
use crate::hd44780::{Byte, Direction, Ram};
use crate::transport::Fault;

fn any_fault() -> impl Strategy<Value = Fault> {
    // Faults in the first few writes are the most interesting, because they interrupt the
    // resynchronisation.
    let point = || prop_oneof![1..40usize, 1..1200usize];
    prop_oneof![
        Just(Fault::PowerCycle),
        (0..16u8).prop_map(Fault::StrayNibble),
        point().prop_map(Fault::LostPulse),
        point().prop_map(Fault::IoError),
        point().prop_map(Fault::Kill),
    ]
}

/// Returns whether the action succeeded despite the fault.
fn run_with_fault(fixture: &mut Fixture, fault: Fault, action: &Action) -> bool {
    fixture.module().inject(fault);
    let is_armed = matches!(fault, Fault::LostPulse(_) | Fault::IoError(_) | Fault::Kill(_));
    let went_through = is_armed && fixture.act(action).is_ok();
    fixture.module().disarm();
    went_through
}

proptest! {
    #![proptest_config(crate::seeded(600))]

    #[test]
    fn the_next_command_repairs_any_fault(
        hardware in any_hardware(),
        floats_high in any::<bool>(),
        history in vec(any_action(), 0..8),
        faults in vec((any_fault(), any_action()), 1..4),
        next in any_edit(),
    ) {
        let mut fixture = Fixture::of(&hardware);
        fixture.module().faults.floats_high = floats_high;
        fixture.act(&Action::Init).unwrap();
        history.iter().for_each(|action| fixture.act(action).unwrap());
        for (fault, action) in &faults {
            let before = fixture.display().last_written_scene();
            let is_raw = matches!(action, Action::Raw(..) | Action::Read(_));
            if !run_with_fault(&mut fixture, *fault, action) && is_raw {
                prop_assert_eq!(fixture.display().last_written_scene(), before);
            }
        }
        fixture.command(next);
        fixture.assert_display_matches_state();
        // Cells outside the visible area must be repaired by the shift that makes them visible.
        fixture.act(&Action::Frame(Edit::Shift(Direction::Left, 16))).unwrap();
        fixture.assert_display_matches_state();
        fixture.act(&Action::Raw(vec![Byte::Command(0x18); 7], None)).unwrap();
        fixture.assert_display_matches_state();
    }

    #[test]
    fn any_state_file_leads_to_a_correct_display(
        history in vec(any_action(), 0..4),
        damage in vec((any::<prop::sample::Index>(), "[0-9]{1,3}|[\\[\\]{}\",:a-f-]|null|true|"), 1..3),
        next in vec(any_edit(), 1..4),
    ) {
        let mut fixture = Fixture::common();
        fixture.act(&Action::Init).unwrap();
        history.iter().for_each(|action| fixture.act(action).unwrap());
        let mut state = fs::read(fixture.state_file()).unwrap();
        for (location, replacement) in damage {
            let values: Vec<_> = (1..state.len()).filter(|&at| state[at - 1] == b':').collect();
            let at = *location.get(&values);
            state.splice(at..=at, replacement.bytes());
        }
        fs::write(fixture.state_file(), state).unwrap();
        for edit in next {
            fixture.command(edit);
            fixture.assert_display_matches_state();
        }
    }
}

fn with_glyph_and_shift(config_text: &str, floats_high: bool) -> Fixture {
    let mut fixture = Fixture::new(config_text);
    fixture.module().faults.floats_high = floats_high;
    fixture.command(Edit::Load(2, vec![0, 10, 31, 31, 14, 4, 0, 0]));
    fixture.command(Edit::Shift(Direction::Right, 3));
    fixture.command(Edit::field(0, r"kept \2é"));
    fixture
}

#[test]
fn a_kill_at_every_single_pin_write() {
    for floats_high in [false, true] {
        let mut fixture =
            with_glyph_and_shift(&config_text("size = '16x2'", false, ""), floats_high);
        for action in [Action::Command(Edit::field(1, "interrupted")), Action::Read(Ram::Cgram)] {
            for point in 1.. {
                let went_through = run_with_fault(&mut fixture, Fault::Kill(point), &action);
                fixture.command(Edit::field(1, "after"));
                fixture.assert_display_matches_state();
                assert_eq!(fixture.visible_rows(), ["kept ②é", "after"], "killed at write {point}");
                if went_through {
                    assert!(point > 300);
                    break;
                }
            }
        }
    }
}

#[test]
fn a_frame_after_an_unfinished_command_rewrites_everything() {
    let mut fixture = with_glyph_and_shift(&config_text("size = '16x2'", false, ""), false);
    run_with_fault(&mut fixture, Fault::Kill(200), &Action::Command(Edit::field(0, "interrupted")));
    fixture.act(&Action::Frame(Edit::field(1, ""))).unwrap();
    assert_eq!(fixture.visible_rows(), ["interrupted", ""]);
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn a_failed_reset_is_woken_by_a_later_command_or_by_the_refresh(
        hardware in any_hardware(),
        is_frame in any::<bool>(),
    ) {
        let mut fixture = Fixture::of(&hardware);
        fixture.module().inject(Fault::BadReset);
        fixture.command(Edit::field(0, "first"));
        fixture.assert_display_matches_state();
        fixture.module().inject(Fault::BadReset);
        // Commands in quick succession must not put off the repair.
        for _ in 0..if is_frame { 1 } else { 2 } {
            fixture.command(Edit::field(0, "busy"));
            fixture.world.pass(Duration::from_millis(600));
        }
        if is_frame {
            fixture.command(Edit::field(0, "busy"));
            fixture.world.pass(Duration::from_millis(900));
        }
        let edit = Edit::field(0, "later");
        fixture.act(&if is_frame { Action::Frame(edit) } else { Action::Command(edit) }).unwrap();
        fixture.assert_display_matches_state();
        prop_assert_eq!(&fixture.visible_rows()[0], "later");
    }
}

#[test]
fn a_forced_bus_width_lasts_only_until_the_next_command() {
    for (eight_bit, forced) in [(false, 0x38), (true, 0x28)] {
        let mut fixture = with_glyph_and_shift(&config_text("size = '16x2'", eight_bit, ""), false);
        let steps = [Byte::Command(forced), Byte::Command(0x0C)].map(Step::Send).into();
        fixture.display().send(&Script { steps, controllers: 0..1 }, |_| Ok(())).unwrap();
        fixture.command(Edit::field(1, "after"));
        fixture.assert_display_matches_state();
        assert_eq!(fixture.visible_rows(), ["kept ②é", "after"]);
    }
}
