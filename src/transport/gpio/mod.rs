//! Drives the module's wires through a gpiochip.

mod chip;
mod peripheral;
mod uapi;
mod v1;
mod v2;

use std::io;
use std::time::Duration;

use anyhow::Result;

use super::clock::RealTime;
use super::{Line, Pins, WaitStrategy, Wire};
use crate::error::{Hint, failure, quote};
use crate::hd44780::Clock;
pub use chip::{Chip, ChipName};
pub use peripheral::Peripheral;
use peripheral::SPI;
use uapi::{CONSUMER, LineRequest};
pub use v2::os_error;

pub struct GpioPins {
    pub chip: Chip,
    /// The lines of one wire are listed with the lowest bit first.
    pub lines: Vec<Line>,
    backlight_active_low: bool,
    /// Each wire has its own request, so that the wires can be claimed in a safe order and E can
    /// change alone.
    outputs: [Option<Box<dyn LineRequest>>; Wire::COUNT],
    inputs: Option<Box<dyn LineRequest>>,
    /// The number of low bits in the data byte that have no line.
    unwired_bits: usize,
    clock: RealTime,
}

impl GpioPins {
    pub fn new(
        chip: Chip,
        lines: Vec<Line>,
        backlight_active_low: bool,
        wait_strategy: WaitStrategy,
    ) -> Self {
        Self {
            chip,
            unwired_bits: 8 - lines.iter().filter(|line| line.wire == Wire::Data).count(),
            lines,
            backlight_active_low,
            outputs: Default::default(),
            inputs: None,
            clock: RealTime::new(wait_strategy),
        }
    }

    pub fn describe(&self, line: &Line) -> String {
        line.describe(self.chip.is_header())
    }

    /// Checks all lines in advance, because a request that fails would leave the earlier lines
    /// already driven.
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
            // When an lcdctl is killed, the kernel can release its lock a moment before its lines.
            if busy.iter().all(|(_, holder)| holder == CONSUMER) && self.now() < deadline {
                std::thread::sleep(Duration::from_millis(2));
                continue;
            }
            let causes = busy.iter().map(|(line, holder)| {
                format!("{} is in use by {}", self.describe(line), describe_holder(holder))
            });
            let peripheral = Peripheral::on(line.offset, self.chip.is_pi_5());
            let fix = how_to_free(holder, if self.chip.is_header() { peripheral } else { None });
            return Err(failure(
                causes.collect::<Vec<_>>().join("; "),
                if holder == CONSUMER {
                    self.how_to_queue()
                } else {
                    format!("move that wire, or {fix}")
                },
            ));
        }
    }

    fn request(&mut self, wire: Wire, levels: Option<u8>) -> Result<Option<Box<dyn LineRequest>>> {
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
            io::ErrorKind::ResourceBusy => self.how_to_queue().into(),
            _ => Hint::RunDoctor,
        };
        failure(
            format!("cannot {verb} {} on {}: {error}", lines.join(", "), self.chip.path.display()),
            hint,
        )
    }

    /// The lock is on the device file, so an lcdctl that has its own device file does not wait for
    /// this one.
    fn how_to_queue(&self) -> String {
        let node = self.chip.path.display();
        format!(
            "another program, or an lcdctl in a container, has the line; a container must bind-mount the host's {node} and /run/lcdctl, as in `-v {node}:{node} -v /run/lcdctl:/run/lcdctl`"
        )
    }
}

/// Names the user of a busy line, for a message.
pub fn describe_holder(holder: &str) -> String {
    if holder.is_empty() { "a kernel driver".into() } else { quote(holder) }
}

fn how_to_free(holder: &str, peripheral: Option<Peripheral>) -> &'static str {
    let holder = holder.to_lowercase();
    match (holder.as_str(), peripheral) {
        (name, _) if name.starts_with("spi") => SPI.how_to_free,
        (name, _) if name.starts_with("onewire") || name.starts_with("w1") => {
            "remove `dtoverlay=w1-gpio` from config.txt"
        }
        ("sysfs", _) => "release the line through /sys/class/gpio/unexport",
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
                    // On a Pi 5, writes travel over PCIe and may be delayed. A read waits until
                    // they have arrived, so that the following wait starts when the pin has really
                    // changed.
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

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::rc::Rc;

    use super::uapi::{LineInfo, Uapi};
    use super::*;

    /// A fake kernel that records each call.
    #[derive(Clone, Default)]
    struct Calls(Rc<RefCell<Vec<&'static str>>>);

    impl Uapi for Calls {
        fn line_info(&mut self, _: u32) -> io::Result<LineInfo> {
            Ok(LineInfo { name: String::new(), holder: Some(CONSUMER.into()), is_output: true })
        }

        fn request(&mut self, _: &[u32], _: Option<u8>) -> io::Result<Box<dyn LineRequest>> {
            Ok(Box::new(self.clone()))
        }
    }

    impl LineRequest for Calls {
        fn set(&self, _: u8) -> io::Result<()> {
            self.0.borrow_mut().push("set");
            Ok(())
        }

        fn get(&self) -> io::Result<u8> {
            self.0.borrow_mut().push("get");
            Ok(0)
        }
    }

    fn enable_on(label: &str, calls: &Calls) -> GpioPins {
        let chip = Chip {
            path: "/dev/gpiochip0".into(),
            name: "gpiochip0".into(),
            label: label.into(),
            lines: 54,
            has_v1: true,
            node: crate::transport::node::Node::at("/dev/gpiochip0".as_ref()),
            uapi: Box::new(calls.clone()),
        };
        let lines = vec![Line { name: "e", label: "E".into(), wire: Wire::Enable, offset: 24 }];
        GpioPins::new(chip, lines, false, WaitStrategy::Spin)
    }

    #[test]
    fn only_a_pi_5_has_each_edge_of_e_read_back() {
        for (label, wanted) in [("pinctrl-rp1", "set get set get"), ("pinctrl-bcm2711", "set set")]
        {
            let calls = Calls::default();
            let mut pins = enable_on(label, &calls);
            [0, 1, 0].into_iter().for_each(|level| pins.drive(Wire::Enable, level).unwrap());
            assert_eq!(calls.0.borrow().join(" "), wanted);
        }
    }
}
