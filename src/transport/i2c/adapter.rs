//! A bus of Linux's, through /dev/i2c-N.

use std::io;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use i2cdev::core::I2CDevice;
use i2cdev::linux::{LinuxI2CDevice, LinuxI2CError};
use rustix::io::Errno;

use super::buses::{self, LIST};
use super::{BoardChip, BusName, I2cBus};
use crate::error::failure;
use crate::hd44780::Clock;
use crate::transport::clock::RealTime;
use crate::transport::{Pace, node};

/// A command byte, and a block.
const LONGEST_SMBUS_WRITE: usize = 1 + 32;
/// Reserved, so no driver has it. Nothing is sent there.
const NO_ADDRESS: u8 = 0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    Acknowledged,
    Silent,
    /// A kernel driver has the address.
    Taken,
    /// There is no safe way to ask on this adapter.
    Unknown,
}

pub struct Adapter {
    pub path: PathBuf,
    pub hertz: u32,
    /// Something has acknowledged, so a later silence is a loose plug and not a wrong address.
    pub has_answered: bool,
    device: LinuxI2CDevice,
    selected: u8,
    is_smbus_only: bool,
    clock: RealTime,
}

impl Adapter {
    /// Sends nothing.
    pub fn open(name: &BusName, pace: Pace) -> Result<Self> {
        let path = name.find()?;
        let device = node::require_device(&path)
            .and_then(|()| Ok(LinuxI2CDevice::new(&path, NO_ADDRESS.into())?))
            .map_err(|error| node::cannot_open(&path, &error, "an I2C bus", || LIST.into()))?;
        let (hertz, clock) = (buses::hertz(&path), RealTime::new(pace));
        Ok(Self {
            path,
            hertz,
            has_answered: false,
            device,
            selected: NO_ADDRESS,
            is_smbus_only: false,
            clock,
        })
    }

    pub fn describe(&self, address: u8) -> String {
        format!("0x{address:02X} on {}", self.path.display())
    }

    /// Fails if a kernel driver has the address.
    pub fn check_free(&mut self, address: u8) -> Result<()> {
        self.select(address).map_err(|error| self.failed(address, &error))
    }

    /// Writes no byte, since relay boards have the same chips.
    pub fn probe(&mut self, address: u8) -> Answer {
        let mut asked = self.talk_to(address, |device| device.smbus_write_quick(false));
        let may_be_read = !BoardChip::Aip31068.addresses().contains(&address);
        if is(&asked, Errno::OPNOTSUPP) && may_be_read {
            asked = self.talk_to(address, |device| device.smbus_read_byte().map(drop));
        }
        match asked {
            Ok(()) => Answer::Acknowledged,
            _ if is(&asked, Errno::BUSY) => Answer::Taken,
            _ if is(&asked, Errno::OPNOTSUPP) => Answer::Unknown,
            Err(_) => Answer::Silent,
        }
    }

    fn talk_to<T>(
        &mut self,
        address: u8,
        call: impl FnOnce(&mut LinuxI2CDevice) -> Result<T, LinuxI2CError>,
    ) -> io::Result<T> {
        if self.selected != address {
            self.select(address)?;
        }
        let outcome = call(&mut self.device)?;
        self.has_answered = true;
        Ok(outcome)
    }

    fn select(&mut self, address: u8) -> io::Result<()> {
        self.device.set_slave_address(address.into())?;
        self.selected = address;
        Ok(())
    }

    fn failed(&self, address: u8, error: &io::Error) -> anyhow::Error {
        let place = self.describe(address);
        match Errno::from_io_error(error) {
            Some(Errno::BUSY) => failure(
                format!("a kernel driver has {place}"),
                "remove its overlay, such as `dtoverlay=pcf857x`, from config.txt and reboot",
            ),
            Some(Errno::REMOTEIO | Errno::NXIO | Errno::IO) => failure(
                format!("nothing answers at {place}"),
                "check the board's plug and power; `lcdctl doctor` looks at its other addresses",
            ),
            _ => failure(
                format!("cannot talk to {place}: {error}"),
                "check that nothing holds SDA or SCL low, and see `dmesg`",
            ),
        }
    }
}

impl I2cBus for Adapter {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<usize> {
        if !self.is_smbus_only {
            let sent = self.talk_to(address, |device| device.write(bytes));
            self.is_smbus_only = is(&sent, Errno::OPNOTSUPP);
            if !self.is_smbus_only {
                return sent.map(|()| bytes.len()).map_err(|error| self.failed(address, &error));
            }
        }
        // On the wire, an SMBus command byte is like any other.
        let bytes = &bytes[..bytes.len().min(LONGEST_SMBUS_WRITE)];
        let sent = self.talk_to(address, |device| match *bytes {
            [] => Ok(()),
            [only] => device.smbus_write_byte(only),
            [first, second] => device.smbus_write_byte_data(first, second),
            [first, ref rest @ ..] => device.smbus_write_i2c_block_data(first, rest),
        });
        sent.map(|()| bytes.len()).map_err(|error| self.failed(address, &error))
    }

    fn read(&mut self, address: u8, register: Option<u8>) -> Result<u8> {
        let byte = self.talk_to(address, |device| match register {
            Some(register) => device.smbus_read_byte_data(register),
            None => device.smbus_read_byte(),
        });
        byte.map_err(|error| self.failed(address, &error))
    }

    fn byte_time(&self) -> Duration {
        Duration::from_secs(9) / self.hertz
    }

    fn clock(&mut self) -> &mut dyn Clock {
        &mut self.clock
    }
}

fn is<T>(outcome: &io::Result<T>, errno: Errno) -> bool {
    outcome.as_ref().is_err_and(|error| Errno::from_io_error(error) == Some(errno))
}
