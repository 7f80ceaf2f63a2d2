//! The module's wires on a gpiochip.

mod chip;
mod peripheral;
#[cfg(test)]
mod tests;
mod uapi;
mod v1;
mod v2;

use std::io;
use std::time::Duration;

use anyhow::Result;

use super::clock::RealTime;
use super::{Line, Pace, Pins, Wire};
use crate::error::{failure, quote};
use crate::hd44780::Clock;
pub use chip::{Chip, ChipName};
pub use peripheral::Peripheral;
use peripheral::SPI;
use uapi::{CONSUMER, Request};

pub struct GpioPins {
    pub chip: Chip,
    /// Within a wire, the lowest bit first.
    pub lines: Vec<Line>,
    backlight_active_low: bool,
    /// A request each, so that they are claimed in the bus's order and E changes alone.
    outputs: [Option<Box<dyn Request>>; Wire::COUNT],
    inputs: Option<Box<dyn Request>>,
    /// How many low bits of the data byte have no line.
    unwired_bits: usize,
    clock: RealTime,
}

impl GpioPins {
    pub fn new(chip: Chip, lines: Vec<Line>, backlight_active_low: bool, pace: Pace) -> Self {
        Self {
            chip,
            unwired_bits: 8 - lines.iter().filter(|line| line.wire == Wire::Data).count(),
            lines,
            backlight_active_low,
            outputs: Default::default(),
            inputs: None,
            clock: RealTime::new(pace),
        }
    }

    pub fn describe(&self, line: &Line) -> String {
        line.describe(self.chip.is_header())
    }

    /// Asked beforehand, since a request that fails has already driven its earlier lines.
    pub fn check_free(&mut self, timeout: Duration) -> Result<()> {
        let deadline = self.now().saturating_add(timeout);
        loop {
            let mut busy = Vec::new();
            for line in &self.lines {
                if let Some(holder) = self.chip.line_info(line.offset)?.holder {
                    busy.push((line, holder));
                }
            }
            let Some((line, holder)) = busy.first() else { return Ok(()) };
            // A killed lcdctl can lose its lock a moment before its lines.
            if busy.iter().all(|(_, holder)| holder == CONSUMER) && self.now() < deadline {
                std::thread::sleep(Duration::from_millis(2));
                continue;
            }
            let causes = busy.iter().map(|(line, holder)| {
                let holder =
                    if holder.is_empty() { "a kernel driver".into() } else { quote(holder) };
                format!("{} is in use by {holder}", self.describe(line))
            });
            let cure = how_to_free(holder, self.chip.is_header().then_some(line.offset));
            return Err(failure(
                causes.collect::<Vec<_>>().join("; "),
                if holder == CONSUMER {
                    self.how_to_queue()
                } else {
                    format!("move that wire, or {cure}")
                },
            ));
        }
    }

    fn request(&mut self, wire: Wire, levels: Option<u8>) -> Result<Option<Box<dyn Request>>> {
        let offsets: Vec<_> = self.lines_of(wire).map(|line| line.offset).collect();
        if offsets.is_empty() {
            return Ok(None);
        }
        self.release(wire);
        let request = self.chip.uapi.request(&offsets, levels);
        request.map(Some).map_err(|error| self.failed("request", wire, &error))
    }

    fn lines_of(&self, wire: Wire) -> impl Iterator<Item = &Line> {
        self.lines.iter().filter(move |line| line.wire == wire)
    }

    fn failed(&self, verb: &str, wire: Wire, error: &io::Error) -> anyhow::Error {
        let lines: Vec<_> = self.lines_of(wire).map(|line| self.describe(line)).collect();
        let hint = match error.kind() {
            io::ErrorKind::ResourceBusy => self.how_to_queue(),
            _ => "run the command again, which repaints the display; if it still fails, see `lcdctl doctor` and `dmesg`".into(),
        };
        failure(
            format!("cannot {verb} {} on {}: {error}", lines.join(", "), self.chip.path.display()),
            hint,
        )
    }

    /// The lock is on the node, so an lcdctl with a node of its own does not queue with this one.
    fn how_to_queue(&self) -> String {
        let node = self.chip.path.display();
        format!(
            "another program, or an lcdctl in a container, has the line; a container must bind-mount the host's {node} and /run/lcdctl, as in `-v {node}:{node} -v /run/lcdctl:/run/lcdctl`"
        )
    }
}

fn how_to_free(holder: &str, gpio: Option<u32>) -> &'static str {
    let holder = holder.to_lowercase();
    match (holder.as_str(), gpio.and_then(Peripheral::on)) {
        (name, _) if name.starts_with("spi") => SPI.how_to_free,
        (name, _) if name.starts_with("onewire") || name.starts_with("w1") => {
            "remove `dtoverlay=w1-gpio` from config.txt"
        }
        ("sysfs", _) => "give the line back through /sys/class/gpio/unexport",
        ("", Some(peripheral)) => peripheral.how_to_free,
        _ => "stop the program or overlay that holds it",
    }
}

impl Pins for GpioPins {
    fn drive(&mut self, wire: Wire, levels: u8) -> Result<()> {
        let levels = match wire {
            Wire::Data => levels >> self.unwired_bits,
            Wire::Backlight => levels ^ u8::from(self.backlight_active_low),
            _ => levels,
        };
        match &self.outputs[wire as usize] {
            Some(request) => {
                let mut set = request.set(levels);
                if self.chip.is_pi_5() && wire != Wire::Data {
                    // Its writes are posted over PCIe, and may bunch up. A read waits for them to
                    // land, so that the time that follows is the pin's.
                    set = set.and_then(|()| request.get().map(drop));
                }
                set.map_err(|error| self.failed("set", wire, &error))?
            }
            None => self.outputs[wire as usize] = self.request(wire, Some(levels))?,
        }
        Ok(())
    }

    fn listen(&mut self) -> Result<()> {
        self.inputs = self.request(Wire::Data, None)?;
        Ok(())
    }

    fn sample(&mut self) -> Result<u8> {
        let levels = self
            .inputs
            .as_ref()
            .ok_or(io::ErrorKind::NotConnected.into())
            .and_then(|inputs| inputs.get());
        Ok(levels.map_err(|error| self.failed("read", Wire::Data, &error))? << self.unwired_bits)
    }

    fn release(&mut self, wire: Wire) {
        self.outputs[wire as usize] = None;
        if wire == Wire::Data {
            self.inputs = None;
        }
    }
}

impl Clock for GpioPins {
    fn now(&self) -> Duration {
        self.clock.now()
    }

    fn wait_until(&mut self, time: Duration) {
        self.clock.wait_until(time);
    }
}
