//! How long the controller needs. Where datasheets disagree, the strictest figure stands.

use std::time::Duration;

use super::Instruction;

const E_HIGH: Duration = Duration::from_nanos(450);
const E_CYCLE: Duration = Duration::from_nanos(1200);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    pub instruction: Duration,
    pub data: Duration,
    /// Clear and Return home.
    pub clear: Duration,
    /// How long E stays high. This also covers the data's set-up time and a read's delay.
    pub pulse: Duration,
}

impl Timing {
    /// A 270 kHz oscillator.
    pub const TYPICAL: Self = Self::from_nanos(39_000, 43_000, 1_530_000);
    /// 190 kHz, Hitachi's lower limit.
    pub const SAFE: Self = Self::from_nanos(55_500, 61_200, 2_180_000);
    /// 125 kHz, the lowest in any module's datasheet.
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

    /// From one rise of E to the next. A wire that needs a long high needs as long a low.
    pub fn cycle(&self) -> Duration {
        E_CYCLE.max(self.pulse * 2)
    }

    /// Enough for anything but Clear and Return home.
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
