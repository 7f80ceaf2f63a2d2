//! Dims the backlight with one of the Pi's hardware PWM channels. The setting outlives the process.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::fs::Access;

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
const FILES: [&str; 3] = ["period", "duty_cycle", "enable"];

#[derive(Clone, Debug)]
pub struct Pwm {
    pub gpio: u32,
    class: PathBuf,
    /// The channel's directory, once it is known to be usable.
    channel: Option<PathBuf>,
}

impl Pwm {
    pub fn on(gpio: u32) -> Self {
        Self { gpio, class: "/sys/class/pwm".into(), channel: None }
    }

    /// Returns the line of config.txt that connects the channel to the GPIO.
    pub fn overlay(&self) -> String {
        format!("dtoverlay=pwm,pin={},func={}", self.gpio, if self.gpio < 18 { 4 } else { 2 })
    }

    /// Checks that the channel could be used, and changes nothing. Returns its directory.
    pub fn check(&self) -> Result<PathBuf> {
        let (chip, number) = self.find()?;
        let channel = chip.join(format!("pwm{number}"));
        let file = if channel.exists() { channel.join("duty_cycle") } else { chip.join("export") };
        rustix::fs::access(&file, Access::WRITE_OK)
            .map_err(|errno| cannot_write(&file, &errno.into()))?;
        Ok(channel)
    }

    /// Exports the channel if necessary. This may wait, so call it without holding the lock.
    pub fn connect(&mut self) -> Result<()> {
        if self.channel.is_some() {
            return Ok(());
        }
        let (chip, number) = self.find()?;
        let channel = chip.join(format!("pwm{number}"));
        let export = chip.join("export");
        if !channel.exists() {
            match fs::write(&export, number.to_string()) {
                Err(error) if error.kind() != ErrorKind::ResourceBusy => {
                    return Err(cannot_write(&export, &error));
                }
                _ => wait_until_writable(&channel),
            }
        }
        self.channel = Some(channel);
        Ok(())
    }

    /// Sets the brightness as the eye sees it, from 0 to 255. Does nothing unless `connect` succeeded.
    pub fn set(&mut self, brightness: u8) -> Result<()> {
        let Some(channel) = self.channel.take() else { return Ok(()) };
        let holds = |name, value: u32| {
            fs::read_to_string(channel.join(name)).is_ok_and(|it| it.trim().parse() == Ok(value))
        };
        let write = |name, value: u32| {
            let path = channel.join(name);
            if holds(name, value) {
                Ok(())
            } else {
                fs::write(&path, value.to_string()).map_err(|error| cannot_write(&path, &error))
            }
        };
        if !holds("period", PERIOD_NANOSECONDS) {
            // The kernel refuses a period that is shorter than the duty cycle.
            write("duty_cycle", 0)?;
            write("period", PERIOD_NANOSECONDS)?;
        }
        write("duty_cycle", duty_cycle(brightness))?;
        // The channel stays enabled even at 0%, because a disabled output has no defined level.
        write("enable", 1)?;
        self.channel = Some(channel);
        Ok(())
    }

    fn find(&self) -> Result<(PathBuf, u32)> {
        let index = PWM_GPIOS.iter().position(|&gpio| gpio == self.gpio);
        let identify = |chip: PathBuf| {
            let device = fs::read_link(chip.join("device")).ok()?;
            let (_, channels) =
                DEVICES.iter().find(|(end, _)| device.to_string_lossy().ends_with(end))?;
            Some((chip, channels[index?]))
        };
        let mut chips = fs::read_dir(&self.class).into_iter().flatten().flatten();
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

#[test]
fn the_channel_is_found_by_its_device_and_the_fan_is_left_alone() {
    let class = tempfile::tempdir().unwrap();
    let mut pwm = Pwm { class: class.path().into(), ..Pwm::on(18) };
    let add_chip = |name: &str, device: &str| {
        let chip = class.path().join(name);
        fs::create_dir_all(chip.join("pwm2")).unwrap();
        std::os::unix::fs::symlink(format!("../../../{device}"), chip.join("device")).unwrap();
        chip.join("pwm2")
    };
    let fan = add_chip("pwmchip0", "1f0009c000.pwm");
    assert!(
        crate::cli::describe(&pwm.connect().unwrap_err()).contains("dtoverlay=pwm,pin=18,func=2")
    );
    let backlight = add_chip("pwmchip2", "1f00098000.pwm");
    pwm.connect().unwrap();
    let mut after = |brightness| {
        pwm.set(brightness).unwrap();
        FILES.map(|name| fs::read_to_string(backlight.join(name)).unwrap()).join(" ")
    };
    assert_eq!(
        [255, 128, 0].map(&mut after),
        ["1000000 1000000 1", "1000000 185833 1", "1000000 0 1"]
    );
    assert_eq!(fs::read_dir(fan).unwrap().count(), 0);
}
