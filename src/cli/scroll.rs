//! `lcdctl scroll`

use std::cell::RefCell;
use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::field::{self, FieldOptions};
use super::{Global, value};
use crate::driver::EventLoop;
use crate::scene::{Destination, Marquee, MarqueeKind, Motion, Printer, Role, Scene};
use crate::screen::Target;
use crate::text::{Text, Wrap};

/// Scroll a long text through one row
///
/// Text that fits is printed, and the command exits. Other commands can use the display while the
/// text scrolls. The command exits with 0 when newer scrolling text takes its place, or when its page
/// is removed. For text that keeps scrolling after its command has exited, see `print --wrap scroll`.
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  lcdctl scroll --row 0 --once 'A headline too long for one row'"
)]
#[command(mut_arg("row", field::required))]
pub struct Scroll {
    #[command(flatten)]
    field: FieldOptions,

    /// The time for each step
    #[arg(long, value_name = "DURATION", default_value = "300ms", value_parser = value::interval)]
    interval: Duration,

    /// The extra time for which the beginning of the text is shown
    #[arg(long, value_name = "DURATION", default_value = "0s", value_parser = value::duration)]
    pause: Duration,

    /// Stop after this time [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// Stop when the end of the text is visible
    #[arg(long, conflicts_with = "lifetime")]
    once: bool,

    /// Interpret the same escapes as `print -e`
    #[arg(short, long)]
    escapes: bool,

    /// The text; without it, standard input is read
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,
}

impl Scroll {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field = self.field.field(config.panel.geometry)?;
        let printer = Printer::plain(config.panel, Target::Field(field), Wrap::None);
        let printer = Printer { escapes: self.escapes, ..printer };
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        let destination = global.destination();
        let mut event_loop =
            global.open_event_loop(&config, Role::Background, self.lifetime)?.animated();
        while let Some(marquee) = self.start(&mut event_loop, &destination, &text)? {
            let panel = event_loop.config().panel;
            self.keep_moving(&mut event_loop, &destination, marquee)?;
            if event_loop.config().panel == panel {
                break;
            }
        }
        event_loop.finish()
    }

    /// Shows the beginning of the text. Returns `None` if there is nothing more to do.
    fn start(
        &self,
        event_loop: &mut EventLoop,
        destination: &Destination,
        text: &Text,
    ) -> Result<Option<Marquee>> {
        let kind = MarqueeKind::Command(event_loop.id());
        let marquee = event_loop.apply(|scene, now| {
            let field = self.field.field(scene.panel.geometry)?;
            let mut marquee = Marquee::new(kind, field, text.clone(), now);
            let canvas = scene.write_to(destination, now)?;
            canvas.reserve_for(&marquee);
            canvas.draw_reserved(&mut marquee, |_| {});
            Ok(marquee)
        })?;
        Ok(marquee.filter(|marquee| marquee.overhang() > 0))
    }

    /// Returns when the marquee has ended, or when the config file describes another panel.
    fn keep_moving(
        &self,
        event_loop: &mut EventLoop,
        destination: &Destination,
        marquee: Marquee,
    ) -> Result<()> {
        let motion = Motion { step: self.interval, pause: self.pause, ..Motion::DEFAULT };
        let id = event_loop.id();
        let panel = event_loop.config().panel;
        let has_its_field = |scene: &Scene| scene.panel == panel && scene.has_marquee_of(id);
        // The text is too long to copy for each frame. Its position depends only on the time, so a
        // repeated edit does no harm.
        let marquee = RefCell::new(marquee);
        loop {
            let due = marquee.borrow().due(motion);
            if !event_loop.run_while(Some(due), has_its_field)? {
                return Ok(());
            }
            let is_at_end = event_loop.frame(|scene, now| {
                let mut is_at_end = false;
                if has_its_field(scene) {
                    let canvas = scene.write_to(destination, now)?;
                    canvas.draw_reserved(&mut marquee.borrow_mut(), |marquee| {
                        marquee.advance(now, motion);
                        is_at_end = self.once && marquee.stop_at_end();
                    });
                }
                Ok(is_at_end)
            })?;
            if is_at_end == Some(true) {
                return Ok(());
            }
        }
    }
}
