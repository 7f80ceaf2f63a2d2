//! lcdctl drives HD44780 character LCDs through /dev/gpiochip and /dev/i2c.

mod backlight;
mod backlight_driver;
mod cli;
mod config;
mod driver;
mod error;
mod file;
mod glyph_import;
mod hd44780;
mod output;
mod preview;
mod scene;
mod screen;
mod state;
mod text;
mod transport;

use std::process::ExitCode;

fn main() -> ExitCode {
    match cli::run(std::env::args_os()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(problem) => {
            output::complain(&error::describe(&problem));
            ExitCode::from(error::status(&problem))
        }
    }
}

/// Property tests try the same cases on every run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(44780);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
