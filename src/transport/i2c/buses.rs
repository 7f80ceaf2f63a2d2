//! Finds the bus that the config file names, and reads its properties from sysfs.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::error::{Hint, failure, sudo};

pub const LIST: &str = "`i2cdetect -l` lists the buses";
const ADAPTERS: &str = "sys/bus/i2c/devices";
/// The device tree nodes of the header's controller: one up to the Pi 4, and two names for the Pi
/// 5.
const HEADER_NODES: [&str; 3] = ["i2c@7e804000", "i2c@74000", "i2c@40074000"];
/// The first Pi has this controller on its header. Later models use it for the camera and a HAT's
/// EEPROM.
const FIRST_PI: (&str, &str) = ("Raspberry Pi Model B Rev 1", "i2c@7e205000");
/// This is used if the clock is unknown. A guess that is too high only makes the waits longer.
const ASSUMED_HERTZ: u32 = 400_000;
/// Two of the CH341's drivers take at most 26 bytes. An odd length keeps together the pairs of bytes
/// that follow an MCP23017's register number.
const CH341_LONGEST_WRITE: usize = 25;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum BusName {
    /// The bus on a Raspberry Pi's header. Its number differs between models and kernels.
    #[default]
    Header,
    Path(PathBuf),
}

impl BusName {
    pub fn parse(text: &str) -> Option<Self> {
        let lower = text.to_lowercase();
        match lower.trim_start_matches("/dev/").trim_start_matches("i2c-").parse::<u32>() {
            Ok(number) => Some(Self::Path(format!("/dev/i2c-{number}").into())),
            Err(_) if lower == "auto" => Some(Self::Header),
            Err(_) => text.starts_with('/').then(|| Self::Path(text.into())),
        }
    }

    /// Returns the path of the device, with symbolic links resolved.
    pub fn find(&self) -> Result<PathBuf> {
        let root = Path::new("/");
        let sudo = sudo();
        let turn_on = "run `sudo raspi-config nonint do_i2c 0`, or add `dtparam=i2c_arm=on` to config.txt and reboot";
        let path = match self {
            Self::Path(path) => path.clone(),
            Self::Header => Path::new("/dev").join(header_bus(root).ok_or_else(|| {
                let hint = Hint::from(turn_on).or(Hint::ChooseBus);
                failure("there is no I2C bus on the header: I2C is turned off, or this is not a Raspberry Pi", hint)
            })?),
        };
        fs::canonicalize(&path).map_err(|error| {
            let has_adapter = |name| root.join(ADAPTERS).join(name).exists();
            let hint = if path.file_name().is_some_and(has_adapter) {
                format!("load the module with `{sudo}modprobe i2c-dev`, and write i2c-dev into /etc/modules-load.d/i2c.conf; in a container, mount the host's device file")
            } else {
                format!("{LIST}; to turn on the bus on the header, {turn_on}")
            };
            failure(format!("cannot open {}: {error}", path.display()), hint)
        })
    }
}

/// If sysfs has no information about bus 1, it is assumed to be the header's, as on Raspberry Pi
/// OS.
pub fn header_bus_is_on(root: &Path) -> bool {
    header_bus(root).is_some()
        || root.join("dev/i2c-1").exists() && !root.join(ADAPTERS).join("i2c-1").exists()
}

/// The bus's number cannot be used. HDMI has buses too, and mainline kernels number them as they
/// are found.
fn header_bus(root: &Path) -> Option<String> {
    let model = fs::read_to_string(root.join("proc/device-tree/model")).unwrap_or_default();
    let nodes =
        if model.trim_end_matches('\0') == FIRST_PI.0 { &[FIRST_PI.1][..] } else { &HEADER_NODES };
    let is_on_header = |directory: &Path| {
        let name = fs::read_to_string(directory.join("name")).unwrap_or_default();
        let link = fs::read_link(directory.join("of_node")).unwrap_or_default();
        nodes.iter().any(|node| name.contains(&format!("({node})")) || link.ends_with(node))
    };
    let mut entries = fs::read_dir(root.join(ADAPTERS)).ok()?.flatten();
    entries.find(|entry| is_on_header(&entry.path()))?.file_name().into_string().ok()
}

pub fn hertz(node: &Path) -> u32 {
    let directory = Path::new("/").join(ADAPTERS).join(node.file_name().unwrap_or_default());
    let bytes = fs::read(directory.join("of_node/clock-frequency")).unwrap_or_default();
    let stated = bytes.try_into().ok().map(u32::from_be_bytes);
    stated.filter(|hertz| (1..=5_000_000).contains(hertz)).unwrap_or(ASSUMED_HERTZ)
}

/// Returns the most bytes in one write. Only a CH341 needs this, because it reports a longer write
/// as a bus error.
pub fn longest_write(root: &Path, node: &Path) -> usize {
    let directory = root.join(ADAPTERS).join(node.file_name().unwrap_or_default());
    let name = fs::read_to_string(directory.join("name")).unwrap_or_default();
    if name.starts_with("i2c-ch341-usb") { CH341_LONGEST_WRITE } else { usize::MAX }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_ch341_gets_short_writes() {
        let root = tempfile::tempdir().unwrap();
        let directory = root.path().join(ADAPTERS).join("i2c-7");
        fs::create_dir_all(&directory).unwrap();
        let limits =
            ["i2c-ch341-usb at bus 001 device 004\n", "bcm2835 (i2c@7e804000)\n"].map(|name| {
                fs::write(directory.join("name"), name).unwrap();
                longest_write(root.path(), Path::new("/dev/i2c-7"))
            });
        assert_eq!(limits, [25, usize::MAX]);
    }

    #[test]
    fn the_headers_bus_is_told_by_its_controller_not_its_number() {
        let hdmi = ("i2c-1", "bcm2835 (i2c@7e805000)", "");
        let camera = ("i2c-0", "bcm2835 (i2c@7e205000)", "");
        let designware = "Synopsys DesignWare I2C adapter";
        for (model, adapters, found) in [
            ("Raspberry Pi 3", [hdmi, ("i2c-2", "bcm2835 (i2c@7e804000)", "")], Some("i2c-2")),
            ("Raspberry Pi 3", [hdmi, camera], None),
            ("", [hdmi, ("i2c-3", designware, "i2c@40074000")], Some("i2c-3")),
            ("Raspberry Pi Model B Rev 1\0", [hdmi, camera], Some("i2c-0")),
            (
                "",
                [("i2c-4", designware, "i2c@80000"), ("i2c-1", designware, "i2c@74000")],
                Some("i2c-1"),
            ),
        ] {
            let root = tempfile::tempdir().unwrap();
            fs::create_dir_all(root.path().join("proc/device-tree")).unwrap();
            fs::write(root.path().join("proc/device-tree/model"), model).unwrap();
            for (bus, name, node) in adapters {
                let directory = root.path().join(ADAPTERS).join(bus);
                fs::create_dir_all(&directory).unwrap();
                fs::write(directory.join("name"), name).unwrap();
                std::os::unix::fs::symlink(format!("../rp1/{node}"), directory.join("of_node"))
                    .unwrap();
            }
            assert_eq!(header_bus(root.path()).as_deref(), found, "{adapters:?}");
        }
    }
}
