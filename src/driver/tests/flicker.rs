//! What the glass goes through on the way from one screen to the next.

use super::actions::*;
use super::*;
use crate::hd44780::{Byte, Direction, Instruction};
use crate::transport::Fault;

impl Bench {
    /// The first controller before an action, and after each byte of it.
    fn film(&mut self, action: &Action) -> Vec<(Byte, Controller)> {
        let mut model = self.module().controllers().remove(0);
        self.module().disarm();
        let mut film = vec![(Byte::Command(0), model.clone())];
        self.act(action).unwrap();
        for &byte in &self.module().bench.received {
            model.apply(byte.into());
            film.push((byte, model.clone()));
        }
        film
    }
}

#[test]
fn a_healthy_module_keeps_its_line_count() {
    // A 40x4's bytes are in turns, so it has no film of its own.
    for (shape, floats_high) in SHAPES[..9].iter().flat_map(|shape| [(shape, false), (shape, true)])
    {
        let mut bench = Bench::new(&pin_map(shape, false, ""));
        let two_lines = bench.display.panel.geometry.two_lines();
        // On one-line glass, a stray pulse cannot be mended without passing through two lines.
        bench.module().bench.floats_high = floats_high && two_lines;
        bench.command(Edit::field(0, "one"));
        let film = bench.film(&Action::Command(Edit::field(0, "two")));
        assert!(film.iter().all(|(_, model)| model.function.two_lines == two_lines), "{shape}");
    }
}

#[test]
fn a_quick_start_works_from_all_18_states() {
    for shape in ["size = '16x2'", "size = '16x1'\nsplit = false"] {
        let mut bench = Bench::new(&pin_map(shape, false, ""));
        bench.command(Edit::field(0, "kept"));
        for fault in (0..16).map(Fault::StrayNibble).chain([Fault::PowerCycle]) {
            bench.module().inflict(fault);
            bench.command(Edit::Home);
            bench.assert_glass_is_as_remembered();
        }
    }
}

#[test]
fn no_cursor_shows_while_cells_are_written() {
    let mut bench = Bench::common();
    bench.command(Edit::Cursor(true, true));
    for action in [Action::Frame(Edit::field(0, "é")), Action::Command(Edit::Cursor(false, false))]
    {
        for (byte, Controller { visibility, .. }) in bench.film(&action) {
            let has_cursor = visibility.underline || visibility.blink;
            assert!(visibility.display && !(has_cursor && matches!(byte, Byte::Data(_))));
        }
    }
}

#[test]
fn a_16x2_is_sent_its_32_cells_and_a_shift_finds_the_rest() {
    let mut bench = Bench::common();
    let hidden = [Byte::Command(0x90)].into_iter().chain(b"hidden".map(Byte::Data));
    bench.act(&Action::Raw(hidden.collect(), None)).unwrap();
    bench.module().inflict(Fault::PowerCycle);
    let film = bench.film(&Action::Command(Edit::field(0, "shown")));
    assert_eq!(film.iter().filter(|(byte, _)| matches!(byte, Byte::Data(_))).count(), 32);
    bench.command(Edit::Shift(Direction::Left, 16));
    assert_eq!(bench.glass(), ["hidden", ""]);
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
        let mut bench = Bench::common();
        bench.act(&Action::Init).unwrap();
        for (text, is_frame, way) in texts {
            let edit = match way {
                0 => Edit::field(0, &text),
                1 => Edit::Alert(text, None),
                2 => Edit::ClearAlert,
                _ => {
                    bench.command(Edit::OnPage("a", None, Edit::field(0, &text).into()));
                    Edit::Turn(Direction::Right)
                }
            };
            let film = bench.film(&if is_frame { Action::Frame(edit) } else { Action::Command(edit) });
            let ends = [&film[0].1, &film[film.len() - 1].1, &Controller::RESET];
            for ((byte, model), cell) in film.iter().flat_map(|shot| (0..16).map(move |cell| (shot, cell))) {
                let is_right = ends.iter().any(|end| dots(end, cell) == dots(model, cell));
                prop_assert!(is_right, "cell {cell} after {:?}", Instruction::from(*byte));
            }
        }
    }
}
