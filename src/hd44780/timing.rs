//! The waits that the controller needs. Where datasheets disagree, the longest time is used.

use std::time::Duration;

use super::Instruction;

const E_HIGH: Duration = Duration::from_nanos(450);
const E_CYCLE: Duration = Duration::from_nanos(1200);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    pub instruction: Duration,
    pub data: Duration,
    /// The wait after Clear and Return home.
    pub clear: Duration,
    /// The time for which E stays high. It also covers the set-up time of data and the delay of a
    /// read.
    pub pulse: Duration,
}

impl Timing {
    /// The waits for a 270 kHz oscillator.
    pub const TYPICAL: Self = Self::from_nanos(39_000, 43_000, 1_530_000);
    /// The waits for 190 kHz, which is Hitachi's lower limit.
    pub const SAFE: Self = Self::from_nanos(55_500, 61_200, 2_180_000);
    /// The waits for 125 kHz, the lowest frequency in any module's datasheet.
    pub const SLOW: Self = Self::from_nanos(84_300, 92_900, 3_310_000);

    const fn from_nanos(instruction: u64, data: u64, clear: u64) -> Self {
        Self {
            instruction: Duration::from_nanos(instruction),
            data: Duration::from_nanos(data),
            clear: Duration::from_nanos(clear),
            pulse: E_HIGH,
        }
    }

    pub fn of(&self, instruction: Instruction) -> Duration {
        match instruction {
            Instruction::Clear | Instruction::ReturnHome => self.clear,
            Instruction::WriteData(_) => self.data,
            _ => self.instruction,
        }
    }

    /// Returns the time between two rising edges of E. A wire that needs a long pulse needs an
    /// equally long gap.
    pub fn cycle(&self) -> Duration {
        E_CYCLE.max(self.pulse * 2)
    }

    /// Returns a wait that is long enough for every instruction except Clear and Return home.
    pub fn any_short(&self) -> Duration {
        self.instruction.max(self.data)
    }

    pub fn any(&self) -> Duration {
        self.any_short().max(self.clear)
    }

    pub fn at_least(self, other: Self) -> Self {
        Self {
            instruction: self.instruction.max(other.instruction),
            data: self.data.max(other.data),
            clear: self.clear.max(other.clear),
            pulse: self.pulse.max(other.pulse),
        }
    }
}
