//! What lcdctl needs of either version of the kernel's GPIO interface.

use std::io;

/// The name under which lines are requested.
pub const CONSUMER: &str = "lcdctl";

pub struct LineInfo {
    pub name: String,
    /// Who holds the line; the kernel may give no name.
    pub holder: Option<String>,
    pub is_output: bool,
}

pub trait Uapi {
    fn line_info(&mut self, offset: u32) -> io::Result<LineInfo>;
    /// Outputs at `levels`, or else inputs. Bit 0 stands for the first offset.
    fn request(&mut self, offsets: &[u32], levels: Option<u8>) -> io::Result<Box<dyn Request>>;
}

/// Lines that are held until this is dropped.
pub trait Request {
    fn set(&self, levels: u8) -> io::Result<()>;
    fn get(&self) -> io::Result<u8>;
}
