//! Tests of what the display shows while it changes from one screen to the next.

use super::actions::{Edit, *};
use super::*;
use crate::hd44780::{Byte, Direction, Instruction};
use crate::transport::Fault;

/// The pauses before a command that has the quick start, and before one that wakes the module.
const QUICK_AND_WAKING: [Duration; 2] = [Duration::ZERO, Duration::from_secs(1)];

impl Fixture {
    /// Returns the state of the first controller before an action, and after each of its bytes.
    fn record(&mut self, action: &Action) -> Vec<(Byte, Controller)> {
        let mut model = self.module().controllers().remove(0);
        self.module().disarm();
        let mut record = vec![(Byte::Command(0), model.clone())];
        self.act(action).unwrap();
        for &byte in &self.module().faults.received {
            model.apply(byte.into());
            record.push((byte, model.clone()));
        }
        record
    }
}

#[test]
fn a_healthy_module_keeps_its_line_count() {
    // A 40x4 is left out, because the bytes for its two controllers are interleaved.
    for (size, floats_high) in SIZES[..9].iter().flat_map(|size| [(size, false), (size, true)]) {
        let mut fixture = Fixture::new(&config_text(size, false, ""));
        let two_lines = fixture.display().config.panel.geometry.two_lines();
        // On a one-line display, recovering from a stray pulse always passes through two-line mode.
        fixture.module().faults.floats_high = floats_high && two_lines;
        fixture.command(Edit::field(0, "one"));
        for pause in QUICK_AND_WAKING {
            fixture.world.pass(pause);
            for (byte, model) in fixture.record(&Action::Command(Edit::field(0, "two"))) {
                assert!(
                    model.function.two_lines == two_lines && model.visibility.display,
                    "{size}"
                );
                assert_ne!(Instruction::from(byte), Instruction::Clear);
            }
        }
    }
}

#[test]
fn a_quick_or_waking_start_works_from_all_18_states() {
    for size in ["size = '16x2'", "size = '16x1'\nsplit = false"] {
        let mut fixture = Fixture::new(&config_text(size, false, ""));
        fixture.command(Edit::field(0, "kept"));
        for fault in (0..16).map(Fault::StrayNibble).chain([Fault::PowerCycle]) {
            for pause in QUICK_AND_WAKING {
                fixture.world.pass(pause);
                fixture.module().inject(fault);
                fixture.command(Edit::Home);
                fixture.assert_display_matches_state();
            }
        }
    }
}

#[test]
fn no_cursor_shows_while_cells_are_written() {
    let mut fixture = Fixture::common();
    fixture.command(Edit::Cursor(true, true));
    for action in [Action::Frame(Edit::field(0, "é")), Action::Command(Edit::Cursor(false, false))]
    {
        for (byte, Controller { visibility, .. }) in fixture.record(&action) {
            let has_cursor = visibility.underline || visibility.blink;
            assert!(visibility.display && !(has_cursor && matches!(byte, Byte::Data(_))));
        }
    }
}

#[test]
fn a_16x2_is_sent_its_32_cells_and_a_shift_finds_the_rest() {
    let mut fixture = Fixture::common();
    let hidden = [Byte::Command(0x90)].into_iter().chain(b"hidden".map(Byte::Data));
    fixture.act(&Action::Raw(hidden.collect(), None)).unwrap();
    fixture.module().inject(Fault::PowerCycle);
    let record = fixture.record(&Action::Command(Edit::field(0, "shown")));
    assert_eq!(record.iter().filter(|(byte, _)| matches!(byte, Byte::Data(_))).count(), 32);
    fixture.command(Edit::Shift(Direction::Left, 16));
    assert_eq!(fixture.visible_rows(), ["hidden", ""]);
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn a_cell_shows_only_its_old_dots_a_blank_or_its_new_dots(
        texts in prop::collection::vec(("[ab àèìòùáéíóúłЖ]{0,16}", any::<bool>(), 0..4usize), 2..7),
    ) {
        let dots = |model: &Controller, cell: usize| match model.ddram[cell] {
            slot @ 0..8 => model.cgram[usize::from(slot) * 8..][..8].to_vec(),
            code => vec![code],
        };
        let mut fixture = Fixture::common();
        fixture.act(&Action::Init).unwrap();
        for (text, is_frame, way) in texts {
            let edit = match way {
                0 => Edit::field(0, &text),
                1 => Edit::Alert(None, text, None),
                2 => Edit::ClearAlert(None),
                _ => {
                    fixture.command(Edit::OnPage("a", None, Edit::field(0, &text).into()));
                    Edit::Turn(Direction::Right)
                }
            };
            let record = fixture.record(&if is_frame { Action::Frame(edit) } else { Action::Command(edit) });
            let ends = [&record[0].1, &record[record.len() - 1].1, &Controller::RESET];
            for ((byte, model), cell) in record.iter().flat_map(|step| (0..16).map(move |cell| (step, cell))) {
                let is_right = ends.iter().any(|end| dots(end, cell) == dots(model, cell));
                prop_assert!(is_right, "cell {cell} after {:?}", Instruction::from(*byte));
            }
        }
    }
}
