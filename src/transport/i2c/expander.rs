//! The transport for a module that is connected to an I/O expander. Each edge of a signal takes one
//! byte.

use std::time::Duration;

use anyhow::Result;

use super::write_buffer::WriteBuffer;
use super::{BoardChip, I2cBus, I2cConfig};
use crate::hd44780::{Clock, Register, Timing, Transport};
use crate::transport::Wire;

/// A shorter wait is filled by repeating a byte, which is cheaper than ending the message.
const MIN_PAUSE: Duration = Duration::from_micros(300);

// These are the register numbers of an MCP23008.
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPPU: u8 = 0x06;
const OLAT: u8 = 0x0A;
const BANK: u8 = 0x80;
/// This bit keeps the register pointer on one register or one pair, so that a message can carry
/// many edges.
const SEQOP: u8 = 0x20;

/// The two ways in which an MCP chip can number the registers of its ports.
#[derive(Clone, Copy, PartialEq)]
enum RegisterLayout {
    /// The layout of an MCP23008, and of an MCP23017 with BANK set.
    Banked,
    /// The default layout of an MCP23017. Each edge takes two bytes, but a program that reads the
    /// buttons at the same time finds their registers in the usual place.
    Paired,
}

impl RegisterLayout {
    fn at(self, register: u8, port: usize) -> u8 {
        match self {
            Self::Banked => register + 0x10 * port as u8,
            Self::Paired => 2 * register + port as u8,
        }
    }
}

pub struct Expander<'a> {
    buffer: WriteBuffer<'a>,
    i2c_config: &'a I2cConfig,
    timing: Timing,
    backlight_levels: u8,
    /// The state of the output latches after the buffer has been sent. Port B is the high byte.
    levels: u16,
    /// No pulse may start before this.
    ready_at: [Duration; 2],
    layout: RegisterLayout,
}

impl<'a> Expander<'a> {
    pub fn new(
        bus: &'a mut dyn I2cBus,
        i2c_config: &'a I2cConfig,
        timing: Timing,
        backlight_levels: u8,
    ) -> Self {
        let buffer = WriteBuffer::new(bus, i2c_config);
        let ready_at = [Duration::ZERO; 2];
        let layout = if i2c_config.board.has_buttons() {
            RegisterLayout::Paired
        } else {
            RegisterLayout::Banked
        };
        Self { buffer, i2c_config, timing, backlight_levels, levels: 0, ready_at, layout }
    }

    fn mask(&self, wire: Wire) -> u16 {
        self.i2c_config.bits_of(wire).sum()
    }

    fn wired(&self) -> u16 {
        self.i2c_config.lines.iter().map(|line| 1 << line.offset).sum()
    }

    /// Returns `levels` with one wire set to `value`.
    fn with_wire(&self, levels: u16, wire: Wire, value: u8) -> u16 {
        let high = self.i2c_config.bits_of(wire).enumerate().filter(|(at, _)| value >> at & 1 == 1);
        levels & !self.mask(wire) | high.map(|(_, bit)| bit).sum::<u16>()
    }

    fn with_backlight(&self, levels: u16) -> u16 {
        let lit = self.backlight_levels;
        self.with_wire(
            levels,
            Wire::Backlight,
            if self.i2c_config.backlight_active_low { !lit } else { lit },
        )
    }

    fn levels_for(&self, register: Register, bits: u8) -> u16 {
        let levels = self.with_wire(self.levels, Wire::RegisterSelect, register as u8);
        self.with_wire(levels, Wire::Data, bits >> 4)
    }

    /// Writes each port that has a bit in `mask`.
    fn put_ports(&mut self, levels: u16, mask: u16) -> Result<()> {
        self.levels = levels;
        if self.layout == RegisterLayout::Paired {
            return self.buffer.push(Some(self.layout.at(OLAT, 0)), &levels.to_le_bytes());
        }
        ports(mask).try_for_each(|port| {
            let latch = (self.i2c_config.board.chip != BoardChip::Pcf8574)
                .then(|| self.layout.at(OLAT, port));
            self.buffer.push(latch, &[levels.to_le_bytes()[port]])
        })
    }

    fn put(&mut self, levels: u16) -> Result<()> {
        self.put_ports(levels, levels ^ self.levels)
    }

    /// Keeps the outputs unchanged, so that the next byte arrives no earlier than `time`.
    fn hold_until(&mut self, time: Duration) -> Result<()> {
        if time > self.buffer.time + MIN_PAUSE {
            return self.buffer.idle_until(time);
        }
        while self.buffer.time + self.buffer.bus.byte_time() < time {
            self.put_ports(self.levels, self.mask(Wire::Enable))?;
        }
        Ok(())
    }

