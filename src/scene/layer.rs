//! A layer is anything that can fill the display: a page, an alert, a menu or a brief message.

use serde::{Deserialize, Serialize};

use super::{Alert, Canvas, Owner, Page, Time, Turn};
use crate::nanoseconds;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    pub content: Content,
    pub canvas: Canvas,
    pub owner: Owner,
    #[serde(with = "nanoseconds::optional")]
    pub ends_at: Option<Time>,
    /// A layer that is shown gets a higher rank than all others. It has rank 0 until then.
    pub rank: u64,
    pub turn: Option<Turn>,
    /// Whether the rotation has reached this layer. Only one page and one alert have this flag.
    pub leads_rotation: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Content {
    Page(Box<Page>),
    Alert(Alert),
    Menu,
    /// A test screen, or a brief answer to a key, such as "Paused".
    Message,
}

impl Layer {
    pub fn new(content: Content, canvas: Canvas) -> Self {
        let owner = Owner::Nobody;
        Self { content, canvas, owner, ends_at: None, rank: 0, turn: None, leads_rotation: false }
    }

    pub fn page(&self) -> Option<&Page> {
        if let Content::Page(page) = &self.content { Some(page) } else { None }
    }

    pub fn page_mut(&mut self) -> Option<&mut Page> {
        if let Content::Page(page) = &mut self.content { Some(page) } else { None }
    }

    pub fn alert(&self) -> Option<&Alert> {
        if let Content::Alert(alert) = &self.content { Some(alert) } else { None }
    }

    pub fn is_page(&self) -> bool {
        self.page().is_some()
    }

    pub fn is_alert(&self) -> bool {
        self.alert().is_some()
    }

    pub fn is_permanent_alert(&self) -> bool {
        self.is_alert() && self.ends_at.is_none()
    }
}
