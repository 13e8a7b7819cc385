use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate::character::Ml9040;
use faceplate::fonts::strokes::FOURTEEN;
use faceplate::input::{Command, Turn};
use faceplate::segment::{Bit, Cell, CellKind, Field, Ml9489};
use faceplate::surface::{Area, PixelSurface, Surface};
use faceplate::text::ProportionalFont;
use faceplate::widgets::{Menu, MenuEvent};
use faceplate_sim::{CharacterModel, Picture};
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A plain target of any size that refuses pixels outside it.
#[derive(PartialEq)]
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

/// The text on `cells` cells of 14 strokes after `draw`, with `≡` for what is no character. Every
/// cell has a point and a colon.
pub fn on_strokes<T>(
    cells: u16,
    draw: impl FnOnce(&mut dyn Surface<Error = Infallible>, Area) -> T,
) -> String {
    let bits_of = |cell| {
        Vec::from_iter((0..16).map(|bit| Bit::new(bit as u8 % 4 + 1, 4 * cell + bit / 4 + 1)))
    };
    let bits = Vec::from_iter((0..cells).map(bits_of));
    let cells = Vec::from_iter(bits.iter().map(|bits| {
        Cell::new(&CellKind::FOURTEEN, Rectangle::zero(), &bits[..14])
            .with_point(bits[14])
            .with_colon(bits[15])
    }));
    let mut display = Ml9489::new(());
    let mut field = display.field(&Field::new(&cells));
    let area = field.area();
    draw(&mut field, area);
    let read = |bits: &Vec<Bit>| {
        let lit =
            bits.iter().rev().fold(0, |lit, &bit| lit << 1 | u32::from(display.bit(bit).unwrap()));
        let letters_first =
            FOURTEEN.iter().filter(|entry| entry.0.is_alphanumeric()).chain(FOURTEEN.iter().rev());
        let character =
            { letters_first }.find(|entry| entry.1 == lit & 0x3FFF).map_or('≡', |entry| entry.0);
        format!("{character}{}", ["", ".", ":", ".:"][lit as usize >> 14])
    };
    bits.iter().map(read).collect()
}

/// The picture on pixels, in the proportional font, after `draw`.
pub fn on_pixels<T>(
    width: u32,
    height: u32,
    draw: impl FnOnce(&mut dyn Surface<Error = Infallible>, Area) -> T,
) -> Picture {
    let mut canvas = Canvas::new(width, height, false);
    let mut surface = PixelSurface::new(&mut canvas, ProportionalFont);
    let area = surface.area();
    draw(&mut surface, area);
    canvas.picture()
}

pub const fn turn(steps: i16) -> Command {
    Command::Turn(Turn::new(steps))
}

/// A menu with its settings, and a clock that is about to wrap.
pub struct Bench<S: 'static, E: 'static> {
    pub menu: Menu<S, E>,
    pub settings: S,
    pub now: u32,
}

impl<S: Default, E: Copy> Bench<S, E> {
    pub fn new(menu: Menu<S, E>) -> Self {
        Self::with(menu, S::default())
    }

    pub fn with(menu: Menu<S, E>, settings: S) -> Self {
        Self { menu, settings, now: u32::MAX - 100 }
    }

    pub fn send(&mut self, commands: &[Command]) -> Vec<MenuEvent<E>> {
        commands
            .iter()
            .filter_map(|&command| self.menu.handle(command, &mut self.settings, self.now))
            .collect()
    }

    pub fn go_to(&mut self, labels: &[&str]) -> Option<MenuEvent<E>> {
        self.menu.go_to(&self.menu.find(labels).unwrap(), &mut self.settings, self.now)
    }

    pub fn wait(&mut self, ms: u32) -> Vec<MenuEvent<E>> {
        self.now = self.now.wrapping_add(ms);
        std::iter::from_fn(|| self.menu.tick(&mut self.settings, self.now)).collect()
    }

    pub fn cells<const COLUMNS: usize, const ROWS: usize>(&mut self) -> Vec<String> {
        on_cells::<COLUMNS, ROWS, _>(|surface, area| {
            self.menu.draw(surface, area, &mut self.settings, self.now)
        })
    }

    pub fn strokes(&mut self, cells: u16) -> String {
        on_strokes(cells, |surface, area| {
            self.menu.draw(surface, area, &mut self.settings, self.now)
        })
    }

    /// Both halves of a blink on strokes, just after a command.
    pub fn blinking(&mut self, cells: u16) -> [String; 2] {
        [600, 300].map(|ms| (self.strokes(cells), self.wait(ms)).0)
    }

    pub fn pixels(&mut self, width: u32, height: u32) -> Picture {
        on_pixels(width, height, |surface, area| {
            self.menu.draw(surface, area, &mut self.settings, self.now)
        })
    }
}
