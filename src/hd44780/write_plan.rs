//! The instructions that make a controller equal to its model.

use super::{BLANK, Controller, Entry, Font, Instruction, Visibility};

/// What a controller holds, or should.
pub struct Image<'a> {
    pub controller: &'a Controller,
    pub font: Font,
    /// One bit for each byte of CGRAM that matters. The rest may hold anything.
    pub live_cgram: u64,
    /// One bit for each slot that the user has filled, whose cells are meant to change with it.
    pub user_slots: u8,
    /// One bit for each byte of DDRAM that the glass shows.
    pub on_glass: u128,
}

/// How much is painted beside what has changed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    /// Trusts the glass, as a running command may between two repaints.
    Changes,
    /// Heals what can be seen. A cell off the glass is healed when a shift brings it in.
    Glass,
    Everything,
}

impl Image<'_> {
    fn cgram(&self, address: usize) -> Option<u8> {
        (self.live_cgram >> address & 1 == 1).then_some(self.controller.cgram[address])
    }

    fn shows(&self, index: usize) -> bool {
        self.on_glass >> index & 1 == 1
    }

    /// The row at this address, if painting over `before` changes it.
    fn new_row(&self, before: &Self, address: usize) -> Option<u8> {
        self.cgram(address).filter(|&row| before.cgram(address) != Some(row))
    }

    /// The cells that must stop showing a slot before it gets other dots, and what they show instead.
    fn cells_in_the_way(&self, before: &Self) -> Vec<(usize, u8)> {
        let is_redrawn = |&slot: &usize| {
            self.font.bytes(slot).any(|address| self.new_row(before, address).is_some())
        };
        let redrawn_slot = |code| self.font.slot_shown_by(code).filter(is_redrawn);
        let interim = |index: usize| {
            let (old, new) = (before.controller.ddram[index], self.controller.ddram[index]);
            let slot = redrawn_slot(old)?;
            let follows_its_slot = old == new && self.user_slots >> slot & 1 == 1;
            (!follows_its_slot).then(|| (index, redrawn_slot(new).map_or(new, |_| BLANK)))
        };
        (0..self.controller.ddram.len()).filter_map(interim).collect()
    }
}

/// Paints `wanted` over `before`, without clearing or blanking. The controller must be in step.
pub fn paint(wanted: &Image, before: &Image, extent: Extent) -> Vec<Instruction> {
    let (model, old) = (wanted.controller, before.controller);
    let extent = if old.function == model.function { extent } else { Extent::Everything };
    let set_ddram_address = |index| Instruction::SetDdramAddress(model.address_of(index));
    let mut list = vec![Instruction::EntryMode(Entry::DEFAULT)];
    if old.visibility.underline || old.visibility.blink {
        // It would follow the address over the glass.
        let display = old.visibility.display;
        list.push(Instruction::DisplayControl(Visibility { display, ..Visibility::default() }));
    }

    let mut held = old.ddram;
    let in_the_way = wanted.cells_in_the_way(before);
    in_the_way.iter().for_each(|&(index, code)| held[index] = code);
    write_runs(&mut list, in_the_way.into_iter(), set_ddram_address);

    let glyph_rows = (0..model.cgram.len()).filter_map(|address| match extent {
        Extent::Changes => Some((address, wanted.new_row(before, address)?)),
        Extent::Glass | Extent::Everything => Some((address, wanted.cgram(address)?)),
    });
    write_runs(&mut list, glyph_rows, |address| Instruction::SetCgramAddress(address as u8));

    let is_in_doubt = |index| match extent {
        Extent::Changes => wanted.shows(index) && !before.shows(index),
        Extent::Glass => wanted.shows(index),
        Extent::Everything => true,
    };
    let cells = model.ddram.into_iter().enumerate();
    let cells = cells.filter(|&(index, code)| held[index] != code || is_in_doubt(index));
    write_runs(&mut list, cells, set_ddram_address);

    // Nothing but Return home undoes a shift of unknown size.
    if extent != Extent::Changes || old.shift != model.shift {
        list.push(Instruction::ReturnHome);
        let (direction, steps) = model.shortest_shift();
        list.extend(std::iter::repeat_n(Instruction::DisplayShift(direction), steps));
    }
    if model.entry != Entry::DEFAULT {
        list.push(Instruction::EntryMode(model.entry));
    }
    list.extend([model.addressing(), Instruction::DisplayControl(model.visibility)]);
    list
}

/// Sets the address only where the counter would not arrive by itself.
fn write_runs(
    list: &mut Vec<Instruction>,
    bytes: impl Iterator<Item = (usize, u8)>,
    set_address: impl Fn(usize) -> Instruction,
) {
    // Addressing the second line afresh costs one instruction, and trusts a clone with less.
    const SECOND_LINE: usize = 40;
    let mut next = None;
    for (index, value) in bytes {
        if next != Some(index) || index == SECOND_LINE {
            list.push(set_address(index));
        }
        list.push(Instruction::WriteData(value));
        next = Some(index + 1);
    }
}
