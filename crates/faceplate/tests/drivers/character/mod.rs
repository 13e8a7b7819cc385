mod buses;
mod glyphs;
mod recovery;
mod text;

use faceplate::bus::Parallel;
use faceplate::character::Ml9040;
use faceplate_sim::{CharacterModel, Delay, Pin};

type Bus = Parallel<Pin, Pin, Pin, Delay, 4, Pin>;

fn started<const COLUMNS: usize, const ROWS: usize>() -> (CharacterModel, Ml9040<Bus, COLUMNS, ROWS>)
{
    let chip = CharacterModel::new(COLUMNS, ROWS);
    let mut display = Ml9040::new(chip.bus());
    display.init().unwrap();
    (chip, display)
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
