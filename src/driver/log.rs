//! The list of instructions for `--verbose`.

use crate::output;

/// This is far more than a normal write needs, but little enough to keep in memory.
const MAX_LINES: usize = 10_000;

/// The lines are kept until the lock is released, because writing to standard error can block.
#[derive(Default)]
pub struct Log(Vec<String>);

impl Log {
    pub fn note(&mut self, line: String) {
        self.0.push(line);
        if self.0.len() == MAX_LINES {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        if !self.0.is_empty() {
            output::diagnostic(&std::mem::take(&mut self.0).join("\n"));
        }
    }
}
