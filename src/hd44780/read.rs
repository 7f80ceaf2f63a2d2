//! Reads the module's status, its busy flag and its memory.

use std::time::Duration;

use anyhow::Result;

use super::controller::{CGRAM_SIZE, DDRAM_SIZE};
use super::{Bus, Controller, EntrySettings, Instruction, Register};
use crate::error::{Hint, failure};

const BUSY: u8 = 0x80;
/// This is far longer than any instruction takes on any clone.
const STUCK_AFTER: Duration = Duration::from_millis(250);
/// The address counter changes 1.5 clock periods after the busy flag clears. This is that time at
/// 125 kHz.
const ADDRESS_UPDATE: Duration = Duration::from_micros(12);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ram {
    Ddram,
    Cgram,
}

pub struct Status {
    pub busy: bool,
    pub address: u8,
}

impl Bus<'_> {
    pub fn read_status(&mut self, controller: usize) -> Result<Status> {
        self.poll(controller)?;
        let byte = self.receive(controller, Register::Instruction, Duration::ZERO)?;
        self.note(controller, || format!("read 0x{byte:02X}  read status"));
        Ok(Status { busy: byte & BUSY != 0, address: byte & !BUSY })
    }

    /// Reads all of one memory, and then restores the address. The chip cannot report its entry
    /// mode or which memory is addressed, so those come from `remembered`.
    pub fn read_ram(
        &mut self,
        controller: usize,
        ram: Ram,
        remembered: &Controller,
    ) -> Result<Vec<u8>> {
        let Status { busy, address } = self.read_status(controller)?;
        if busy {
            return Err(stuck());
        }
        let (start, size) = match ram {
            Ram::Ddram => (Instruction::SetDdramAddress(0), DDRAM_SIZE),
            Ram::Cgram => (Instruction::SetCgramAddress(0), CGRAM_SIZE),
        };
        self.send(controller, Instruction::EntryMode(EntrySettings::DEFAULT))?;
        self.send(controller, start)?;
        let bytes = (0..size).map(|_| self.read_data(controller)).collect::<Result<_>>()?;
        self.send(controller, Instruction::EntryMode(remembered.entry))?;
        self.send(
            controller,
            match remembered.cgram_address {
                Some(_) => Instruction::SetCgramAddress(address),
                None => Instruction::SetDdramAddress(address),
            },
        )?;
        Ok(bytes)
    }

    /// Waits for the busy flag to clear, unless that has been done since the last byte.
    pub(super) fn poll(&mut self, controller: usize) -> Result<()> {
        if !std::mem::take(&mut self.progress[controller].must_poll) {
            return Ok(());
        }
        let deadline = self.transport.clock().now() + STUCK_AFTER + self.bus_config.timing.any();
        loop {
            // Check the time before the read. If the process is suspended, that must not look like
            // a stuck flag.
            let last_chance = self.transport.clock().now() > deadline;
            if self.receive(controller, Register::Instruction, ADDRESS_UPDATE)? & BUSY == 0 {
                return Ok(());
            }
            if last_chance {
                return Err(stuck());
            }
        }
    }

    fn read_data(&mut self, controller: usize) -> Result<u8> {
        self.poll(controller)?;
        let wait =
            if self.bus_config.busy_flag { Duration::ZERO } else { self.bus_config.timing.data };
        let byte = self.receive(controller, Register::Data, wait)?;
        self.progress[controller].must_poll = self.bus_config.busy_flag;
        self.note(controller, || format!("read 0x{byte:02X}  read data"));
        Ok(byte)
    }

    fn receive(&mut self, controller: usize, from: Register, wait: Duration) -> Result<u8> {
        if self.bus_config.function.eight_bit {
            return self.transport.read(controller, from, wait);
        }
        let high = self.transport.read(controller, from, Duration::ZERO)?;
        Ok(high & 0xF0 | self.transport.read(controller, from, wait)? >> 4)
    }
}

fn stuck() -> anyhow::Error {
    failure("the module's busy flag does not clear", Hint::CheckReadWiring)
}
