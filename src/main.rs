mod config;
mod error;
mod hd44780;
mod output;
mod port;
mod screen;
mod text;
fn main() {}
