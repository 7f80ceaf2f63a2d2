//! Version 2 of the kernel's GPIO interface, through `gpiocdev`. It is used on kernels without
//! version 1.

use std::io;

use gpiocdev::Chip;
use gpiocdev::line::{Direction, Value, Values};

use super::uapi::{CONSUMER, LineInfo, LineRequest, Uapi};

struct Lines {
    request: gpiocdev::Request,
    /// The offsets in our order. The request sorts its own copy.
    offsets: Vec<u32>,
}

impl Uapi for Chip {
    fn line_info(&mut self, offset: u32) -> io::Result<LineInfo> {
        let info = Chip::line_info(self, offset).map_err(os_error)?;
        Ok(LineInfo {
            name: info.name,
            holder: info.used.then_some(info.consumer),
            is_output: info.direction == Direction::Output,
        })
    }

    fn request(&mut self, offsets: &[u32], levels: Option<u8>) -> io::Result<Box<dyn LineRequest>> {
        let mut builder = gpiocdev::Request::builder();
        builder.on_chip(self.path()).with_consumer(CONSUMER);
        match levels {
            Some(levels) => builder.with_output_lines(&values(offsets, levels)),
            None => builder.with_lines(offsets).as_input(),
        };
        Ok(Box::new(Lines {
            request: builder.request().map_err(os_error)?,
            offsets: offsets.into(),
        }))
    }
}

impl LineRequest for Lines {
    fn set(&self, levels: u8) -> io::Result<()> {
        self.request.set_values(&values(&self.offsets, levels)).map_err(os_error)
    }

    fn get(&self) -> io::Result<u8> {
        let mut values = Values::from_offsets(&self.offsets);
        self.request.values(&mut values).map_err(os_error)?;
        let is_high = |&offset| u8::from(values.get(offset) == Some(Value::Active));
        Ok(self.offsets.iter().rev().fold(0, |levels, offset| levels << 1 | is_high(offset)))
    }
}

fn values(offsets: &[u32], levels: u8) -> Values {
    let mut values = Values::default();
    for (bit, &offset) in offsets.iter().enumerate() {
        values.set(offset, Value::from(levels >> bit & 1));
    }
    values
}

/// Keeps the system's error number, if the error has one.
pub fn os_error(error: gpiocdev::Error) -> io::Error {
    match error {
        gpiocdev::Error::Os(errno) | gpiocdev::Error::Uapi(_, gpiocdev_uapi::Error::Os(errno)) => {
            io::Error::from_raw_os_error(errno.0)
        }
        // The error's message already includes its source.
        _ => io::Error::other(error.to_string()),
    }
}

#[test]
fn a_busy_line_is_recognised_by_its_error_number() {
    let busy = gpiocdev_uapi::Errno(rustix::io::Errno::BUSY.raw_os_error());
    let error = gpiocdev::Error::Uapi(gpiocdev::UapiCall::GetLine, gpiocdev_uapi::Error::Os(busy));
    assert_eq!(os_error(error).kind(), io::ErrorKind::ResourceBusy);
}
