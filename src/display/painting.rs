//! What goes over the bus once it is in step.

use anyhow::Result;

use crate::hd44780::{Bus, Controller, Image, Instruction, Start, Visibility, paint};
use crate::screen::{Screen, Script, Step};

/// Each controller's way to `screen`, with the glyphs that a script will need to leave `after`.
pub fn instructions(
    start: Start,
    screen: &Screen,
    after: &Screen,
    known: Option<&Screen>,
) -> Vec<Vec<Instruction>> {
    let (opening, live_cgram) = match start {
        Start::Cold => {
            (vec![Instruction::DisplayControl(Visibility::default()), Instruction::Clear], u64::MAX)
        }
        Start::Quick | Start::Sure => (Vec::new(), screen.live_cgram() | after.live_cgram()),
    };
    let for_one = |(index, controller): (usize, &Controller)| {
        let known = known.map(|known| Image {
            controller: &known.controllers()[index],
            live_cgram: known.live_cgram(),
        });
        let mut list = opening.clone();
        list.extend(paint(&Image { controller, live_cgram }, known.as_ref()));
        list
    };
    screen.controllers().iter().enumerate().map(for_one).collect()
}

pub fn play(bus: &mut Bus, script: &Script) -> Result<()> {
    script.steps.iter().try_for_each(|&step| match step {
        Step::Send(byte) => script.controllers.clone().try_for_each(|each| bus.send(each, byte)),
        Step::Wait(time) => bus.settle().map(|()| std::thread::sleep(time)),
    })
}
