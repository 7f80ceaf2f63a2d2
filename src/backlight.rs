//! What is asked of a backlight, and the nearest that each kind of lamp comes to it.

use std::str::FromStr;

/// Red, green and blue.
pub type Rgb = [u8; 3];

pub const DARK: Rgb = [0; 3];
pub const WHITE: Rgb = [255; 3];

pub const COLOURS: [(&str, Rgb); 8] = [
    ("red", [255, 0, 0]),
    ("green", [0, 255, 0]),
    ("blue", [0, 0, 255]),
    ("yellow", [255, 255, 0]),
    ("cyan", [0, 255, 255]),
    ("magenta", [255, 0, 255]),
    ("white", WHITE),
    ("orange", [255, 128, 0]),
];

/// The level and the colour are kept while it is off.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Backlight {
    pub on: bool,
    /// In percent, from 1.
    pub level: u8,
    pub colour: Rgb,
}

/// A change to a backlight, which leaves the rest of it as it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    On,
    Off,
    /// In percent, from 1.
    Level(u8),
    Colour(Rgb),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lamp {
    Switched,
    Dimmed,
    /// Each of the three colours is on or off.
    Tricolour,
    FullColour,
}

impl Backlight {
    pub const DEFAULT: Self = Self { on: true, level: 100, colour: WHITE };

    pub fn with(self, setting: Setting) -> Self {
        // Black is no colour to come back on in.
        let colour = if self.colour == DARK { WHITE } else { self.colour };
        match setting {
            Setting::Off => Self { on: false, ..self },
            Setting::On => Self { on: true, colour, ..self },
            Setting::Level(level) => Self { on: true, level, colour },
            Setting::Colour(colour) => Self { on: true, colour, ..self },
        }
    }
}

impl Lamp {
    /// The light that it gives.
    pub fn glow(self, Backlight { on, level, colour }: Backlight) -> Rgb {
        // Rounded up, so that what is on never looks off.
        let dimmed = |full: u8| (u16::from(full) * u16::from(level)).div_ceil(100) as u8;
        let brightest = colour.into_iter().fold(1, u8::max);
        match self {
            _ if !on => DARK,
            Self::Switched => WHITE,
            Self::Dimmed => WHITE.map(dimmed),
            Self::Tricolour => colour.map(|part| if part > brightest / 2 { 255 } else { 0 }),
            Self::FullColour => colour.map(dimmed),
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
        let colour = |digits| hex::FromHex::from_hex(digits).ok().map(Self::Colour);
        let setting = match text.as_str() {
            "on" => Some(Self::On),
            "off" => Some(Self::Off),
            _ => (text.strip_suffix('%').and_then(level))
                .or_else(|| text.strip_prefix('#').and_then(colour))
                .or_else(|| COLOURS.iter().find(|it| it.0 == text).map(|it| Self::Colour(it.1))),
        };
        setting.ok_or_else(|| {
            let names = COLOURS.map(|(name, _)| name).join(", ");
            format!("expected on, off, 0% to 100%, '#RRGGBB' in quotes, or one of {names}")
        })
    }
}

/// A colour's name, or `#RRGGBB`.
pub fn name_of(colour: Rgb) -> String {
    match COLOURS.iter().find(|known| known.1 == colour) {
        Some((name, _)) => name.to_string(),
        None => format!("#{}", hex::encode_upper(colour)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_lamp_does_the_nearest_thing() {
        let lamps = [Lamp::Switched, Lamp::Dimmed, Lamp::Tricolour, Lamp::FullColour];
        for (settings, glows) in [
            ("0%", "#000000 #000000 #000000 #000000"),
            ("0,2%", "white #030303 white #030303"),
            ("Orange 40% off ON", "white #666666 yellow #663400"),
            ("#200a00", "white white red #200A00"),
            ("#000000", "white white #000000 #000000"),
            ("#000000 on", "white white white white"),
        ] {
            let settings = settings.split(' ').map(|word| word.parse().unwrap());
            let backlight = settings.fold(Backlight::DEFAULT, Backlight::with);
            assert_eq!(lamps.map(|lamp| name_of(lamp.glow(backlight))).join(" "), glows);
        }
    }

    #[test]
    fn what_is_no_setting_is_refused() {
        for text in ["", "50", "101%", "-1%", "nan%", "#fff", "#gg0000", "#ééé", "pink"] {
            assert!(text.parse::<Setting>().is_err(), "{text}");
        }
    }
}
