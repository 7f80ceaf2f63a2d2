use proptest::collection::vec;

use super::actions::*;
use super::*;
use crate::hd44780::{Byte, Direction, Ram};
use crate::transport::Fault;

fn any_fault() -> impl Strategy<Value = Fault> {
    // Most of what can go wrong goes wrong while getting in step, in the first writes.
    let point = || prop_oneof![1..40usize, 1..1200usize];
    prop_oneof![
        Just(Fault::PowerCycle),
        (0..16u8).prop_map(Fault::StrayNibble),
        point().prop_map(Fault::LostPulse),
        point().prop_map(Fault::IoError),
        point().prop_map(Fault::Kill),
    ]
}

/// Returns whether the action that met the fault went through.
fn suffer(bench: &mut Bench, fault: Fault, action: &Action) -> bool {
    bench.module().inflict(fault);
    let is_armed = matches!(fault, Fault::LostPulse(_) | Fault::IoError(_) | Fault::Kill(_));
    let went_through = is_armed && bench.act(action).is_ok();
    bench.module().disarm();
    went_through
}

proptest! {
    #![proptest_config(crate::seeded(600))]

    #[test]
    fn the_next_command_heals_any_fault(
        hardware in any_hardware(),
        floats_high in any::<bool>(),
        history in vec(any_action(), 0..8),
        faults in vec((any_fault(), any_action()), 1..4),
        next in any_edit(),
    ) {
        let mut bench = Bench::of(&hardware);
        bench.module().bench.floats_high = floats_high;
        bench.act(&Action::Init).unwrap();
        history.iter().for_each(|action| bench.act(action).unwrap());
        for (fault, action) in &faults {
            let before = bench.display.remembered();
            if !suffer(&mut bench, *fault, action) {
                prop_assert_eq!(bench.display.remembered(), before);
            }
        }
        bench.command(next);
        bench.assert_glass_is_as_remembered();
        // What was off the glass is healed by whatever brings it in.
        bench.act(&Action::Frame(Edit::Shift(Direction::Left, 16))).unwrap();
        bench.assert_glass_is_as_remembered();
        bench.act(&Action::Raw(vec![Byte::Command(0x18); 7], None)).unwrap();
        bench.assert_glass_is_as_remembered();
    }

    #[test]
    fn any_state_file_leads_to_a_right_glass(
        history in vec(any_action(), 0..4),
        damage in vec((any::<prop::sample::Index>(), "[0-9]{1,3}|[\\[\\]{}\",:a-f-]|null|true|"), 1..3),
        next in vec(any_edit(), 1..4),
    ) {
        let mut bench = Bench::common();
        bench.act(&Action::Init).unwrap();
        history.iter().for_each(|action| bench.act(action).unwrap());
        let mut state = fs::read(bench.state_file()).unwrap();
        for (place, replacement) in damage {
            let values: Vec<_> = (1..state.len()).filter(|&at| state[at - 1] == b':').collect();
            let at = *place.get(&values);
            state.splice(at..=at, replacement.bytes());
        }
        fs::write(bench.state_file(), state).unwrap();
        for edit in next {
            bench.command(edit);
            bench.assert_glass_is_as_remembered();
        }
    }
}

fn with_glyph_and_shift(pin_map: &str, floats_high: bool) -> Bench {
    let mut bench = Bench::new(pin_map);
    bench.module().bench.floats_high = floats_high;
    bench.command(Edit::Load(2, vec![0, 10, 31, 31, 14, 4, 0, 0]));
    bench.command(Edit::Shift(Direction::Right, 3));
    bench.command(Edit::field(0, r"kept \2é"));
    bench
}

#[test]
fn a_kill_at_every_single_pin_write() {
    for floats_high in [false, true] {
        let mut bench = with_glyph_and_shift(&pin_map("size = '16x2'", false, ""), floats_high);
        for action in [Action::Command(Edit::field(1, "interrupted")), Action::Read(Ram::Cgram)] {
            for point in 1.. {
                let went_through = suffer(&mut bench, Fault::Kill(point), &action);
                bench.command(Edit::field(1, "after"));
                bench.assert_glass_is_as_remembered();
                assert_eq!(bench.glass(), ["kept ②é", "after"], "killed at write {point}");
                if went_through {
                    assert!(point > 300);
                    break;
                }
            }
        }
    }
}

#[test]
fn a_frame_after_an_unfinished_command_repaints_everything() {
    let mut bench = with_glyph_and_shift(&pin_map("size = '16x2'", false, ""), false);
    suffer(&mut bench, Fault::Kill(200), &Action::Command(Edit::field(0, "interrupted")));
    bench.act(&Action::Frame(Edit::field(1, ""))).unwrap();
    assert_eq!(bench.glass(), ["kept ②é", ""]);
}

#[test]
fn a_failed_reset_is_woken_by_the_first_command_or_by_init() {
    let mut bench = Bench::common();
    bench.module().inflict(Fault::BadReset);
    bench.command(Edit::field(0, "boot"));
    assert_eq!(bench.glass(), ["boot", ""]);
    bench.module().inflict(Fault::BadReset);
    bench.act(&Action::Init).unwrap();
    bench.assert_glass_is_as_remembered();
}

#[test]
fn a_forced_bus_width_lasts_only_until_the_next_command() {
    for (eight_bit, forced) in [(false, 0x38), (true, 0x28)] {
        let mut bench = with_glyph_and_shift(&pin_map("size = '16x2'", eight_bit, ""), false);
        let steps = [Byte::Command(forced), Byte::Command(0x0C)].map(Step::Send).into();
        bench.display.send(&Script { steps, controllers: 0..1 }).unwrap();
        bench.command(Edit::field(1, "after"));
        bench.assert_glass_is_as_remembered();
        assert_eq!(bench.glass(), ["kept ②é", "after"]);
    }
}
