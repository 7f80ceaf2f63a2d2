//! The instruction set, named as in the datasheet.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A byte exactly as it is sent, including any bits that the controller ignores.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Byte {
    Command(u8),
    Data(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EntrySettings {
    pub direction: Direction,
    pub shift: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Visibility {
    pub display: bool,
    pub underline: bool,
    pub blink: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Function {
    pub eight_bit: bool,
    pub two_lines: bool,
    pub tall_font: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Instruction {
    NoOperation,
    Clear,
    ReturnHome,
    EntryMode(EntrySettings),
    DisplayControl(Visibility),
    CursorShift(Direction),
    DisplayShift(Direction),
    FunctionSet(Function),
    SetCgramAddress(u8),
    SetDdramAddress(u8),
    WriteData(u8),
}

const CLEAR: u8 = 0x01;
const RETURN_HOME: u8 = 0x02;
const ENTRY_MODE: u8 = 0x04;
const DISPLAY_CONTROL: u8 = 0x08;
const CURSOR_SHIFT: u8 = 0x10;
const DISPLAY_SHIFT: u8 = 0x18;
const FUNCTION_SET: u8 = 0x20;
const SET_CGRAM_ADDRESS: u8 = 0x40;
const SET_DDRAM_ADDRESS: u8 = 0x80;

impl Direction {
    pub fn opposite(self) -> Self {
        Self::right_if(self == Self::Left)
    }

    fn right_if(right: bool) -> Self {
        if right { Self::Right } else { Self::Left }
    }
}

impl EntrySettings {
    pub const DEFAULT: Self = Self { direction: Direction::Right, shift: false };
}

impl From<Instruction> for Byte {
    fn from(instruction: Instruction) -> Self {
        use Instruction::*;
        let bit = |set: bool, place: u8| u8::from(set) << place;
        let right = |direction, place| bit(direction == Direction::Right, place);
        Self::Command(match instruction {
            WriteData(value) => return Self::Data(value),
            NoOperation => 0,
            Clear => CLEAR,
            ReturnHome => RETURN_HOME,
            EntryMode(entry) => ENTRY_MODE | right(entry.direction, 1) | bit(entry.shift, 0),
            DisplayControl(Visibility { display, underline, blink }) => {
                DISPLAY_CONTROL | bit(display, 2) | bit(underline, 1) | bit(blink, 0)
            }
            CursorShift(direction) => CURSOR_SHIFT | right(direction, 2),
            DisplayShift(direction) => DISPLAY_SHIFT | right(direction, 2),
            FunctionSet(Function { eight_bit, two_lines, tall_font }) => {
                FUNCTION_SET | bit(eight_bit, 4) | bit(two_lines, 3) | bit(tall_font, 2)
            }
            SetCgramAddress(address) => SET_CGRAM_ADDRESS | address & 0x3F,
            SetDdramAddress(address) => SET_DDRAM_ADDRESS | address,
        })
    }
}

impl From<Byte> for Instruction {
    fn from(byte: Byte) -> Self {
        let code = match byte {
            Byte::Data(value) => return Self::WriteData(value),
            Byte::Command(code) => code,
        };
        let bit = |place: u8| code >> place & 1 == 1;
        let direction = |place| Direction::right_if(bit(place));
        match code {
            0 => Self::NoOperation,
            CLEAR => Self::Clear,
            RETURN_HOME..ENTRY_MODE => Self::ReturnHome,
            ENTRY_MODE..DISPLAY_CONTROL => {
                Self::EntryMode(EntrySettings { direction: direction(1), shift: bit(0) })
            }
            DISPLAY_CONTROL..CURSOR_SHIFT => Self::DisplayControl(Visibility {
                display: bit(2),
                underline: bit(1),
                blink: bit(0),
            }),
            CURSOR_SHIFT..DISPLAY_SHIFT => Self::CursorShift(direction(2)),
            DISPLAY_SHIFT..FUNCTION_SET => Self::DisplayShift(direction(2)),
            FUNCTION_SET..SET_CGRAM_ADDRESS => Self::FunctionSet(Function {
                eight_bit: bit(4),
                two_lines: bit(3),
                tall_font: bit(2),
            }),
            SET_CGRAM_ADDRESS..SET_DDRAM_ADDRESS => Self::SetCgramAddress(code - SET_CGRAM_ADDRESS),
            SET_DDRAM_ADDRESS.. => Self::SetDdramAddress(code - SET_DDRAM_ADDRESS),
        }
    }
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(if *self == Self::Left { "left" } else { "right" })
    }
}

impl fmt::Display for Byte {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        use Instruction::*;
        let on = |set| if set { "on" } else { "off" };
        match self {
            Self::Command(code) => write!(f, "cmd  0x{code:02X}  ")?,
            Self::Data(value) => write!(f, "data 0x{value:02X}  ")?,
        }
        match Instruction::from(*self) {
            NoOperation => write!(f, "no operation"),
            Clear => write!(f, "clear"),
            ReturnHome => write!(f, "return home"),
            EntryMode(EntrySettings { direction, shift }) => {
                write!(f, "entry mode: {direction}, shift {}", on(shift))
            }
            DisplayControl(Visibility { display, underline, blink }) => write!(
                f,
                "display control: display {}, underline {}, blink {}",
                on(display),
                on(underline),
                on(blink)
            ),
            CursorShift(direction) => write!(f, "cursor shift {direction}"),
            DisplayShift(direction) => write!(f, "display shift {direction}"),
            FunctionSet(function) => write!(
                f,
                "function set: {}, {}, {}",
                if function.eight_bit { "8-bit" } else { "4-bit" },
                if function.two_lines { "2 lines" } else { "1 line" },
                if function.tall_font { "5x10" } else { "5x8" }
            ),
            SetCgramAddress(address) => write!(f, "set CGRAM address 0x{address:02X}"),
            SetDdramAddress(address) => write!(f, "set DDRAM address 0x{address:02X}"),
            WriteData(value @ b' '..=b'}') => write!(f, "write data '{}'", char::from(value)),
            WriteData(_) => write!(f, "write data"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Direction::*, Instruction::*, *};

    #[test]
    fn instructions_have_the_datasheets_codes() {
        for (code, instruction) in [
            (0x01, Clear),
            (0x02, ReturnHome),
            (0x06, EntryMode(EntrySettings::DEFAULT)),
            (0x05, EntryMode(EntrySettings { direction: Left, shift: true })),
            (0x0E, DisplayControl(Visibility { display: true, underline: true, blink: false })),
            (0x09, DisplayControl(Visibility { display: false, underline: false, blink: true })),
            (0x10, CursorShift(Left)),
            (0x14, CursorShift(Right)),
            (0x18, DisplayShift(Left)),
            (0x1C, DisplayShift(Right)),
            (0x28, FunctionSet(Function { eight_bit: false, two_lines: true, tall_font: false })),
            (0x34, FunctionSet(Function { eight_bit: true, two_lines: false, tall_font: true })),
            (0x7F, SetCgramAddress(0x3F)),
            (0xC0, SetDdramAddress(0x40)),
        ] {
            assert_eq!(Byte::from(instruction), Byte::Command(code));
            assert_eq!(Instruction::from(Byte::Command(code)), instruction);
        }
    }

    #[test]
    fn unused_bits_do_not_change_the_meaning() {
        for (code, plain) in [(0x03, 0x02), (0x13, 0x10), (0x1F, 0x1C), (0x2B, 0x28)] {
            assert_eq!(Byte::from(Instruction::from(Byte::Command(code))), Byte::Command(plain));
        }
    }
}
