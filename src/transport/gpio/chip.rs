//! Finds and opens the gpiochip that the config file names.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use anyhow::Result;
use rustix::io::Errno;

use super::uapi::{LineInfo, Uapi};
use super::{v1, v2};
use crate::error::{Hint, bad_input, failure, quote};
use crate::transport::node;

const PI_5: &str = "pinctrl-rp1";
const HEADER_LABELS: [&str; 3] = ["pinctrl-bcm2835", "pinctrl-bcm2711", PI_5];

#[derive(Clone, Debug, Default, PartialEq)]
pub enum ChipName {
    /// The chip of a Raspberry Pi's header. Its number differs between models and kernels.
    #[default]
    Header,
    Path(PathBuf),
    Label(String),
}

impl ChipName {
    pub fn parse(text: &str) -> Self {
        let lower = text.to_lowercase();
        let number = lower.trim_start_matches("/dev/").trim_start_matches("gpiochip");
        match number.parse::<u32>() {
            Ok(number) => Self::Path(format!("/dev/gpiochip{number}").into()),
            Err(_) if lower == "auto" => Self::Header,
            Err(_) if text.starts_with('/') => Self::Path(text.into()),
            Err(_) => Self::Label(text.into()),
        }
    }

    fn matches(&self, label: &str) -> bool {
        match self {
            Self::Label(wanted) => wanted.eq_ignore_ascii_case(label),
            _ => HEADER_LABELS.contains(&label),
        }
    }
}

pub struct Chip {
    pub path: PathBuf,
    /// The kernel's name for the chip, even if it was opened through a symbolic link.
    pub name: String,
    pub label: String,
    pub lines: u32,
    pub has_v1: bool,
    pub node: node::Node,
    pub(super) uapi: Box<dyn Uapi>,
}

impl Chip {
    pub fn find(name: &ChipName) -> Result<Self> {
        let chip = match name {
            ChipName::Path(path) => open(path).map_err(|error| cannot_open(path, &error))?,
            _ => search(name)?,
        };
        let path = chip.path().to_owned();
        Self::choose_uapi(chip).map_err(|error| cannot_open(&path, &error))
    }

    fn choose_uapi(mut chip: gpio_cdev::Chip) -> io::Result<Self> {
        // Line 0 always exists, so this request is invalid only if the kernel has no uAPI v1.
        let refusal = chip.line_info(0).err().and_then(|error| Errno::from_io_error(&error));
        let has_v1 = !matches!(refusal, Some(Errno::INVAL | Errno::NOTTY));
        let path = fs::canonicalize(chip.path())?;
        Ok(Self {
            name: chip.name().into(),
            label: chip.label().into(),
            lines: chip.num_lines(),
            has_v1,
            node: node::Node::at(&path),
            uapi: if has_v1 {
                Box::new(chip)
            } else {
                Box::new(gpiocdev::Chip::from_path(&path).map_err(v2::os_error)?)
            },
            path,
        })
    }

    pub fn is_header(&self) -> bool {
        ChipName::Header.matches(&self.label)
    }

    pub fn is_pi_5(&self) -> bool {
        self.label == PI_5
    }

    pub fn line_info(&mut self, offset: u32) -> Result<LineInfo> {
        self.uapi.line_info(offset).map_err(|error| {
            failure(
                format!(
                    "cannot get information from {} about line {offset}: {error}",
                    self.path.display()
                ),
                "see `dmesg` for what happened to the chip",
            )
        })
    }

    pub fn line_named(&mut self, name: &str) -> Result<Option<u32>> {
        for offset in 0..self.lines {
            if self.line_info(offset)?.name.eq_ignore_ascii_case(name) {
                return Ok(Some(offset));
            }
        }
        Ok(None)
    }
}

fn open(path: &Path) -> io::Result<gpio_cdev::Chip> {
    node::require_device(path)?;
    gpio_cdev::Chip::new(path).map_err(v1::os_error)
}

/// Returns each chip once, in order. Symbolic links, such as `gpiochip4` on a Pi 5, are left out.
fn nodes() -> Vec<PathBuf> {
    let entries = fs::read_dir("/dev").into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries
        .filter(|entry| entry.file_name().as_encoded_bytes().starts_with(b"gpiochip"))
        .filter(|entry| entry.file_type().is_ok_and(|kind| !kind.is_symlink()))
        .map(|entry| entry.path())
        .collect();
    paths.sort_by_key(|path| (path.as_os_str().len(), path.clone()));
    paths
}

fn search(name: &ChipName) -> Result<gpio_cdev::Chip> {
    let mut found = Vec::new();
    let mut refused = None;
    for path in nodes() {
        match open(&path) {
            Ok(chip) if name.matches(chip.label()) && *name == ChipName::Header => return Ok(chip),
            Ok(chip) if name.matches(chip.label()) => found.push(chip),
            Ok(_) => {}
            Err(error) => refused = refused.or(Some((path, error))),
        }
    }
    let wanted = match name {
        ChipName::Label(label) => format!("labelled {}", quote(label)),
        _ => "that belongs to a Raspberry Pi's header".into(),
    };
    if found.len() > 1 {
        return Err(bad_input(format!("there is more than one gpiochip {wanted}"), choices()));
    }
    found.pop().ok_or_else(|| match refused {
        Some((path, error)) => cannot_open(&path, &error),
        None => failure(format!("there is no gpiochip {wanted}"), choices()),
    })
}

fn choices() -> Hint {
    let describe = |path: &PathBuf| match open(path) {
        Ok(chip) => format!("{} ({})", chip.name(), chip.label()),
        Err(_) => path.display().to_string(),
    };
    let chips: Vec<_> = nodes().iter().map(describe).collect();
    if chips.is_empty() {
        return Hint::UseSimulator;
    }
    Hint::ChooseChip { existing: chips }
}

fn cannot_open(path: &Path, error: &io::Error) -> anyhow::Error {
    node::cannot_open(path, error, node::GPIOCHIP, choices)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_chip() {
        for text in ["4", "gpiochip4", "GPIOchip4", "/dev/gpiochip4", "/DEV/GPIOCHIP4"] {
            assert_eq!(ChipName::parse(text), ChipName::Path("/dev/gpiochip4".into()), "{text}");
        }
        assert_eq!(ChipName::parse("Auto"), ChipName::Header);
        assert_eq!(ChipName::parse("/dev/LCD"), ChipName::Path("/dev/LCD".into()));
        assert!(ChipName::parse("PCF8574").matches("pcf8574"));
    }
}
