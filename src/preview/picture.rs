//! Draws a picture of the module, dot by dot.

use std::time::Duration;

use anyhow::Result;

use crate::backlight::Rgb;
use crate::scene::View;
use crate::screen::{Dot, Screen};

// These sizes are in pixels. The pitch of a dot includes the gap to the next dot.
const DOT_PITCH: usize = 5;
const DOT: usize = 4;
const MARGIN: usize = 15;
const BEZEL: usize = 12;
const DOTS_ACROSS: usize = 5;

/// Indices into the palette.
#[derive(Clone, Copy)]
enum PaletteIndex {
    Bezel,
    Background,
    Off,
    Blinking,
    On,
}

const BEZEL_COLOR: Rgb = [24, 26, 24];
/// The yellow-green of most modules. It is used for a backlight that has no colour of its own.
const LIT: Rgb = [156, 200, 48];
const UNLIT: Rgb = [84, 98, 56];

pub fn png(view: &View) -> Result<Vec<u8>> {
    encode(std::slice::from_ref(view), None)
}

/// Shows each view for the time `step`, with the first view's backlight.
#[cfg(test)]
pub fn animated_png(views: &[View], step: Duration) -> Result<Vec<u8>> {
    encode(views, Some(step))
}

fn encode(views: &[View], step: Option<Duration>) -> Result<Vec<u8>> {
    let (width, height) = size(&views[0].screen);
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette(views[0].color).concat());
    if let Some(step) = step {
        const REPEAT_FOR_EVER: u32 = 0;
        encoder.set_animated(views.len() as u32, REPEAT_FOR_EVER)?;
        encoder.set_frame_delay(step.as_millis() as u16, 1000)?;
    }
    let mut writer = encoder.write_header()?;
    views.iter().try_for_each(|view| writer.write_image_data(&pixels(&view.screen)))?;
    writer.finish()?;
    Ok(file)
}

fn cell_size(screen: &Screen) -> (usize, usize) {
    ((DOTS_ACROSS + 1) * DOT_PITCH, (screen.font.height() + 1) * DOT_PITCH)
}

fn size(screen: &Screen) -> (usize, usize) {
    let (cell_width, cell_height) = cell_size(screen);
    let extent = |cells, pitch| cells * pitch - (2 * DOT_PITCH - DOT) + 2 * (MARGIN + BEZEL);
    (extent(screen.geometry.columns, cell_width), extent(screen.geometry.rows, cell_height))
}

fn pixels(screen: &Screen) -> Vec<u8> {
    let ((cell_width, cell_height), (width, height)) = (cell_size(screen), size(screen));

    let mut pixels = vec![PaletteIndex::Bezel as u8; width * height];
    let mut fill = |left: usize, top: usize, across: usize, down: usize, color: PaletteIndex| {
        for y in top..top + down {
            pixels[y * width + left..][..across].fill(color as u8);
        }
    };
    fill(BEZEL, BEZEL, width - 2 * BEZEL, height - 2 * BEZEL, PaletteIndex::Background);
    for (row, column) in screen.geometry.cells() {
        for (index, dot) in screen.dots(row, column).into_iter().flatten().enumerate() {
            let left = BEZEL + MARGIN + column * cell_width + index % DOTS_ACROSS * DOT_PITCH;
            let top = BEZEL + MARGIN + row * cell_height + index / DOTS_ACROSS * DOT_PITCH;
            let color = match dot {
                Dot::Off => PaletteIndex::Off,
                Dot::Blinking => PaletteIndex::Blinking,
                Dot::On => PaletteIndex::On,
            };
            fill(left, top, DOT, DOT, color);
        }
    }

    pixels
}

fn palette(color: Rgb) -> [Rgb; 5] {
    let brightness = color.into_iter().fold(0, u8::max);
    let hue = if color == [brightness; 3] {
        LIT
    } else {
        // Make the colour a little paler, because dark dots on pure blue would be unreadable.
        mix(color.map(|part| scale(part, 255, brightness)), [200; 3], 64)
    };
    let background = mix(UNLIT, hue, brightness);
    let darkened = |percent| background.map(|part| scale(part, percent, 100));
    [BEZEL_COLOR, background, darkened(93), darkened(56), darkened(18)]
}

fn scale(part: u8, times: u8, over: u8) -> u8 {
    (u16::from(part) * u16::from(times) / u16::from(over)) as u8
}

/// Mixes two colours. A `share` of 0 gives `from`, and 255 gives `to`.
fn mix(from: Rgb, to: Rgb, share: u8) -> Rgb {
    std::array::from_fn(|at| scale(from[at], 255 - share, 255) + scale(to[at], share, 255))
}
