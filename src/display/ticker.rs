//! A beat that does not drift, however long each frame takes.

use std::time::{Duration, Instant};

pub struct Ticker {
    interval: Duration,
    last: Instant,
    count: u128,
}

impl Ticker {
    pub fn new(start: Instant, interval: Duration) -> Self {
        Self { interval, last: start, count: 0 }
    }

    pub fn next(&self) -> Instant {
        self.last + self.interval
    }

    /// Returns how many beats there have been by `now`. Those that were missed are not made up for.
    pub fn catch_up(&mut self, now: Instant) -> u128 {
        let (elapsed, interval) = ((now - self.last).as_nanos(), self.interval.as_nanos());
        self.count += elapsed / interval;
        self.last = now - Duration::from_nanos((elapsed % interval) as u64);
        self.count
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn late_frames_do_not_move_the_beat() {
        let start = Instant::now();
        let at = |milliseconds| start + Duration::from_millis(milliseconds);
        let mut ticker = Ticker::new(start, Duration::from_millis(300));
        assert_eq!((ticker.catch_up(at(340)), ticker.next()), (1, at(600)));
        assert_eq!((ticker.catch_up(at(1299)), ticker.next()), (4, at(1500)));
    }
}
