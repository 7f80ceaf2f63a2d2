//! The operations that lcdctl needs from either version of the kernel's GPIO interface.

use std::io;

/// The name under which lines are requested.
pub const CONSUMER: &str = "lcdctl";

pub struct LineInfo {
    pub name: String,
    /// This is set if the line is in use. The name is empty if the kernel does not report one.
    pub holder: Option<String>,
    pub is_output: bool,
}

pub trait Uapi {
    fn line_info(&mut self, offset: u32) -> io::Result<LineInfo>;
    /// Requests lines as outputs with these levels, or as inputs. Bit 0 of `levels` is the first
    /// offset.
    fn request(&mut self, offsets: &[u32], levels: Option<u8>) -> io::Result<Box<dyn LineRequest>>;
}

/// Lines that are held until this is dropped.
pub trait LineRequest {
    fn set(&self, levels: u8) -> io::Result<()>;
    fn get(&self) -> io::Result<u8>;
}
