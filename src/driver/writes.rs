//! What goes over the bus once it is in step.

use anyhow::Result;

use crate::hd44780::{Bus, Extent, Image, Instruction, Start, Visibility, paint};
use crate::screen::{Screen, Script, Step};

/// Each controller's way from `before` to `screen`, with the glyphs that a script will need to
/// leave `after`.
pub fn instructions(
    start: Start,
    extent: Extent,
    [before, screen, after]: [&Screen; 3],
) -> Vec<Vec<Instruction>> {
    let for_one = |controller| {
        let mut wanted = screen.image(controller);
        wanted.live_cgram |= after.live_cgram();
        if start != Start::Cold {
            return paint(&wanted, &before.image(controller), extent);
        }
        wanted.live_cgram = u64::MAX;
        let mut cleared = wanted.controller.clone();
        let opening = [Instruction::DisplayControl(Visibility::default()), Instruction::Clear];
        opening.into_iter().for_each(|instruction| cleared.apply(instruction));
        let cleared = Image { controller: &cleared, ..wanted };
        [&opening[..], &paint(&wanted, &cleared, extent)].concat()
    };
    (0..screen.controllers.len()).map(for_one).collect()
}

pub fn play(bus: &mut Bus, script: &Script) -> Result<()> {
    script.steps.iter().try_for_each(|step| match step {
        Step::Wait(time) => bus.settle().map(|()| std::thread::sleep(*time)),
        _ => step.bytes().try_for_each(|byte| {
            script.controllers.clone().try_for_each(|each| bus.send(each, byte))
        }),
    })
}
