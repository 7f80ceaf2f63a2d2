//! The use of a file system.

use super::{Probe, Value};

/// Calculates the use of the root file system as `df` does: without reserved blocks, and rounded up.
pub fn percent(_: &mut Probe) -> Option<Value> {
    let stats = rustix::fs::statvfs("/").ok()?;
    let used = stats.f_blocks.saturating_sub(stats.f_bfree);
    let usable = used.saturating_add(stats.f_bavail);
    (usable > 0).then(|| Value::Number(super::percent(used, usable).ceil()))
}
