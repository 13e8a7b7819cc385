use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use faceplate::character::Ml9040;
use faceplate::surface::{Area, Surface};
use faceplate_sim::{CharacterModel, Picture};
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A plain target of any size that refuses pixels outside it.
pub struct Canvas {
    size: Size,
    dots: Vec<bool>,
}

impl Canvas {
    pub fn new(width: u32, height: u32, lit: bool) -> Self {
        Self { size: Size::new(width, height), dots: vec![lit; (width * height) as usize] }
    }

    pub fn picture(&self) -> Picture {
        let width = self.size.width as usize;
        Picture::from_fn(width, self.size.height as usize, |x, y| self.dots[y * width + x])
    }
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Canvas {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            assert!(self.bounding_box().contains(point), "{point} is off the canvas");
            self.dots[point.y as usize * self.size.width as usize + point.x as usize] =
                color.is_on();
        }
        Ok(())
    }
}

pub fn art(rows: &[&str]) -> Picture {
    Picture::from_fn(rows[0].len(), rows.len(), |x, y| rows[y].as_bytes()[x] == b'#')
}

/// The text on a character module after `draw`, with `#` for any CGRAM glyph.
pub fn on_cells<const COLUMNS: usize, const ROWS: usize, T>(
    draw: impl FnOnce(&mut dyn Surface<Error = Infallible>, Area) -> T,
) -> Vec<String> {
    let chip = CharacterModel::new(COLUMNS, ROWS);
    let mut display = Ml9040::<_, COLUMNS, ROWS>::new(chip.bus());
    let area = display.area();
    draw(&mut display, area);
    display.init().unwrap();
    chip.text().iter().map(|row| row.replace(|c| "⓪①②③④⑤⑥⑦".contains(c), "#")).collect()
}
