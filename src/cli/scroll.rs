//! `lcdctl scroll`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::field::{self, FieldOptions};
use super::{Global, value};
use crate::scene::{Claim, Marquee, Motion, Printer, Scene};
use crate::screen::Target;
use crate::text::Wrap;

/// Run a marquee in a field, leaving the rest still
///
/// Text that fits is just printed. Other commands can use the display meanwhile. A newer marquee
/// over the same cells takes them, and this one exits with 0. For a marquee that outlives its
/// command, see `print --wrap scroll`.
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

    /// Wait this much longer at the beginning of the text
    #[arg(long, value_name = "DURATION", default_value = "0s", value_parser = value::duration)]
    pause: Duration,

    /// Stop after this long [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// Stop when the end of the text is in view
    #[arg(long, conflicts_with = "lifetime")]
    once: bool,

    /// Read the escapes that `print -e` reads
    #[arg(short, long)]
    escapes: bool,

    /// The text; with none, standard input is read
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
        let motion = Motion { step: self.interval, pause: self.pause, ..config.motion };
        let destination = global.destination();

        let mut live = global.open_live(&config, self.lifetime)?.animated();
        let mut marquee = Marquee::new(field, text, live.now());
        let mut claim = Claim { field, at: live.now() };
        live.frame(|scene, now| {
            let page = scene.write_to(&destination, now)?;
            claim.at = now;
            page.claim(claim);
            page.host(&mut marquee, |marquee| marquee.rewind(now));
            Ok(())
        })?;
        if marquee.overhang() == 0 {
            return Ok(());
        }

        let has_the_field = |scene: &Scene| {
            !scene.page(&destination.page).is_ok_and(|page| page.has_overruled(claim))
        };
        let mut is_over = false;
        while !is_over && live.run_until(Some(marquee.due(motion)), has_the_field)? {
            live.frame(|scene, now| {
                if has_the_field(scene) {
                    scene.write_to(&destination, now)?.host(&mut marquee, |marquee| {
                        marquee.advance(now, motion);
                        is_over = self.once && marquee.stop_at_end();
                    });
                }
                Ok(())
            })?;
        }
        live.finish(|_, _| {})
    }
}
