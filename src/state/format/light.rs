//! The records of the backlight.

use serde::{Deserialize, Serialize};

use super::nanoseconds;
use crate::backlight::{Backlight, Setting};
use crate::scene::{Time, TimedLight};

#[derive(Serialize, Deserialize)]
pub struct BacklightRecord {
    on: bool,
    level: u8,
    #[serde(with = "hex", rename = "colour")]
    color: [u8; 3],
}

#[derive(Serialize, Deserialize)]
pub struct TimedLightRecord {
    value: SettingRecord,
    began_at: u64,
    ends_at: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SettingRecord {
    On,
    Off,
    Level(u8),
    #[serde(rename = "colour")]
    Color(#[serde(with = "hex")] [u8; 3]),
}

impl From<Backlight> for BacklightRecord {
    fn from(Backlight { on, level, color }: Backlight) -> Self {
        Self { on, level, color }
    }
}

impl From<BacklightRecord> for Backlight {
    fn from(BacklightRecord { on, level, color }: BacklightRecord) -> Self {
        Self { on, level, color }
    }
}

impl From<TimedLight> for TimedLightRecord {
    fn from(light: TimedLight) -> Self {
        let (began_at, ends_at) = (nanoseconds(light.began_at), nanoseconds(light.ends_at));
        Self { value: light.setting.into(), began_at, ends_at }
    }
}

impl From<TimedLightRecord> for TimedLight {
    fn from(record: TimedLightRecord) -> Self {
        let [began_at, ends_at] = [record.began_at, record.ends_at].map(Time::from_nanos);
        Self { setting: record.value.into(), began_at, ends_at }
    }
}

impl From<Setting> for SettingRecord {
    fn from(setting: Setting) -> Self {
        match setting {
            Setting::On => Self::On,
            Setting::Off => Self::Off,
            Setting::Level(level) => Self::Level(level),
            Setting::Color(color) => Self::Color(color),
        }
    }
}

impl From<SettingRecord> for Setting {
    fn from(record: SettingRecord) -> Self {
        match record {
            SettingRecord::On => Self::On,
            SettingRecord::Off => Self::Off,
            SettingRecord::Level(level) => Self::Level(level),
            SettingRecord::Color(color) => Self::Color(color),
        }
    }
}
