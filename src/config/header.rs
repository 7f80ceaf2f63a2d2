//! The Raspberry Pi's 40-pin header.

use std::fs;
use std::ops::RangeInclusive;

/// The first Compute Modules bring out these GPIOs too. On other Pis, they belong to on-board devices.
const COMPUTE_MODULE_GPIOS: RangeInclusive<u32> = 28..=45;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HeaderPin {
    Gpio(u32),
    Ground,
    Power(&'static str),
}

/// The position of each GPIO on the header, starting with GPIO0.
const POSITIONS: [u32; 28] = [
    27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18,
    22, 37, 13,
];

pub fn position_of(gpio: u32) -> Option<u32> {
    POSITIONS.get(gpio as usize).copied()
}

pub fn at(position: u32) -> Option<HeaderPin> {
    match position {
        1 | 17 => Some(HeaderPin::Power("3.3 V")),
        2 | 4 => Some(HeaderPin::Power("5 V")),
        6 | 9 | 14 | 20 | 25 | 30 | 34 | 39 => Some(HeaderPin::Ground),
        _ => (0..).zip(POSITIONS).find(|pin| pin.1 == position).map(|pin| HeaderPin::Gpio(pin.0)),
    }
}

/// Whether a wire can be connected to this GPIO on this Pi.
pub fn is_usable(gpio: u32) -> bool {
    let model = || fs::read_to_string("/proc/device-tree/model").unwrap_or_default();
    position_of(gpio).is_some() || COMPUTE_MODULE_GPIOS.contains(&gpio) && has_46_gpios(&model())
}

/// The Compute Modules 1, 3 and 4S have 46 GPIOs. The first one has no number in its name.
fn has_46_gpios(model: &str) -> bool {
    let Some((_, rest)) = model.split_once("Compute Module") else { return false };
    let version = rest.split([' ', '\0', '\n']).find(|word| !word.is_empty()).unwrap_or("");
    matches!(version, "" | "1" | "IO" | "Rev" | "4S") || version.starts_with('3')
}

/// Whether a GPIO goes high when nothing drives it.
pub fn is_pulled_up(gpio: u32) -> bool {
    matches!(gpio, 0..=8 | 34..=36)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_some_compute_modules_have_more_gpios() {
        for (model, expected) in [
            ("Compute Module Rev 1.0", true),
            ("Compute Module IO board rev1", true),
            ("Compute Module 3 Plus Rev 1.0", true),
            ("Compute Module 3 IO board V3.0", true),
            ("Compute Module 4S Rev 1.0", true),
            ("Compute Module 4 Rev 1.1", false),
            ("Compute Module 5 Lite Rev 1.0", false),
            ("3 Model B Rev 1.2", false),
        ] {
            assert_eq!(has_46_gpios(&format!("Raspberry Pi {model}\0")), expected, "{model}");
        }
    }

    #[test]
    fn each_of_the_40_positions_is_one_thing() {
        let gpios =
            (1..=40).filter(|&position| matches!(at(position).unwrap(), HeaderPin::Gpio(_)));
        assert_eq!(gpios.count(), POSITIONS.len());
        assert_eq!([at(0), at(41)], [None, None]);
        assert_eq!([2, 17, 25, 26].map(|gpio| position_of(gpio).unwrap()), [3, 11, 22, 37]);
    }
}
