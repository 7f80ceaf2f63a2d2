//! The options of `setup` that correspond to the keys of `[pins]`.

use clap::Args;

use crate::cli::value;

macro_rules! pins {
    ($($key:ident: $help:literal,)*) => {
        #[derive(Debug, Args)]
        #[command(next_help_heading = "Pins (25, GPIO25, pin22 or a line's name; with --board, the expander's bit)")]
        pub struct Pins {
            $(#[arg(long, help = $help, value_name = "PIN", value_parser = value::string())]
            $key: Option<String>,)*
        }

        impl Pins {
            pub fn by_key(&self) -> Vec<(&'static str, Option<String>)> {
                vec![$((stringify!($key), self.$key.clone()),)*]
            }
        }
    };
}

pins! {
    rs: "Register select",
    rw: "Read/write, unless it is connected to ground",
    e: "Enable",
    e2: "The second enable of a 40x4",
    d0: "DB0, for an 8-bit bus",
    d1: "DB1, for an 8-bit bus",
    d2: "DB2, for an 8-bit bus",
    d3: "DB3, for an 8-bit bus",
    d4: "DB4",
    d5: "DB5",
    d6: "DB6",
    d7: "DB7",
    backlight: "The transistor that switches the backlight",
}
