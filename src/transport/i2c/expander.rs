//! The transport for a module on an expander's bits: one byte for each edge.

use std::time::Duration;

use anyhow::Result;

use super::write_buffer::Stream;
use super::{BoardChip, Hookup, I2cBus};
use crate::backlight::Rgb;
use crate::hd44780::{Clock, Register, Timing, Transport};
use crate::transport::Wire;

/// A shorter wait is passed by repeating a byte, which costs less than ending the message.
const WORTH_A_PAUSE: Duration = Duration::from_micros(300);

// An MCP23008's registers.
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPPU: u8 = 0x06;
const OLAT: u8 = 0x0A;
const BANK: u8 = 0x80;
/// Keeps the pointer on one register, or on one pair, so that a message can carry many edges.
const SEQOP: u8 = 0x20;

/// Where an MCP has each port's registers.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// An MCP23008's, and with BANK set an MCP23017's.
    Banked,
    /// Each edge costs a byte for both ports. But a program that reads the buttons meanwhile finds
    /// them where it expects.
    Paired,
}

impl Layout {
    fn at(self, register: u8, port: usize) -> u8 {
        match self {
            Self::Banked => register + 0x10 * port as u8,
            Self::Paired => 2 * register + port as u8,
        }
    }
}

pub struct Expander<'a> {
    stream: Stream<'a>,
    hookup: &'a Hookup,
    timing: Timing,
    glow: Rgb,
    /// What the latches hold once the stream is sent. Port B is the high byte.
    levels: u16,
    /// No pulse may start before this.
    ready_at: [Duration; 2],
    layout: Layout,
}

impl<'a> Expander<'a> {
    pub fn new(bus: &'a mut dyn I2cBus, hookup: &'a Hookup, timing: Timing, glow: Rgb) -> Self {
        let (stream, ready_at) = (Stream::new(bus, hookup), Default::default());
        let layout = if hookup.board.buttons == 0 { Layout::Banked } else { Layout::Paired };
        Self { stream, hookup, timing, glow, levels: 0, ready_at, layout }
    }

    fn mask(&self, wire: Wire) -> u16 {
        self.hookup.bits_of(wire).sum()
    }

    fn wired(&self) -> u16 {
        self.hookup.lines.iter().map(|line| 1 << line.offset).sum()
    }

    /// `levels`, but with a wire at `value`.
    fn with(&self, levels: u16, wire: Wire, value: u8) -> u16 {
        let high = self.hookup.bits_of(wire).enumerate().filter(|(at, _)| value >> at & 1 == 1);
        levels & !self.mask(wire) | high.map(|(_, bit)| bit).sum::<u16>()
    }

    fn with_light(&self, levels: u16) -> u16 {
        let lit = (0..3).map(|colour| u8::from(self.glow[colour] > 0) << colour).sum::<u8>();
        self.with(
            levels,
            Wire::Backlight,
            if self.hookup.backlight_active_low { !lit } else { lit },
        )
    }

    fn presenting(&self, register: Register, bits: u8) -> u16 {
        let levels = self.with(self.levels, Wire::RegisterSelect, register as u8);
        self.with(levels, Wire::Data, bits >> 4)
    }

    /// Writes each port that has a bit of `mask`.
    fn put_ports(&mut self, levels: u16, mask: u16) -> Result<()> {
        self.levels = levels;
        if self.layout == Layout::Paired {
            return self.stream.push(Some(self.layout.at(OLAT, 0)), &levels.to_le_bytes());
        }
        ports(mask).try_for_each(|port| {
            let latch =
                (self.hookup.board.chip != BoardChip::Pcf8574).then(|| self.layout.at(OLAT, port));
            self.stream.push(latch, &[levels.to_le_bytes()[port]])
        })
    }

    fn put(&mut self, levels: u16) -> Result<()> {
        self.put_ports(levels, levels ^ self.levels)
    }

    /// Changes nothing until the next byte would arrive no sooner than `time`.
    fn hold_until(&mut self, time: Duration) -> Result<()> {
        if time > self.stream.time + WORTH_A_PAUSE {
            return self.stream.idle_until(time);
        }
        while self.stream.time + self.stream.bus.byte_time() < time {
            self.put_ports(self.levels, self.mask(Wire::Enable))?;
        }
        Ok(())
    }

