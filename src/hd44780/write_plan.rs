//! Plans the instructions that bring a controller to the state of its model.

use super::{BLANK, Controller, EntrySettings, Font, Instruction, Visibility};

/// The current or the wanted contents of a controller.
pub struct Contents<'a> {
    pub controller: &'a Controller,
    pub font: Font,
    /// One bit for each byte of CGRAM that is in use. The other bytes may hold anything.
    pub live_cgram: u64,
    /// One bit for each slot with a custom character. Cells that show such a slot should change
    /// with it.
    pub user_slots: u8,
    /// One bit for each byte of DDRAM that is visible.
    pub visible_cells: u128,
}

/// How much is written in addition to what has changed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    /// Only the changes. A long-running command uses this between two refreshes.
    Changes,
    /// All visible cells. Other cells are repaired when a shift makes them visible.
    Visible,
    Everything,
}

impl Contents<'_> {
    fn cgram(&self, address: usize) -> Option<u8> {
        (self.live_cgram >> address & 1 == 1).then_some(self.controller.cgram[address])
    }

    fn shows(&self, index: usize) -> bool {
        self.visible_cells >> index & 1 == 1
    }

    /// Returns the row at this CGRAM address, if it differs from the one in `before`.
    fn new_row(&self, before: &Self, address: usize) -> Option<u8> {
        self.cgram(address).filter(|&row| before.cgram(address) != Some(row))
    }

    /// Returns the cells that must stop showing a slot before it gets a new glyph, each with a
    /// temporary code.
    fn cells_to_hide(&self, before: &Self) -> Vec<(usize, u8)> {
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

/// Returns the instructions that change `before` into `wanted` without clearing the display. The
/// controller must be synchronised.
pub fn plan_writes(wanted: &Contents, before: &Contents, extent: Extent) -> Vec<Instruction> {
    let model = wanted.controller;
    let old = before.controller;
    let extent = if old.function == model.function { extent } else { Extent::Everything };
    let set_ddram_address = |index| Instruction::SetDdramAddress(model.address_of(index));
    let mut list = vec![Instruction::EntryMode(EntrySettings::DEFAULT)];
    if old.visibility.underline || old.visibility.blink {
        // Hide the cursor, which would otherwise follow the address across the display.
        let display = old.visibility.display;
        list.push(Instruction::DisplayControl(Visibility { display, ..Visibility::default() }));
    }

    let mut held = old.ddram;
    let to_hide = wanted.cells_to_hide(before);
    to_hide.iter().for_each(|&(index, code)| held[index] = code);
    write_runs(&mut list, to_hide.into_iter(), set_ddram_address);

    let glyph_rows = (0..model.cgram.len()).filter_map(|address| match extent {
        Extent::Changes => Some((address, wanted.new_row(before, address)?)),
        Extent::Visible | Extent::Everything => Some((address, wanted.cgram(address)?)),
    });
    write_runs(&mut list, glyph_rows, |address| Instruction::SetCgramAddress(address as u8));

    let needs_refresh = |index| match extent {
        Extent::Changes => wanted.shows(index) && !before.shows(index),
        Extent::Visible => wanted.shows(index),
        Extent::Everything => true,
    };
    let cells = model.ddram.into_iter().enumerate();
    let cells = cells.filter(|&(index, code)| held[index] != code || needs_refresh(index));
    write_runs(&mut list, cells, set_ddram_address);

    // Return home is the only instruction that undoes a shift of unknown size.
    if extent != Extent::Changes || old.shift != model.shift {
        list.push(Instruction::ReturnHome);
        let (direction, steps) = model.shortest_shift();
        list.extend(std::iter::repeat_n(Instruction::DisplayShift(direction), steps));
    }
    if model.entry != EntrySettings::DEFAULT {
        list.push(Instruction::EntryMode(model.entry));
    }
    list.extend([model.addressing(), Instruction::DisplayControl(model.visibility)]);
    list
}

/// Writes bytes, and sets the address only where the address counter would not get there by itself.
fn write_runs(
    list: &mut Vec<Instruction>,
    bytes: impl Iterator<Item = (usize, u8)>,
    set_address: impl Fn(usize) -> Instruction,
) {
    // Set the address again at the second line, because a clone may not wrap from 0x27 to 0x40.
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
