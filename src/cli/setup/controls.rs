//! The options of `setup` for buttons and dimming.

use anyhow::Result;
use clap::Args;

use crate::cli::value;
use crate::config::new_file::{ExtraValue, quoted_or_number};
use crate::error::bad_input;

#[derive(Debug, Args)]
#[command(next_help_heading = "Buttons (each is a GPIO with a switch to ground) and dimming")]
pub struct Controls {
    /// The button `up`
    #[arg(long, value_name = "PIN", value_parser = value::string())]
    up: Option<String>,

    /// The button `down`
    #[arg(long, value_name = "PIN", value_parser = value::string())]
    down: Option<String>,

    /// The button `left`
    #[arg(long, value_name = "PIN", value_parser = value::string())]
    left: Option<String>,

    /// The button `right`
    #[arg(long, value_name = "PIN", value_parser = value::string())]
    right: Option<String>,

    /// The button `select`
    #[arg(long, value_name = "PIN", value_parser = value::string())]
    select: Option<String>,

    /// The button `back`
    #[arg(long, value_name = "PIN", value_parser = value::string())]
    back: Option<String>,

    /// The two pins of a rotary encoder, as in 16,26
    #[arg(long, value_name = "PIN,PIN", value_parser = value::string())]
    encoder: Option<String>,

    /// An input device, such as /dev/input/event0; repeat the option for each device
    #[arg(long, value_name = "DEVICE", value_parser = value::string())]
    input: Vec<String>,

    /// The GPIO that dims the backlight: 12, 13, 18 or 19
    #[arg(long, value_name = "PIN", value_parser = value::string())]
    pwm: Option<String>,

    /// A low level on that GPIO turns the light on, as with a PNP transistor
    #[arg(long, requires = "pwm")]
    active_low: bool,
}

impl Controls {
    pub fn values(&self) -> Result<Vec<ExtraValue>> {
        let single = [
            ("buttons", "up", &self.up),
            ("buttons", "down", &self.down),
            ("buttons", "left", &self.left),
            ("buttons", "right", &self.right),
            ("buttons", "select", &self.select),
            ("buttons", "back", &self.back),
            ("backlight", "pwm", &self.pwm),
        ];
        let given =
            single.into_iter().filter_map(|(table, key, text)| Some((table, key, text.as_ref()?)));
        let mut values: Vec<_> = given
            .map(|(table, key, text)| ExtraValue { table, key, toml: quoted_or_number(text) })
            .collect();
        if let Some(pins) = &self.encoder {
            let (first, second) = pins.split_once(',').ok_or_else(|| {
                bad_input("--encoder needs two pins", "write them as in --encoder 16,26")
            })?;
            let toml = format!(
                "[{}, {}]",
                quoted_or_number(first.trim()),
                quoted_or_number(second.trim())
            );
            values.push(ExtraValue { table: "buttons", key: "encoder", toml });
        }
        let inputs: Vec<_> = self.input.iter().map(|path| quoted_or_number(path)).collect();
        if !inputs.is_empty() {
            let toml = format!("[{}]", inputs.join(", "));
            values.push(ExtraValue { table: "buttons", key: "input", toml });
        }
        if self.active_low {
            values.push(ExtraValue { table: "backlight", key: "active_low", toml: "true".into() });
        }
        Ok(values)
    }
}
