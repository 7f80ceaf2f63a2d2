//! Dims the backlight with one of the Pi's hardware PWM channels. The setting outlives the process.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::fs::Access;

use super::device_tree;
use crate::error::{failure, is_root};

pub const PWM_GPIOS: [u32; 4] = [12, 13, 18, 19];
/// The end of each PWM device's name, and its channel for each of [`PWM_GPIOS`]. The chip's number
/// cannot be used: on a Pi 5, pwmchip0 may control the fan.
const DEVICES: [(&str, [u32; 4]); 2] =
    [("20c000.pwm", [0, 1, 0, 1]), ("1f00098000.pwm", [0, 1, 2, 3])];
/// 1 kHz is too fast to see, and slow enough for any transistor.
const PERIOD_NANOSECONDS: u32 = 1_000_000;
/// udev gives a new channel's files to the group `gpio` some time after the export.
const UDEV_TIME: Duration = Duration::from_secs(1);
const FILES: [&str; 4] = ["period", "polarity", "duty_cycle", "enable"];
const CLASS: &str = "sys/class/pwm";

/// The settings of a backlight that a PWM channel dims.
#[derive(Clone, Copy, Debug)]
pub struct Pwm {
    pub gpio: u32,
    /// Whether the output is low while the light is on, as a PNP transistor needs.
    pub is_active_low: bool,
}

/// A channel that has been exported.
#[derive(Debug)]
pub struct PwmChannel {
    directory: PathBuf,
    is_active_low: bool,
}

impl Pwm {
    /// Returns the line of config.txt that connects the channel to the GPIO.
    pub fn overlay(self) -> String {
        format!("dtoverlay=pwm,pin={},func={}", self.gpio, self.pin_function())
    }

    /// Returns the number under which the overlay and the device tree know this pin's PWM function.
    fn pin_function(self) -> u32 {
        if self.gpio < 18 { 4 } else { 2 }
    }

    /// Checks that the channel could be used, and changes nothing. Returns its directory.
    pub fn check(self) -> Result<PathBuf> {
        let (chip, number) = self.find(Path::new("/"))?;
        let channel = chip.join(format!("pwm{number}"));
        let file = if channel.exists() { channel.join("duty_cycle") } else { chip.join("export") };
        rustix::fs::access(&file, Access::WRITE_OK)
            .map_err(|errno| cannot_write(&file, &errno.into()))?;
        Ok(channel)
    }

    /// Fails if the device tree says that the channel's output does not reach the GPIO. Returns
    /// false if the tree does not say.
    pub fn check_pin(self) -> Result<bool> {
        self.check_pin_under(Path::new("/"))
    }

    fn check_pin_under(self, root: &Path) -> Result<bool> {
        let (chip, _) = self.find(root)?;
        let pins = device_tree::pins_of(&chip.join("device"), root);
        let gpio = self.gpio;
        let cause = match pins.iter().find(|pin| pin.gpio == gpio) {
            Some(pin) if pin.function.is_some_and(|function| function != self.pin_function()) => {
                format!("GPIO{gpio} is set to another function than PWM")
            }
            None if !pins.is_empty() => {
                let names: Vec<_> = pins.iter().map(|pin| format!("GPIO{}", pin.gpio)).collect();
                format!(
                    "hardware PWM is connected to {}, and not to GPIO{gpio}",
                    names.join(" and ")
                )
            }
            found => return Ok(found.is_some()),
        };
        let hint = format!(
            "put `{}` in config.txt, in place of any other pwm overlay, and reboot",
            self.overlay()
        );
        Err(failure(format!("cannot dim the backlight, because {cause}"), hint))
    }

    /// Exports the channel if necessary, and waits until it can be used.
    pub fn open(self) -> Result<PwmChannel> {
        self.open_under(Path::new("/"))
    }

    fn open_under(self, root: &Path) -> Result<PwmChannel> {
        let (chip, number) = self.find(root)?;
        let directory = chip.join(format!("pwm{number}"));
        let export = chip.join("export");
        if !directory.exists() {
            match fs::write(&export, number.to_string()) {
                Err(error) if error.kind() != ErrorKind::ResourceBusy => {
                    return Err(cannot_write(&export, &error));
                }
                _ => wait_until_writable(&directory),
            }
        }
        Ok(PwmChannel { directory, is_active_low: self.is_active_low })
    }

    /// Returns the chip's directory and the number of the channel.
    fn find(self, root: &Path) -> Result<(PathBuf, u32)> {
        let index = PWM_GPIOS.iter().position(|&gpio| gpio == self.gpio);
        let identify = |chip: PathBuf| {
            let device = fs::read_link(chip.join("device")).ok()?;
            let (_, channels) =
                DEVICES.iter().find(|(end, _)| device.to_string_lossy().ends_with(end))?;
            Some((chip, channels[index?]))
        };
        let mut chips = fs::read_dir(root.join(CLASS)).into_iter().flatten().flatten();
        chips.find_map(|entry| identify(entry.path())).ok_or_else(|| {
            let gpio = self.gpio;
            failure(
                format!(
                    "cannot dim the backlight, because hardware PWM is not enabled for GPIO{gpio}"
                ),
                format!("add `{}` to config.txt and reboot", self.overlay()),
            )
        })
    }
}

