//! A model of one HD44780's memory and registers. It is used for the stored state, to work out the
//! effect of `raw`, and in the simulator.

use serde::{Deserialize, Serialize};

use super::{Direction, EntrySettings, Function, Instruction, Visibility};

pub const BLANK: u8 = b' ';
pub const DDRAM_SIZE: u8 = 80;
pub const CGRAM_SIZE: u8 = 64;
const SECOND_LINE: u8 = 0x40;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Controller {
    /// In two-line mode, the second line begins at index 40.
    #[serde(with = "hex")]
    pub ddram: [u8; DDRAM_SIZE as usize],
    #[serde(with = "hex")]
    pub cgram: [u8; CGRAM_SIZE as usize],
    /// The real chip has only one address counter. This copy is kept while CGRAM is addressed, so
    /// that text can continue where it stopped.
    pub ddram_address: u8,
    /// This is set while data is written to CGRAM.
    pub cgram_address: Option<u8>,
    /// The number of cells by which the display has been shifted to the left.
    pub shift: u8,
    pub entry: EntrySettings,
    pub visibility: Visibility,
    pub function: Function,
}

impl Controller {
    /// The state after the power-on reset.
    pub const RESET: Self = Self {
        ddram: [BLANK; DDRAM_SIZE as usize],
        cgram: [0; CGRAM_SIZE as usize],
        ddram_address: 0,
        cgram_address: None,
        shift: 0,
        entry: EntrySettings::DEFAULT,
        visibility: Visibility { display: false, underline: false, blink: false },
        function: Function { eight_bit: true, two_lines: false, tall_font: false },
    };

    pub fn apply(&mut self, instruction: Instruction) {
        use Instruction::*;
        match instruction {
            NoOperation => {}
            Clear => {
                self.ddram.fill(BLANK);
                self.entry.direction = Direction::Right;
                self.apply(ReturnHome);
            }
            ReturnHome => {
                self.shift = 0;
                self.apply(SetDdramAddress(0));
            }
            EntryMode(entry) => self.entry = entry,
            DisplayControl(visibility) => self.visibility = visibility,
            CursorShift(direction) => match &mut self.cgram_address {
                Some(address) => *address = around(*address, direction, CGRAM_SIZE),
                None => self.ddram_address = self.beside(self.ddram_address, direction),
            },
            DisplayShift(direction) => {
                self.shift = around(self.shift, direction.opposite(), DDRAM_SIZE);
            }
            FunctionSet(function) => self.function = function,
            SetCgramAddress(address) => self.cgram_address = Some(address % CGRAM_SIZE),
            SetDdramAddress(address) => (self.ddram_address, self.cgram_address) = (address, None),
            WriteData(value) => {
                if let Some(byte) = self.addressed_byte() {
                    *byte = value;
                }
                self.apply(CursorShift(self.entry.direction));
                if self.entry.shift && self.cgram_address.is_none() {
                    self.apply(DisplayShift(self.entry.direction.opposite()));
                }
            }
        }
    }

    /// Returns the byte at the address counter, or `None` if there is no memory at that address.
    pub fn addressed_byte(&mut self) -> Option<&mut u8> {
        match self.cgram_address {
            Some(address) => self.cgram.get_mut(usize::from(address)),
            None => self.index(self.ddram_address).map(|index| &mut self.ddram[index]),
        }
    }

    /// Returns the instruction that sets the address counter to its current value.
    pub fn addressing(&self) -> Instruction {
        let in_ddram = Instruction::SetDdramAddress(self.ddram_address);
        self.cgram_address.map_or(in_ddram, Instruction::SetCgramAddress)
    }

    pub fn line_length(&self) -> usize {
        usize::from(if self.function.two_lines { DDRAM_SIZE / 2 } else { DDRAM_SIZE })
    }

    /// Splits a DDRAM address into its line and its offset in that line.
    pub fn split(&self, address: u8) -> (usize, usize) {
        if self.function.two_lines {
            (usize::from(address / SECOND_LINE), usize::from(address % SECOND_LINE))
        } else {
            (0, usize::from(address))
        }
    }

    /// Returns the index in `ddram` of an address.
    pub fn index(&self, address: u8) -> Option<usize> {
        let (line, offset) = self.split(address);
        let index = line * self.line_length() + offset;
        (offset < self.line_length() && index < self.ddram.len()).then_some(index)
    }

    pub fn address_of(&self, index: usize) -> u8 {
        (index / self.line_length()) as u8 * SECOND_LINE + (index % self.line_length()) as u8
    }

    /// Returns the index in `ddram` of the cell that is shown at this place on a line, after the
    /// shift.
    pub fn index_shown_at(&self, line: usize, place: usize) -> usize {
        line * self.line_length() + (place + usize::from(self.shift)) % self.line_length()
    }

