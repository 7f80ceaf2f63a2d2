//! Waiting in real time.

use std::time::{Duration, Instant};

use crate::hd44780::Clock;

/// A sleep overshoots by about one instruction, so short waits cost either time or processor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    /// Spin: someone is waiting for this command to end.
    Prompt,
    /// Sleep: this command runs for days.
    Frugal,
}

pub struct RealTime {
    epoch: Instant,
    pace: Pace,
}

impl RealTime {
    pub fn new(pace: Pace) -> Self {
        Self { epoch: Instant::now(), pace }
    }
}

impl Clock for RealTime {
    fn now(&self) -> Duration {
        self.epoch.elapsed()
    }

    fn wait_until(&mut self, time: Duration) {
        let spin = Duration::from_micros(if self.pace == Pace::Prompt { 200 } else { 20 });
        while let Some(left) = time.checked_sub(self.now()) {
            if left > spin {
                std::thread::sleep(left - spin);
            } else {
                std::hint::spin_loop();
            }
        }
    }
}
