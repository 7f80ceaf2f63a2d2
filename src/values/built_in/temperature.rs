//! The temperature of the CPU.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Probe, Value};

/// Where sensors are: the directory, the file with a sensor's name and the file with its value.
const CLASSES: [(&str, &str, &str); 2] =
    [("sys/class/thermal", "type", "temp"), ("sys/class/hwmon", "name", "temp1_input")];
/// A sensor is the CPU's if its name contains one of these words. Others belong to disks or radios.
#[rustfmt::skip]
const CPU_NAMES: &[&str] = &[
    "cpu", "soc", "bcm2835", "package", "bigcore", "littlecore", "main0", "x86_pkg", "coretemp", "k10temp",
];

pub fn read(_: &mut Probe) -> Option<Value> {
    whole_degrees(Path::new("/")).map(Value::from)
}

pub fn has_temperature_sensor() -> bool {
    find_sensor(Path::new("/")).is_some()
}

fn find_sensor(root: &Path) -> Option<PathBuf> {
    CLASSES.iter().find_map(|(class, name_file, value_file)| {
        let is_cpu = |device: &PathBuf| {
            let name =
                fs::read_to_string(device.join(name_file)).unwrap_or_default().to_lowercase();
            CPU_NAMES.iter().any(|word| name.contains(word)) && device.join(value_file).exists()
        };
        let devices = fs::read_dir(root.join(class)).ok()?.flatten().map(|entry| entry.path());
        devices.filter(is_cpu).min().map(|device| device.join(value_file))
    })
}

fn whole_degrees(root: &Path) -> Option<f64> {
    let millidegrees: i32 = fs::read_to_string(find_sensor(root)?).ok()?.trim().parse().ok()?;
    Some(f64::from((f64::from(millidegrees) / 1000.0).round() as i32))
}

#[test]
fn only_the_cpus_sensor_is_used() {
    let root = tempfile::tempdir().unwrap();
    let add = |(device, name, value): (&str, &str, &str)| {
        let directory = root.path().join("sys/class/thermal").join(device);
        fs::create_dir_all(&directory).unwrap();
        fs::write(directory.join("type"), name).unwrap();
        fs::write(directory.join("temp"), value).unwrap();
        whole_degrees(root.path())
    };
    let sensors = [
        ("thermal_zone0", "iwlwifi_1\n", "30000\n"),
        ("thermal_zone1", "cpu-thermal\n", "48512\n"),
    ];
    assert_eq!(sensors.map(add), [None, Some(49.0)]);
    for name in
        ["package-thermal\n", "bigcore0-thermal\n", "littlecore-thermal\n", "main0-thermal\n"]
    {
        assert_eq!(add(("thermal_zone1", name, "41200\n")), Some(41.0), "{name}");
    }
}
