//! A simulated I2C board in front of the simulated module. Each byte takes effect when it is
//! acknowledged.

use std::time::Duration;

use anyhow::Result;

use super::{Simulator, violation};
use crate::hd44780::Clock;
use crate::transport::Wire;
use crate::transport::i2c::{BoardChip, I2cBus, I2cConfig, LedChip};

const IODIR: usize = 0x00;
const IOCON: usize = 0x05;
const OLAT: usize = 0x0A;
const REGISTERS: usize = 11;
const BANK: u8 = 0x80;
const SEQOP: u8 = 0x20;

pub struct SimulatedBoard {
    i2c_config: I2cConfig,
    pub byte_time: Duration,
    /// The most bytes that the adapter accepts in one message.
    pub adapter_limit: usize,
    /// Each port's registers, numbered as on an MCP23008. A PCF8574 has only a latch.
    pub ports: [[u8; REGISTERS]; 2],
    pointer: usize,
    led_chip_registers: [u8; 256],
}

impl SimulatedBoard {
    fn power_on(&mut self) {
        self.ports = [[0; REGISTERS]; 2];
        self.led_chip_registers = [0; 256];
        let all_high = if self.i2c_config.board.chip == BoardChip::Pcf8574 { OLAT } else { IODIR };
        self.ports.iter_mut().for_each(|port| port[all_high] = 0xFF);
    }

    /// Returns the register that an MCP's pointer selects, and advances the pointer.
    fn next_register(&mut self) -> Option<&mut u8> {
        let iocon = self.ports[0][IOCON];
        let is_paired = self.i2c_config.board.chip == BoardChip::Mcp23017 && iocon & BANK == 0;
        let at = self.pointer;
        let (port, number) = if is_paired { (at % 2, at / 2) } else { (at / 16, at % 16) };
        self.pointer = if iocon & SEQOP == 0 { at + 1 } else { at ^ usize::from(is_paired) };
        self.ports.get_mut(if number == IOCON { 0 } else { port })?.get_mut(number)
    }

    /// Returns the levels of a wire, with the lowest bit first. The module pulls up every line
    /// except E and the backlight.
    fn level(&self, wire: Wire) -> u8 {
        let [latch, inputs] =
            [OLAT, IODIR].map(|number| u16::from_le_bytes(self.ports.map(|port| port[number])));
        let floats_high = !matches!(wire, Wire::Enable | Wire::Backlight);
        let is_high = |bit| if inputs & bit == 0 { latch & bit != 0 } else { floats_high };
        let levels = self.i2c_config.bits_of(wire).enumerate();
        let level: u8 = levels.map(|(at, bit)| u8::from(is_high(bit)) << at).sum();
        if wire == Wire::Data { level << 4 } else { level }
    }

    /// Returns whether red, green and blue are on, or `None` if the backlight cannot be switched.
    pub fn backlight(&self) -> Option<[bool; 3]> {
        let set = |register: usize| self.led_chip_registers[register];
        let lit = |color: usize| match self.i2c_config.board.led_chip {
            Some((LedChip::Pca9633, _)) => set(8) == 0xAA && set(4 - color) > 0,
            Some((LedChip::Sgm31323, _)) => set(4) >> (2 * color) & 3 == 1,
            Some((LedChip::Sn3193, _)) => set(0) == 0x20 && set(0x1D) == 1 && set(4) > 0,
            None => {
                let bit = color % self.i2c_config.bits_of(Wire::Backlight).count();
                (self.level(Wire::Backlight) >> bit & 1 == 1)
                    != self.i2c_config.backlight_active_low
            }
        };
        let has_lines = self.i2c_config.bits_of(Wire::Backlight).next().is_some();
        (has_lines || self.i2c_config.board.led_chip.is_some()).then(|| [0, 1, 2].map(lit))
    }
}

