//! Decides when a command runs next.

use std::time::Duration;

use crate::scene::Time;

const FIRST_RETRY: Duration = Duration::from_secs(1);
/// The longest wait before a retry, for a command that has no interval.
const LONGEST_RETRY: Duration = Duration::from_secs(60);

pub struct Schedule {
    /// The time from the start of one run to the start of the next.
    interval: Option<Duration>,
    /// This is [`Time::ZERO`] before the first run, and `None` if there will be no further run.
    next_run: Option<Time>,
    retry_delay: Duration,
}

impl Schedule {
    pub fn new(interval: Option<Duration>) -> Self {
        Self { interval, next_run: Some(Time::ZERO), retry_delay: FIRST_RETRY }
    }

    pub fn next_run(&self) -> Option<Time> {
        self.next_run
    }

    /// A late run does not shift the schedule, and missed runs are skipped.
    pub fn start(&mut self, now: Time) {
        let planned = self.next_run.filter(|time| !time.is_zero()).unwrap_or(now);
        self.next_run = self.interval.map(|interval| {
            let delay = now.saturating_sub(planned).as_nanos() % interval.as_nanos();
            now + interval - Duration::from_nanos(delay as u64)
        });
    }

    pub fn succeed(&mut self) {
        self.retry_delay = FIRST_RETRY;
    }

    pub fn bring_forward(&mut self, time: Time) {
        self.next_run = Some(self.next_run.map_or(time, |planned| planned.min(time)));
    }

    /// Brings the next run forward. Each failure in a row doubles the wait.
    pub fn fail(&mut self, now: Time) {
        self.bring_forward(now + self.retry_delay);
        self.retry_delay = (2 * self.retry_delay).min(self.interval.unwrap_or(LONGEST_RETRY));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns the seconds between the starts of runs that take no time.
    fn gaps(interval: Option<u64>, successes: &[bool]) -> Vec<u64> {
        let (mut schedule, mut now) =
            (Schedule::new(interval.map(Duration::from_secs)), Time::ZERO);
        let mut gaps = Vec::new();
        for &succeeds in successes {
            schedule.start(now);
            if succeeds {
                schedule.succeed()
            } else {
                schedule.fail(now)
            }
            let Some(next) = schedule.next_run() else { break };
            gaps.push((next - now).as_secs());
            now = next;
        }
        gaps
    }

    #[test]
    fn retries_double_up_to_the_interval_or_a_minute() {
        let runs = [false, false, false, false, false, true, false];
        assert_eq!(gaps(Some(10), &runs), [1, 2, 4, 8, 10, 10, 1]);
        assert_eq!(gaps(None, &runs), [1, 2, 4, 8, 16]);
        assert_eq!(gaps(None, &[false; 8]), [1, 2, 4, 8, 16, 32, 60, 60]);
    }

    #[test]
    fn a_late_run_does_not_shift_the_schedule() {
        let at = Duration::from_millis;
        for (late, next) in [(1340, 1600), (2299, 2500)] {
            let mut schedule = Schedule::new(Some(at(300)));
            schedule.start(at(1000));
            schedule.start(at(late));
            assert_eq!(schedule.next_run(), Some(at(next)));
        }
    }
}
