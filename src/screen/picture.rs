//! The screen as a picture of the module, dot by dot.

use anyhow::Result;

use super::Screen;

// In pixels. A dot's pitch includes the gap to the next.
const DOT_PITCH: usize = 5;
const DOT: usize = 4;
const MARGIN: usize = 15;
const BEZEL: usize = 12;
const DOTS_ACROSS: usize = 5;

/// Indices into a palette.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shade {
    Bezel,
    Background,
    Off,
    /// Dark for half of the time.
    Blinking,
    On,
}

const LIT: [[u8; 3]; 5] =
    [[24, 26, 24], [156, 200, 48], [144, 186, 44], [84, 114, 34], [24, 40, 20]];
const UNLIT: [[u8; 3]; 5] = [[24, 26, 24], [84, 98, 56], [78, 91, 52], [50, 60, 36], [18, 26, 16]];

impl Screen {
    pub fn to_png(&self) -> Result<Vec<u8>> {
        let cell_width = (DOTS_ACROSS + 1) * DOT_PITCH;
        let cell_height = (self.font.height() + 1) * DOT_PITCH;
        let extent = |cells, pitch| cells * pitch - (2 * DOT_PITCH - DOT) + 2 * (MARGIN + BEZEL);
        let width = extent(self.geometry.columns, cell_width);
        let height = extent(self.geometry.rows, cell_height);

        let mut pixels = vec![Shade::Bezel as u8; width * height];
        let mut fill = |left: usize, top: usize, across: usize, down: usize, shade: Shade| {
            for y in top..top + down {
                pixels[y * width + left..][..across].fill(shade as u8);
            }
        };
        fill(BEZEL, BEZEL, width - 2 * BEZEL, height - 2 * BEZEL, Shade::Background);
        for row in 0..self.geometry.rows {
            for column in 0..self.geometry.columns {
                for (dot, shade) in self.shades(row, column).into_iter().enumerate() {
                    let left = BEZEL + MARGIN + column * cell_width + dot % DOTS_ACROSS * DOT_PITCH;
                    let top = BEZEL + MARGIN + row * cell_height + dot / DOTS_ACROSS * DOT_PITCH;
                    fill(left, top, DOT, DOT, shade);
                }
            }
        }

        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(if self.backlight { LIT } else { UNLIT }.concat());
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&pixels)?;
        writer.finish()?;
        Ok(file)
    }

    /// The dots of one cell, row by row.
    fn shades(&self, row: usize, column: usize) -> Vec<Shade> {
        let height = self.font.height();
        let controller = self.locate(row, column).0;
        let model = &self.controllers[controller];
        let Some(code) = self.code_at(row, column).filter(|_| model.visibility.display) else {
            return vec![Shade::Off; height * DOTS_ACROSS];
        };
        let mut rows = match self.font.slot_shown_by(code) {
            Some(slot) => model.cgram[self.font.bytes(slot)][..height].to_vec(),
            None => self.rom.rows(code, height),
        };
        let has_cursor = self.shown_at(controller) == Some((row, column));
        if has_cursor && model.visibility.underline {
            rows[height - 1] = 0x1F;
        }
        let off = if has_cursor && model.visibility.blink { Shade::Blinking } else { Shade::Off };
        let dots = |row: u8| (0..DOTS_ACROSS).rev().map(move |bit| row >> bit & 1 == 1);
        rows.into_iter().flat_map(dots).map(|lit| if lit { Shade::On } else { off }).collect()
    }
}
