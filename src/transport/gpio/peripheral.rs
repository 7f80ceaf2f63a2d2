//! The Pi's built-in devices that use GPIOs on the header.
//!
//! Most kernels report such a line as free. Requesting it disconnects the device until the next
//! boot.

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

const PI_5_UART: Peripheral = Peripheral {
    how_to_free: "turn the serial port off with `dtparam=uart0=off` in config.txt",
    ..UART
};

const I2S: Peripheral = Peripheral {
    name: "I2S audio",
    how_to_free: "remove the sound card's `dtoverlay` line and `dtparam=i2s=on` from config.txt",
    gpios: 18..=21,
    is_on_under: |root| {
        let devices = fs::read_dir(root.join("sys/bus/platform/devices")).into_iter().flatten();
        devices.flatten().any(|device| device.path().extension().is_some_and(|kind| kind == "i2s"))
    },
};

impl Peripheral {
    pub fn on(gpio: u32, is_pi_5: bool) -> Option<Self> {
        let uart = if is_pi_5 { PI_5_UART } else { UART };
        [I2C, SPI, uart, I2S].into_iter().find(|peripheral| peripheral.gpios.contains(&gpio))
    }

    pub fn is_on(&self) -> bool {
        (self.is_on_under)(Path::new("/"))
    }
}

fn has_any(root: &Path, paths: &[&str]) -> bool {
    paths.iter().any(|path| root.join(path).exists())
}

/// Raspberry Pi OS links `serial0` to the port on the header, and `serial1` to the port for
/// Bluetooth.
fn serial_port_is_on(root: &Path) -> bool {
    let leads_to = |link: &str, port: &str| {
        fs::read_link(root.join(link)).is_ok_and(|target| target.ends_with(port))
    };
    // On a Pi 5, ttyAMA10 has its own connector and does not use the header.
    has_any(root, &["dev/serial0"]) && !leads_to("dev/serial0", "ttyAMA10")
        || has_any(root, &["dev/ttyAMA0"]) && !leads_to("dev/serial1", "ttyAMA0")
        // Mainline kernels call the mini UART ttyS1. On a Pi with Bluetooth, it is the port on the
        // header.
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
    fn a_pi_5_has_its_own_way_to_free_the_serial_port() {
        let advice = |is_pi_5| Peripheral::on(14, is_pi_5).unwrap().how_to_free;
        assert!(
            advice(true).contains("dtparam=uart0=off") && advice(false).contains("enable_uart=0")
        );
    }

    #[test]
    fn i2s_is_on_if_it_has_a_device() {
        let root = tempfile::tempdir().unwrap();
        let is_on_with = |device: &str| {
            fs::create_dir_all(root.path().join("sys/bus/platform/devices").join(device)).unwrap();
            (Peripheral::on(18, false).unwrap().is_on_under)(root.path())
        };
        assert_eq!(["fe804000.i2c", "fe203000.i2s"].map(is_on_with), [false, true]);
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
                let directory = root.path().join("sys/bus/i2c/devices").join(bus);
                fs::create_dir_all(&directory).unwrap();
                fs::write(directory.join("name"), name).unwrap();
            }
            assert_eq!((I2C.is_on_under)(root.path()), is_on, "{bus}: {adapter:?}");
        }
    }
}
