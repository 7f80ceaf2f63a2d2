//! Reads from the device tree which GPIOs a device is connected to.

use std::fs;
use std::path::{Path, PathBuf};

/// The places of the device tree. The first is a link to the second, which a container may lack.
const TREES: [&str; 2] = ["proc/device-tree", "sys/firmware/devicetree/base"];

pub struct Pin {
    pub gpio: u32,
    /// The number of the pin's function, if the tree has it in that form.
    pub function: Option<u32>,
}

/// Returns nothing if the tree does not list the pins of all the device's pin groups.
pub fn pins_of(device: &Path, root: &Path) -> Vec<Pin> {
    let mut pins = Vec::new();
    for phandle in numbers(&device.join("of_node/pinctrl-0")) {
        let group = TREES.iter().find_map(|tree| find_node(&root.join(tree), phandle));
        match group.map(|group| pins_in(&group)) {
            Some(found) if !found.is_empty() => pins.extend(found),
            _ => return Vec::new(),
        }
    }
    pins
}

/// A group lists its pins as numbers in `brcm,pins`, or as names such as "gpio12" in `pins`.
fn pins_in(group: &Path) -> Vec<Pin> {
    let functions = numbers(&group.join("brcm,function"));
    let mut pins = Vec::new();
    for (index, gpio) in numbers(&group.join("brcm,pins")).into_iter().enumerate() {
        // A single function applies to all pins.
        pins.push(Pin { gpio, function: functions.get(index).or(functions.first()).copied() });
    }
    let names = fs::read_to_string(group.join("pins")).unwrap_or_default();
    let named = names.split('\0').filter_map(|name| name.strip_prefix("gpio")?.parse().ok());
    pins.extend(named.map(|gpio| Pin { gpio, function: None }));
    pins
}

fn find_node(node: &Path, phandle: u32) -> Option<PathBuf> {
    if numbers(&node.join("phandle")) == [phandle] {
        return Some(node.into());
    }
    let entries = fs::read_dir(node).ok()?.flatten();
    let mut children = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()));
    children.find_map(|child| find_node(&child.path(), phandle))
}

/// A property holds each number in four bytes, the highest first.
fn numbers(property: &Path) -> Vec<u32> {
    let bytes = fs::read(property).unwrap_or_default();
    bytes.chunks(4).filter_map(|cell| cell.try_into().ok()).map(u32::from_be_bytes).collect()
}
