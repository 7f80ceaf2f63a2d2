//! The `[display]` table.

use anyhow::Result;

use super::section::Section;
use super::table::Table;
use crate::error::bad_input;
use crate::hd44780::{Font, Geometry, Size};
use crate::text::Rom;

pub const SECTION: Section =
    Section::table("display", &["size", "model", "split", "rom", "font", "contrast", "supply"]);
const MODELS: [(&str, &str); 8] = [
    ("CM802", "8x2"),
    ("CM161", "16x1"),
    ("CM162", "16x2"),
    ("CM202", "20x2"),
    ("CM402", "40x2"),
    ("CM164", "16x4"),
    ("CM204", "20x4"),
    ("CM404", "40x4"),
];

/// The settings from the command line that affect the config.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    pub size: Option<Size>,
    /// The simulator needs neither a size nor pins.
    pub simulated: bool,
    /// Whether a table with a mistake is skipped, unless it describes the display.
    pub keeps_going: bool,
}

pub struct DisplaySettings {
    pub geometry: Geometry,
    pub rom: Rom,
    pub font: Font,
    /// The size in the file. The other keys must suit this size, even if `--size` overrides it.
    pub written_size: Option<Size>,
}

pub fn read(file: &Table, overrides: Overrides, default_rom: Rom) -> Result<DisplaySettings> {
    let written_size = written_size(file)?;
    let size = overrides.size.or(written_size).or(overrides.simulated.then_some(Size::COMMON));
    let size = size.ok_or_else(|| {
        bad_input("display.size is missing", "under [display], add a line such as size = \"16x2\"")
    })?;

    let split = file.flag("display.split")?;
    let split_key = file.origin.key("display.split");
    let described = written_size.unwrap_or(size);
    let only_simulated = overrides.simulated && !written_size.is_some_and(Size::may_be_split);
    if split == Some(true) && !described.may_be_split() {
        let cause = format!("{split_key} is only for a 16x1, and this is a {described}");
        return Err(bad_input(cause, format!("remove {split_key}")));
    }
    if split.is_none() && size.may_be_split() && !only_simulated {
        let [usual, other] =
            ["true", "false"].map(|value| file.origin.advice("display.split", value));
        return Err(bad_input(
            format!(
                "{split_key} is missing: most 16x1 modules are two lines of 8 inside, but some are one line of 16"
            ),
            format!("try {usual}; if the right half stays blank or the text is faint, use {other}"),
        ));
    }
    let geometry = Geometry::new(size, split.unwrap_or(false));

    let rom = file.choice("display.rom", &Rom::ALL)?.unwrap_or(default_rom);
    let fonts = [("5x8", Font::Normal), ("5x10", Font::Tall)];
    let font = file.choice("display.font", &fonts)?.unwrap_or_default();
    if font == Font::Tall && geometry.two_lines() {
        return Err(bad_input(
            format!(
                "display.font = \"5x10\" needs a display with one line, but this {size} is driven as two lines"
            ),
            "remove display.font; of the common modules only a 16x1 with split = false can show it",
        ));
    }
    Ok(DisplaySettings { geometry, rom, font, written_size })
}

pub(super) fn written_size(file: &Table) -> Result<Option<Size>> {
    let size = file.entry("display.size").map(|entry| {
        entry.text()?.parse::<Size>().map_err(|reason| {
            bad_input(format!("display.size: {reason}"), "give columns, then rows, as in \"20x4\"")
        })
    });
    let size = size.transpose()?;
    let Some(entry) = file.entry("display.model") else { return Ok(size) };
    let Some(models_size) = size_of_model(&entry.text()?) else {
        let known = MODELS.map(|(model, _)| model).join(", ");
        let hint = format!("give its size instead, as in size = \"16x2\"; the models are {known}");
        return Err(entry.error("is not a known model", hint));
    };
    match size {
        Some(size) if size != models_size => Err(entry.error(
            &format!("is a {models_size}, but display.size says {size}"),
            "keep one of the two keys",
        )),
        _ => Ok(Some(models_size)),
    }
}

/// A suffix after the model's number describes the backlight or the colour, and never the size.
fn size_of_model(name: &str) -> Option<Size> {
    let name = name.to_uppercase();
    let is_it = |model| {
        let suffix = name.strip_prefix(model);
        suffix.is_some_and(|suffix| !suffix.starts_with(|c: char| c.is_ascii_digit()))
    };
    MODELS.iter().find(|&&(model, _)| is_it(model)).and_then(|(_, size)| size.parse().ok())
}
