//! Opens device files, and explains why that failed.

use std::fs;
use std::io::{self, ErrorKind};
use std::os::unix::fs::{FileTypeExt, MetadataExt};
use std::path::{Path, PathBuf};

use rustix::io::Errno;

use super::Access;
use crate::error::{Hint, failure};

/// A kind of device, as error messages describe it.
pub struct Kind {
    name: &'static str,
    udev_rules: &'static str,
}

pub const GPIOCHIP: Kind = Kind { name: "a gpiochip", udev_rules: "60-lcdctl-gpio.rules" };
pub const I2C_BUS: Kind = Kind { name: "an I2C bus", udev_rules: "60-lcdctl-i2c.rules" };

pub const INPUT_DEVICE: Kind = Kind { name: "an input device", udev_rules: "60-lcdctl-gpio.rules" };

/// Remembers which file a device was opened through.
#[derive(Debug)]
pub struct Node {
    path: PathBuf,
    inode: Option<u64>,
}

impl Node {
    pub fn at(path: &Path) -> Self {
        Self { path: path.into(), inode: fs::metadata(path).ok().map(|file| file.ino()) }
    }

    /// The kernel creates a new file when a device returns, so this stays true after that.
    pub fn is_gone(&self) -> bool {
        Self::at(&self.path).inode != self.inode
    }
}

/// Call this before opening a path, because opening a named pipe would hang.
pub fn require_device(path: &Path) -> io::Result<()> {
    if fs::metadata(path)?.file_type().is_char_device() { Ok(()) } else { Err(Errno::NOTTY.into()) }
}

/// Makes the error for a device that could not be opened. `choices` returns a hint about the
/// available devices.
pub fn cannot_open(
    path: &Path,
    error: &io::Error,
    kind: Kind,
    choices: impl FnOnce() -> Hint,
) -> anyhow::Error {
    let name = path.display();
    if Errno::from_io_error(error) == Some(Errno::NOTTY) {
        return failure(format!("{name} is not {}", kind.name), choices());
    }
    let hint = match fs::metadata(path) {
        Ok(node) if error.kind() == ErrorKind::PermissionDenied => {
            Access::of(&node).how_to_get(kind.udev_rules).into()
        }
        _ => choices(),
    };
    failure(format!("cannot open {name}: {error}"), hint)
}
