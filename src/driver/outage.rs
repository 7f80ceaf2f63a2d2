//! Decides how long a long-running command keeps trying when it cannot use the display.

use std::time::Duration;

use crate::scene::Time;

/// A shorter outage is not reported.
const REPORT_AFTER: Duration = Duration::from_secs(2);

#[derive(Default)]
pub struct Outage {
    since: Option<Time>,
    is_reported: bool,
    /// Whether the last attempt failed only because another process held the lock.
    pub is_busy: bool,
}

pub enum Reaction {
    Retry,
    ReportAndRetry,
    GiveUp,
}

impl Outage {
    pub fn is_active(&self) -> bool {
        self.since.is_some()
    }

    /// Records a failed attempt that lasted from `began` until `now`.
    pub fn record(&mut self, began: Time, now: Time, limit: Option<Duration>) -> Reaction {
        let length = now.saturating_sub(*self.since.get_or_insert(began));
        // A queue of commands can take several seconds, and that is no fault.
        let report_after = if self.is_busy { super::DEFAULT_TIMEOUT } else { REPORT_AFTER };
        if limit.is_some_and(|limit| length >= limit) {
            Reaction::GiveUp
        } else if length >= report_after && !self.is_reported {
            self.is_reported = true;
            Reaction::ReportAndRetry
        } else {
            Reaction::Retry
        }
    }

    /// Ends the outage, and returns whether it had been reported.
    pub fn end(&mut self) -> bool {
        std::mem::take(self).is_reported
    }
}
