//! The Pi's own devices that share the header's GPIOs.
//!
//! Most kernels call such a line free, and a request takes it from its device until the next boot.

use std::fs;
use std::ops::RangeInclusive;
use std::path::Path;

use crate::transport::i2c::header_bus_is_on;

pub struct Peripheral {
    pub name: &'static str,
    pub how_to_free: &'static str,
    gpios: RangeInclusive<u32>,
    is_on_under: fn(root: &Path) -> bool,
}

const I2C: Peripheral = Peripheral {
    name: "I2C",
    how_to_free: "turn I2C off with `dtparam=i2c_arm=off` in config.txt",
    gpios: 2..=3,
    is_on_under: header_bus_is_on,
};

pub const SPI: Peripheral = Peripheral {
    name: "SPI",
    how_to_free: "turn SPI off with `dtparam=spi=off` in config.txt",
    gpios: 7..=11,
    is_on_under: |root| {
        has_any(root, &["dev/spidev0.0", "dev/spidev0.1", "sys/bus/spi/devices/spi0.0"])
    },
};

const UART: Peripheral = Peripheral {
    name: "the serial port",
    how_to_free: "turn the serial port off with `enable_uart=0` in config.txt",
    gpios: 14..=15,
    is_on_under: serial_port_is_on,
};

impl Peripheral {
    pub fn on(gpio: u32) -> Option<Self> {
        [I2C, SPI, UART].into_iter().find(|peripheral| peripheral.gpios.contains(&gpio))
    }

    pub fn is_on(&self) -> bool {
        (self.is_on_under)(Path::new("/"))
    }
}

fn has_any(root: &Path, paths: &[&str]) -> bool {
    paths.iter().any(|path| root.join(path).exists())
}

/// Raspberry Pi OS links `serial0` to the header's port and `serial1` to Bluetooth's.
fn serial_port_is_on(root: &Path) -> bool {
    let leads_to = |link: &str, port: &str| {
        fs::read_link(root.join(link)).is_ok_and(|target| target.ends_with(port))
    };
    // A Pi 5's ttyAMA10 has a connector of its own.
    has_any(root, &["dev/serial0"]) && !leads_to("dev/serial0", "ttyAMA10")
        || has_any(root, &["dev/ttyAMA0"]) && !leads_to("dev/serial1", "ttyAMA0")
        // Mainline's name for the mini UART, which a Pi with Bluetooth has on the header.
        || has_any(root, &["sys/class/tty/ttyS1/of_node", "sys/class/tty/ttyS1/device/of_node"])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_headers_serial_port_counts() {
        for (ports, is_on) in [
            (&[][..], false),
            (&[("ttyS0", "serial0"), ("ttyAMA0", "serial1")], true),
            (&[("ttyAMA0", "serial1")], false),
            (&[("ttyAMA10", "serial0")], false),
            (&[("ttyAMA10", "serial0"), ("ttyAMA0", "unrelated")], true),
        ] {
            let root = tempfile::tempdir().unwrap();
            let dev = root.path().join("dev");
            fs::create_dir(&dev).unwrap();
            for (port, link) in ports {
                fs::write(dev.join(port), "").unwrap();
                std::os::unix::fs::symlink(port, dev.join(link)).unwrap();
            }
            assert_eq!(serial_port_is_on(root.path()), is_on, "{ports:?}");
        }
    }

    #[test]
    fn only_the_headers_i2c_bus_counts() {
        let (header, hdmi) = (Some("bcm2835 (i2c@7e804000)"), Some("bcm2835 (i2c@7e805000)"));
        for (bus, adapter, is_on) in [
            ("i2c-1", header, true),
            ("i2c-2", header, true),
            ("i2c-1", hdmi, false),
            ("i2c-1", None, true),
            ("i2c-2", None, false),
        ] {
            let root = tempfile::tempdir().unwrap();
            fs::create_dir(root.path().join("dev")).unwrap();
            fs::write(root.path().join("dev").join(bus), "").unwrap();
            if let Some(name) = adapter {
                let folder = root.path().join("sys/bus/i2c/devices").join(bus);
                fs::create_dir_all(&folder).unwrap();
                fs::write(folder.join("name"), name).unwrap();
            }
            assert_eq!((I2C.is_on_under)(root.path()), is_on, "{bus}: {adapter:?}");
        }
    }
}
