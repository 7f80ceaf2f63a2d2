//! An I2C board in front of the simulated module. Each byte acts at its acknowledge.

use std::time::Duration;

use anyhow::Result;

use super::{Simulator, breach};
use crate::hd44780::Clock;
use crate::transport::Wire;
use crate::transport::i2c::{BoardChip, Hookup, I2cBus, LedDriver};

const IODIR: usize = 0x00;
const IOCON: usize = 0x05;
const OLAT: usize = 0x0A;
const REGISTERS: usize = 11;
const BANK: u8 = 0x80;
const SEQOP: u8 = 0x20;

pub struct SimulatedBoard {
    hookup: Hookup,
    pub byte_time: Duration,
    /// The most bytes that the adapter takes in one message.
    pub adapter_limit: usize,
    /// Each port's registers, numbered as on an MCP23008. A PCF8574 has only a latch.
    pub ports: [[u8; REGISTERS]; 2],
    pointer: usize,
    light_registers: [u8; 256],
}

impl SimulatedBoard {
    fn power_on(&mut self) {
        (self.ports, self.light_registers) = ([[0; REGISTERS]; 2], [0; 256]);
        let all_high = if self.hookup.board.chip == BoardChip::Pcf8574 { OLAT } else { IODIR };
        self.ports.iter_mut().for_each(|port| port[all_high] = 0xFF);
    }

    /// The register under an MCP's pointer, which then moves on.
    fn next_register(&mut self) -> Option<&mut u8> {
        let iocon = self.ports[0][IOCON];
        let is_paired = self.hookup.board.chip == BoardChip::Mcp23017 && iocon & BANK == 0;
        let at = self.pointer;
        let (port, number) = if is_paired { (at % 2, at / 2) } else { (at / 16, at % 16) };
        self.pointer = if iocon & SEQOP == 0 { at + 1 } else { at ^ usize::from(is_paired) };
        self.ports.get_mut(if number == IOCON { 0 } else { port })?.get_mut(number)
    }

    /// What is on a wire, lowest bit first. The module pulls up all but E and the light.
    fn level(&self, wire: Wire) -> u8 {
        let [latch, inputs] =
            [OLAT, IODIR].map(|number| u16::from_le_bytes(self.ports.map(|port| port[number])));
        let floats_high = !matches!(wire, Wire::Enable | Wire::Backlight);
        let is_high = |bit| if inputs & bit == 0 { latch & bit != 0 } else { floats_high };
        let levels = self.hookup.bits_of(wire).enumerate();
        let level: u8 = levels.map(|(at, bit)| u8::from(is_high(bit)) << at).sum();
        if wire == Wire::Data { level << 4 } else { level }
    }

    /// Whether red, green and blue are lit, if there is a light to switch.
    pub fn light(&self) -> Option<[bool; 3]> {
        let set = |register: usize| self.light_registers[register];
        let lit = |colour: usize| match self.hookup.board.led_driver {
            Some((LedDriver::Pca9633, _)) => set(8) == 0xAA && set(4 - colour) > 0,
            Some((LedDriver::Sgm31323, _)) => set(4) >> (2 * colour) & 3 == 1,
            Some((LedDriver::Sn3193, _)) => set(0) == 0x20 && set(0x1D) == 1 && set(4) > 0,
            None => {
                let bit = colour % self.hookup.bits_of(Wire::Backlight).count();
                (self.level(Wire::Backlight) >> bit & 1 == 1) != self.hookup.backlight_active_low
            }
        };
        self.hookup.lamp().map(|_| [0, 1, 2].map(lit))
    }
}

impl Simulator {
    pub fn mount_on(&mut self, hookup: Hookup) {
        self.board = Some(SimulatedBoard {
            hookup,
            byte_time: Duration::from_micros(90),
            adapter_limit: usize::MAX,
            ports: Default::default(),
            pointer: 0,
            light_registers: [0; 256],
        });
        self.power_board_on();
    }

    pub(super) fn power_board_on(&mut self) {
        let Some(board) = &mut self.board else { return };
        board.power_on();
        self.decoders[0].takes_whole_bytes = board.hookup.board.has_i2c_built_in();
        for wire in [Wire::ReadWrite, Wire::RegisterSelect, Wire::Data, Wire::Enable] {
            self.levels[wire as usize] = board.level(wire);
        }
        self.claimed = Default::default();
    }

    /// Lets a byte's time pass, and returns the board if it is the one to acknowledge.
    fn clock_byte(&mut self, address: u8) -> Result<&mut SimulatedBoard> {
        #[cfg(test)]
        self.bench.count_write()?;
        let is_addressed = |board: &&mut SimulatedBoard| {
            let Hookup { address: own, board, .. } = board.hookup;
            address == own || board.led_driver.is_some_and(|(_, light)| address == light)
        };
        let board = self.board.as_mut().filter(is_addressed);
        let board = board.ok_or_else(|| breach("a chip that is not the board's was addressed"))?;
        self.now += board.byte_time;
        Ok(board)
    }

    /// All outputs change at once. In this order, a change that needed time is seen to have none.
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
        match (board.hookup.board.chip, index) {
            _ if address != board.hookup.address => {
                board.light_registers[usize::from(first)] = byte;
            }
            (BoardChip::Pcf8574, _) => board.ports[0][OLAT] = byte,
            (_, 0) => board.pointer = byte.into(),
            (BoardChip::Aip31068, _) => return self.latch(0, first & 0x40 != 0, byte),
            _ => board.next_register().into_iter().for_each(|register| *register = byte),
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
        match board.hookup.board.chip {
            BoardChip::Aip31068 => Err(breach("a controller that may lock up was read")),
            // The light's transistor holds its pin low.
            BoardChip::Pcf8574 => {
                Ok(board.ports[0][OLAT] & !board.hookup.bits_of(Wire::Backlight).sum::<u16>() as u8)
            }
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
