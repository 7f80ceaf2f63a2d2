//! Finding the bus that a pin map names, and what the kernel says of it.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::error::{failure, sudo};

pub const LIST: &str = "`i2cdetect -l` lists the buses";
const ADAPTERS: &str = "sys/bus/i2c/devices";
/// The header's controller in the device tree: up to the Pi 4, and on the Pi 5.
const HEADER_NODES: [&str; 2] = ["i2c@7e804000", "i2c@74000"];
/// On every later Pi, this one serves the camera and a HAT's EEPROM.
const FIRST_PI: (&str, &str) = ("Raspberry Pi Model B Rev 1", "i2c@7e205000");
/// Where the clock is not known, a guess that is too fast only makes waits longer.
const ASSUMED_HERTZ: u32 = 400_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum BusName {
    /// The one on a Raspberry Pi's header, whose number varies.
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

    /// Its node, whichever link leads there.
    pub fn find(&self) -> Result<PathBuf> {
        let (root, sudo) = (Path::new("/"), sudo());
        let turn_on = format!(
            "add `dtparam=i2c_arm=on` to config.txt and reboot, or run `{sudo}raspi-config nonint do_i2c 0`"
        );
        let path = match self {
            Self::Path(path) => path.clone(),
            Self::Header => Path::new("/dev").join(header_bus(root).ok_or_else(|| {
                let hint = format!("{turn_on}; on another computer, set `bus` under [i2c]");
                failure("I2C is off, or this is no Raspberry Pi: the header has no bus", hint)
            })?),
        };
        fs::canonicalize(&path).map_err(|error| {
            let has_adapter = |name| root.join(ADAPTERS).join(name).exists();
            let hint = match path.file_name().is_some_and(has_adapter) {
                true => format!("load the module with `{sudo}modprobe i2c-dev`, and add i2c-dev to /etc/modules; in a container, mount the host's node"),
                false => format!("{LIST}; to turn the header's on, {turn_on}"),
            };
            failure(format!("cannot open {}: {error}", path.display()), hint)
        })
    }
}

/// Where the kernel tells nothing of bus 1, it is taken for the header's, as on Raspberry Pi OS.
pub fn header_bus_is_on(root: &Path) -> bool {
    header_bus(root).is_some()
        || root.join("dev/i2c-1").exists() && !root.join(ADAPTERS).join("i2c-1").exists()
}

/// HDMI has buses too, and mainline kernels number them all in the order of probing.
fn header_bus(root: &Path) -> Option<String> {
    let model = fs::read_to_string(root.join("proc/device-tree/model")).unwrap_or_default();
    let nodes = match model.trim_end_matches('\0') == FIRST_PI.0 {
        true => &[FIRST_PI.1][..],
        false => &HEADER_NODES,
    };
    let is_on_header = |folder: &Path| {
        let name = fs::read_to_string(folder.join("name")).unwrap_or_default();
        let link = fs::read_link(folder.join("of_node")).unwrap_or_default();
        nodes.iter().any(|node| name.contains(&format!("({node})")) || link.ends_with(node))
    };
    let mut entries = fs::read_dir(root.join(ADAPTERS)).ok()?.flatten();
    entries.find(|entry| is_on_header(&entry.path()))?.file_name().into_string().ok()
}

pub fn hertz(node: &Path) -> u32 {
    let folder = Path::new("/").join(ADAPTERS).join(node.file_name().unwrap_or_default());
    let bytes = fs::read(folder.join("of_node/clock-frequency")).unwrap_or_default();
    let stated = bytes.try_into().ok().map(u32::from_be_bytes);
    stated.filter(|hertz| (1..=5_000_000).contains(hertz)).unwrap_or(ASSUMED_HERTZ)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_headers_bus_is_told_by_its_controller_not_its_number() {
        let hdmi = ("i2c-1", "bcm2835 (i2c@7e805000)", "");
        let camera = ("i2c-0", "bcm2835 (i2c@7e205000)", "");
        let designware = "Synopsys DesignWare I2C adapter";
        for (model, adapters, found) in [
            ("Raspberry Pi 3", [hdmi, ("i2c-2", "bcm2835 (i2c@7e804000)", "")], Some("i2c-2")),
            ("Raspberry Pi 3", [hdmi, camera], None),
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
                let folder = root.path().join(ADAPTERS).join(bus);
                fs::create_dir_all(&folder).unwrap();
                fs::write(folder.join("name"), name).unwrap();
                std::os::unix::fs::symlink(format!("../rp1/{node}"), folder.join("of_node"))
                    .unwrap();
            }
            assert_eq!(header_bus(root.path()).as_deref(), found, "{adapters:?}");
        }
    }
}
