//! The real binary, on its simulator, as a user would run it.

mod config;
mod examples;
mod glyphs;
mod harness;
mod limits;
mod long_running;
mod modes;
mod pages;
mod print;
mod raw;
mod setup;
mod state;
mod widgets;