    /// Returns the next DDRAM address in this direction. The end of one line leads to the start of
    /// the other.
    pub fn beside(&self, address: u8, direction: Direction) -> u8 {
        match self.index(address) {
            Some(index) => self.address_of(around(index as u8, direction, DDRAM_SIZE).into()),
            None => around(address, direction, 0x80),
        }
    }

    /// Returns the smallest number of display shifts that has the same effect as `shift`.
    pub fn shortest_shift(&self) -> (Direction, usize) {
        let left = usize::from(self.shift) % self.line_length();
        let right = self.line_length() - left;
        if left <= right { (Direction::Left, left) } else { (Direction::Right, right) }
    }

    /// Sets `shift` to the value that a refresh leaves in the chip. The difference becomes visible
    /// only if a function set changes the length of a line.
    pub fn shorten_shift(&mut self) {
        let (direction, steps) = self.shortest_shift();
        self.shift = 0;
        (0..steps).for_each(|_| self.apply(Instruction::DisplayShift(direction)));
    }

    pub fn is_valid(&self) -> bool {
        self.ddram_address < 0x80
            && self.cgram_address.is_none_or(|address| address < CGRAM_SIZE)
            && self.shift < DDRAM_SIZE
    }
}

fn around(place: u8, direction: Direction, ring: u8) -> u8 {
    match direction {
        Direction::Left => (place + (ring - 1)) % ring,
        Direction::Right => (place + 1) % ring,
    }
}

#[cfg(test)]
mod tests {
    use super::{Direction::*, Instruction::*, *};

    fn after(two_lines: bool, instructions: &[Instruction]) -> Controller {
        let mut controller = Controller::RESET;
        controller.function.two_lines = two_lines;
        instructions.iter().for_each(|&instruction| controller.apply(instruction));
        controller
    }

    fn addresses_shown(controller: &Controller, line: usize) -> [u8; 8] {
        std::array::from_fn(|place| controller.address_of(controller.index_shown_at(line, place)))
    }

    #[test]
    fn the_address_runs_from_line_to_line() {
        for (two_lines, from, to) in
            [(true, 0x27, 0x40), (true, 0x67, 0), (false, 0x27, 0x28), (false, 0x4F, 0)]
        {
            assert_eq!(after(two_lines, &[SetDdramAddress(from), WriteData(1)]).ddram_address, to);
            assert_eq!(
                after(two_lines, &[SetDdramAddress(to), CursorShift(Left)]).ddram_address,
                from
            );
        }
    }

    #[test]
    fn a_shift_rotates_one_line_of_80() {
        assert_eq!(
            addresses_shown(&after(false, &[DisplayShift(Left)]), 0),
            [1, 2, 3, 4, 5, 6, 7, 8]
        );
        assert_eq!(
            addresses_shown(&after(false, &[DisplayShift(Right)]), 0),
            [0x4F, 0, 1, 2, 3, 4, 5, 6]
        );
    }

    #[test]
    fn a_shift_rotates_two_lines_each_within_itself() {
        let left = after(true, &[DisplayShift(Left)]);
        assert_eq!(addresses_shown(&left, 0), [1, 2, 3, 4, 5, 6, 7, 8]);
        assert_eq!(addresses_shown(&left, 1), [0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x48]);
        let right = after(true, &[DisplayShift(Right)]);
        assert_eq!(addresses_shown(&right, 0), [0x27, 0, 1, 2, 3, 4, 5, 6]);
        assert_eq!(addresses_shown(&right, 1), [0x67, 0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46]);
        assert_eq!(right.ddram_address, 0);
    }

    #[test]
    fn entry_shift_follows_ddram_writes_only() {
        let shifting = EntryMode(EntrySettings { direction: Right, shift: true });
        assert_eq!(after(true, &[shifting, WriteData(1)]).shift, 1);
        assert_eq!(after(true, &[shifting, SetCgramAddress(0), WriteData(1)]).shift, 0);
    }

    #[test]
    fn clear_keeps_glyphs_and_entry_shift() {
        let entry = EntryMode(EntrySettings { direction: Left, shift: true });
        let cleared = after(true, &[entry, WriteData(1), SetCgramAddress(9), WriteData(31), Clear]);
        assert_eq!((cleared.ddram, cleared.cgram[9], cleared.shift), ([BLANK; 80], 31, 0));
        assert_eq!(cleared.entry, EntrySettings { direction: Right, shift: true });
        assert_eq!(cleared.addressing(), SetDdramAddress(0));
    }

    #[test]
    fn a_write_between_the_lines_is_lost() {
        assert_eq!(after(true, &[SetDdramAddress(0x30), WriteData(1)]).ddram, [BLANK; 80]);
    }
}
