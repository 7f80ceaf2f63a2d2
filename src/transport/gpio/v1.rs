//! Version 1 of the kernel's GPIO interface, through `gpio-cdev`.

use std::error::Error;
use std::io;

use gpio_cdev::{Chip, LineDirection, LineRequestFlags, MultiLineHandle};

use super::uapi::{CONSUMER, LineInfo, LineRequest, Uapi};

impl Uapi for Chip {
    fn line_info(&mut self, offset: u32) -> io::Result<LineInfo> {
        let info = self.get_line(offset).and_then(|line| line.info()).map_err(os_error)?;
        Ok(LineInfo {
            name: info.name().unwrap_or_default().into(),
            // `is_used` cannot be used here, because it is also true for a free line that is an
            // output.
            holder: info.is_kernel().then(|| info.consumer().unwrap_or_default().into()),
            is_output: info.direction() == LineDirection::Out,
        })
    }

    fn request(&mut self, offsets: &[u32], levels: Option<u8>) -> io::Result<Box<dyn LineRequest>> {
        let flags =
            if levels.is_some() { LineRequestFlags::OUTPUT } else { LineRequestFlags::INPUT };
        let values = &bits(levels.unwrap_or(0))[..offsets.len()];
        let handle =
            self.get_lines(offsets).and_then(|lines| lines.request(flags, values, CONSUMER));
        Ok(Box::new(handle.map_err(os_error)?))
    }
}

impl LineRequest for MultiLineHandle {
    fn set(&self, levels: u8) -> io::Result<()> {
        self.set_values(&bits(levels)[..self.num_lines()]).map_err(os_error)
    }

    fn get(&self) -> io::Result<u8> {
        let values = self.get_values().map_err(os_error)?;
        Ok(values.iter().rev().fold(0, |levels, &value| levels << 1 | u8::from(value != 0)))
    }
}

fn bits(levels: u8) -> [u8; 8] {
    std::array::from_fn(|bit| levels >> bit & 1)
}

/// Extracts the system's error, which `gpio-cdev` offers only through `source`.
pub fn os_error(error: gpio_cdev::Error) -> io::Error {
    let number = error.source().and_then(|source| match source.downcast_ref::<nix::Error>() {
        Some(&errno) => Some(errno as i32),
        None => source.downcast_ref::<io::Error>()?.raw_os_error(),
    });
    number.map_or_else(|| io::Error::other(error.to_string()), io::Error::from_raw_os_error)
}
