//! `lcdctl print --follow`

use std::collections::VecDeque;
use std::io;
use std::io::IsTerminal;
use std::os::fd::AsFd;
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::io::Errno;

use super::print::Printer;
use crate::display::{Live, Wake};
use crate::error::bad_input;
use crate::screen::{Screen, Target};
use crate::text::{LineSplitter, Text};

/// Liquid crystal takes longer than this to change, so faster frames would only keep others waiting.
const FRAME_GAP: Duration = Duration::from_millis(20);

/// The lines that have arrived since the last frame, less those that later ones would hide.
struct Backlog {
    printer: Printer,
    lines: VecDeque<Text>,
    /// A bad line ends the stream, after the lines before it are shown.
    problem: Option<anyhow::Error>,
}

pub fn run(live: Live, printer: Printer) -> Result<()> {
    let stdin = io::stdin();
    let mut live = if stdin.is_terminal() { live } else { live.animated() };
    let mut backlog = Backlog { printer, lines: VecDeque::new(), problem: None };
    let (mut splitter, mut buffer) = (LineSplitter::default(), vec![0; 1 << 16]);
    let mut next_frame = Instant::now();
    while backlog.problem.is_none() {
        let due = (!backlog.lines.is_empty()).then_some(next_frame);
        match live.wait(due, Some(stdin.as_fd()))? {
            Wake::Stop => break,
            Wake::ChildChanged => {}
            Wake::Due => {
                backlog.show(&mut live)?;
                next_frame = Instant::now() + FRAME_GAP;
            }
            Wake::Input => match rustix::io::read(&stdin, &mut buffer[..]) {
                Ok(0) => {
                    splitter.finish(&mut |line| backlog.push(line));
                    break;
                }
                Ok(count) => splitter.feed(&buffer[..count], &mut |line| backlog.push(line)),
                Err(Errno::INTR | Errno::AGAIN) => {}
                Err(errno) => {
                    let cause = format!("cannot read standard input: {errno}");
                    backlog.problem = Some(bad_input(cause, "pipe lines of text into --follow"));
                }
            },
        }
    }
    backlog.show(&mut live)?;
    live.finish()?;
    backlog.problem.map_or(Ok(()), Err)
}

impl Backlog {
    fn push(&mut self, line: &[u8]) {
        if self.problem.is_none() {
            self.problem = self.try_push(line).err();
        }
    }

    fn try_push(&mut self, line: &[u8]) -> Result<()> {
        let Printer { panel, placement, strict, .. } = self.printer;
        let text = self.printer.prepare(line.into())?;
        if strict {
            // A line that no frame shows must fit too.
            self.printer.print(&mut Screen::new(panel), &text)?;
        }
        let is_log = placement.target == Target::Log;
        if !(is_log && text.is_blank()) {
            if self.lines.len() == if is_log { panel.geometry.rows } else { 1 } {
                self.lines.pop_front();
            }
            self.lines.push_back(text);
        }
        Ok(())
    }

    fn show(&mut self, live: &mut Live) -> Result<()> {
        let lines = std::mem::take(&mut self.lines);
        live.frame(|screen| {
            lines.iter().try_for_each(|text| self.printer.print(screen, text).map(drop))
        })
    }
}
