//! Waits in real time.

use std::time::{Duration, Instant};

use crate::hd44780::Clock;

/// A sleep lasts about one instruction's time too long, so a short wait wastes either time or CPU.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WaitStrategy {
    /// Use the CPU, because someone is waiting for the command to end.
    Spin,
    /// Sleep, because the command may run for days.
    Sleep,
}

pub struct RealTime {
    epoch: Instant,
    wait_strategy: WaitStrategy,
}

impl RealTime {
    pub fn new(wait_strategy: WaitStrategy) -> Self {
        Self { epoch: Instant::now(), wait_strategy }
    }
}

impl Clock for RealTime {
    fn now(&self) -> Duration {
        self.epoch.elapsed()
    }

    fn wait_until(&mut self, time: Duration) {
        let spin =
            Duration::from_micros(if self.wait_strategy == WaitStrategy::Spin { 200 } else { 20 });
        while let Some(left) = time.checked_sub(self.now()) {
            if left > spin {
                std::thread::sleep(left - spin);
            } else {
                std::hint::spin_loop();
            }
        }
    }
}
