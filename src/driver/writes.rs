//! Plans and sends the writes that follow the resynchronisation.

use anyhow::Result;

use crate::hd44780::{Bus, Contents, Extent, Instruction, Start, Visibility, plan_writes};
use crate::screen::{Screen, Script, Step};

/// Returns the instructions that take each controller from `before` to `screen`. They also load the
/// glyphs that a script needs in order to produce `after`.
pub fn instructions(
    start: Start,
    extent: Extent,
    [before, screen, after]: [&Screen; 3],
) -> Vec<Vec<Instruction>> {
    let for_one = |controller| {
        let mut wanted = screen.contents(controller);
        wanted.live_cgram |= after.live_cgram();
        if start != Start::Cold {
            return plan_writes(&wanted, &before.contents(controller), extent);
        }
        wanted.live_cgram = u64::MAX;
        let mut cleared = wanted.controller.clone();
        let opening = [Instruction::DisplayControl(Visibility::default()), Instruction::Clear];
        opening.into_iter().for_each(|instruction| cleared.apply(instruction));
        let cleared = Contents { controller: &cleared, ..wanted };
        [&opening[..], &plan_writes(&wanted, &cleared, extent)].concat()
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
