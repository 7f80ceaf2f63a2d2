//! What was sent, for `--verbose`.

use crate::output;

/// Far more than any paint, and little enough to hold.
const MOST_LINES: usize = 10_000;

/// Held until the lock is gone, as standard error can block.
#[derive(Default)]
pub struct Log(Vec<String>);

impl Log {
    pub fn note(&mut self, line: String) {
        self.0.push(line);
        if self.0.len() == MOST_LINES {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        if !self.0.is_empty() {
            output::diagnostic(&std::mem::take(&mut self.0).join("\n"));
        }
    }
}
