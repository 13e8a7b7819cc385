mod buses;
mod clones;
mod glyphs;
mod listed;
mod modules;
mod no_canvas;
mod pieces;
mod recovery;
mod replug;
mod roms;
mod slot_codes;
mod steadiness;
mod text;

use embedded_graphics::image::GetPixel;
use embedded_graphics::prelude::Point;
use faceplate::bus::{Backpack, I2cModule, ModuleBus, Parallel};
use faceplate::character::Ml9040;
use faceplate_sim::{CharacterModel, Delay, I2c, Pin};

type Bus = Parallel<Pin, Pin, Pin, Delay, 4, Pin>;

fn started<const COLUMNS: usize, const ROWS: usize>() -> (CharacterModel, Ml9040<Bus, COLUMNS, ROWS>)
{
    let chip = CharacterModel::new(COLUMNS, ROWS);
    let mut display = Ml9040::new(chip.bus());
    display.init().unwrap();
    (chip, display)
}

fn write_only(chip: &CharacterModel) -> Parallel<Pin, Pin, Pin, Delay, 4> {
    Parallel::new(chip.register_select(), chip.enable(), chip.data(), chip.delay())
}

/// On a bus at 100 kHz.
fn backpack(chip: &CharacterModel) -> Backpack<I2c, Delay> {
    Backpack::new(chip.backpack(0x27, 100), 0x27, chip.delay())
}

/// An ST7032 at contrast 35.
fn st7032(chip: &CharacterModel) -> ModuleBus<I2cModule<I2c, 5>, Delay> {
    ModuleBus::i2c(chip.st7032_port(0x3E, 400), 0x3E, chip.delay())
        .with_start_up([0x39, 0x14, 0x73, 0x56, 0x6C])
}

/// How many cells of the glass differ from what was drawn.
fn differing_cells<B, const COLUMNS: usize, const ROWS: usize>(
    chip: &CharacterModel,
    display: &Ml9040<B, COLUMNS, ROWS>,
) -> usize {
    let shown = chip.picture();
    let height = shown.height() / ROWS;
    let differs = |cell: &usize| {
        (0..5 * height).any(|dot| {
            let (x, y) = (cell % COLUMNS * 5 + dot % 5, cell / COLUMNS * height + dot / 5);
            display.pixel(Point::new(x as i32, y as i32)).unwrap().is_on() != shown.is_lit(x, y)
        })
    };
    (0..COLUMNS * ROWS).filter(differs).count()
}

/// A shape that is no ROM glyph, and differs for each number.
fn shape(number: u8) -> faceplate::fonts::Glyph {
    faceplate::fonts::Glyph::new([
        21,
        number,
        number >> 5,
        10,
        number.wrapping_mul(7),
        21,
        number.wrapping_mul(13),
        17,
    ])
}
