//! An I2C bus, used through /dev/i2c-N.

use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use i2cdev::core::I2CDevice;
use i2cdev::linux::{LinuxI2CDevice, LinuxI2CError};
use rustix::io::Errno;

use super::buses::{self, LIST};
use super::{BusName, I2cBus};
use crate::error::{Hint, failure};
use crate::hd44780::Clock;
use crate::transport::clock::RealTime;
use crate::transport::{WaitStrategy, node};

/// This address is reserved, so no driver can have it. Nothing is ever sent to it.
const NO_ADDRESS: u8 = 0;

/// The kinds of write that an adapter may support, the best one first.
#[derive(Clone, Copy, Debug, PartialEq)]
enum WriteKind {
    Plain,
    SmbusBlock,
    SmbusWord,
}

impl WriteKind {
    /// The most bytes in one transfer. On the wire, an SMBus command byte is like any other byte.
    fn limit(self) -> usize {
        match self {
            Self::Plain => usize::MAX,
            Self::SmbusBlock => 1 + 32,
            Self::SmbusWord => 1 + 2,
        }
    }

    fn fallback(self) -> Option<Self> {
        match self {
            Self::Plain => Some(Self::SmbusBlock),
            Self::SmbusBlock => Some(Self::SmbusWord),
            Self::SmbusWord => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ProbeResult {
    Acknowledged,
    Silent,
    /// A kernel driver is using the address.
    Taken,
    /// The adapter cannot read a single byte, so there is no safe way to check.
    Unknown,
}

pub struct Adapter {
    pub path: PathBuf,
    pub hertz: u32,
    pub node: node::Node,
    /// Whether any transfer has succeeded. If so, a later failure means a loose cable and not a
    /// wrong address.
    pub has_answered: bool,
    device: LinuxI2CDevice,
    selected: u8,
    write_kind: WriteKind,
    /// The most bytes that the adapter takes in a transfer of any kind.
    longest_write: usize,
    clock: RealTime,
}

impl Adapter {
    /// Opens the bus without sending anything.
    pub fn open(name: &BusName, wait_strategy: WaitStrategy) -> Result<Self> {
        let path = name.find()?;
        let device = node::require_device(&path)
            .and_then(|()| Ok(LinuxI2CDevice::new(&path, NO_ADDRESS.into())?))
            .map_err(|error| node::cannot_open(&path, &error, node::I2C_BUS, || LIST.into()))?;
        Ok(Self {
            hertz: buses::hertz(&path),
            longest_write: buses::longest_write(Path::new("/"), &path),
            node: node::Node::at(&path),
            path,
            has_answered: false,
            device,
            selected: NO_ADDRESS,
            write_kind: WriteKind::Plain,
            clock: RealTime::new(wait_strategy),
        })
    }

    pub fn describe(&self, address: u8) -> String {
        format!("0x{address:02X} on {}", self.path.display())
    }

    /// Fails if a kernel driver is using the address.
    pub fn check_free(&mut self, address: u8) -> Result<()> {
        self.select(address).map_err(|error| self.failed(address, &error))
    }

    /// Checks whether a chip answers, by reading one byte. SMBus Quick would not be safe: some USB
    /// adapters send a data byte with it, which switches on every relay of a relay board.
    pub fn probe(&mut self, address: u8) -> ProbeResult {
        let asked = self.transfer(address, |device| device.smbus_read_byte().map(drop));
        match asked {
            Ok(()) => ProbeResult::Acknowledged,
            _ if is(&asked, Errno::BUSY) => ProbeResult::Taken,
            _ if is(&asked, Errno::OPNOTSUPP) => ProbeResult::Unknown,
            Err(_) => ProbeResult::Silent,
        }
    }

    fn transfer<T>(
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
        transfer_error(&self.describe(address), error)
    }
}

fn transfer_error(place: &str, error: &io::Error) -> anyhow::Error {
    match Errno::from_io_error(error) {
        Some(Errno::BUSY) => failure(
            format!("a kernel driver is using {place}"),
            "remove its overlay, such as `dtoverlay=pcf857x`, from config.txt and reboot",
        ),
        // A CP2112 reports a missing acknowledge as a timeout.
        Some(Errno::REMOTEIO | Errno::NXIO | Errno::IO | Errno::TIMEDOUT) => {
            failure(format!("nothing answers at {place}"), Hint::CheckI2cBoard)
        }
        _ => failure(
            format!("cannot communicate with {place}: {error}"),
            "check that nothing holds SDA or SCL low, and see `dmesg`",
        ),
    }
}

impl I2cBus for Adapter {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<usize> {
        loop {
            let kind = self.write_kind;
            let bytes = &bytes[..bytes.len().min(kind.limit()).min(self.longest_write)];
            let sent = self.transfer(address, |device| match (kind, bytes) {
                (WriteKind::Plain, _) | (_, []) => device.write(bytes),
                (_, &[only]) => device.smbus_write_byte(only),
                (_, &[first, second]) => device.smbus_write_byte_data(first, second),
                (WriteKind::SmbusWord, &[first, low, high]) => {
                    device.smbus_write_word_data(first, u16::from_le_bytes([low, high]))
                }
                (_, [first, rest @ ..]) => device.smbus_write_i2c_block_data(*first, rest),
            });
            // The kernel refuses an unsupported transfer before anything reaches the bus.
            match kind.fallback() {
                Some(fallback) if is(&sent, Errno::OPNOTSUPP) => self.write_kind = fallback,
                _ => {
                    return sent
                        .map(|()| bytes.len())
                        .map_err(|error| self.failed(address, &error));
                }
            }
        }
    }

    fn read(&mut self, address: u8, register: Option<u8>) -> Result<u8> {
        let byte = self.transfer(address, |device| match register {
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

#[test]
fn every_adapters_missing_acknowledge_gets_the_same_message() {
    for errno in [Errno::REMOTEIO, Errno::NXIO, Errno::IO, Errno::TIMEDOUT] {
        assert_eq!(transfer_error("0x27", &errno.into()).to_string(), "nothing answers at 0x27");
    }
}
