//! A picture of the module, dot by dot.

use anyhow::Result;

use crate::backlight::Rgb;
use crate::scene::View;
use crate::screen::Dot;

// In pixels. A dot's pitch includes the gap to the next.
const DOT_PITCH: usize = 5;
const DOT: usize = 4;
const MARGIN: usize = 15;
const BEZEL: usize = 12;
const DOTS_ACROSS: usize = 5;

/// Indices into the palette.
#[derive(Clone, Copy)]
enum Shade {
    Bezel,
    Background,
    Off,
    Blinking,
    On,
}

const BEZEL_COLOUR: Rgb = [24, 26, 24];
/// The yellow-green of most modules, which stands for a lamp that has no colour of its own.
const LIT: Rgb = [156, 200, 48];
const UNLIT: Rgb = [84, 98, 56];

pub fn png(View { screen, glow, .. }: &View) -> Result<Vec<u8>> {
    let cell_width = (DOTS_ACROSS + 1) * DOT_PITCH;
    let cell_height = (screen.font.height() + 1) * DOT_PITCH;
    let extent = |cells, pitch| cells * pitch - (2 * DOT_PITCH - DOT) + 2 * (MARGIN + BEZEL);
    let width = extent(screen.geometry.columns, cell_width);
    let height = extent(screen.geometry.rows, cell_height);

    let mut pixels = vec![Shade::Bezel as u8; width * height];
    let mut fill = |left: usize, top: usize, across: usize, down: usize, shade: Shade| {
        for y in top..top + down {
            pixels[y * width + left..][..across].fill(shade as u8);
        }
    };
    fill(BEZEL, BEZEL, width - 2 * BEZEL, height - 2 * BEZEL, Shade::Background);
    for (row, column) in screen.geometry.cells() {
        for (index, dot) in screen.dots(row, column).into_iter().flatten().enumerate() {
            let left = BEZEL + MARGIN + column * cell_width + index % DOTS_ACROSS * DOT_PITCH;
            let top = BEZEL + MARGIN + row * cell_height + index / DOTS_ACROSS * DOT_PITCH;
            let shade = match dot {
                Dot::Off => Shade::Off,
                Dot::Blinking => Shade::Blinking,
                Dot::On => Shade::On,
            };
            fill(left, top, DOT, DOT, shade);
        }
    }

    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette(*glow).concat());
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels)?;
    writer.finish()?;
    Ok(file)
}

fn palette(glow: Rgb) -> [Rgb; 5] {
    let brightness = glow.into_iter().fold(0, u8::max);
    let hue = match glow == [brightness; 3] {
        true => LIT,
        // Paled a little, or dark dots on pure blue could not be read.
        false => mix(glow.map(|part| scale(part, 255, brightness)), [200; 3], 64),
    };
    let background = mix(UNLIT, hue, brightness);
    let darkened = |percent| background.map(|part| scale(part, percent, 100));
    [BEZEL_COLOUR, background, darkened(93), darkened(56), darkened(18)]
}

fn scale(part: u8, times: u8, over: u8) -> u8 {
    (u16::from(part) * u16::from(times) / u16::from(over)) as u8
}

/// From all of `from` at 0 to all of `to` at 255.
fn mix(from: Rgb, to: Rgb, share: u8) -> Rgb {
    std::array::from_fn(|at| scale(from[at], 255 - share, 255) + scale(to[at], share, 255))
}
