mod error;
mod hd44780;
mod output;
mod port;
mod text;
fn main() {}
