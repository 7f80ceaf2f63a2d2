//! The record of a page.

use serde::{Deserialize, Serialize};

use super::marquee::MarqueeRecord;
use super::nanoseconds;
use crate::layout::Template;
use crate::scene::{Canvas, Expiry, Origin, Page, Scene, Time};
use crate::screen::{Panel, Screen};

#[derive(Serialize, Deserialize)]
pub struct PageRecord {
    name: String,
    screen: Screen,
    marquees: Vec<MarqueeRecord>,
    expiry: Option<ExpiryRecord>,
    /// Each row that has a template, with that template.
    layout: Vec<(usize, String)>,
    order: i32,
    duration: Option<u64>,
    origin: OriginRecord,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum OriginRecord {
    User,
    Config,
    Dashboard,
}

#[derive(Serialize, Deserialize)]
struct ExpiryRecord {
    lifetime: u64,
    at: u64,
}

impl From<&Page> for PageRecord {
    fn from(page: &Page) -> Self {
        Self {
            name: page.name.to_string(),
            layout: page
                .canvas
                .layout
                .iter()
                .map(|(&row, template)| (row, template.source().into()))
                .collect(),
            order: page.order,
            duration: page.duration.map(nanoseconds),
            origin: match page.origin {
                Origin::User => OriginRecord::User,
                Origin::Config => OriginRecord::Config,
                Origin::Dashboard => OriginRecord::Dashboard,
            },
            screen: page.canvas.screen.clone(),
            marquees: page.canvas.marquees.iter().map(Into::into).collect(),
            expiry: page.expiry.map(|Expiry { lifetime, at }| ExpiryRecord {
                lifetime: nanoseconds(lifetime),
                at: nanoseconds(at),
            }),
        }
    }
}

impl PageRecord {
    pub fn read(self) -> Option<Page> {
        let template =
            |(row, source): &(usize, String)| Some((*row, Template::parse(source, *row).ok()?));
        Some(Page {
            name: self.name.parse().ok()?,
            canvas: Canvas {
                screen: self.screen,
                layout: self.layout.iter().map(template).collect::<Option<_>>()?,
                marquees: self.marquees.into_iter().map(Into::into).collect(),
            },
            order: self.order,
            duration: self.duration.map(Time::from_nanos),
            origin: match self.origin {
                OriginRecord::User => Origin::User,
                OriginRecord::Config => Origin::Config,
                OriginRecord::Dashboard => Origin::Dashboard,
            },
            expiry: self.expiry.map(|ExpiryRecord { lifetime, at }| Expiry {
                lifetime: Time::from_nanos(lifetime),
                at: Time::from_nanos(at),
            }),
        })
    }
}

/// Makes a scene that has these pages and nothing else. Its panel is provisional, because the
/// file does not describe the hardware.
pub fn scene_with_pages(records: Vec<PageRecord>) -> Option<Scene> {
    let pages: Vec<_> = records.into_iter().map(PageRecord::read).collect::<Option<_>>()?;
    let screen = pages.first()?.canvas.screen.clone();
    Some(Scene { pages, ..Scene::with_screen(Panel::of_size(screen.geometry), screen) })
}
