//! Reports what goes wrong with a command of the config file, without filling the log.

use std::collections::VecDeque;
use std::time::Duration;

use crate::scene::Time;

/// The most bytes of one run's standard error that are reported.
const MAX_ERROR_BYTES: usize = 1024;
/// The lines of one message may arrive in several writes. They are collected for this long.
const COLLECTION_TIME: Duration = Duration::from_millis(200);
/// This many different messages are reported. After that, there is one in each interval, because messages
/// that contain a time are all different.
const MAX_MESSAGES: usize = 8;
const QUIET_INTERVAL: Duration = Duration::from_secs(3600);
/// If the command works and has had no problem for this long, all messages are new again.
const MEMORY: Duration = Duration::from_secs(600);

#[derive(Default)]
pub struct Log {
    /// The messages that were reported.
    known: VecDeque<String>,
    reported_at: Time,
    /// The time of the last problem, even if it was not reported.
    occurred_at: Time,
    /// The part of the standard error that has not been reported, and when it must be.
    errors: Vec<u8>,
    errors_due: Option<Time>,
    /// How many bytes of this run's standard error have been accepted.
    error_bytes: usize,
    /// The caller must print these.
    pub unprinted: Vec<String>,
}

impl Log {
    pub fn report(&mut self, message: String, now: Time) {
        self.occurred_at = now;
        if self.known.contains(&message) {
            return;
        }
        if self.known.len() == MAX_MESSAGES {
            if now < self.reported_at + QUIET_INTERVAL {
                return;
            }
            self.known.pop_front();
        }
        self.reported_at = now;
        self.known.push_back(message.clone());
        let is_last = self.known.len() == MAX_MESSAGES;
        let note = "\nnote: for now, this command gets only one message an hour";
        self.unprinted.push(if is_last { message + note } else { message });
    }

    pub fn note_success(&mut self, now: Time) {
        if now >= self.occurred_at + MEMORY {
            self.known.clear();
        }
    }

    pub fn add_errors(&mut self, bytes: &[u8], now: Time) {
        let accepted = &bytes[..bytes.len().min(MAX_ERROR_BYTES - self.error_bytes)];
        if !accepted.is_empty() {
            self.errors_due.get_or_insert(now + COLLECTION_TIME);
            self.errors.extend(accepted);
            self.error_bytes += accepted.len();
            if self.error_bytes == MAX_ERROR_BYTES {
                self.errors.extend("…".as_bytes());
            }
        }
    }

    pub fn errors_due(&self) -> Option<Time> {
        self.errors_due
    }

    /// Reports the standard error that has been collected. `prefix` is put before each line.
    pub fn report_errors(&mut self, prefix: &str, now: Time) {
        self.errors_due = None;
        let text = String::from_iter(crate::text::decode(&std::mem::take(&mut self.errors)));
        let lines = text.lines().filter(|line| !line.trim().is_empty());
        let lines = Vec::from_iter(lines.map(|line| format!("{prefix}: {}", line.trim_end())));
        if !lines.is_empty() {
            self.report(lines.join("\n"), now);
        }
    }

    pub fn begin_run(&mut self) {
        self.error_bytes = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_day_of_ever_new_messages_gives_one_an_hour_even_between_successes() {
        let mut log = Log::default();
        for second in 0..86_400 {
            log.report(format!("{second}"), Time::from_secs(second));
            log.note_success(Time::from_secs(second));
        }
        assert_eq!(log.unprinted.len(), MAX_MESSAGES + 23);
    }

    #[test]
    fn a_message_is_repeated_only_after_the_source_has_worked_for_a_while() {
        let mut log = Log::default();
        for (minute, count) in [(0, 1), (5, 1), (14, 1), (30, 2)] {
            let now = Time::from_secs(60 * minute);
            log.note_success(now);
            log.report("no route".into(), now);
            assert_eq!(log.unprinted.len(), count, "minute {minute}");
        }
    }
}