    /// A PCF8574 has no latch to read, but its pins tell. Those that the module may be driving
    /// were left high, and so are those of no wire, which makes them inputs.
    fn find_pcf_levels(&mut self) -> Result<u16> {
        let pins = u16::from(self.stream.read(None)?) | !self.wired() & 0xFF;
        let is_reading = pins & self.mask(Wire::ReadWrite) != 0;
        Ok(if is_reading { pins | self.mask(Wire::Data) } else { pins })
    }

    fn find_mcp_levels(&mut self) -> Result<u16> {
        if self.hookup.board.chip == BoardChip::Mcp23017 {
            // Clears BANK if a killed command left it set, and else only masks B's interrupts.
            self.stream.push(Some(IOCON), &[0])?;
            let bank = if self.layout == Layout::Banked { BANK } else { 0 };
            self.stream.push(Some(Layout::Paired.at(IOCON, 0)), &[bank | SEQOP])?;
        } else {
            self.stream.push(Some(IOCON), &[SEQOP])?;
        }
        let mut latches = [0; 2];
        for port in ports(if self.layout == Layout::Paired { u16::MAX } else { self.wired() }) {
            latches[port] = self.stream.read(Some(self.layout.at(OLAT, port)))?;
        }
        Ok(u16::from_le_bytes(latches))
    }

    /// Leaves other bits to whoever uses them. Returns whether any was wrong.
    fn update(&mut self, register: u8, set: u16, clear: u16) -> Result<bool> {
        let mut was_wrong = false;
        for port in ports(set | clear) {
            let old = self.stream.read(Some(self.layout.at(register, port)))?;
            let new = old & !clear.to_le_bytes()[port] | set.to_le_bytes()[port];
            if new != old {
                self.stream.push(Some(self.layout.at(register, port)), &[new])?;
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
    /// Power-on, or a transfer that failed, may have left E high. It then falls alone.
    fn claim(&mut self, bits: u8, wait: Duration) -> Result<()> {
        let is_pcf = self.hookup.board.chip == BoardChip::Pcf8574;
        let found = if is_pcf { self.find_pcf_levels()? } else { self.find_mcp_levels()? };
        let enable = self.mask(Wire::Enable);
        let mut may_have_pulsed = found & enable != 0;
        self.levels = self.with_light(found & !enable);
        if may_have_pulsed {
            self.put_ports(self.levels, enable)?;
        }
        let idle = self.with(self.presenting(Register::Instruction, bits), Wire::ReadWrite, 0);
        self.put_ports(idle, self.wired())?;
        if !is_pcf {
            let buttons = self.hookup.board.buttons & !self.wired();
            self.update(GPPU, buttons, 0)?;
            may_have_pulsed |= self.update(IODIR, buttons, self.wired())?;
        }
        if may_have_pulsed {
            self.ready_at.fill(self.stream.time + wait.max(self.timing.any()));
        }
        Ok(())
    }

    /// Data may change as E rises, but RS must come a byte earlier, as must another port's bits.
    fn write(&mut self, controller: usize, to: Register, bits: u8, wait: Duration) -> Result<()> {
        let low = self.presenting(to, bits);
        let high = self.with(low, Wire::Enable, 1 << controller);
        let port_of_enable: u16 = if high ^ low > 0xFF { 0xFF00 } else { 0x00FF };
        if (low ^ self.levels) & (self.mask(Wire::RegisterSelect) | !port_of_enable) != 0 {
            self.put(low)?;
        }
        self.hold_until(self.ready_at[controller])?;
        self.put(high)?;
        self.hold_until(self.stream.time + self.timing.pulse)?;
        self.put(low)?;
        self.ready_at[controller] = self.stream.time + wait.max(self.timing.pulse);
        Ok(())
    }

    fn settle(&mut self) -> Result<()> {
        self.stream.idle_until(self.ready_at[0].max(self.ready_at[1]))
    }

    fn clock(&mut self) -> &mut dyn Clock {
        self.stream.bus.clock()
    }
}

impl Drop for Expander<'_> {
    fn drop(&mut self) {
        if self.hookup.board.chip == BoardChip::Mcp23017 {
            // Other programs expect it as at power-on. If this fails, the next command sees to it.
            let _ = self.stream.bus.write(self.stream.address, &[self.layout.at(IOCON, 0), 0]);
        }
    }
}
