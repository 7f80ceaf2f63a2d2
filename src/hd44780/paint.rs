//! The instructions that make a controller equal to its model.

use super::{Controller, Entry, Instruction};

/// What a controller should hold.
pub struct Image<'a> {
    pub controller: &'a Controller,
    /// One bit for each byte of CGRAM that matters. The rest may hold anything.
    pub live_cgram: u64,
}

impl Image<'_> {
    fn cgram(&self, address: usize) -> Option<u8> {
        (self.live_cgram >> address & 1 == 1).then_some(self.controller.cgram[address])
    }
}

/// Paints `wanted` over `known`, or over anything at all, without clearing or blanking.
/// The controller must be in step.
pub fn paint(wanted: &Image, known: Option<&Image>) -> Vec<Instruction> {
    let model = wanted.controller;
    let known = known.filter(|known| known.controller.function == model.function);
    let mut list = vec![Instruction::EntryMode(Entry::DEFAULT)];

    let glyph_rows = (0..model.cgram.len()).filter_map(|address| {
        let row = wanted.cgram(address)?;
        known.is_none_or(|known| known.cgram(address) != Some(row)).then_some((address, row))
    });
    write_runs(&mut list, glyph_rows, |address| Instruction::SetCgramAddress(address as u8));

    let cells = model.ddram.into_iter().enumerate();
    let cells = cells
        .filter(|&(index, code)| known.is_none_or(|known| known.controller.ddram[index] != code));
    write_runs(&mut list, cells, |index| Instruction::SetDdramAddress(model.address_of(index)));

    // Nothing but Return home undoes a shift of unknown size.
    if known.is_none_or(|known| known.controller.shift != model.shift) {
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