impl Simulator {
    pub fn mount_on(&mut self, i2c_config: I2cConfig) {
        self.board = Some(SimulatedBoard {
            i2c_config,
            byte_time: Duration::from_micros(90),
            adapter_limit: usize::MAX,
            ports: Default::default(),
            pointer: 0,
            led_chip_registers: [0; 256],
        });
        self.power_board_on();
    }

    pub(super) fn power_board_on(&mut self) {
        let Some(board) = &mut self.board else { return };
        board.power_on();
        self.decoders[0].takes_whole_bytes = board.i2c_config.board.has_i2c_built_in();
        self.decoders[0].extended_table = board.i2c_config.board.family.extended_table();
        for wire in [Wire::ReadWrite, Wire::RegisterSelect, Wire::Data, Wire::Enable] {
            self.levels[wire as usize] = board.level(wire);
        }
        self.claimed = Default::default();
    }

    /// Advances the clock by one byte, and returns the board if it has this address.
    fn clock_byte(&mut self, address: u8) -> Result<&mut SimulatedBoard> {
        #[cfg(test)]
        self.faults.count_write()?;
        let is_addressed = |board: &&mut SimulatedBoard| {
            let I2cConfig { address: own, board, .. } = board.i2c_config;
            address == own || board.led_chip.is_some_and(|(_, led_chip)| address == led_chip)
        };
        let board = self.board.as_mut().filter(is_addressed);
        let board =
            board.ok_or_else(|| violation("a chip that is not the board's was addressed"))?;
        self.now += board.byte_time;
        Ok(board)
    }

    /// All outputs change at the same moment. They are applied in the order that reveals a missing
    /// set-up or hold time.
    fn follow_outputs(&mut self) -> Result<()> {
        use Wire::*;
        let Some(board) = &self.board else { return Ok(()) };
        let mut changes = [RegisterSelect, ReadWrite, Data, Enable].map(|w| (w, board.level(w)));
        if self.is_high(Enable) {
            changes.rotate_right(1);
        }
        self.claimed[Enable as usize] = true;
        changes.into_iter().try_for_each(|(wire, levels)| self.change(wire, levels))
    }

    fn take_byte(&mut self, address: u8, first: u8, index: usize, byte: u8) -> Result<()> {
        let board = self.clock_byte(address)?;
        match (board.i2c_config.board.chip, index) {
            _ if address != board.i2c_config.address => {
                board.led_chip_registers[usize::from(first)] = byte;
            }
            (BoardChip::Pcf8574, _) => board.ports[0][OLAT] = byte,
            (_, 0) => board.pointer = byte.into(),
            (BoardChip::BuiltIn, _) => return self.latch(0, first & 0x40 != 0, byte),
            _ => {
                if let Some(register) = board.next_register() {
                    *register = byte;
                }
            }
        }
        self.follow_outputs()
    }
}

impl I2cBus for Simulator {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<usize> {
        let count = bytes.len().min(self.clock_byte(address)?.adapter_limit);
        (0..count).try_for_each(|index| self.take_byte(address, bytes[0], index, bytes[index]))?;
        Ok(count)
    }

    fn read(&mut self, address: u8, register: Option<u8>) -> Result<u8> {
        if let Some(register) = register {
            self.write(address, &[register])?;
        }
        let board = self.clock_byte(address)?;
        match board.i2c_config.board.chip {
            BoardChip::BuiltIn => Err(violation("a controller that may lock up was read")),
            // The backlight's transistor pulls its pin low, so that bit always reads as 0.
            BoardChip::Pcf8574 => Ok(board.ports[0][OLAT]
                & !board.i2c_config.bits_of(Wire::Backlight).sum::<u16>() as u8),
            _ => Ok(board.next_register().map_or(0, |register| *register)),
        }
    }

    fn byte_time(&self) -> Duration {
        self.board.as_ref().map_or(Duration::ZERO, |board| board.byte_time)
    }

    fn clock(&mut self) -> &mut dyn Clock {
        self
    }
}
