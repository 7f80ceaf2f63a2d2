//! `bar --follow`: keeps the newest value until it has been drawn.

use anyhow::Result;

use super::Follower;
use crate::scene::{CommandId, Destination, Scene, Time};
use crate::tasks::FieldFor;
use crate::text::Text;
use crate::text::number::Scale;

#[derive(Clone)]
pub struct BarLines<'a> {
    field: FieldFor<'a>,
    scale: Scale,
    destination: Destination,
    /// How full the bar is for the newest line.
    fraction: Option<f64>,
}

impl<'a> BarLines<'a> {
    pub fn new(field: FieldFor<'a>, scale: Scale, destination: Destination) -> Self {
        Self { field, scale, destination, fraction: None }
    }
}

impl Follower for BarLines<'_> {
    fn push(&mut self, line: &[u8], _: &Scene) -> Result<()> {
        let text = Text::new(line.into());
        if !text.is_blank() {
            self.fraction = Some(self.scale.fraction_of(&text)?);
        }
        Ok(())
    }

    fn preview(&mut self, lines: &[Vec<u8>], scene: &Scene) {
        // An unfinished line may not be valid yet.
        lines.iter().for_each(|line| drop(self.push(line, scene)));
    }

    fn has_news(&self) -> bool {
        self.fraction.is_some()
    }

    fn show(&mut self, scene: &mut Scene, _: CommandId, now: Time) -> Result<()> {
        let Some(fraction) = self.fraction.take() else { return Ok(()) };
        let field = (self.field)(scene.panel)?;
        scene.write_to(&self.destination, now)?.edit(|screen| screen.draw_bar(field, fraction));
        Ok(())
    }
}
