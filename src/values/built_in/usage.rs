//! The use of a memory or a disk.

use super::Value;

/// All amounts are in bytes.
pub struct Usage {
    pub used: u64,
    pub free: u64,
    pub total: u64,
}

#[derive(Clone, Copy)]
pub enum Metric {
    Percent,
    Used,
    Free,
    Total,
}

impl Usage {
    /// `round` makes the percentage a whole number.
    pub fn value(&self, metric: Metric, round: fn(f64) -> f64) -> Value {
        // The blocks of a disk that are reserved for root are neither used nor free.
        let usable = self.used.saturating_add(self.free).max(1);
        Value::from(match metric {
            Metric::Percent => round(100.0 * self.used as f64 / usable as f64),
            Metric::Used => self.used as f64,
            Metric::Free => self.free as f64,
            Metric::Total => self.total as f64,
        })
    }
}
