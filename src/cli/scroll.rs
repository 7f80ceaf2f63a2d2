//! `lcdctl scroll`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::field::{self, FieldOptions};
use super::{Global, value};
use crate::driver::EventLoop;
use crate::scene::{Destination, Marquee, Motion, Owner, Printer, Scene};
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
        let mut event_loop = global.open_event_loop(&config, self.lifetime)?.animated();
        loop {
            let Some(mut marquee) = self.start(&mut event_loop, &destination, &text)? else {
                return Ok(());
            };
            let panel = event_loop.config().panel;
            self.keep_moving(&mut event_loop, &destination, &mut marquee)?;
            if event_loop.config().panel == panel {
                return event_loop.finish_with(|scene, _| {
                    if let Some(canvas) = scene.canvas_of(&destination.page) {
                        canvas.end_marquee_of(marquee.owner);
                    }
                    Ok(())
                });
            }
        }
    }

    /// Shows the beginning of the text. Returns `None` if there is nothing more to do.
    fn start(
        &self,
        event_loop: &mut EventLoop,
        destination: &Destination,
        text: &Text,
    ) -> Result<Option<Marquee>> {
        let marquee = event_loop.apply(|scene, now| {
            let field = self.field.field(scene.panel.geometry)?;
            let mut marquee = Marquee::new(Owner::Command(now), field, text.clone(), now);
            let canvas = scene.write_to(destination, now)?;
            canvas.reserve_for(&marquee);
            canvas.draw_reserved(&mut marquee, |_| {});
            if marquee.overhang() == 0 {
                canvas.end_marquee_of(marquee.owner);
            }
            Ok(marquee)
        })?;
        Ok(marquee.filter(|marquee| marquee.overhang() > 0))
    }

    /// Returns when the marquee has ended, or when the config file describes another panel.
    fn keep_moving(
        &self,
        event_loop: &mut EventLoop,
        destination: &Destination,
        marquee: &mut Marquee,
    ) -> Result<()> {
        let motion = Motion { step: self.interval, pause: self.pause, ..Motion::DEFAULT };
        let (owner, panel) = (marquee.owner, event_loop.config().panel);
        let has_its_field = |scene: &Scene| {
            let page = scene.page(&destination.page);
            scene.panel == panel && page.is_ok_and(|page| page.canvas.has_marquee_of(owner))
        };
        let mut is_at_end = false;
        while !is_at_end && event_loop.run_until(Some(marquee.due(motion)), has_its_field)? {
            let shown = event_loop.frame(|scene, now| {
                let mut is_at_end = false;
                if has_its_field(scene) {
                    scene.write_to(destination, now)?.draw_reserved(marquee, |marquee| {
                        marquee.advance(now, motion);
                        is_at_end = self.once && marquee.stop_at_end();
                    });
                }
                Ok(is_at_end)
            })?;
            is_at_end = shown == Some(true);
        }
        Ok(())
    }
}