    /// The latch of a PCF8574 cannot be read, so its state is taken from the pins. Unused pins, and
    /// pins that the module may be driving, are assumed high, which makes them inputs.
    fn find_pcf_levels(&mut self) -> Result<u16> {
        let pins = u16::from(self.buffer.read(None)?) | !self.wired() & 0xFF;
        let is_reading = pins & self.mask(Wire::ReadWrite) != 0;
        Ok(if is_reading { pins | self.mask(Wire::Data) } else { pins })
    }

    fn find_mcp_levels(&mut self) -> Result<u16> {
        if self.i2c_config.board.chip == BoardChip::Mcp23017 {
            // This clears BANK if a killed command left it set. Otherwise it only disables the
            // interrupts of port B.
            self.buffer.push(Some(IOCON), &[0])?;
            let bank = if self.layout == RegisterLayout::Banked { BANK } else { 0 };
            self.buffer.push(Some(RegisterLayout::Paired.at(IOCON, 0)), &[bank | SEQOP])?;
        } else {
            self.buffer.push(Some(IOCON), &[SEQOP])?;
        }
        let mut latches = [0; 2];
        for port in
            ports(if self.layout == RegisterLayout::Paired { u16::MAX } else { self.wired() })
        {
            latches[port] = self.buffer.read(Some(self.layout.at(OLAT, port)))?;
        }
        Ok(u16::from_le_bytes(latches))
    }

    /// Sets and clears bits in a register, and leaves the others alone. Returns whether anything
    /// had to change.
    fn update(&mut self, register: u8, set: u16, clear: u16) -> Result<bool> {
        let mut was_wrong = false;
        for port in ports(set | clear) {
            let old = self.buffer.read(Some(self.layout.at(register, port)))?;
            let new = old & !clear.to_le_bytes()[port] | set.to_le_bytes()[port];
            if new != old {
                self.buffer.push(Some(self.layout.at(register, port)), &[new])?;
                was_wrong = true;
            }
        }
        Ok(was_wrong)
    }
}

fn ports(mask: u16) -> impl Iterator<Item = usize> {
    (0..2).filter(move |&port| mask.to_le_bytes()[port] != 0)
}

impl Transport for Expander<'_> {
    /// E may be high after power-on or after a failed transfer. It is then lowered before anything
    /// else changes.
    fn claim(&mut self, bits: u8, wait: Duration) -> Result<()> {
        let is_pcf = self.i2c_config.board.chip == BoardChip::Pcf8574;
        let found = if is_pcf { self.find_pcf_levels()? } else { self.find_mcp_levels()? };
        let enable = self.mask(Wire::Enable);
        let mut may_have_pulsed = found & enable != 0;
        self.levels = self.with_backlight(found & !enable);
        if may_have_pulsed {
            self.put_ports(self.levels, enable)?;
        }
        let idle = self.with_wire(self.levels_for(Register::Instruction, bits), Wire::ReadWrite, 0);
        self.put_ports(idle, self.wired())?;
        if !is_pcf {
            let buttons = self.i2c_config.board.buttons & !self.wired();
            self.update(GPPU, buttons, 0)?;
            may_have_pulsed |= self.update(IODIR, buttons, self.wired())?;
        }
        if may_have_pulsed {
            self.ready_at.fill(self.buffer.time + wait.max(self.timing.any()));
        }
        Ok(())
    }

    /// Data may change together with the rising edge of E. RS, and bits on another port, must
    /// change one byte earlier.
    fn write(&mut self, controller: usize, to: Register, bits: u8, wait: Duration) -> Result<()> {
        let low = self.levels_for(to, bits);
        let high = self.with_wire(low, Wire::Enable, 1 << controller);
        let port_of_enable: u16 = if high ^ low > 0xFF { 0xFF00 } else { 0x00FF };
        if (low ^ self.levels) & (self.mask(Wire::RegisterSelect) | !port_of_enable) != 0 {
            self.put(low)?;
        }
        self.hold_until(self.ready_at[controller])?;
        self.put(high)?;
        self.hold_until(self.buffer.time + self.timing.pulse)?;
        self.put(low)?;
        self.ready_at[controller] = self.buffer.time + wait.max(self.timing.pulse);
        Ok(())
    }

    fn settle(&mut self) -> Result<()> {
        self.buffer.idle_until(self.ready_at[0].max(self.ready_at[1]))
    }

    fn clock(&mut self) -> &mut dyn Clock {
        self.buffer.bus.clock()
    }
}

impl Drop for Expander<'_> {
    fn drop(&mut self) {
        if self.i2c_config.board.chip == BoardChip::Mcp23017 {
            // Other programs expect IOCON to have its power-on value. If this write fails, the next
            // command repeats it.
            let _ = self.buffer.bus.write(self.buffer.address, &[self.layout.at(IOCON, 0), 0]);
        }
    }
}
