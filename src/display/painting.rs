//! What goes over the bus once it is in step.

use anyhow::Result;

use crate::hd44780::{Bus, Controller, Image, Instruction, Start, Visibility, paint};
use crate::screen::{Screen, Script, Step};

/// Each controller's way to `screen`.
pub fn instructions(
    start: Start,
    screen: &Screen,
    live_cgram: u64,
    known: Option<&Screen>,
) -> Vec<Vec<Instruction>> {
    let for_one = |(index, controller): (usize, &Controller)| {
        let known = known.map(|known| Image {
            controller: &known.controllers()[index],
            live_cgram: known.live_cgram(),
        });
        let mut list = match start {
            Start::Cold => {
                vec![Instruction::DisplayControl(Visibility::default()), Instruction::Clear]
            }
            Start::Quick | Start::Sure => Vec::new(),
        };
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
