//! Bytes as cycles of a transport, each with the wait that the controller needs.

use std::time::Duration;

use anyhow::Result;

use super::{Byte, Function, Instruction, Register, Timing, Transport};

/// How to talk to one module.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub function: Function,
    pub controllers: usize,
    pub timing: Timing,
    pub busy_flag: bool,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    /// The busy flag has yet to be seen clear.
    pub must_poll: bool,
    /// A forced function set changed the bus width, so each nibble may be a whole instruction.
    out_of_step: bool,
}

pub struct Bus<'a> {
    pub(super) transport: &'a mut dyn Transport,
    pub(super) link: Link,
    pub(super) progress: [Progress; 2],
    log: Option<&'a mut dyn FnMut(String)>,
}

impl<'a> Bus<'a> {
    /// No pin moves before [`Bus::get_in_step`].
    pub fn new(
        transport: &'a mut dyn Transport,
        link: Link,
        log: Option<&'a mut dyn FnMut(String)>,
    ) -> Self {
        Self { transport, link, progress: Default::default(), log }
    }

    pub fn send(&mut self, controller: usize, byte: impl Into<Byte>) -> Result<()> {
        let byte = byte.into();
        let instruction = Instruction::from(byte);
        let (register, value) = match byte {
            Byte::Command(code) => (Register::Instruction, code),
            Byte::Data(value) => (Register::Data, value),
        };
        let Link { function, timing, busy_flag, .. } = self.link;
        let mut out_of_step = self.progress[controller].out_of_step;

        self.poll(controller)?;
        self.note(controller, || byte.to_string());
        if !function.eight_bit {
            let wait = if out_of_step { self.blind_timing().any() } else { Duration::ZERO };
            self.transport.write(controller, register, value & 0xF0, wait)?;
        }
        out_of_step |= matches!(instruction, Instruction::FunctionSet(set) if set.eight_bit != function.eight_bit);
        let wait = match (out_of_step, busy_flag) {
            (true, _) => self.blind_timing().any(),
            (false, true) => Duration::ZERO,
            (false, false) => timing.of(instruction),
        };
        let bits = if function.eight_bit { value } else { value << 4 };
        self.transport.write(controller, register, bits, wait)?;
        self.progress[controller] = Progress { must_poll: busy_flag && !out_of_step, out_of_step };
        Ok(())
    }

    /// Sends each controller its own list, in turns: one works while the other is written.
    pub fn send_interleaved(&mut self, lists: &[Vec<Instruction>]) -> Result<()> {
        for turn in 0..lists.iter().map(Vec::len).max().unwrap_or(0) {
            for (controller, list) in lists.iter().enumerate() {
                if let Some(&instruction) = list.get(turn) {
                    self.send(controller, instruction)?;
                }
            }
        }
        Ok(())
    }

    /// Waits until every controller has finished.
    pub fn settle(&mut self) -> Result<()> {
        (0..self.link.controllers).try_for_each(|controller| self.poll(controller))?;
        self.transport.settle()
    }

    /// The waits for when the busy flag cannot be read. Whoever polls it has not told us the speed.
    pub(super) fn blind_timing(&self) -> Timing {
        let Link { timing, busy_flag, .. } = self.link;
        if busy_flag { timing.at_least(Timing::SLOW) } else { timing }
    }

    pub(super) fn note(&mut self, controller: usize, what: impl FnOnce() -> String) {
        if let Some(log) = &mut self.log {
            log(match self.link.controllers {
                1 => what(),
                _ => format!("E{} {}", controller + 1, what()),
            });
        }
    }
}
