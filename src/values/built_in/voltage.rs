//! Whether a Raspberry Pi has reported a low supply voltage.

use std::fs;
use std::path::Path;
use std::time::Duration;

use super::{Measurement, Probe, Value, time_since_boot};

/// The kernel's flag covers only the last two seconds, which is too short for anyone to notice.
const REMEMBERED_FOR: Duration = Duration::from_secs(60);

pub fn undervoltage(probe: &mut Probe) -> Option<Value> {
    let was_low = check(Path::new("/sys/class/hwmon"), probe, time_since_boot())?;
    Some(Value::from(was_low.to_string()))
}

/// The probe's measurement is the last time at which the flag was set.
fn check(devices: &Path, probe: &mut Probe, now: Duration) -> Option<bool> {
    let mut devices = fs::read_dir(devices).ok()?.flatten().map(|entry| entry.path());
    let sensor = devices.find(|device| {
        fs::read_to_string(device.join("name")).is_ok_and(|name| name.trim() == "rpi_volt")
    })?;
    if fs::read_to_string(sensor.join("in0_lcrit_alarm")).ok()?.trim() == "1" {
        probe.measurement = Some(Measurement { taken_at: now, ..Measurement::default() });
    }
    Some(probe.measurement.as_ref().is_some_and(|low| now < low.taken_at + REMEMBERED_FOR))
}

#[test]
fn a_low_voltage_is_remembered_for_a_minute() {
    let devices = tempfile::tempdir().unwrap();
    let mut probe = Probe::default();
    assert_eq!(check(devices.path(), &mut probe, Duration::ZERO), None);
    let sensor = devices.path().join("hwmon3");
    fs::create_dir(&sensor).unwrap();
    fs::write(sensor.join("name"), "rpi_volt\n").unwrap();
    let seen = [(0, "0\n"), (10, "1\n"), (69, "0\n"), (70, "0\n")].map(|(second, flag)| {
        fs::write(sensor.join("in0_lcrit_alarm"), flag).unwrap();
        check(devices.path(), &mut probe, Duration::from_secs(second)).unwrap()
    });
    assert_eq!(seen, [false, true, true, false]);
}
