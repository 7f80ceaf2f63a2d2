//! The record of an overlay.

use serde::{Deserialize, Serialize};

use super::light::SettingRecord;
use super::marquee::MarqueeRecord;
use super::nanoseconds;
use crate::scene::{Alert, Canvas, Content, Overlay, Time};
use crate::screen::Screen;
use crate::text::{Align, Text};

#[derive(Serialize, Deserialize)]
pub struct OverlayRecord {
    content: ContentRecord,
    screen: Screen,
    marquees: Vec<MarqueeRecord>,
    began_at: u64,
    ends_at: Option<u64>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum ContentRecord {
    Alert(AlertRecord),
    /// The number is the id of the client that shows the menu.
    Menu(u32),
}

#[derive(Serialize, Deserialize)]
struct AlertRecord {
    id: Option<String>,
    text: String,
    is_from_japanese: bool,
    #[serde(with = "AlignRecord")]
    align: Align,
    light: SettingRecord,
    extra_rows: usize,
    first_row: usize,
    moved_at: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Align", rename_all = "lowercase")]
enum AlignRecord {
    Left,
    Center,
    Right,
}

impl From<&Overlay> for OverlayRecord {
    fn from(overlay: &Overlay) -> Self {
        Self {
            content: match &overlay.content {
                Content::Alert(alert) => ContentRecord::Alert(alert.into()),
                Content::Menu { owner } => ContentRecord::Menu(*owner),
            },
            screen: overlay.canvas.screen.clone(),
            marquees: overlay.canvas.marquees.iter().map(Into::into).collect(),
            began_at: nanoseconds(overlay.began_at),
            ends_at: overlay.ends_at.map(nanoseconds),
        }
    }
}

impl OverlayRecord {
    pub fn read(self) -> Option<Overlay> {
        let mut canvas = Canvas::new(self.screen);
        canvas.marquees = self.marquees.into_iter().map(Into::into).collect();
        Some(Overlay {
            content: match self.content {
                ContentRecord::Alert(alert) => Content::Alert(alert.read()?),
                ContentRecord::Menu(owner) => Content::Menu { owner },
            },
            canvas,
            began_at: Time::from_nanos(self.began_at),
            ends_at: self.ends_at.map(Time::from_nanos),
        })
    }
}

impl From<&Alert> for AlertRecord {
    fn from(alert: &Alert) -> Self {
        Self {
            id: alert.id.as_ref().map(ToString::to_string),
            text: alert.text.as_line(),
            is_from_japanese: alert.text.is_from_japanese,
            align: alert.align,
            light: alert.light.into(),
            extra_rows: alert.extra_rows,
            first_row: alert.first_row,
            moved_at: nanoseconds(alert.moved_at),
        }
    }
}

impl AlertRecord {
    fn read(self) -> Option<Alert> {
        Some(Alert {
            id: self.id.map(|id| id.parse()).transpose().ok()?,
            text: Text::from_line(&self.text, self.is_from_japanese),
            align: self.align,
            light: self.light.into(),
            extra_rows: self.extra_rows,
            first_row: self.first_row,
            moved_at: Time::from_nanos(self.moved_at),
        })
    }
}
