//! Runs the real binary on its simulator, as a user would.

mod alerts;
mod conditions;
mod config;
mod controls;
mod examples;
mod glyphs;
mod guided_setup;
mod harness;
mod hints;
mod install;
mod keyboard;
mod layouts;
mod limits;
mod long_running;
mod meaning;
mod modes;
mod notices;
mod pages;
mod print;
mod raw;
mod setup;
mod sharing;
mod state;
mod streams;
mod values;
mod widgets;
