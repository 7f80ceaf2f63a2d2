//! Scrolls a text that may be too long to store.

use anyhow::Result;

use super::FieldFor;
use crate::driver::{EventLoop, Task};
use crate::scene::{CommandId, Destination, Marquee, MarqueeKind, Motion, Scene, Time};
use crate::screen::Panel;
use crate::text::Text;

pub struct Scroll<'a> {
    text: Text,
    field: FieldFor<'a>,
    destination: Destination,
    motion: Motion,
    /// Whether the task ends when the end of the text is visible.
    only_once: bool,
    /// The marquee, and the panel that it was made for.
    marquee: Option<(Marquee, Panel)>,
    /// Whether the stored scene has that marquee.
    has_started: bool,
    is_at_end: bool,
    is_done: bool,
}

impl<'a> Scroll<'a> {
    pub fn new(
        text: Text,
        field: FieldFor<'a>,
        destination: Destination,
        motion: Motion,
        only_once: bool,
    ) -> Self {
        let (marquee, has_started, is_at_end, is_done) = Default::default();
        Self {
            text,
            field,
            destination,
            motion,
            only_once,
            marquee,
            has_started,
            is_at_end,
            is_done,
        }
    }

    fn start(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        let field = (self.field)(scene.panel)?;
        let mut marquee = Marquee::new(MarqueeKind::Command(id), field, self.text.clone(), now);
        let canvas = scene.write_to(&self.destination, now)?;
        canvas.add_command_marquee(&marquee);
        canvas.draw_command_marquee(&mut marquee, |_| {});
        self.is_at_end = marquee.overhang() == 0;
        self.marquee = Some((marquee, scene.panel));
        Ok(())
    }
}

impl Task for Scroll<'_> {
    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        let panel = event_loop.config().panel;
        self.has_started &= self.marquee.as_ref().is_some_and(|(_, old)| *old == panel);
        self.is_done |= self.has_started && !event_loop.scene().has_marquee_of(event_loop.id());
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        match &self.marquee {
            _ if self.is_done => None,
            Some((marquee, _)) if self.has_started => Some(marquee.due(self.motion)),
            _ => Some(Time::ZERO),
        }
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        let Some((marquee, panel)) = self.marquee.as_mut().filter(|_| self.has_started) else {
            return self.start(scene, id, now);
        };
        if scene.panel == *panel && scene.has_marquee_of(id) {
            // The position depends only on the time, so a repeated edit does no harm.
            scene.write_to(&self.destination, now)?.draw_command_marquee(marquee, |marquee| {
                marquee.advance(now, self.motion);
                self.is_at_end = self.only_once && marquee.stop_at_end();
            });
        }
        Ok(())
    }

    fn stored(&mut self, _: &mut EventLoop) -> Result<()> {
        (self.has_started, self.is_done) = (true, self.is_at_end);
        Ok(())
    }

    fn is_done(&self) -> bool {
        self.is_done
    }
}
