//! The page that reports a mistake in a config file.

use std::time::Duration;

use anyhow::Result;

use super::{CommandId, Destination, Layer, Motion, Name, Owner, Printer, Scene, Time};
use crate::screen::Target;
use crate::text::{Text, Wrap};

const NAME: &str = "config-error";

impl Scene {
    /// Adds the page for the mistakes at these places, or removes it if there are none. A page of that
    /// name that belongs to someone else is left alone. `page_time` is the usual time for one page.
    pub fn report_config_errors(
        &mut self,
        id: CommandId,
        places: &[String],
        page_time: Duration,
        now: Time,
    ) -> Result<()> {
        let name: Name = NAME.parse().map_err(anyhow::Error::msg)?;
        let owner = Owner::Process(id);
        let existing = self.find(&name);
        if existing.is_some_and(|index| self.layers[index].owner != owner) {
            return Ok(());
        }
        let heading = match places.len() {
            0 => {
                self.remove(now, |layer| layer.is_named(&name));
                return Ok(());
            }
            1 => "Config error".into(),
            count => format!("{count} config errors"),
        };
        let place = Text::new(places[0].clone().into()).on_one_line();
        let text = match self.panel.geometry.rows {
            1 => format!("{heading}: {place}"),
            2 => format!("{heading}\n{place}"),
            _ => format!("{heading}\n{place}\nFor details, run\nlcdctl doctor"),
        };
        let printer = Printer::plain(self.panel, Target::Screen, Wrap::Scroll);
        let canvas = self.write_to(&Destination::of(name.clone()), now)?;
        printer.print(canvas, &Text::new(text.into()), now)?;
        self.set_owner(&name, owner)?;
        self.configure_page(&name, |settings| {
            settings.order = i32::MAX;
            settings.duration = (page_time == Motion::NEVER).then_some(Motion::DEFAULT.page);
        })?;
        // The current page may have no time limit. The rotation would then never reach this page.
        if existing.is_none() && !self.is_paused { self.show_page(&name, now) } else { Ok(()) }
    }

    pub fn has_config_error(&self) -> bool {
        self.layers.iter().any(Layer::is_config_error)
    }
}

impl Layer {
    pub(super) fn is_config_error(&self) -> bool {
        matches!(self.owner, Owner::Process(_))
            && self.page().is_some_and(|page| page.name.to_string() == NAME)
    }
}
