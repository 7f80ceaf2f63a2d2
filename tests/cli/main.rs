//! Runs the real binary on its simulator, as a user would.

mod alerts;
mod conditions;
mod config;
mod controls;
mod examples;
mod glyphs;
mod harness;
mod keyboard;
mod layouts;
mod limits;
mod long_running;
mod modes;
mod pages;
mod print;
mod raw;
mod setup;
mod sharing;
mod state;
mod streams;
mod values;
mod widgets;
