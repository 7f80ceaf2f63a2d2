//! lcdctl controls HD44780 character LCDs through /dev/gpiochip and /dev/i2c.

mod backlight;
mod backlight_driver;
mod cli;
mod config;
mod driver;
mod error;
mod file;
mod glyph_import;
mod hd44780;
mod input;
mod key;
mod layout;
mod nanoseconds;
mod output;
mod preview;
mod scene;
mod screen;
mod shell;
mod signals;
mod state;
mod tasks;
mod text;
mod transport;
mod user;
mod values;

use std::process::ExitCode;

fn main() -> ExitCode {
    if let Some(status) = shell::run_if_requested() {
        return status;
    }
    match cli::run(std::env::args_os()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(problem) if problem.is::<error::NoAnswer>() => ExitCode::from(error::NO_ANSWER),
        Err(problem) => {
            output::report(&cli::describe(&problem));
            ExitCode::from(error::status(&problem))
        }
    }
}

/// Returns settings with which a property test tries the same cases on every run.
/// `LCDCTL_CASE_FACTOR` multiplies the number of cases.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let factor = std::env::var("LCDCTL_CASE_FACTOR").map_or(1, |text| text.parse().unwrap());
    let rng_seed = proptest::test_runner::RngSeed::Fixed(44780);
    proptest::test_runner::Config {
        cases: cases * factor,
        max_global_rejects: cases * factor,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
