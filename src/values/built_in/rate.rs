//! Calculates a rate from two readings of the kernel's counters.

use std::time::Duration;

use super::{Measurement, Probe, time_since_boot};

/// After a shorter time, a new rate would be too coarse, so the previous one is used again.
const MIN_INTERVAL: Duration = Duration::from_millis(400);
/// The wait between two readings if there is no usable earlier one.
const MEASURING_TIME: Duration = Duration::from_millis(100);

/// Returns how much the first counter has grown for each step of the second one.
pub fn measure(
    probe: &mut Probe,
    subject: &str,
    mut read: impl FnMut() -> Option<[u64; 2]>,
) -> Option<f64> {
    let mut take = || {
        let counters = read()?;
        Some(Measurement {
            taken_at: time_since_boot(),
            subject: subject.into(),
            counters,
            result: 0.0,
        })
    };
    let mut current = take()?;
    let earlier = match probe.measurement.take().filter(|old| is_continued_by(old, &current)) {
        Some(old) if current.taken_at < old.taken_at + MIN_INTERVAL => {
            return Some(probe.measurement.insert(old).result);
        }
        Some(old) => old,
        None => {
            std::thread::sleep(MEASURING_TIME);
            std::mem::replace(&mut current, take()?)
        }
    };
    let growth = |index: usize| current.counters[index].saturating_sub(earlier.counters[index]);
    let result = growth(0) as f64 / growth(1).max(1) as f64;
    probe.measurement = Some(Measurement { result, ..current });
    Some(result)
}

/// A counter that has fallen has been reset.
fn is_continued_by(old: &Measurement, new: &Measurement) -> bool {
    let is_recent = (old.taken_at..old.taken_at + Measurement::MAX_AGE).contains(&new.taken_at);
    is_recent
        && old.subject == new.subject
        && old.counters.iter().zip(new.counters).all(|(&old, new)| old <= new)
}

#[test]
fn a_rate_uses_the_previous_counters_unless_they_were_reset() {
    let taken_at = time_since_boot() - Duration::from_secs(1);
    let rate_after = |counters| {
        let measurement = Some(Measurement { taken_at, counters, ..Measurement::default() });
        let mut readings = [[50, 200], [53, 204]].into_iter();
        measure(&mut Probe { measurement, ..Probe::default() }, "", || readings.next())
    };
    assert_eq!([[25, 100], [60, 100]].map(rate_after), [Some(0.25), Some(0.75)]);
}