impl PwmChannel {
    /// Sets the brightness as the eye sees it, from 0 to 255.
    pub fn set(&self, brightness: u8) -> Result<()> {
        let period = PERIOD_NANOSECONDS.to_string();
        if !self.holds("period", &period) {
            // The kernel refuses a period that is shorter than the duty cycle.
            self.write("duty_cycle", "0")?;
            self.write("period", &period)?;
        }
        // The polarity keeps whatever another program has written.
        self.write("polarity", if self.is_active_low { "inversed" } else { "normal" })?;
        self.write("duty_cycle", &duty_cycle(brightness).to_string())?;
        // The channel stays enabled even at 0%, because a disabled output has no defined level.
        self.write("enable", "1")
    }

    fn holds(&self, name: &str, value: &str) -> bool {
        fs::read_to_string(self.directory.join(name)).is_ok_and(|contents| contents.trim() == value)
    }

    fn write(&self, name: &str, value: &str) -> Result<()> {
        if self.holds(name, value) {
            return Ok(());
        }
        let path = self.directory.join(name);
        fs::write(&path, value).map_err(|error| cannot_write(&path, &error))
    }
}

fn wait_until_writable(channel: &Path) {
    let began = Instant::now();
    let is_writable = |name| rustix::fs::access(channel.join(name), Access::WRITE_OK).is_ok();
    while !FILES.into_iter().all(is_writable) && began.elapsed() < UDEV_TIME {
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Converts perceived brightness to emitted light, with the CIE 1976 lightness formula.
fn duty_cycle(brightness: u8) -> u32 {
    let lightness = f64::from(brightness) * 100.0 / 255.0;
    let luminance =
        if lightness <= 8.0 { lightness / 903.3 } else { ((lightness + 16.0) / 116.0).powi(3) };
    (luminance * f64::from(PERIOD_NANOSECONDS)).round() as u32
}

fn cannot_write(path: &Path, error: &io::Error) -> anyhow::Error {
    let hint = match error.kind() {
        ErrorKind::PermissionDenied if !is_root() => {
            "join the group \"gpio\" with `sudo usermod -aG gpio $USER` and log in again; outside Raspberry Pi OS, also install 60-lcdctl-gpio.rules from lcdctl's examples"
        }
        _ => {
            "check that no other driver, such as analogue audio, uses this PWM channel, and see `dmesg`"
        }
    };
    failure(format!("cannot dim the backlight through {}: {error}", path.display()), hint)
}

#[cfg(test)]
mod tests {
    use std::os::unix::fs::symlink;

    use super::*;
    use crate::cli::describe;

    /// Returns the chip's directory.
    fn add_chip(root: &Path, name: &str, device: &str) -> PathBuf {
        let chip = root.join(CLASS).join(name);
        fs::create_dir_all(chip.join("pwm2")).unwrap();
        fs::create_dir_all(root.join(device).join("of_node")).unwrap();
        symlink(root.join(device), chip.join("device")).unwrap();
        chip
    }

    #[test]
    fn the_channel_is_found_by_its_device_and_the_fan_is_left_alone() {
        let root = tempfile::tempdir().unwrap();
        let open = |is_active_low| Pwm { gpio: 18, is_active_low }.open_under(root.path());
        let fan = add_chip(root.path(), "pwmchip0", "1f0009c000.pwm").join("pwm2");
        assert!(describe(&open(false).unwrap_err()).contains("dtoverlay=pwm,pin=18,func=2"));
        let backlight = add_chip(root.path(), "pwmchip2", "1f00098000.pwm").join("pwm2");
        for (is_active_low, brightness, expected) in [
            (false, 255, "1000000 normal 1000000 1"),
            (true, 128, "1000000 inversed 185833 1"),
            (false, 0, "1000000 normal 0 1"),
        ] {
            open(is_active_low).unwrap().set(brightness).unwrap();
            let files = FILES.map(|name| fs::read_to_string(backlight.join(name)).unwrap());
            assert_eq!(files.join(" "), expected);
        }
        assert_eq!(fs::read_dir(fan).unwrap().count(), 0);
    }

    #[test]
    fn the_device_tree_says_which_pin_the_channel_reaches() {
        let cells = |numbers: &[u32]| {
            Vec::from_iter(numbers.iter().flat_map(|number| number.to_be_bytes()))
        };
        for (properties, expected) in [
            (vec![], ""),
            (vec![("brcm,pins", cells(&[18, 12])), ("brcm,function", cells(&[2, 4]))], ""),
            (vec![("pins", b"gpio12\0".into())], ""),
            (vec![("pins", b"gpio18\0".into())], "connected to GPIO18, and not to GPIO12"),
            (vec![("brcm,pins", cells(&[40, 41]))], "GPIO40 and GPIO41"),
            (vec![("brcm,pins", cells(&[12])), ("brcm,function", cells(&[2]))], "another function"),
        ] {
            let root = tempfile::tempdir().unwrap();
            let chip = add_chip(root.path(), "pwmchip0", "fe20c000.pwm");
            fs::write(chip.join("device/of_node/pinctrl-0"), cells(&[7])).unwrap();
            let group = root.path().join("proc/device-tree/soc/gpio@7e200000/pwm_pins");
            fs::create_dir_all(&group).unwrap();
            for (name, bytes) in properties.into_iter().chain([("phandle", cells(&[7]))]) {
                fs::write(group.join(name), bytes).unwrap();
            }
            let checked = Pwm { gpio: 12, is_active_low: false }.check_pin_under(root.path());
            let said = checked.map_or_else(|problem| describe(&problem), |_| String::new());
            assert!(said.contains(expected) && said.is_empty() == expected.is_empty(), "{said}");
            assert!(said.is_empty() || said.contains("dtoverlay=pwm,pin=12,func=4"));
        }
    }
}
