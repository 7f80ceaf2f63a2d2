//! Backlight settings, and the light that each kind of backlight gives for them.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The red, green and blue parts of a colour.
pub type Rgb = [u8; 3];

pub const BLACK: Rgb = [0; 3];
pub const WHITE: Rgb = [255; 3];

pub const COLORS: [(&str, Rgb); 8] = [
    ("red", [255, 0, 0]),
    ("green", [0, 255, 0]),
    ("blue", [0, 0, 255]),
    ("yellow", [255, 255, 0]),
    ("cyan", [0, 255, 255]),
    ("magenta", [255, 0, 255]),
    ("white", WHITE),
    ("orange", [255, 128, 0]),
];

/// The state of the backlight. The level and the colour are remembered while it is off.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Backlight {
    pub on: bool,
    /// A brightness from 1 to 100 percent.
    pub level: u8,
    #[serde(with = "hex", rename = "colour")]
    pub color: Rgb,
}

/// A change to one part of the backlight's state.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Setting {
    On,
    Off,
    /// A brightness from 1 to 100 percent.
    Level(u8),
    #[serde(rename = "colour")]
    Color(#[serde(with = "hex")] Rgb),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BacklightKind {
    Switched,
    Dimmed,
    /// Each of the three colours can only be on or off.
    ThreeColor,
    FullColor,
}

impl Backlight {
    pub const DEFAULT: Self = Self { on: true, level: 100, color: WHITE };

    pub fn with(self, setting: Setting) -> Self {
        // If the colour is black, turning the light on would have no effect, so white is used.
        let color = if self.color == BLACK { WHITE } else { self.color };
        match setting {
            Setting::Off => Self { on: false, ..self },
            Setting::On => Self { on: true, color, ..self },
            Setting::Level(level) => Self { on: true, level, color },
            Setting::Color(color) => Self { on: true, color, ..self },
        }
    }
}

impl BacklightKind {
    /// Returns the colour that this kind of backlight really shows for a state.
    pub fn output(self, Backlight { on, level, color }: Backlight) -> Rgb {
        // Round up, so that a light that is on never looks off.
        let dimmed = |full: u8| (u16::from(full) * u16::from(level)).div_ceil(100) as u8;
        let brightest = color.into_iter().fold(1, u8::max);
        match self {
            _ if !on => BLACK,
            Self::Switched => WHITE,
            Self::Dimmed => WHITE.map(dimmed),
            Self::ThreeColor => color.map(|part| if part > brightest / 2 { 255 } else { 0 }),
            Self::FullColor => color.map(dimmed),
        }
    }
}

impl FromStr for Setting {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim().to_lowercase();
        let level = |percent: &str| match percent.trim().replace(',', ".").parse::<f64>().ok()? {
            0.0 => Some(Self::Off),
            percent @ 0.0..=100.0 => Some(Self::Level(percent.round().max(1.0) as u8)),
            _ => None,
        };
        let color = |digits| hex::FromHex::from_hex(digits).ok().map(Self::Color);
        let setting = match text.as_str() {
            "on" => Some(Self::On),
            "off" => Some(Self::Off),
            _ => (text.strip_suffix('%').and_then(level))
                .or_else(|| text.strip_prefix('#').and_then(color))
                .or_else(|| {
                    COLORS.iter().find(|(name, _)| *name == text).map(|&(_, rgb)| Self::Color(rgb))
                }),
        };
        setting.ok_or_else(|| {
            if level(&text).is_some() {
                return format!("a level from 0% to 100% needs a percent sign, as in {text}%");
            }
            let names = COLORS.map(|(name, _)| name).join(", ");
            format!("expected on, off, 0% to 100%, '#RRGGBB' in quotes, or one of {names}")
        })
    }
}

/// Returns a colour's name, or `#RRGGBB` if it has none.
pub fn name_of(color: Rgb) -> String {
    match COLORS.iter().find(|known| known.1 == color) {
        Some((name, _)) => name.to_string(),
        None => format!("#{}", hex::encode_upper(color)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_backlight_shows_what_it_can() {
        let kinds = [
            BacklightKind::Switched,
            BacklightKind::Dimmed,
            BacklightKind::ThreeColor,
            BacklightKind::FullColor,
        ];
        for (settings, colors) in [
            ("0%", "#000000 #000000 #000000 #000000"),
            ("0,2%", "white #030303 white #030303"),
            ("Orange 40% off ON", "white #666666 yellow #663400"),
            ("#200a00", "white white red #200A00"),
            ("#000000", "white white #000000 #000000"),
            ("#000000 on", "white white white white"),
        ] {
            let settings = settings.split(' ').map(|word| word.parse().unwrap());
            let backlight = settings.fold(Backlight::DEFAULT, Backlight::with);
            assert_eq!(
                kinds.map(|backlight_kind| name_of(backlight_kind.output(backlight))).join(" "),
                colors
            );
        }
    }

    #[test]
    fn what_is_no_setting_is_refused() {
        for text in ["", "50", "101%", "-1%", "nan%", "#fff", "#gg0000", "#ééé", "pink"] {
            assert!(text.parse::<Setting>().is_err(), "{text}");
        }
    }
}
